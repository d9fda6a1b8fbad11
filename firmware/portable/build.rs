//! Writes each kind of key as a table by macro, by build script and from constants, in the layout
//! that `LAYOUT` names, with the code that asks them.

mod files;
mod keyless;
mod standalone;

use std::fmt::{Debug, Write};
use std::ops::RangeFrom;
use std::{env, fs};

use fks_build::{Family, Filter, Map, Set, ToKey};

struct Suite {
    layout: String,
    /// Which kinds of key to take, if not all fit the target at once: `a` is the first, and so on.
    kinds: Option<String>,
    letters: RangeFrom<char>,
    /// The source of each table that the builder made.
    built: Vec<String>,
    code: String,
}

impl Suite {
    /// The first `hits` of `queries` are the keys, and each has its position as its value.
    fn add<K: ToKey + Debug>(
        &mut self,
        of: &str,
        hits: usize,
        queries: impl IntoIterator<Item = K>,
    ) {
        let letter = self.letters.next().unwrap();
        if self.kinds.as_ref().is_some_and(|kinds| !kinds.contains(letter)) {
            return;
        }
        let queries: Vec<K> = queries.into_iter().collect();
        let map = Map::from_iter(queries[..hits].iter().zip(0u16..));
        let (option, map) =
            match (&*self.layout, Family::ALL.iter().find(|family| family.name() == self.layout)) {
                (name, Some(&family)) => (format!("#![family = {name:?}]"), map.family(family)),
                ("ordered", _) => ("#![ordered]".to_owned(), map.ordered()),
                ("compact", _) => ("#![compact]".to_owned(), map.compact()),
                ("textbook", _) => ("#![textbook]".to_owned(), map.textbook()),
                _ => (String::new(), map),
            };
        let entries = |first: &str| -> String {
            let rest = queries[..hits]
                .iter()
                .enumerate()
                .skip(1)
                .map(|(value, key)| format!("{key:?} => {value},"));
            format!("{first} => 0, {}", rest.collect::<String>())
        };
        let (literals, constants) = (entries(&format!("{:?}", queries[0])), entries("FIRST"));
        let built = map.to_source().unwrap();
        write!(
            self.code,
            "{{ const FIRST: {of} = {:?};
                static TABLES: [Map<{of}, u16>; 3] =
                    [fks_map! {{ {option} {literals} }}, fks_map! {{ {option} {constants} }}, {built}];
                static QUERIES: &[{of}] = &{queries:?};
                ask(&mut digest, {of:?}, &TABLES, QUERIES, {hits}); }}",
            queries[0]
        )
        .unwrap();
        self.built.push(built);
    }

    /// Adds keys for a store that only the hashes of 64 bits have, and checks that they get it.
    fn add_for<K: ToKey + Debug>(&mut self, store: &str, of: &str, hits: usize, queries: &[K]) {
        if ["default", "ordered", "textbook"].contains(&&*self.layout) {
            let before = self.built.len();
            self.add(of, hits, queries);
            self.built[before..].iter().for_each(|source| assert_store(source, store));
        }
    }
}

