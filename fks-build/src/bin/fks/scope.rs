//! The imports of a generated module.

use fks_build::__private::Code;

use crate::args::Command;

/// The lines that `--use` asks for. Only one that may be unused gets an `allow`, since a crate that
/// forbids the lint refuses even that.
pub fn imports(command: &Command, code: &Code) -> String {
    let import = |path: &String| {
        let is_mentioned = |name| words(&code.expression).any(|word| word == name);
        let is_used = imported_names(path).all(is_mentioned);
        format!("{}use {path};\n", if is_used { "" } else { "#[allow(unused_imports)]\n" })
    };
    command.imports.iter().map(import).collect()
}

/// Without `--use`, lets the code name what the crate's root has. A plain `use crate::*` would be an
/// error in a file that is included at the root.
pub fn crate_root(command: &Command) -> String {
    if !command.imports.is_empty() || !command.names_types() {
        return String::new();
    }
    // Two underscores in a row are not snake case.
    let module = format!("scope_of_{}", command.name.to_lowercase().replace("__", "_x"));
    // Within another crate's macro, an unused import needs no `allow`.
    format!("{}::__private::crate_root!({module});\n\n", command.crate_path)
}

/// `Token` and `W` for `crate::{lexer::Token, Word as W}`. What a glob imports is taken to be used.
pub fn imported_names(path: &str) -> impl Iterator<Item = &str> {
    let named = path.split(',').filter(|leaf| !leaf.contains('*'));
    named.filter_map(|leaf| words(leaf).rfind(|&word| word != "self"))
}

pub fn words(code: &str) -> impl DoubleEndedIterator<Item = &str> {
    code.split(|c: char| c != '_' && !c.is_alphanumeric()).filter(|word| !word.is_empty())
}
