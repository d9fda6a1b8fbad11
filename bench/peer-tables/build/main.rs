//! Writes the peers' tables of each key set.

mod field;
mod gperf;
mod holder;
mod phf;

use std::{env, fs, io};

use sets::{KeySet, Operation, Path, Plan};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build");
    let out = env::var("OUT_DIR").map_err(io::Error::other)?;
    let tables = Plan::new(None).tables(|set, paths| {
        shared(set, paths, &out) + &String::from_iter(paths.iter().map(|path| table(set, path)))
    });
    fs::write(format!("{out}/tables.rs"), tables)
}

/// `phf()` and `foldhash()`, which give those tables, and the whole field if the set is raced.
fn shared(set: &KeySet, paths: &[&Path], out: &str) -> String {
    if paths.iter().all(|path| path.is_filter()) {
        return String::new();
    }
    let foldhash =
        holder::at_start_up("foldhash", "foldhash::HashMap<K, u32>", "entries::<K, _>(SET)");
    let is_raced = paths.iter().any(|path| path.is_race());
    phf::plain(set) + &foldhash + &if is_raced { field::items(set, out) } else { String::new() }
}

/// The table that only `path` asks, if there is one.
fn table(set: &KeySet, path: &Path) -> String {
    let (of, map) = match path.operation {
        Operation::Ordered => ("OrderedMap<K, u32>".to_owned(), phf::ordered(set)),
        Operation::IgnoreCase => ("Map<UniCase<K>, u32>".to_owned(), phf::ignoring_case(set)),
        Operation::Values(of) => (format!("Map<K, {}>", of.name()), phf::with_values(set, of)),
        _ => return String::new(),
    };
    format!("pub static {}: phf::{of} = {map};", path.table())
}
