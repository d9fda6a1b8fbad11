//! Writes the peers' tables of each key set, and a module that hands them to the functions of `src/ways.rs`.

mod field;
mod gperf;
mod holder;
mod phf;

use std::{env, fs, io};

use sets::{KeySet, Operation, PATHS, Path};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build");
    let out = env::var("OUT_DIR").map_err(io::Error::other)?;
    fs::write(format!("{out}/tables.rs"), sets::dispatcher(|set| shared(set, &out), contenders))
}

/// `phf()` and `foldhash()`, which give those tables, and the whole field if the set is raced.
fn shared(set: &KeySet, out: &str) -> String {
    let raced =
        PATHS.iter().any(|path| path.takes(set) && matches!(path.operation, Operation::Race(_)));
    let foldhash =
        holder::at_start_up("foldhash", "foldhash::HashMap<K, u32>", "entries::<K, _>(SET)");
    phf::plain(set) + &foldhash + &if raced { field::items(set, out) } else { String::new() }
}

fn contenders(set: &KeySet, path: &Path) -> String {
    match path.operation {
        Operation::Race(caller) => field::contenders(set, caller),
        Operation::Get(caller) => format!("ways::get::<callers::{caller}, K>(phf(), foldhash())"),
        // Neither peer's lookup depends on how a key was written, and an enum is asked as its number.
        Operation::ByReference
        | Operation::Built
        | Operation::ConstantKeys
        | Operation::EnumKeys => "ways::get::<callers::Copied, K>(phf(), foldhash())".to_owned(),
        Operation::GetEntry => "ways::get_entry(phf(), foldhash())".to_owned(),
        Operation::GetKey => "ways::get_key(phf(), foldhash())".to_owned(),
        Operation::Iterate => "ways::iterate(phf(), foldhash())".to_owned(),
        Operation::Filter => "ways::filter::<K>(SET)".to_owned(),
        Operation::Ordered => phf::ordered(set) + "ways::ordered(|| &TABLE, foldhash())",
        Operation::IgnoreCase => phf::ignoring_case(set) + "ways::ignore_case(|| &TABLE, SET)",
        Operation::Values(of) => phf::with_values(set, of) + "ways::values(|| &TABLE, SET)",
    }
}
