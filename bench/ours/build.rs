//! Writes a module for each key set, which hands our tables to the functions of `src/ways.rs`.

#[path = "../our-tables/plain.rs"]
mod plain;

use std::{env, fs, io};

use sets::{KeySet, Operation, Path, Plan};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = env::var("OUT_DIR").map_err(io::Error::other)?;
    let callers = Plan::new(option_env!("ONLY_OURS")).callers(own_table, contenders);
    fs::write(out + "/callers.rs", callers)
}

/// The one table that is in its callers' module.
fn own_table(set: &KeySet, paths: &[&Path]) -> String {
    if paths.iter().any(|path| path.is_race()) { plain::plain(set, "OWN") } else { String::new() }
}

fn contenders(_: &KeySet, path: &Path) -> String {
    let table = path.table();
    match path.operation {
        Operation::Race(caller @ ("Copied" | "Branching")) => {
            let every =
                format!("ways::every::<callers::{caller}, K>(|| &PLAIN, || &CONSTANT, || &OWN)");
            let standalone = format!("ways::standalone::<callers::{caller}, K>(standalone::get)");
            format!("ways::and({every}, {standalone})")
        }
        Operation::Race("Lowercasing") => format!("ways::lowercased(|| &PLAIN, || &{table})"),
        Operation::Race(caller) | Operation::Get(caller) => {
            format!("ways::get::<callers::{caller}, K>(|| &PLAIN)")
        }
        Operation::GetEntry => "ways::get_entry(|| &PLAIN)".to_owned(),
        Operation::GetKey => "ways::get_key(|| &PLAIN)".to_owned(),
        Operation::Iterate => "ways::iterate(|| &PLAIN)".to_owned(),
        Operation::ConstantKeys | Operation::Ordered | Operation::IgnoreCase => {
            format!("ways::get::<callers::Copied, K>(|| &{table})")
        }
        Operation::Filter(_) => format!("ways::filter(|| &{table})"),
        Operation::Values(_) => format!("ways::values(|| &{table})"),
        Operation::EnumKeys => format!("ways::enum_keys(|n| WORDS[usize::from(n)], || &{table})"),
        Operation::Built => "Vec::new()".to_owned(),
    }
}
