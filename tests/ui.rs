//! One small program for each message. `TRYBUILD=overwrite` renews the expected output.

#[test]
fn each_mistake_gives_one_error() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
