//! Opens files that the host saved, each at an odd address, and prints a digest of their answers.

#![cfg_attr(bare, no_std, no_main)]

mod board;
mod digest;

use core::hint::black_box;

use fks::view::{SavedValue, ViewError, ViewKey};
use fks::{FilterView, MapView, SetView};

use crate::digest::Digest;

#[repr(C, align(8))]
struct Odd<T>(u8, T);

macro_rules! file {
    ($name:literal) => {{
        const BYTES: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/", $name, ".fks"));
        static FILE: Odd<[u8; BYTES.len()]> = Odd(0, *BYTES.first_chunk().unwrap());
        black_box(&FILE.1)
    }};
}

/// The file has these entries and no others.
#[inline(never)]
fn ask<'a, K: ViewKey<'a> + PartialEq, V: SavedValue<Borrowed<'a>: PartialEq> + ?Sized>(
    digest: &mut Digest,
    file: &'a [u8],
    entries: impl Iterator<Item = (K, V::Borrowed<'a>)> + Clone,
    misses: &[K],
) {
    let map = MapView::<K, V>::from_bytes(file).unwrap();
    digest.add("address", file.as_ptr() as usize % 2 == 1, 0);
    digest.add("verify", map.verify().is_ok() && map.len() == entries.clone().count(), map.len());
    for (key, value) in entries.clone() {
        digest.add("hit", map.get(&key) == Some(value), map.get_index(&key).unwrap_or(999));
    }
    digest.add("miss", map.get_batch(misses).all(|value| value.is_none()), 0);
    for entry in map {
        let position = entries.clone().position(|expected| expected == entry);
        digest.add("iteration", position.is_some(), position.unwrap_or(999));
    }
}

fn run() {
    let digest = &mut Digest::default();
    let alphabet = "abcdefghijklmnopqrs";
    let texts = (0..19).map(|len| (&alphabet[..len], &alphabet[len..]));
    for file in [&file!("texts")[..], file!("compact_texts"), file!("linear_texts")] {
        ask::<_, str>(digest, file, texts.clone(), &[alphabet, "b", "abcdefgi"]);
    }
    let letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    let long = (0..300).map(|n| (&letters[n / 16..][..16 + n % 16], n as u16));
    ask::<_, u16>(digest, file!("long_texts"), long, &[letters, &letters[..15], "a"]);
    let numbers = (0..300).map(|n| (n * n * 40_009u32, -i64::from(n) << 30));
    ask::<_, i64>(digest, file!("numbers"), numbers, &[1, u32::MAX]);
    let pairs =
        (0..19u8).map(|n| ((-300 * i16::from(n), &alphabet[..n.into()]), f32::from(n) / 4.0));
    ask::<_, f32>(digest, file!("pairs"), pairs, &[(0, "a"), (-300, alphabet)]);

    let filter = FilterView::<&str>::from_bytes(file!("filter")).unwrap();
    for len in 0..20 {
        let admitted = filter.may_contain(&alphabet[..len]);
        digest.add(
            "filter",
            filter.verify().is_ok() && (admitted || len % 2 == 1),
            admitted.into(),
        );
    }

    let filter = FilterView::<u16>::from_bytes(file!("one_lane")).unwrap();
    for n in 0..1_000 {
        let admitted = filter.may_contain(&n);
        digest.add("one lane", admitted || n % 2 == 1, admitted.into());
    }

    let mut file = *file!("set");
    let set = SetView::<usize>::from_bytes(&file).unwrap();
    digest.add(
        "set",
        set.verify().is_ok() && set.iter().eq([65_535, 0, 300]) && !set.contains(&1),
        0,
    );
    digest.add(
        "type",
        matches!(SetView::<u32>::from_bytes(&file), Err(ViewError::WrongKeyType(_))),
        0,
    );
    file[file.len() - 1] ^= 1;
    let damage = SetView::<usize>::from_bytes(&file).unwrap().verify();
    digest.add("damage", matches!(damage, Err(ViewError::Damaged)), 0);
    digest.print();
}

#[cfg(not(bare))]
fn main() {
    run();
}
