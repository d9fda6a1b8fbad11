//! Generates seeded random modules, and for each the answers that a `HashMap` gives.

mod integers;
mod strings;
mod values;

use std::collections::HashMap;
use std::fmt::{Debug, Write};
use std::path::PathBuf;
use std::{env, fs};

use fks_build::{Error, Map, Set, ToKey, ToValue};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

/// A key that a test can pass to a module.
trait Query: ToKey + Clone {
    /// The expression that makes this type from the bytes in `query`.
    fn parser() -> String;

    fn bytes(&self) -> Vec<u8>;
}

/// How to build a module, and the words that its source must then contain.
#[derive(Clone, Copy, Default)]
struct Setup<'a> {
    compact: bool,
    ignore_ascii_case: bool,
    expected: &'a str,
}

struct Suite {
    out: PathBuf,
    random: ChaCha8Rng,
    modules: String,
    checks: String,
}

macro_rules! configured {
    ($builder:expr, $setup:expr) => {{
        let builder = if $setup.compact { $builder.compact() } else { $builder };
        if $setup.ignore_ascii_case { builder.ignore_ascii_case() } else { builder }
    }};
}

impl Suite {
    fn set<K: Query>(&mut self, name: &str, setup: Setup<'_>, keys: &[K], others: &[K]) {
        let source = configured!(Set::from_iter(keys), setup).to_standalone();
        let entries = Vec::from_iter(keys.iter().map(|key| (key.clone(), "true".to_owned())));
        self.add(name, setup, source, &entries, others);
    }

    fn map<K: Query, V: ToValue + Debug>(
        &mut self,
        name: &str,
        setup: Setup<'_>,
        entries: &[(K, V)],
        others: &[K],
    ) {
        let map = Map::from_iter(entries.iter().map(|(key, value)| (key, value)));
        let answer = |(key, value): &(K, V)| (key.clone(), format!("Some({value:?})"));
        let answers = Vec::from_iter(entries.iter().map(answer));
        self.add(name, setup, configured!(map, setup).to_standalone(), &answers, others);
    }

    /// Adds a module, and a test that looks up each of `entries` and each of `others`.
    fn add<K: Query>(
        &mut self,
        name: &str,
        setup: Setup<'_>,
        source: Result<String, Error>,
        entries: &[(K, String)],
        others: &[K],
    ) {
        let name = format!("{name}{}", if setup.compact { "_compact" } else { "" });
        let name = format!("{name}{}", if setup.ignore_ascii_case { "_any_case" } else { "" });
        let source = source.unwrap_or_else(|error| panic!("{name}: {error}"));
        assert!(source.contains(setup.expected), "{name} lacks `{}`", setup.expected);
        let is_data = |line: &str| ["const ", "static "].iter().any(|word| line.starts_with(word));
        let code =
            source.lines().skip(2).take_while(|line| !is_data(line.trim_start())).count() - 1;
        assert!(code <= 100, "{name} has {code} lines of code");

        let is_map = source.contains("\npub fn get(");
        let (function, absent) = if is_map { ("get", "None") } else { ("contains", "false") };
        let canonical = |key: &K| match setup.ignore_ascii_case {
            true => key.bytes().to_ascii_lowercase(),
            false => key.bytes(),
        };
        let known: HashMap<_, _> =
            entries.iter().map(|(key, answer)| (canonical(key), answer)).collect();
        let mut answers = String::new();
        for query in entries.iter().map(|(key, _)| key).chain(others) {
            query.bytes().iter().for_each(|byte| write!(answers, "{byte:02x}").unwrap());
            let answer = known.get(&canonical(query)).map_or(absent, |answer| answer);
            writeln!(answers, " {answer}").unwrap();
        }

        fs::write(self.out.join(format!("{name}.rs")), source).unwrap();
        fs::write(self.out.join(format!("{name}.txt")), answers).unwrap();
        writeln!(self.modules, "/// Generated.\npub mod {name} {{ include!(\"{name}.rs\"); }}")
            .unwrap();
        let lookup =
            format!("|query| format!(\"{{:?}}\", modules::{name}::{function}({}))", K::parser());
        let check = format!("check({name:?}, include_str!(\"{name}.txt\"), {lookup});");
        writeln!(self.checks, "#[test]\nfn {name}() {{ {check} }}").unwrap();
    }
}

fn main() {
    println!("cargo::rerun-if-changed=build");
    let (out, random) =
        (PathBuf::from(env::var_os("OUT_DIR").unwrap()), ChaCha8Rng::seed_from_u64(0));
    let mut suite = Suite { out, random, modules: String::new(), checks: String::new() };
    for add in [strings::add, integers::add, values::add] {
        // A new case in one group must not change the keys of another.
        suite.random.set_word_pos(0);
        add(&mut suite);
    }
    fs::write(suite.out.join("modules.rs"), suite.modules).unwrap();
    fs::write(suite.out.join("checks.rs"), suite.checks).unwrap();
}
