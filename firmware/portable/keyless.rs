//! Writes the maps that `src/keyless.rs` asks.

use std::error::Error;
use std::{env, fs};

use fks_build::KeylessMap;

pub fn write() -> Result<(), Box<dyn Error>> {
    let numbers = KeylessMap::from_iter((0..1_000u16).map(|n| (n * 31, n as u8)));
    fs::write(env::var("OUT_DIR")? + "/keyless.fks", numbers.to_bytes()?)?;
    let numbers = numbers.false_positive_rate(0.01);
    assert!(numbers.to_source()?.contains("scheme: Parts"));
    numbers.write("keyless_in_parts")?;
    numbers.compact().write("keyless_compact")?;

    let prefixes = (0..18u8).map(|len| (&"abcdefghijklmnopqr"[..len.into()], len));
    let texts = KeylessMap::from_iter(prefixes);
    texts.write("keyless_texts")?;
    Ok(texts.compact().false_positive_rate(1e-9).write("keyless_compact_texts")?)
}
