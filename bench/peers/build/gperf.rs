//! GNU gperf's tables.

use std::fs;
use std::process::Command;

use sets::{KeySet, named};

/// The loops are in C too, so that the lookup is inlined into them as the others' are.
pub fn compile(set: &KeySet, out: &str) {
    let (name, keys) = (set.name, named(set.name).of::<&str>());
    let entries: String =
        keys.iter().zip(1..).map(|(key, value)| format!("{key:?}, {value}\n")).collect();
    let loops = include_str!("loops.c").replace("NAME", name);
    let (input, output) = (format!("{out}/{name}.gperf"), format!("{out}/{name}.c"));
    let declarations = "%{\n#include <stdint.h>\n#include <string.h>\n%}\nstruct entry { const char *name; uint32_t value; };";
    fs::write(&input, format!("{declarations}\n%%\n{entries}%%\n{loops}")).unwrap();
    let mut command = Command::new("gperf");
    command.args([
        "--struct-type",
        "--compare-lengths",
        "--readonly-tables",
        "--initializer-suffix=,0",
    ]);
    command
        .args(set.ignore_ascii_case.then_some("--ignore-case"))
        .arg(format!("--lookup-function-name={name}_find"));
    assert!(
        command
            .arg("--output-file")
            .args([&output, &input])
            .status()
            .expect("Debian's gperf")
            .success()
    );
    cc::Build::new()
        .file(output)
        .opt_level(3)
        .flag("-fno-semantic-interposition")
        .warnings(false)
        .compile(name);
}
