//! Counts the C keywords on standard input, with a standalone module that replaces gperf's output.
//!
//! ```text
//! cargo run -p gperf < /usr/include/stdio.h
//! ```
//!
//! The crate has no dependencies, and compiles on Rust 1.56. The first lines of `keywords.rs` give the
//! command that generated it from `keywords.gperf`.

#![forbid(unsafe_code)]

mod keywords;

use std::collections::BTreeMap;
use std::io::{self, Read};

/// The values in `keywords.gperf`. Before Rust 1.74, the type must be `pub`, like the lookup that returns it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Control,
    Type,
    Qualifier,
    Storage,
    Operator,
}

/// Counts every word that is a keyword, even in a comment or a string.
fn count(source: &[u8]) -> BTreeMap<Kind, usize> {
    let words = source.split(|&byte| !byte.is_ascii_alphanumeric() && byte != b'_');
    let mut counts = BTreeMap::new();
    for kind in words.filter_map(keywords::get) {
        *counts.entry(kind).or_default() += 1;
    }
    counts
}

fn main() -> io::Result<()> {
    let mut source = Vec::new();
    io::stdin().read_to_end(&mut source)?;
    for (kind, count) in count(&source) {
        println!("{:?} {}", kind, count);
    }
    Ok(())
}

#[test]
fn counts_only_whole_keywords() {
    let counts = count(b"static int interval(void) { return sizeof_int; }");
    assert_eq!(counts, BTreeMap::from([(Kind::Control, 1), (Kind::Type, 2), (Kind::Storage, 1)]));
}
