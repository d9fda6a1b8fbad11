//! The same map in the words of fks and of phf.

use harness::Scratch;

/// Each has a `Map`, and a macro named after it.
pub const LIBRARIES: [&str; 2] = ["fks", "phf"];

/// A package that may use both. The compiler loads only those that its source names.
pub fn package() -> Scratch {
    let dependencies = "[dependencies]
fks = { path = 'CHECKOUT' }
phf = { version = '0.14.0', features = ['macros'] }";
    Scratch::new("beside-phf", dependencies)
}

/// A `static TABLE` that maps each key to its position plus 1.
pub fn table(library: &str, options: &str, keys: &[&str]) -> String {
    table_of(library, "&str", options, &Vec::from_iter(keys.iter().map(|key| format!("{key:?}"))))
}

/// The same for `keys` that are Rust code.
pub fn table_of(library: &str, key_type: &str, options: &str, keys: &[String]) -> String {
    let entries: String = keys.iter().zip(1..).map(|(key, n)| format!("{key} => {n},")).collect();
    format!(
        "static TABLE: {library}::Map<{key_type}, u32> = {library}::{library}_map! {{ {options} {entries} }};"
    )
}

pub fn heading(title: &str) {
    println!("\n| {title} | fks | phf | times phf's |\n|---|---:|---:|---:|");
}

pub fn row(what: &str, decimals: usize, [ours, phf]: [f64; 2]) {
    println!("| {what} | {ours:.decimals$} | {phf:.decimals$} | {:.2} |", ours / phf);
}
