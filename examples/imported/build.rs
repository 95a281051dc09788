//! Compiles automata that were made in other tools.

use arden_build::{Builder, Labels};

fn main() -> Result<(), arden_build::Error> {
    Builder::new().file("automata/even-ones.csv").compile()?;
    // JFLAP would read `+,-` as three characters, so arden asks what is meant.
    Builder::new().file("automata/homework.jff").labels(Labels::List).item("Integer").compile()?;
    // The diagram marks no start and no end.
    Builder::new()
        .file("automata/door.dot")
        .labels(Labels::Events)
        .start(["shut"])
        .accept(["shut", "locked up"])
        .compile()
}
