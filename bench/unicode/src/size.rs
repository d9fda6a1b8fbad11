//! The bytes that one property adds to a release binary: its tables, its code and any relocations.

use harness::{Scratch, heading};

/// The property, the contender, and its lookup of a character `c`.
const LOOKUPS: [(&str, &str, &str); 11] = [
    ("XID_Continue", "fks", "xid::contains(c)"),
    ("XID_Continue", "fks, `compact`", "xid_compact::contains(c)"),
    ("XID_Continue", "unicode-ident", "unicode_ident::is_xid_continue(c)"),
    ("XID_Continue", "ICU4X", "props::XidContinue::for_char(c)"),
    ("Script", "fks", "script::get(c)"),
    ("Script", "fks, `compact`", "script_compact::get(c)"),
    ("Script", "ICU4X", "props::Script::for_char(c)"),
    ("Script", "unicode-script", "unicode_script::Script::from(c)"),
    ("General_Category", "fks", "category::get(c)"),
    ("General_Category", "fks, `compact`", "category_compact::get(c)"),
    ("General_Category", "ICU4X", "props::GeneralCategory::for_char(c)"),
];

pub fn report() {
    let peers = "icu_properties = '2.1.2'\nunicode-ident = '1.0.27'\nunicode-script = '0.5.8'";
    let scratch = Scratch::new("unicode", &format!("[dependencies]\n{peers}"));
    scratch.write("src/lib.rs", &include_str!("lib.rs").replace("env!(\"OUT_DIR\")", OUT_DIR));
    let bytes = |lookup: &str| {
        scratch.bytes(&format!(
            "#![allow(unused)]
            use icu_properties::props::{{self, BinaryProperty, EnumeratedProperty}};
            use scratch::*;
            fn main() {{ let c = std::hint::black_box('a'); std::hint::black_box({lookup}); }}"
        ))
    };
    let without = bytes("c");
    heading(&["property", "table"], &["bytes"]);
    for (property, name, lookup) in LOOKUPS {
        println!("| {property} | {name} | {} |", bytes(lookup) - without);
    }
}

/// The folder of the generated modules, as a string literal.
const OUT_DIR: &str = concat!("r#\"", env!("OUT_DIR"), "\"#");
