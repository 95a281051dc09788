//! Compiles the rule.

fn main() -> Result<(), arden_build::Error> {
    arden_build::Builder::new().dir("automata").compile()
}
