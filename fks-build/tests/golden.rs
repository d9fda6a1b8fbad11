//! The same keys and seed give the same bytes on every run and host, and with every release of `rand`.
//!
//! A deliberate change to the construction renews `golden.txt`, by `GOLDEN=overwrite`. It must not
//! change how the runtime reads a table: `tests/frozen/format_1` of `fks` holds it to that.

use std::{env, fs};

use fks_build::{Family, Filter, Map, Set};

#[test]
fn emitted_code_is_pinned() {
    let words = || Set::from_iter(["if", "else", "while", "a key that needs the pool"]);
    let many = |width: usize| Set::from_iter((0..170).map(|n| format!("{n:width$}")));
    let tables = [
        words().to_source(),
        words().seed(7).ordered().ignore_ascii_case().to_source(),
        words().compact().to_source(),
        words().textbook().to_source(),
        words().family(Family::CarterWegman).to_source(),
        words().family(Family::Linear).to_source(),
        Set::from_iter(["a", "b", "c", "d", "e"]).family(Family::DotProduct).to_source(),
        Set::from_iter(["if", "else", "while"]).to_source(),
        many(4).to_source(),
        many(1).compact().to_source(),
        Set::from_iter((0..30u32).map(|n| n * n * 1_000)).compact().to_source(),
        Map::from_iter([(-1isize, "minus"), (70_000, "many")]).to_source(),
        Filter::from_iter(0..20).to_source(),
        Filter::from_iter(0..500).false_positive_rate(0.1).to_source(),
        Set::from_iter([(-1i32, 'a'), (300, 'é')]).to_source(),
    ];
    let code: String = tables.into_iter().map(|table| table.unwrap() + "\n").collect();
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/golden.txt");
    if env::var("GOLDEN").is_ok_and(|mode| mode == "overwrite") {
        fs::write(path, &code).unwrap();
    }
    assert_eq!(code, fs::read_to_string(path).unwrap());
}
