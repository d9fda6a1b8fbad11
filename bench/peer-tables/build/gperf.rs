//! GNU gperf's tables.

use std::fs;
use std::process::Command;

use sets::{KeySet, named};

/// Compiles the table as C, and returns the Rust code that looks `key` up in it.
pub fn compile(set: &KeySet, out: &str) -> String {
    let (name, keys) = (set.name, named(set.name).of::<&str>());
    let entries: String =
        keys.iter().zip(1..).map(|(key, value)| format!("{key:?}, {value}\n")).collect();
    let (input, output) = (format!("{out}/{name}.gperf"), format!("{out}/{name}.c"));
    let declarations = "%{\n#include <stdint.h>\n#include <string.h>\n%}\nstruct entry { const char *name; uint32_t value; };";
    fs::write(&input, format!("{declarations}\n%%\n{entries}")).unwrap();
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
    // The function reads `len` bytes at most, and returns null or an entry of its constant table.
    format!(
        "unsafe extern \"C\" {{ fn {name}_find(key: *const u8, len: usize) -> *const GperfEntry; }}
         unsafe {{ {name}_find(key.as_ptr(), key.len()).as_ref() }}.map(|entry| &entry.value)"
    )
}
