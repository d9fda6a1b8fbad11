//! A user's library, which `.ci/const-macros` builds outside the checkout with `fks` under another name.

#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings)]

use tables::{Map, Set, const_map, const_set};

const INTEGERS: [(&str, &str); 3] = [("u8", "type"), ("u32", "type"), ("usize", "type")];

pub static CLASSES: Map<&str, &str> = const_map! {
    "const" | "enum" | "fn" | "impl" | "mod" | "static" | "struct" | "use" => "item",
    "else" | "for" | "if" | "loop" | "match" | "return" | "while" => "control",
    "bool" | "char" | "str" => "type",
    ..INTEGERS,
};

// The most keys that a table may have, which the script writes.
include!("many.rs");

pub const LEVELS: Set<&str> = const_set![#![ordered] #![ignore_ascii_case] "Warn", "Info"];
const _: () = assert!(LEVELS.const_contains("INFO"));
