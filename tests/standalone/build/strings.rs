//! Tables of strings, with near misses of every length.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use rand::{Rng, RngExt, SeedableRng};
use rand_chacha::{ChaCha8Rng, ChaCha20Rng};

use crate::{Query, Setup, Suite};

/// Few letters make keys alike. The others are next to the letters in ASCII, or differ from one in a bit.
const ALPHABET: &[u8] = b"azAZ@[`{\0\x01\xC1\xE1";

impl Query for Vec<u8> {
    fn parser() -> String {
        "query".to_owned()
    }

    fn bytes(&self) -> Vec<u8> {
        self.clone()
    }
}

pub fn add(suite: &mut Suite) {
    // The last field is a word that only the expected path of the lookup has.
    let shapes = [
        ("one", 1, 5..=5, "RECORDS"),
        ("tiny", 20, 0..=3, "byte(0, 0)"),
        ("short", 50, 4..=8, "RECORDS"),
        ("keywords", 50, 1..=8, "byte(0, 0)"),
        ("pairs", 50, 2..=8, "pair(len - 2, 48)"),
        ("medium_pairs", 50, 2..=15, "pair(len - 2, 112)"),
        ("medium", 200, 4..=15, "WINDOW"),
        ("few_tiny", 700, 3..=100, "BYTEWISE: usize = 3;"),
        ("up_to_31", 100, 4..=31, "MIDDLES"),
        ("long", 30, 32..=70, "POOL"),
        ("one_length", 40, 20..=20, "find_uniform"),
        ("any_length", 300, 0..=40, "MIDDLES"),
    ];
    for (name, count, lengths, path) in shapes {
        let keys = keys(&mut suite.random, count, lengths);
        let others = near_misses(&mut suite.random, &keys);
        let entries = Vec::from_iter(keys.iter().cloned().zip(0u16..));
        for (compact, ignore_ascii_case) in
            [(false, false), (false, true), (true, false), (true, true)]
        {
            let expected = if compact { "find_packed" } else { path };
            suite.map(name, Setup { compact, ignore_ascii_case, expected }, &entries, &others);
        }
        suite.set(&format!("{name}_set"), Setup::default(), &keys, &others);
    }

    // Every path at once, which is the most code that a module can have.
    let every_path = keys(&mut suite.random, 300, 0..=40).into_iter().map(|key| (key, "value"));
    let setup = Setup { ignore_ascii_case: true, expected: "MIDDLES", ..Setup::default() };
    suite.map("every_path", setup, &Vec::from_iter(every_path), &[]);

    let many = keys(&mut suite.random, 17_000, 3..=9);
    let others = near_misses(&mut suite.random, &many);
    suite.set(
        "many",
        Setup { compact: true, expected: "SEEDS[1]", ..Setup::default() },
        &many,
        &others,
    );
    suite.set("empty_set", Setup::default(), &[], &others[..3]);
    suite.map::<_, u8>("empty_map", Setup::default(), &[], &others[..3]);
    suite.set("empty_key", Setup::default(), &[Vec::new()], &others[..99]);

    let hostile =
        ["\"", "\\", "a\nb", "a\r", "*/", "/*", "\u{202E}x", "\u{2028}", "{}", " ", "self.x: Key"];
    let mut hostile = Vec::from_iter(hostile.map(|key| key.as_bytes().to_vec()));
    hostile.extend([b"\xFF\xFE".to_vec(), b"   \\\n".repeat(40), "слово".into()]);
    for compact in [false, true] {
        let setup = Setup { compact, expected: "// \"слово\"", ..Setup::default() };
        let others = near_misses(&mut suite.random, &hostile);
        suite.set("hostile", setup, &hostile, &others);
    }

    let mut crafted = keys(&mut suite.random, 200, 0..=20);
    crafted.extend(colliding());
    let others = near_misses(&mut suite.random, &crafted);
    suite.set("crafted", Setup { expected: "polynomial", ..Setup::default() }, &crafted, &others);
}

/// Keys that are distinct even if case is ignored.
fn keys(random: &mut ChaCha8Rng, count: usize, lengths: RangeInclusive<usize>) -> Vec<Vec<u8>> {
    let (mut keys, mut seen) = (Vec::new(), BTreeSet::new());
    while keys.len() < count {
        let len = random.random_range(lengths.clone());
        let key = text(random, len);
        if seen.insert(key.to_ascii_lowercase()) {
            keys.push(key);
        }
    }
    keys
}

fn text(random: &mut ChaCha8Rng, len: usize) -> Vec<u8> {
    (0..len).map(|_| ALPHABET[random.random_range(0..ALPHABET.len())]).collect()
}

/// For one key of each length: each byte changed, removed and doubled, and the key made longer.
fn near_misses(random: &mut ChaCha8Rng, keys: &[Vec<u8>]) -> Vec<Vec<u8>> {
    let mut others = Vec::from_iter((0..80).map(|len| text(random, len)));
    others.extend((0..20).map(|len| vec![0; len]));
    let mut lengths = BTreeSet::new();
    for key in keys.iter().filter(|key| key.len() <= 70 && lengths.insert(key.len())) {
        for at in 0..key.len() {
            let (before, byte, after) = (&key[..at], key[at], &key[at + 1..]);
            for middle in [&[byte ^ 1][..], &[byte ^ 0x20], &[], &[byte, byte]] {
                others.push([before, middle, after].concat());
            }
        }
        others.extend([1, 256].map(|more| [&key[..], &vec![0; more]].concat()));
        others.extend([key.to_ascii_uppercase(), key.to_ascii_lowercase()]);
    }
    others
}

/// For each draw of the fast hash under the default seed, two keys that start with its first seed.
/// That makes one factor of the hash zero.
fn colliding() -> Vec<Vec<u8>> {
    let mut seeds = ChaCha20Rng::from_seed([0; 32]);
    let pair = |_| {
        let (first, _second) = (seeds.next_u64() | 1, seeds.next_u64());
        [b"a", b"b"].map(|last| [&first.to_le_bytes()[..], last].concat())
    };
    (0..16).flat_map(pair).collect()
}
