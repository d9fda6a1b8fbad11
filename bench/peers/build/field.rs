//! The whole field: every peer that can take a key set.

use sets::{KeySet, Keys, named};

use crate::gperf;
use crate::holder::{MAX_SOURCE, at_start_up, in_source};

/// Beyond this, `match` and gperf take minutes to build.
const MAX_SMALL: usize = 2_500;
/// Beyond this the macros of frozen-collections do, so its table is made at start-up.
const MAX_FROZEN_MACRO: usize = 20_000;

/// The tables of all but phf and foldhash, and `field::<C>()`, which has the caller `C` ask all but gperf.
pub fn items(set: &KeySet, out: &str) -> String {
    let keys = named(set.name);
    let list = |arrow: &str| -> String {
        keys.literals().iter().zip(1..).map(|(key, n)| format!("{key} {arrow} {n},\n")).collect()
    };
    let (borrowed, bytes) = match keys {
        Keys::Texts(_) => ("key", "key.as_bytes()"),
        Keys::Integers(_) => ("&key", "key.to_be_bytes()"),
        _ => ("key", "key"),
    };
    let hashify = if set.ignore_ascii_case { "map_ignore_case" } else { "map" };
    let mut items = format!(
        "#[inline(always)] fn hashified(key: K) -> Option<&'static u32> {{ hashify::{hashify}!({bytes}, u32, {}) }}\n",
        list("=>")
    );
    items += &(quickphf(keys) + &frozen(keys, list));
    items += &at_start_up("std", "std::collections::HashMap<K, u32>", "entries::<K, _>(SET)");

    let exact = |name: &str, table: &str, lookup: &str| {
        let lookup = if set.ignore_ascii_case {
            &format!("ways::lowercase(key, |key| {lookup})")
        } else {
            lookup
        };
        format!(
            "{{ {table} Contender::asking::<C, K>({name:?}, #[inline(always)] move |key| {lookup}) }},\n"
        )
    };
    let mut field =
        "Contender::asking::<C, K>(\"hashify\", #[inline(always)] |key| hashified(key)),"
            .to_owned();
    for name in ["phf", "quickphf", "frozen", "foldhash", "std"] {
        field +=
            &exact(name, &format!("let table = {name}();"), &format!("table().get({borrowed})"));
    }
    if keys.count() <= MAX_SMALL {
        items += &format!(
            "#[inline(always)] fn matched(key: {}) -> Option<&'static u32> {{ Some(match key {{ {} _ => return None }}) }}\n",
            keys.key_type().replace("'static ", ""),
            list("=> &")
        );
        field += &exact("match", "", "matched(key)");
    }
    if has_gperf(set) {
        gperf::compile(set, out);
    }
    format!(
        "{items} #[inline] fn field<C: callers::Caller>() -> Vec<Contender> {{ vec![{field}] }}"
    )
}

pub fn contenders(set: &KeySet, caller: &str) -> String {
    let field = format!("field::<callers::{caller}>()");
    match has_gperf(set) {
        true => format!("{field}.into_iter().chain([gperf!({}_{caller})]).collect()", set.name),
        false => field,
    }
}

fn has_gperf(set: &KeySet) -> bool {
    matches!(named(set.name), Keys::Texts(keys) if keys.len() <= MAX_SMALL)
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
            "frozen_collections::fz_{kind}_map!(static FROZEN: Frozen<{}, u32>, {{ {} }});
             #[inline] fn frozen() -> impl Table<Frozen> {{ || &FROZEN }}\n",
            keys.key_type(),
            list(":")
        ),
        None => {
            let map = format!("frozen_collections::{map}");
            at_start_up("frozen", &map, &format!("<{map}>::new(entries::<K, _>(SET))"))
        }
    }
}
