//! Real text to run past a table of keywords.

use std::path::Path;
use std::{fs, io};

pub fn rust_words() -> io::Result<Vec<&'static str>> {
    let words = rust_source()?.leak().split(|c: char| !c.is_alphanumeric() && c != '_');
    Ok(words.filter(|word| word.starts_with(char::is_alphabetic)).collect())
}

/// The code, without comments, of the `alloc` crate in Debian's `rust-web-src`.
fn rust_source() -> io::Result<String> {
    fn append(path: &Path, source: &mut String) -> io::Result<()> {
        if path.is_dir() {
            let mut paths = fs::read_dir(path)?
                .map(|entry| Ok(entry?.path()))
                .collect::<io::Result<Vec<_>>>()?;
            paths.sort();
            paths.iter().try_for_each(|path| append(path, source))?;
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = fs::read_to_string(path)?;
            source.extend(
                text.lines().flat_map(|line| [line.split("//").next().unwrap_or(line), "\n"]),
            );
        }
        Ok(())
    }
    let mut folders =
        fs::read_dir("/usr/src")?.flatten().map(|entry| entry.path().join("library/alloc/src"));
    let folder = folders
        .find(|folder| folder.is_dir())
        .ok_or_else(|| io::Error::other("install Debian's rust-web-src"))?;
    let mut source = String::new();
    append(&folder, &mut source).map(|()| source)
}
