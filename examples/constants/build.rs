//! Compiles each file in `automata/`.

fn main() -> Result<(), arden_build::Error> {
    arden_build::Builder::new().dir("automata").compile()
}
