//! The whole field: every peer that can take a key set.

use sets::{KeySet, Keys, named};

use crate::gperf;
use crate::holder::{MAX_SOURCE, at_start_up, in_source};

/// Beyond this the macros of frozen-collections take minutes, so its table is made at start-up.
const MAX_FROZEN_MACRO: usize = 20_000;

/// The tables of all but phf and foldhash. A peer that is code is an `#[inline]` function.
pub fn items(set: &KeySet, out: &str) -> String {
    let keys = named(set.name);
    let list = |arrow: &str| -> String {
        keys.literals().iter().zip(1..).map(|(key, n)| format!("{key} {arrow} {n},\n")).collect()
    };
    let bytes = match keys {
        Keys::Texts(_) => "key.as_bytes()",
        Keys::Integers(_) => "key.to_be_bytes()",
        _ => "key",
    };
    let function = |name: &str, body: &str| {
        let key_type = keys.key_type().replace("'static ", "");
        format!("#[inline] pub fn {name}(key: {key_type}) -> Option<&'static u32> {{ {body} }}\n")
    };
    let hashify = if set.ignore_ascii_case { "map_ignore_case" } else { "map" };
    let mut items =
        function("hashified", &format!("hashify::{hashify}!({bytes}, u32, {})", list("=>")));
    items += &(quickphf(keys) + &frozen(keys, list));
    items += &at_start_up("std", "std::collections::HashMap<K, u32>", "entries::<K, _>(SET)");
    if set.fits_match() {
        items += &function(
            "matched",
            &format!("Some(match key {{ {} _ => return None }})", list("=> &")),
        );
    }
    if set.fits_gperf() {
        items += &function("gperf", &gperf::compile(set, out));
    }
    items
}

fn quickphf(keys: &Keys) -> String {
    let (values, of) = (Vec::from_iter(1..=keys.count() as u32), "quickphf::PhfMap<K, u32>");
    let table = match keys {
        Keys::Texts(keys) if keys.len() <= MAX_SOURCE => {
            quickphf_codegen::build_map(keys, &values).to_string()
        }
        Keys::Integers(keys) => quickphf_codegen::build_map(keys, &values).to_string(),
        // Its generator cannot write bytes.
        _ => return at_start_up("quickphf", of, "start_up::quickphf(SET)"),
    };
    in_source("quickphf", of, &table)
}

fn frozen(keys: &Keys, list: impl Fn(&str) -> String) -> String {
    let (kind, map) = match keys {
        Keys::Texts(_) => (Some("string"), "FzStringMap<Box<str>, u32>"),
        Keys::Integers(_) => (Some("scalar"), "FzScalarMap<u32, u32>"),
        _ => (None, "FzHashMap<K, u32>"),
    };
    match kind.filter(|_| keys.count() <= MAX_FROZEN_MACRO) {
        Some(kind) => format!(
            "frozen_collections::fz_{kind}_map!(pub static FROZEN: Frozen<{}, u32>, {{ {} }});
             #[inline] pub fn frozen() -> impl Table<Frozen> {{ || &FROZEN }}\n",
            keys.key_type(),
            list(":")
        ),
        None => {
            let map = format!("frozen_collections::{map}");
            at_start_up("frozen", &map, &format!("<{map}>::new(entries::<K, _>(SET))"))
        }
    }
}
