//! Writes the standalone modules that `src/standalone.rs` queries, one for each layout.

use fks_build::{Error, Map, Set};

pub fn write() -> Result<(), Error> {
    let prefixes = (0..30u8).map(|len| (&"abcdefghijklmnopqrstuvwxyz0123"[..len.into()], len));
    let strings = Map::from_iter(prefixes).ignore_ascii_case();
    strings.write_standalone("records")?;
    strings.compact().write_standalone("packed")?;

    let integers = Map::from_iter((0..200u8).map(|n| (i32::from(n) * 65_599 - 9, n)));
    integers.write_standalone("integers")?;
    integers.compact().write_standalone("compact_integers")?;
    Set::from_iter((0..30u64).map(|n| n << 40)).compact().write_standalone("wide_integers")?;

    let keys = (0..90_000u32).filter(|key| key % 9_000 < 700 && key % 7 != 0);
    Set::from_iter(keys.clone()).write_standalone("range_set")?;
    let names = keys.map(|key| (key, ["low", "high"][usize::from(key > 70_000)]));
    Map::from_iter(names).compact().write_standalone("range_map")?;
    Map::from_iter((-5..5i64).map(|key| (key, key as i8))).write_standalone("run")
}
