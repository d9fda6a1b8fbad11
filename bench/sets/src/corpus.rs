//! Real code, from Debian's `rust-web-src`.

use std::collections::BTreeSet;
use std::path::Path;
use std::{fs, io};

/// The words of the `alloc` crate, without its comments.
pub fn rust_words() -> Vec<&'static str> {
    let lines = source("library/alloc/src").lines();
    let code = lines.map(|line| line.split("//").next().unwrap_or(line));
    let words = code.flat_map(|line| line.split(is_separator));
    words.filter(|word| word.starts_with(char::is_alphabetic)).collect()
}

/// The names of the compiler's functions that are `pub(crate)` or the like, in order.
pub fn function_names() -> BTreeSet<&'static str> {
    let functions = source("compiler").split(") fn ").skip(1);
    let names = functions.filter_map(|function| function.split(is_separator).next());
    names.filter(|name| !name.is_empty()).collect()
}

fn is_separator(c: char) -> bool {
    !c.is_alphanumeric() && c != '_'
}

/// All the Rust files under `folder`.
fn source(folder: &str) -> &'static str {
    let packages = fs::read_dir("/usr/src").into_iter().flatten().flatten();
    let mut folders = packages.map(|package| package.path().join(folder));
    let folder = folders.find(|folder| folder.is_dir()).expect("Debian's rust-web-src");
    let mut source = String::new();
    append(&folder, &mut source).unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    source.leak()
}

fn append(path: &Path, source: &mut String) -> io::Result<()> {
    if path.is_dir() {
        let paths = fs::read_dir(path)?.map(|entry| Ok(entry?.path()));
        for path in paths.collect::<io::Result<BTreeSet<_>>>()? {
            append(&path, source)?;
        }
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        *source += &fs::read_to_string(path)?;
    }
    Ok(())
}
