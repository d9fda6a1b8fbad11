//! No name that an expansion binds clashes with a user's item.
//!
//! Hygiene does not cover items: beside a user's `const index`, a macro's `let index` is a pattern
//! that matches that constant. So this compiles each kind of expansion among items that are named
//! after every word in the macros' source, but for those that start with `__fks`.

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

#[test]
fn expansions_compile_among_items_of_any_name() {
    let (root, mut words) = (Path::new(env!("CARGO_MANIFEST_DIR")), BTreeSet::new());
    for folder in SOURCES {
        collect_words(&root.join(folder), &mut words);
    }
    words.retain(|word| {
        !word.to_lowercase().starts_with("__fks") && !SPARED.split(' ').any(|spared| spared == word)
    });

    let expansions = include_str!("bound_names/expansions.rs");
    let mut program = "#![allow(warnings)]\n".to_owned();
    for (module, item) in [
        ("constants", "const NAME: () = ();"),
        ("statics", "static NAME: () = ();"),
        ("structs", "struct NAME;"),
    ] {
        let items: String =
            words.iter().map(|word| item.replace("NAME", &format!("r#{word}"))).collect();
        let items = items.replace(';', ";\n");
        program += &format!("mod {module} {{\n{expansions}\n{items}}}\n");
    }
    program += "fn main() { constants::own_test(); statics::own_test(); structs::own_test(); }";
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("bound_names.rs");
    fs::write(&path, program).unwrap();
    trybuild::TestCases::new().pass(path);
}
