//! The contenders that need no generated code: our tables built at run time, and the floor.

use fks_build::{Map, OwnedMap, ToKey};
use sets::callers::{Caller, Copied};
use sets::{Contender, Key, Keys, Side, entries, named};

pub fn built(set: &str) -> Contender {
    fn of<K: Key + fks::Key + ToKey>(set: &str) -> Contender {
        let map = entries::<K, Map<u32>>(set).build().expect("distinct keys");
        let map: &OwnedMap<K, u32> = Box::leak(Box::new(map));
        Contender::asking::<Copied, K>(
            ours::DIRECT,
            #[inline(always)]
            move |key| map.get(&key),
        )
        .on(Side::Ours)
    }
    if let Keys::Integers(_) = named(set) { of::<u32>(set) } else { of::<&str>(set) }
}

/// Loads both ends of the key, and one word of a table that has a word for each key.
pub fn floor(keys: &Keys) -> Contender {
    fn of<K: Key>(keys: &[K], bits: impl Fn(K) -> u32 + Copy + 'static) -> Contender {
        let table = &*vec![1u32; keys.len()].leak();
        let place =
            |bits: u32| (u64::from(bits.wrapping_mul(0x9E37_79B9)) * table.len() as u64) >> 32;
        let run =
            move |queries: &[K]| Copied::run(queries, |key| table.get(place(bits(key)) as usize));
        Contender { exact: false, ..Contender::new("floor", run).on(Side::Aside) }
    }
    let ends = |key: &[u8]| {
        u32::from_le_bytes([key[0], key[key.len() / 2], key[key.len() - 1], key.len() as u8])
    };
    match keys {
        Keys::Texts(keys) => of(keys, move |key| ends(key.as_bytes())),
        Keys::Bytes(keys) => of(keys, ends),
        _ => of(keys.of::<u32>(), |key| key),
    }
}
