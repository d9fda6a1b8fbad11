//! One small program for each message. `TRYBUILD=overwrite` renews the expected output.

#[test]
fn each_mistake_gives_one_error() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/*.rs");
    if cfg!(target_os = "linux") {
        cases.compile_fail("tests/ui/linux/*.rs");
    }
}
