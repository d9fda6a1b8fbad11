//! Writes a module for each set of keys, with our table and phf's.

use std::error::Error;
use std::process::Command;
use std::{env, fs};

/// Rust's.
const OPERATORS: &str = "+ - * / % ^ ! & | && || << >> += -= *= /= %= ^= &= |= <<= >>= = == != > < >= <= \
                         @ . .. ... ..= , ; : :: -> => <- # $ ? ~ { } [ ] ( )";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let modules = module("operators", OPERATORS)? + &module("entities", &entities()?)?;
    Ok(fs::write(env::var("OUT_DIR")? + "/tables.rs", modules)?)
}

/// HTML's, of which some also stand without their `;`.
fn entities() -> Result<String, Box<dyn Error>> {
    let program = "import html.entities as e; print(*('&' + name for name in e.html5))";
    let output = Command::new("python3").args(["-c", program]).output()?;
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(String::from_utf8(output.stdout)?)
}

fn module(name: &str, keys: &str) -> Result<String, Box<dyn Error>> {
    let keys = Vec::from_iter(keys.split_whitespace());
    let ours = fks_build::Map::from_iter(keys.iter().zip(0u32..)).to_source()?;
    let mut phf = phf_codegen::Map::new();
    for (number, key) in keys.iter().enumerate() {
        phf.entry(key, number.to_string());
    }
    let (phf, longest) = (phf.build(), keys.iter().map(|key| key.len()).max().unwrap_or(0));
    Ok(format!(
        "pub mod {name} {{
            pub static KEYS: &[&str] = &{keys:?};
            pub const LONGEST: usize = {longest};
            pub static FKS: fks::Map<&str, u32> = {ours};
            pub static PHF: phf::Map<&str, u32> = {phf};
        }}"
    ))
}
