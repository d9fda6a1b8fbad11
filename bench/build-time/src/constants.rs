//! Tables that the compiler's interpreter builds: what they cost to check, and to ask.

use harness::heading;
use sets::{Mix, Stream, spread};

use crate::library::package;
use crate::source::{CHECK, RELEASE};
use crate::turns::medians;

const QUERIES: usize = 20_000;
const CONST_MAP: (&str, &str) = ("fks::Map", "fks::const_map");
const FKS_MAP: (&str, &str) = ("fks::Map", "fks::fks_map");
const PHF_MAP: (&str, &str) = ("phf::Map", "phf::phf_map");

/// A `static` that maps each of `keys`, which are Rust code, to its position.
fn table(name: &str, (container, call): (&str, &str), key_type: &str, keys: &[String]) -> String {
    let entries: String =
        keys.iter().enumerate().map(|(n, key)| format!("{key} => {n},")).collect();
    format!("static {name}: {container}<{key_type}, u32> = {call}! {{ {entries} }};")
}

fn quoted(words: &[&str]) -> Vec<String> {
    words.iter().map(|word| format!("{word:?}")).collect()
}

/// `cargo check` of a crate with one table, whose dependencies are built.
pub fn edits() {
    let package = package();
    let seconds = |tables: &[String]| -> Vec<f64> {
        let costs = medians(tables, 3, |table| {
            package.write("src/main.rs", &format!("{table} fn main() {{ let _ = &TABLE; }}"));
            package.cost(CHECK)
        });
        costs.iter().map(|cost| cost.cpu_seconds).collect()
    };
    // The first builds the dependencies.
    let [_, bare] = [(); 2].map(|()| seconds(&[table("TABLE", CONST_MAP, "u8", &[])])[0]);
    let row = |title: &str, len: usize, seconds: &[f64]| {
        let cells = Vec::from_iter(seconds.iter().map(|seconds| format!("{seconds:.2}")));
        let each = 1e3 * (seconds[0] - bare) / len as f64;
        println!("| {title} | {} | {each:.2} |", cells.join(" | "));
    };

    let columns = ["`const_map!`", "`fks_map!`", "`phf_map!`", "`const_map!`, ms per key"];
    heading(&["`cargo check`, CPU seconds"], &columns);
    let words =
        [10, 52, 200, 1_000, 5_000].map(|len| ("words", "&str", quoted(&spread("words", len))));
    let numbers = (1..=1_000u32).map(|n| n.wrapping_pow(3).wrapping_mul(0x9E37_79B9));
    let others = [
        ("integers", "u32", Vec::from_iter(numbers.clone().map(|n| format!("{n}u32")))),
        ("pairs", "(u32, u8)", Vec::from_iter(numbers.map(|n| format!("({n}u32, {}u8)", n % 7)))),
    ];
    for (what, key_type, keys) in words.into_iter().chain(others) {
        let tables =
            [CONST_MAP, FKS_MAP, PHF_MAP].map(|call| table("TABLE", call, key_type, &keys));
        row(&format!("{} {what}", keys.len()), keys.len(), &seconds(&tables));
    }

    heading(&["`fks_set!` with a key that is not a literal"], &["CPU seconds", "ms per key"]);
    let set = |key_type: &str, keys: &str| {
        format!("static TABLE: fks::Set<{key_type}> = fks::fks_set![{keys}];")
    };
    let words = quoted(&spread("words", 1_000)).join(",");
    for (title, len, table) in [
        ("1000 words and a constant", 1_001, set("&str", &format!("{words}, {{ \"\" }}"))),
        (
            "a list of 1000 words",
            1_000,
            set("&str", "..WORDS") + &format!("const WORDS: &[&str] = &[{words}];"),
        ),
        ("`0..4000, u32::MAX`", 4_001, set("u32", "0..4000, u32::MAX")),
    ] {
        row(title, len, &seconds(&[table]));
    }
}

/// The same map from each macro, in a release build.
pub fn lookups() {
    let package = package();
    heading(&["ns per lookup, hits and misses mixed"], &["`const_map!`", "`fks_map!`", "times"]);
    for (set, len) in [("keywords", 52), ("words", 1_000)] {
        let keys = spread(set, len);
        let stream = Stream::new(&keys, Mix::Mixed);
        let tables = [("CONST_MAP", CONST_MAP), ("FKS_MAP", FKS_MAP)]
            .map(|(name, call)| table(name, call, "&str", &quoted(&keys)));
        let queries = Vec::from_iter(stream.queries::<&str>().iter().cycle().take(QUERIES));
        package.write(
            "src/tables.rs",
            &format!("{} static QUERIES: &[&str] = &{queries:?};", tables.concat()),
        );
        package.write("src/main.rs", include_str!("constants.rs.in"));
        package.cost(RELEASE);
        print!("| {len} {set} | {}", package.run("release", &[]));
    }
}
