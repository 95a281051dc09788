fn main() -> Result<(), arden_build::Error> {
    arden_build::Builder::new().file("rules.dfa").compile()
}
