//! What rustc shows for each kind of mistake. `TRYBUILD=overwrite` updates the expected text.

#[test]
fn compile_errors() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
