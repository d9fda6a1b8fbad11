//! Writes each contender's enum in each size.

use std::{env, fs, io};

use sets::spread;

/// The module, how many variants, and the set that their names are from.
const SIZES: [(&str, usize, &str); 6] = [
    ("three", 3, "keywords"),
    ("five", 5, "keywords"),
    ("eight", 8, "keywords"),
    ("small", 10, "keywords"),
    ("medium", 50, "keywords"),
    ("large", 500, "extensions"),
];

/// The enum, its attributes, and the start of the attribute that names a variant.
const ENUMS: [(&str, &str, &str); 3] = [
    ("Fks", "#[derive(Clone, Copy, fks::Names)]", "fks(rename"),
    ("Strum", "#[derive(Clone, Copy, strum::EnumString)]", "strum(serialize"),
    ("StrumPhf", "#[derive(Clone, Copy, strum::EnumString)] #[strum(use_phf)]", "strum(serialize"),
];

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = env::var("OUT_DIR").map_err(io::Error::other)?;
    fs::write(format!("{out}/enums.rs"), SIZES.map(module).concat())
}

fn module((module, count, set): (&str, usize, &str)) -> String {
    let names = spread(set, count);
    let enums = ENUMS.map(|(name, attributes, naming)| {
        let variant = |(n, name): (usize, &&str)| format!("#[{naming} = {name:?})] V{n},\n");
        let variants: String = names.iter().enumerate().map(variant).collect();
        format!("{attributes} pub enum {name} {{\n{variants}}}\n")
    });
    format!("pub mod {module} {{\n{}}}\n", enums.concat())
}
