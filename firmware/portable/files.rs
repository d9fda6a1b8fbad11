//! Saves the files that `src/saved.rs` opens.

use std::error::Error;
use std::{env, fs};

use fks_build::{Family, Filter, Map, Set};

pub fn save() -> Result<(), Box<dyn Error>> {
    let alphabet = "abcdefghijklmnopqrs";
    let texts = || Map::from_iter((0..19).map(|len| alphabet.split_at(len)));
    let numbers = (0..300).map(|n| (n * n * 40_009u32, -i64::from(n) << 30));
    let pairs =
        (0..19u8).map(|n| ((-300 * i16::from(n), &alphabet[..n.into()]), f32::from(n) / 4.0));
    let letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    let long = (0..300).map(|n| (&letters[n / 16..][..16 + n % 16], n as u16));
    let long = Map::from_iter(long);
    crate::assert_store(&long.to_source()?, "Inline31");
    let lane = Filter::from_iter((0..500u16).map(|n| 2 * n)).false_positive_rate(0.1);
    crate::assert_store(&lane.to_source()?, "OneLane");
    let files = [
        ("one_lane", lane.to_bytes()),
        ("long_texts", long.to_bytes()),
        ("texts", texts().to_bytes()),
        ("compact_texts", texts().compact().to_bytes()),
        ("linear_texts", texts().family(Family::Linear).to_bytes()),
        ("numbers", Map::from_iter(numbers).to_bytes()),
        ("pairs", Map::from_iter(pairs).to_bytes()),
        ("filter", Filter::from_iter((0..10).map(|n| &alphabet[..2 * n])).to_bytes()),
        ("set", Set::from_iter([65_535usize, 0, 300]).ordered().to_bytes()),
    ];
    for (name, bytes) in files {
        fs::write(format!("{}/{name}.fks", env::var("OUT_DIR")?), bytes?)?;
    }
    Ok(())
}
