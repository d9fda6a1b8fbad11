//! The paths that a user takes through a table, and the key sets that each is timed on.

use crate::sources::KeySet;
use crate::values::ValueType;

/// The peers that most people choose among.
pub const RIVALS: [&str; 3] = ["hashify", "phf", "foldhash"];

#[derive(Clone, Copy, Debug)]
pub enum Operation {
    /// `get` by the caller of this name, against every peer.
    Race(&'static str),
    /// `get` by the caller of this name, against phf and foldhash, as are the rest unless they say.
    Get(&'static str),
    GetEntry,
    GetKey,
    Iterate,
    /// A table that is built at run time, against the [`RIVALS`].
    Built,
    /// A filter that is asked for this false-positive rate, against fastbloom.
    Filter(f64),
    EnumKeys,
    ConstantKeys,
    Ordered,
    IgnoreCase,
    Values(ValueType),
}

pub struct Path {
    /// An identifier.
    pub name: &'static str,
    pub title: &'static str,
    pub operation: Operation,
    /// Their names, with spaces between them.
    sets: &'static str,
}

impl Path {
    pub fn takes(&self, set: &KeySet) -> bool {
        self.sets.split(' ').any(|name| name == set.name)
    }

    pub fn is_race(&self) -> bool {
        matches!(self.operation, Operation::Race(_))
    }

    pub fn is_filter(&self) -> bool {
        matches!(self.operation, Operation::Filter(_))
    }

    /// The name of the `static` that only this path asks, where it has one.
    pub fn table(&self) -> String {
        self.name.to_uppercase()
    }
}

const EVERY: &str = "literals methods commands keywords headers time_zones extensions entities long_names \
    suffixes unicode_names paths ukrainian words many_words digests dense_ids sparse_ids pci_ids \
    code_points";
const SOME: &str = "keywords suffixes unicode_names words sparse_ids pci_ids";
/// Where each entry is Rust code that the compiler must read.
const SMALLER: &str = "keywords suffixes sparse_ids";

#[rustfmt::skip]
pub const PATHS: &[Path] = {
    use Operation::*;
    const fn path(name: &'static str, title: &'static str, operation: Operation, sets: &'static str) -> Path {
        Path { name, title, operation, sets }
    }
    &[
        path("get", "`get(k).copied()`", Race("Copied"), EVERY),
        path("map_or", "`get(k).map_or(..)`", Race("MapOr"), EVERY),
        path("unwrap_or", "`*get(k).unwrap_or(&0)`", Race("UnwrapOr"), EVERY),
        path("branching", "a caller that branches", Race("Branching"), EVERY),
        path("lowercased", "a query that was just lower-cased", Race("Lowercasing"), "commands keywords extensions"),
        path("u16_u16", "keys `(u16, u16)`", Get("Copied"), "compositions pci_pairs"),
        path("str_u8", "keys `(&str, u8)`", Get("Copied"), "services suffix_depths"),
        path("str_str", "keys `(&str, &str)`", Get("Copied"), "media_types suffix_pairs"),
        path("u128", "keys `u128`", Get("Copied"), "few_digest_numbers digest_numbers"),
        path("array", "keys `[u8; 16]`", Get("Copied"), "few_digest_arrays digest_arrays"),
        path("get_entry", "`get_entry`", GetEntry, SOME),
        path("get_key", "`get_key`", GetKey, SOME),
        path("iterate", "iterating string keys", Iterate, "keywords suffixes ukrainian words"),
        path("built_integers", "built at run time: integers", Built, "sparse_ids pci_ids code_points"),
        path("built_words", "built at run time: words", Built, "keywords ukrainian words"),
        path("filter", "`Filter` at 1%", Filter(0.01), "suffixes paths words pci_ids"),
        path("fine_filter", "`Filter` of 40,000 words at 0.4%", Filter(0.004), "german"),
        path("enum_keys", "enum keys", EnumKeys, "variants"),
        path("constant_keys", "constant keys", ConstantKeys, "keywords sparse_ids"),
        path("ordered", "`ordered`", Ordered, "keywords suffixes pci_ids"),
        path("ignore_case", "`ignore_case`", IgnoreCase, "headers ukrainian"),
        path("enum_values", "values that are a fieldless enum", Values(ValueType::Enum), SMALLER),
        path("str_values", "values that are a `&str`", Values(ValueType::Text), SMALLER),
        path("struct_values", "values that are a 32-byte struct", Values(ValueType::Struct), SMALLER),
        path("chain", "each lookup depends on the previous one", Get("Chain"), SOME),
    ]
};