fn assert_store(source: &str, store: &str) {
    assert!(source.contains(&format!("store: {store},")), "this is not kept as {store}: {source}");
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for variable in ["LAYOUT", "KINDS", "TOO_LARGE"] {
        println!("cargo::rerun-if-env-changed={variable}");
    }
    if env::var("TARGET")?.starts_with("thumb") {
        println!("cargo::rustc-link-search={}/../../examples/firmware", env!("CARGO_MANIFEST_DIR"));
        println!("cargo::rustc-link-arg=-Tlink.x");
    }
    // Rust has no 32-bit x86 target without a system, so that program leaves out the C library.
    println!("cargo::rustc-check-cfg=cfg(bare)");
    if env::var("TARGET")? != env::var("HOST")? {
        println!("cargo::rustc-cfg=bare");
    }
    let mut suite = Suite {
        layout: env::var("LAYOUT").unwrap_or("default".to_owned()),
        kinds: env::var("KINDS").ok(),
        letters: 'a'..,
        built: Vec::new(),
        code: String::new(),
    };
    let alphabet = "abcdefghijklmnopqrs";
    suite.add(
        "&str",
        10,
        [0, 1, 3, 4, 7, 8, 9, 15, 16, 18, 2, 5, 14, 17, 19].map(|len| &alphabet[..len]),
    );
    suite.add("[u8; 2]", 3, [[0, 0], [0, 1], [255, 7], [1, 0]]);
    suite.add("u16", 24, (0..30u16).map(|n| n * n * 77));
    suite.add("usize", 3, [0usize, 65_535, 300, 65_534, 44]);
    suite.add("isize", 3, [-32_768isize, -1, 32_767, 0, 1]);
    suite.add("i64", 3, [i64::MIN, -1, 1 << 40, 0, 0xFFFF_FFFF]);
    suite.add("u128", 2, [1 << 100, 5u128, 1 << 64, 0]);
    suite.add("char", 3, ['a', 'b', 'd', 'c', '\u{10061}']);
    suite.add("bool", 1, [true, false]);
    suite.add("(i8, &str)", 2, [(-1i8, "a"), (1, ""), (1, "a")]);
    suite.add("(i16, u32)", 3, [(-300i16, 70_000u32), (1, 0), (-1, 1), (-1, 0), (1, 1 << 31)]);
    let [long, other] = ["abcdefghijklmnopqr", "abcdefghijklmnopq-"];
    suite.add_for("Ends", "&str", 3, &["a", "abc", "abcdefgh", "ab", "abcdefghi", ""]);
    suite.add_for("Inline8", "&str", 3, &["", "abc", "abcdefgh", "ab", "abcdefghi"]);
    suite.add_for("Uniform", "&str", 2, &[long, other, &alphabet[1..], alphabet, "a"]);
    suite.add_for("Cells", "(&str, u8)", 3, &[(long, 1u8), ("abcdefghi", 2), ("", 1), (other, 1)]);
    suite.add_for(
        "Cells",
        "(i16, u64, i128)",
        2,
        &[(-300i16, u64::MAX, -1i128 << 100), (7, 0, 1), (-300, u64::MAX, 0), (7, 1 << 32, 1)],
    );
    suite.code += &match &*env::var("TOO_LARGE").unwrap_or_default() {
        "literal" => "let _: Set<usize> = fks_set![1, 70_000];".to_owned(),
        "constant" => "let _: Set<usize> = fks_set![1, 1 << 15 << 1];".to_owned(),
        "built" => format!("let _ = {};", Set::from_iter([-40_000isize]).to_source()?),
        "table" => {
            format!("let _ = {};", Set::from_iter((0..9_000u32).map(|n| n * n)).to_source()?)
        }
        _ => String::new(),
    };
    fs::write(env::var("OUT_DIR")? + "/suite.rs", format!("{{ {} }}", suite.code))?;

    // Enough for two levels in the default layout, and for values that are written as bytes.
    Map::from_iter((0..300u16).map(|n| (n * 211, u32::from(n) << 12))).write("numbers")?;
    Map::from_iter([(1u8, "one"), (2, "deux")]).value_type("str").write("texts")?;

    // Filters with enough bits to be laid out in lanes.
    let filters = [
        ("number_filter", Filter::from_iter(1..=8u16)),
        ("text_filter", Filter::from_iter([1, 3, 8, 9, 15, 18].map(|len| &alphabet[..len]))),
        (
            "pair_filter",
            Filter::from_iter([1u8, 3, 8, 9, 15, 18].map(|len| (len, &alphabet[..len.into()]))),
        ),
    ];
    for (name, filter) in filters {
        let filter = filter.false_positive_rate(0.0001);
        assert_store(&filter.to_source()?, "Lanes");
        filter.write(name)?;
    }
    keyless::write()?;
    standalone::write()?;
    files::save()
}
