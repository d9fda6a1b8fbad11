//! One function with hundreds of lookups, as a test has.

use sets::spread;

use crate::library::{LIBRARIES, heading, package, row, table_of};
use crate::source::{RELEASE, Source, cpu_seconds};
use crate::turns::setting;

const KEYS: usize = 400;

pub fn strings() {
    let keys = spread("words", KEYS).into_iter().map(|word| format!("{word:?}"));
    report("&str", &Vec::from_iter(keys), &[400]);
}

/// Three lengths, to show how the time grows.
pub fn tuples() {
    let keys = spread("words", KEYS).into_iter().enumerate();
    let keys = keys.map(|(n, word)| format!("({word:?}, {}u8)", n % 7));
    report("(&str, u8)", &Vec::from_iter(keys), &[100, 200, 400]);
}

/// What the function does with each answer. The compiler sees many small blocks, or one long one.
#[derive(Clone, Copy)]
enum Shape {
    Asserted,
    Summed,
}

/// `keys` are Rust code. `LOOKUPS` names another length than `lengths`.
fn report(key_type: &str, keys: &[String], lengths: &[usize]) {
    let package = package();
    let bytes = |sources: [Source; 2]| sources.map(|source| source.bytes(&package));
    let lengths = setting("LOOKUPS").map_or(lengths.to_vec(), |lookups| vec![lookups]);
    heading(&format!("one function that queries a map of {KEYS} `{key_type}`"));
    for (shape, name) in [(Shape::Asserted, "asserted"), (Shape::Summed, "summed")] {
        let sources =
            |lookups| LIBRARIES.map(|library| source(library, key_type, keys, shape, lookups));
        let one = bytes(sources(1));
        for &lookups in &lengths {
            let seconds = cpu_seconds(&package, &sources(lookups), RELEASE);
            let all = bytes(sources(lookups));
            let added = [all[0] - one[0], all[1] - one[1]];
            row(&format!("{lookups} lookups, {name}: release, CPU seconds"), 2, seconds);
            row(&format!("{lookups} lookups, {name}: bytes more than with one"), 0, added);
        }
    }
}

/// The keys are hidden from the compiler, which would otherwise answer some lookups itself.
fn source(library: &str, key_type: &str, keys: &[String], shape: Shape, lookups: usize) -> Source {
    let borrow = if key_type == "&str" { "" } else { "&" };
    let asked = keys.iter().zip(1..).cycle().take(lookups);
    let statement = |(key, n): (&String, usize)| {
        let get = format!("TABLE.get({borrow}std::hint::black_box({key}))");
        match shape {
            Shape::Asserted => format!("assert_eq!({get}, Some(&{n})); sum += {n};\n"),
            Shape::Summed => format!("sum += {get}.copied().unwrap_or(0);\n"),
        }
    };
    let body = format!("let mut sum = 0; {} sum", String::from_iter(asked.clone().map(statement)));
    Source::new(&table_of(library, key_type, "", keys), &[body], "", asked.map(|(_, n)| n).sum())
}
