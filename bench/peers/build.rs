//! Writes a module for each key set, with every peer that can take it.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use sets::{KeySet, Keys};

/// Beyond this, `match` and gperf take minutes to build.
const MAX_SMALL: usize = 2_500;
/// Beyond this the macros of frozen-collections do, so its table is made at start-up.
const MAX_FROZEN_MACRO: usize = 20_000;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("OUT_DIR"));
    let (mut code, mut arms) = (String::new(), String::new());
    for set in sets::chosen() {
        writeln!(code, "mod {} {{\n{}\n}}", set.name, module(set, &out)).unwrap();
        writeln!(arms, "{0:?} => {0}::contenders(keys),", set.name).unwrap();
    }
    code += &format!(
        "pub fn contenders(set: &str, keys: &'static Keys) -> Vec<Contender> {{ match set {{ {arms} _ => Vec::new() }} }}"
    );
    fs::write(out.join("peers.rs"), code).unwrap();
}

fn module(set: &KeySet, out: &Path) -> String {
    let keys = (set.load)();
    let values: Vec<u32> = (1..=keys.count() as u32).collect();
    let list = |arrow: &str| -> String {
        keys.literals()
            .iter()
            .zip(&values)
            .map(|(key, value)| format!("{key} {arrow} {value},\n"))
            .collect()
    };
    macro_rules! generated {
        ($keys:expr) => {{
            let mut phf = phf_codegen::Map::new();
            for (key, value) in $keys.iter().zip(&values) {
                phf.entry(*key, value.to_string());
            }
            (phf.build().to_string(), quickphf_codegen::build_map($keys, &values).to_string())
        }};
    }
    let (of, borrowed, bytes, frozen, (phf, quickphf)) = match &keys {
        Keys::Texts(texts) => {
            let texts: Vec<&str> = texts.iter().map(String::as_str).collect();
            ("&'static str", "key", "key.as_bytes()", "string", generated!(&texts))
        }
        Keys::Integers(integers) => {
            ("u32", "&key", "key.to_be_bytes()", "scalar", generated!(integers))
        }
    };
    let folded = |lookup: String| {
        if set.ignore_case { format!("sets::lowercase(key, |key| {lookup})") } else { lookup }
    };
    let exact = |name: &str, table: &str, lookup: String| {
        format!("contender!({name:?}, {table} |key: {of}| {}),\n", folded(lookup))
    };
    let get = |table: &str| format!("{table}.get({borrowed})");

    let hashify = if set.ignore_case { "map_ignore_case" } else { "map" };
    let mut items = format!(
        "static PHF: phf::Map<{of}, u32> = {phf};
         static QUICK: quickphf::PhfMap<{of}, u32> = {quickphf};
         #[inline(always)] fn hashified(key: {of}) -> Option<&'static u32> {{ hashify::{hashify}!({bytes}, u32, {}) }}",
        list("=>")
    );
    let mut all = format!("contender!(\"hashify\", |key: {of}| hashified(key)),\n");
    all += &exact("phf", "", get("PHF"));
    all += &exact("quickphf", "", get("QUICK"));
    if keys.count() <= MAX_FROZEN_MACRO {
        items += &format!(
            "frozen_collections::fz_{frozen}_map!(static FROZEN: Frozen<{of}, u32>, {{ {} }});",
            list(":")
        );
        all += &exact("frozen", "", get("FROZEN"));
    } else {
        let map = if frozen == "string" {
            "FzStringMap::<Box<str>, u32>"
        } else {
            "FzScalarMap::<u32, u32>"
        };
        all += &exact(
            "frozen",
            &format!("table = frozen_collections::{map}::new(entries::<{of}, _>(keys)),"),
            get("table"),
        );
    }
    all += &exact(
        "foldhash",
        &format!("table = entries::<{of}, foldhash::HashMap<_, _>>(keys),"),
        get("table"),
    );
    all += &exact(
        "std",
        &format!("table = entries::<{of}, std::collections::HashMap<_, _>>(keys),"),
        get("table"),
    );
    if keys.count() <= MAX_SMALL {
        let arms = list("=> &");
        items += &format!(
            "#[inline(always)] fn matched(key: {}) -> Option<&'static u32> {{ Some(match key {{ {arms} _ => return None }}) }}",
            of.replace("'static ", "")
        );
        all += &exact("match", "", "matched(key)".to_owned());
        if let Keys::Texts(texts) = &keys {
            gperf(set, texts, out);
            all += &format!("gperf!({0}_summing, {0}_branching),", set.name);
        }
    }
    format!(
        "use super::*;\n{items}\npub fn contenders(keys: &'static Keys) -> Vec<Contender> {{ vec![{all}] }}"
    )
}

/// The loops are in C too, so that the lookup is inlined into them as the others' are.
fn gperf(set: &KeySet, keys: &[String], out: &Path) {
    let name = set.name;
    let entries: String =
        keys.iter().zip(1..).map(|(key, value)| format!("{key:?}, {value}\n")).collect();
    let loops = include_str!("loops.c").replace("NAME", name);
    let (input, output) = (out.join(format!("{name}.gperf")), out.join(format!("{name}.c")));
    let declarations = "%{\n#include <stdint.h>\n#include <string.h>\n%}\nstruct entry { const char *name; uint32_t value; };";
    fs::write(&input, format!("{declarations}\n%%\n{entries}%%\n{loops}")).unwrap();
    let mut command = Command::new("gperf");
    command.args([
        "--struct-type",
        "--compare-lengths",
        "--readonly-tables",
        "--initializer-suffix=,0",
    ]);
    command
        .args(set.ignore_case.then_some("--ignore-case"))
        .arg(format!("--lookup-function-name={name}_find"));
    assert!(
        command
            .arg("--output-file")
            .args([&output, &input])
            .status()
            .expect("Debian's gperf")
            .success()
    );
    cc::Build::new()
        .file(output)
        .opt_level(3)
        .flag("-fno-semantic-interposition")
        .warnings(false)
        .compile(name);
}
