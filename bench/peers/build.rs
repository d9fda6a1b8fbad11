//! Writes a module for each key set, which hands the peers' tables to the functions of `src/ways.rs`.

use std::{env, fs, io};

use sets::{KeySet, Keys, Operation, Path, Plan, named};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = env::var("OUT_DIR").map_err(io::Error::other)?;
    fs::write(out + "/callers.rs", Plan::new(None).callers(field, contenders))
}

/// `field::<C>()`, which has the caller `C` ask every peer that can take the set.
fn field(set: &KeySet, paths: &[&Path]) -> String {
    if !paths.iter().any(|path| path.is_race()) {
        return String::new();
    }
    let asking = |name: &str, lookup: &str| {
        format!("Contender::asking::<C, K>({name:?}, #[inline(always)] move |key| {lookup})")
    };
    // For the peers that cannot ignore case.
    let lowering = |name: &str, lookup: &str| match set.ignore_ascii_case {
        true => asking(name, &format!("ways::lowercase(key, |key| {lookup})")),
        false => asking(name, lookup),
    };
    let borrowed = if let Keys::Integers(_) = named(set.name) { "&key" } else { "key" };
    let mut field = vec![asking("hashify", "hashified(key)")];
    for name in ["phf", "quickphf", "frozen", "foldhash", "std"] {
        let contender = lowering(name, &format!("table().get({borrowed})"));
        field.push(format!("{{ let table = {name}(); {contender} }}"));
    }
    field.extend(set.fits_match().then(|| lowering("match", "matched(key)")));
    field.extend(set.fits_gperf().then(|| asking("gperf", "gperf(key)")));
    let field = field.join(",\n");
    format!("#[inline] fn field<C: callers::Caller>() -> Vec<Contender> {{ vec![{field}] }}")
}

fn contenders(_: &KeySet, path: &Path) -> String {
    let table = path.table();
    match path.operation {
        Operation::Race(caller) => format!("field::<callers::{caller}>()"),
        Operation::Built => "field::<callers::Copied>().into_iter()\
            .filter(|peer| sets::RIVALS.contains(&peer.name)).collect()"
            .to_owned(),
        Operation::Get(caller) => format!("ways::get::<callers::{caller}, K>(phf(), foldhash())"),
        // Neither peer's lookup depends on how a key was written, and an enum is asked as its number.
        Operation::ConstantKeys | Operation::EnumKeys => {
            "ways::get::<callers::Copied, K>(phf(), foldhash())".to_owned()
        }
        Operation::GetEntry => "ways::get_entry(phf(), foldhash())".to_owned(),
        Operation::GetKey => "ways::get_key(phf(), foldhash())".to_owned(),
        Operation::Iterate => "ways::iterate(phf(), foldhash())".to_owned(),
        Operation::Filter(rate) => format!("ways::filter::<K>(SET, {rate})"),
        Operation::Ordered => format!("ways::ordered(|| &{table}, foldhash())"),
        Operation::IgnoreCase => format!("ways::ignore_case(|| &{table}, SET)"),
        Operation::Values(_) => format!("ways::values(|| &{table}, SET)"),
    }
}
