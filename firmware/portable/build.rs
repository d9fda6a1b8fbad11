//! Writes each kind of key as a table by macro, by build script and from constants, in the layout
//! that `LAYOUT` names, with the code that asks them.

use std::fmt::{Debug, Write};
use std::{env, fs};

use fks_build::{Family, Map, Set, ToKey};

struct Suite {
    layout: String,
    /// Which kinds of key to take, by their positions, if not all fit the target at once.
    kinds: Option<String>,
    count: u32,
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
        self.count += 1;
        if self.kinds.as_ref().is_some_and(|kinds| !kinds.contains(&(self.count - 1).to_string())) {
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
                digest.ask({of:?}, &TABLES, QUERIES, {hits}); }}",
            queries[0]
        )
        .unwrap();
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for variable in ["LAYOUT", "KINDS", "TOO_LARGE"] {
        println!("cargo::rerun-if-env-changed={variable}");
    }
    if env::var("TARGET")?.starts_with("thumb") {
        println!("cargo::rustc-link-search={}/../../examples/firmware", env!("CARGO_MANIFEST_DIR"));
        println!("cargo::rustc-link-arg=-Tlink.x");
    }
    let mut suite = Suite {
        layout: env::var("LAYOUT").unwrap_or_default(),
        kinds: env::var("KINDS").ok(),
        count: 0,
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
    Ok(())
}
