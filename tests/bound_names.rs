//! No name that an expansion binds or calls clashes with a user's item.
//!
//! Hygiene does not cover items: beside a user's `const index`, a macro's `let index` is a pattern
//! that matches that constant. Nor does it cover methods: a blanket trait's `get(self)` is tried before
//! a table's `get(&self)`. So this compiles each kind of expansion among items and methods that are
//! named after every word in the macros' source, but for those that start with `__fks`.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

const SOURCES: [&str; 4] = ["src", "fks-macro/src", "fks-runtime/src", "fks-build/src/emit"];

/// No item can have the first few as its name, and the rest are the language's types.
const SPARED: &str = "_ crate self Self super \
    bool char str f32 f64 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize";

fn collect_words(path: &Path, words: &mut BTreeSet<String>) {
    if path.is_dir() {
        return path
            .read_dir()
            .unwrap()
            .for_each(|entry| collect_words(&entry.unwrap().path(), words));
    }
    let source = fs::read_to_string(path).unwrap();
    let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
    let all = code.flat_map(|line| line.split(|c: char| !c.is_ascii_alphanumeric() && c != '_'));
    words.extend(all.filter(|word| word.starts_with(|c: char| !c.is_numeric())).map(String::from));
}

/// The kinds of code that only `fks-build` writes.
fn generated() -> Result<String, fks_build::Error> {
    let mut texts = fks_build::Map::from_iter([("a", "b")]);
    if cfg!(target_os = "linux") {
        texts = texts.link_section(".tables");
    }
    let tables = [
        ("Map<&str, str>", texts.value_type("str").to_source()?),
        ("Map<u32, f32>", fks_build::Map::from_iter((0..300u32).map(|n| (n, 0.5f32))).to_source()?),
        ("Set<usize>", fks_build::Set::from_iter([100_000usize]).to_source()?),
        ("Set<&[u16]>", fks_build::Set::from_iter([&[1000u16][..]]).to_source()?),
        ("Set<OwnNewtype>", fks_build::Set::from_iter([1u16]).key_type("OwnNewtype").to_source()?),
    ];
    Ok(tables.map(|(of, code)| format!("const _: ::fks::{of} = {code};\n")).concat())
}

#[test]
fn expansions_compile_among_items_of_any_name() {
    let (root, mut words) = (Path::new(env!("CARGO_MANIFEST_DIR")), BTreeSet::new());
    for folder in SOURCES {
        collect_words(&root.join(folder), &mut words);
    }
    words.retain(|word| {
        !word.to_lowercase().starts_with("__fks") && !SPARED.split(' ').any(|spared| spared == word)
    });

    let expansions = include_str!("bound_names/expansions.rs").to_owned() + &generated().unwrap();
    let mut program = "#![allow(warnings)]\n".to_owned();
    let each = |item: &str| -> String {
        words.iter().map(|word| item.replace("NAME", &format!("r#{word}")) + "\n").collect()
    };
    // None of ours takes these arguments, so a call that ends here fails the build.
    let methods = each("fn NAME(self, _: (), _: (), _: (), _: ()) {}");
    let blanket = format!("trait OwnTrait: Sized {{\n{methods}}}\nimpl<T> OwnTrait for T {{}}\n");
    let mut calls = String::new();
    for (module, items) in [
        ("constants", each("const NAME: () = ();")),
        ("statics", each("static NAME: () = ();")),
        ("structs", each("struct NAME;")),
        ("methods", blanket),
    ] {
        program += &format!("mod {module} {{\n{expansions}\n{items}}}\n");
        calls += &format!("{module}::own_test();");
    }
    program += &format!("fn main() {{ {calls} }}");
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("bound_names.rs");
    fs::write(&path, program).unwrap();
    trybuild::TestCases::new().pass(path);
}
