//! The stack and the time of a string lookup in a debug build, in each layout.

use sets::{Mix, Stream, spread};

use crate::library::{package, table};

const QUERIES: usize = 2_000;

/// Each row's name, its options, and how many keys it has of which set.
const LAYOUTS: [(&str, &str, usize, &str); 11] = [
    ("default", "", 52, "keywords"),
    ("default", "", 5_000, "words"),
    ("default", "", 1_000, "unicode_names"),
    ("`compact`", "#![compact]", 1_000, "words"),
    ("`textbook`", "#![textbook]", 1_000, "words"),
    ("`carter-wegman`", "#![family = \"carter-wegman\"]", 1_000, "words"),
    ("`linear`", "#![family = \"linear\"]", 1_000, "words"),
    ("`dot-product`", "#![family = \"dot-product\"]", 1_000, "words"),
    ("`ordered`", "#![ordered]", 1_000, "words"),
    ("`ignore_ascii_case`", "#![ignore_ascii_case]", 56, "headers"),
    (FILTER, "", 1_000, "words"),
];
const FILTER: &str = "filter";

/// In every row phf has a plain map of the same keys.
pub fn lookups() {
    let rows: String = LAYOUTS.iter().map(row).collect();
    let package = package();
    package.write("src/rows.rs", &format!("&[{rows}]"));
    package.write("src/main.rs", include_str!("debug.rs.in"));
    package.cost(&["cargo", "build"]);
    println!("\n| debug lookup | keys | stack bytes | phf's | ns | phf's | times phf's time |");
    print!("|---|---|---:|---:|---:|---:|---:|\n{}", package.run("debug", &[]));
}

fn row(&(name, options, count, set): &(&str, &str, usize, &str)) -> String {
    let keys = spread(set, count);
    let map = |library, options| table(library, options, &keys) + "TABLE.get(key).is_some()";
    let ours = match name {
        FILTER => format!(
            "static TABLE: fks::Filter<&str> = fks::fks_filter!{keys:?}; TABLE.may_contain(key)"
        ),
        _ => map("fks", options),
    };
    let stream = Stream::new(&keys, Mix::Mixed);
    let queries = &stream.queries::<&str>()[..QUERIES];
    format!(
        "Row {{ title: {:?}, key: {:?}, queries: &{queries:?}, lookups: [|key| {{ {ours} }}, |key| {{ {} }}] }},\n",
        format!("{name} | {count} {}", set.replace('_', " ")),
        keys[0],
        map("phf", ""),
    )
}
