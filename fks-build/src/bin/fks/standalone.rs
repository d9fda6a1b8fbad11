//! What `--standalone` needs of the command: which flags go with it, and the module's imports.

use crate::args::Command;
use crate::scope::{imported_names, words};

/// The flags that only a table for the runtime has.
const FOR_THE_RUNTIME: [&str; 13] = [
    "data-files",
    "name",
    "const",
    "crate-path",
    "key-type",
    "link-section",
    "ordered",
    "ignore-case",
    "textbook",
    "family",
    "false-positive-rate",
    "keyless",
    "threads",
];

/// Whether an import is used depends on the values, which are code that only rustc can read.
const ATTRIBUTES: &str =
    "#[rustfmt::skip]\n#[allow(unused_imports, clippy::enum_glob_use, clippy::wildcard_imports)]\n";

pub fn check_flags(command: &Command) -> Result<(), String> {
    match command.given.iter().find(|flag| FOR_THE_RUNTIME.contains(&flag.as_str())) {
        Some(flag) => Err(format!(
            "--{flag} does not apply to a standalone module: remove it, or remove --standalone to \
             generate a table for the fks runtime instead"
        )),
        None => Ok(()),
    }
}

/// The imports of an enum's variants. Only the values see them, since a variant such as `None` would
/// otherwise hide the one that the lookup returns.
pub fn value_imports(command: &Command) -> String {
    let variants = command.imports.iter().filter(|path| enum_of(path).is_some());
    variants
        .map(|path| format!("#[allow(unused_imports, clippy::enum_glob_use)]\nuse {path};\n"))
        .collect()
}

/// The imports at the top of the module. `crate::Token::*` also imports `Token`.
pub fn imports(command: &Command) -> String {
    if command.imports.is_empty() && command.names_types() {
        // A plain `use crate::*` would be an error in a file that is included at the crate's root.
        return format!(
            "{ATTRIBUTES}mod root {{ pub(crate) use crate::*; }}\n{ATTRIBUTES}use self::root::*;\n\n"
        );
    }
    let mut paths = Vec::from_iter(
        command.imports.iter().map(String::as_str).filter(|path| enum_of(path).is_none()),
    );
    for (path, name) in command.imports.iter().filter_map(|path| enum_of(path)) {
        let is_imported = paths.iter().any(|path| imported_names(path).any(|other| other == name));
        if path != name && !is_imported {
            paths.push(path);
        }
    }
    let imports: String = paths.iter().map(|path| format!("{ATTRIBUTES}use {path};\n")).collect();
    if imports.is_empty() { imports } else { imports + "\n" }
}

/// `crate::Token` and `Token` for `crate::Token::*`. By convention, the name of a module has no capital.
fn enum_of(path: &str) -> Option<(&str, &str)> {
    let parent = path.trim().strip_suffix("::*")?;
    let name = words(parent).next_back()?;
    name.starts_with(char::is_uppercase).then_some((parent, name))
}
