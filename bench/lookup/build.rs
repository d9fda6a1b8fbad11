//! Writes our table of each key set, and a module that times it.

use std::fmt::Write;
use std::{env, fs};

use fks_build::Map;
use sets::Keys;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let mut tables = String::new();
    for set in sets::chosen() {
        let (of, map) = match (set.load)() {
            Keys::Texts(keys) => ("&'static str", Map::from_iter(keys.iter().zip(1u32..))),
            Keys::Integers(keys) => ("u32", Map::from_iter(keys.iter().zip(1u32..))),
        };
        if set.ignore_case { map.ignore_ascii_case() } else { map }.write(set.name)?;
        write!(tables, "{}: {of},", set.name)?;
    }
    Ok(fs::write(env::var("OUT_DIR")? + "/tables.rs", format!("tables! {{ {tables} }}"))?)
}
