//! Experiments on a family of hash functions. All are seeded.

use fks::Family;
use fks::family::carter_wegman;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// A family under test.
#[derive(Clone, Copy)]
pub enum Subject {
    Universal(Family),
    /// The control, (a·Σ bytes + b) mod m. Anagrams always collide, so the experiments must reject
    /// it.
    ByteSum,
}

const LONGEST: usize = 24;

impl Subject {
    pub fn name(self) -> &'static str {
        match self {
            Self::Universal(family) => family.name(),
            Self::ByteSum => "byte sum (not universal)",
        }
    }

    fn family(self) -> Family {
        if let Self::Universal(family) = self { family } else { Family::CarterWegman }
    }

    /// Draws a random function whose results are less than `cells`.
    fn draw(self, cells: u32, random: &mut ChaCha8Rng) -> impl Fn(&[u8]) -> u32 + use<> {
        let mut function = vec![0; self.family().random_len(LONGEST, cells)];
        random.fill_bytes(&mut function);
        move |key| {
            let sum = [key.iter().fold(0, |sum: u8, byte| sum.wrapping_add(*byte))];
            let key = if let Self::ByteSum = self { &sum } else { key };
            self.family().hash(&function, key, cells).expect("the function covers every key")
        }
    }

    /// Returns m times the highest collision probability of any pair among some one-byte keys. It
    /// tries every function of a small instance of the family, so the result is exact.
    pub fn exhaustive_collisions(self) -> f64 {
        const KEYS: [u8; 6] = [0, 1, 2, 0x11, 0x80, 0xFF];
        let hash = |random: &[u8], key, cells| {
            self.family().hash(random, &[key], cells).expect("enough bytes")
        };
        // The number of functions, their range, and a closure that evaluates function number f.
        let (functions, cells, function): (u32, u32, &dyn Fn(u32, u8) -> u32) = match self {
            Self::Universal(Family::Linear) => {
                (1 << 16, 4, &|f, key| hash(&f.to_le_bytes(), key, 4))
            }
            Self::Universal(Family::DotProduct) => (17 * 17, 17, &|f, key| {
                hash([f % 17, f / 17, 0, 0].map(u32::to_le_bytes).as_flattened(), key, 17)
            }),
            Self::Universal(_) => (256 * 257, 16, &|f, key| {
                carter_wegman::<257>(1, (1 + f / 257).into(), (f % 257).into(), &[key], 16)
            }),
            Self::ByteSum => (16 * 16, 16, &|f, key| (f / 16 * u32::from(key) + f % 16) % 16),
        };
        let mut collisions = [[0; KEYS.len()]; KEYS.len()];
        for f in 0..functions {
            let cell = KEYS.map(|key| function(f, key));
            for (a, row) in collisions.iter_mut().enumerate() {
                (0..a).for_each(|b| row[b] += u32::from(cell[a] == cell[b]));
            }
        }
        f64::from(collisions.as_flattened().iter().max().unwrap_or(&0) * cells)
            / f64::from(functions)
    }

    /// Estimates the same figure for the full-size family, by sampling, on pairs of keys that
    /// collide under weak hashes.
    pub fn sampled_collisions(self, draws: u32) -> f64 {
        let pairs: [[&[u8]; 2]; 6] = [
            [b"", b"\0"],
            [b"a", b"a\0"],
            [b"a", b"a\x01"],
            [b"\0a", b"a"],
            [b"listen", b"silent"],
            [b"alike but for its end: a", b"alike but for its end: b"],
        ];
        let (cells, mut random) = (self.family().cells(7), ChaCha8Rng::seed_from_u64(1));
        let mut collisions = [0; 6];
        for _ in 0..draws {
            let hash = self.draw(cells, &mut random);
            collisions
                .iter_mut()
                .zip(pairs)
                .for_each(|(count, [a, b])| *count += u32::from(hash(a) == hash(b)));
        }
        f64::from(collisions.iter().max().unwrap_or(&0) * cells) / f64::from(draws)
    }

    /// Returns the fraction of draws that put 12 keys into 12² slots without a collision.
    pub fn perfect_share(self, draws: u32) -> f64 {
        let (keys, mut random) = (keys(12), ChaCha8Rng::seed_from_u64(2));
        let perfect =
            (0..draws).filter(|_| self.squares(&keys, 12 * 12, &mut random) == 12).count();
        perfect as f64 / f64::from(draws)
    }

    /// The mean of Σ mᵢ² / n, for n keys in n buckets.
    pub fn mean_squares(self, n: u32, draws: u32) -> f64 {
        let (keys, mut random) = (keys(n), ChaCha8Rng::seed_from_u64(3));
        (0..draws).map(|_| f64::from(self.squares(&keys, n, &mut random))).sum::<f64>()
            / f64::from(draws * n)
    }

    fn squares(self, keys: &[String], at_least: u32, random: &mut ChaCha8Rng) -> u32 {
        let cells = self.family().cells(at_least);
        let (hash, mut sizes) = (self.draw(cells, random), vec![0u32; cells as usize]);
        keys.iter().for_each(|key| sizes[hash(key.as_bytes()) as usize] += 1);
        sizes.iter().map(|size| size * size).sum()
    }
}

/// Distinct names of several lengths, with anagrams among them.
pub fn keys(n: u32) -> Vec<String> {
    let name = |i: u32| format!("{:x}", (i / 2 + 1).wrapping_mul(0x9E37_79B9) >> (i / 2 % 3));
    (0..n)
        .map(|i| {
            if i % 2 == 0 {
                format!("{}_{}", i / 2, name(i))
            } else {
                format!("{}{}_", name(i), i / 2)
            }
        })
        .collect()
}

/// Returns the mean number of draws in textbook tables of `n` keys: for the primary function, and
/// for the secondary function of a bucket that has several keys.
pub fn mean_draws(family: Family, n: u32, tables: u64) -> (f64, f64) {
    let set = fks_build::Set::from_iter(keys(n)).textbook().family(family);
    let (mut primary, mut secondary, mut buckets) = (0, 0, 0);
    for seed in 0..tables {
        let stats = set.clone().seed(seed).stats().expect("distinct keys");
        primary += stats.primary_draws;
        // A bucket with a single key always takes one draw, whatever the family.
        secondary += stats.secondary_draws - stats.bucket_sizes[1] as u64;
        buckets += stats.bucket_sizes[2..].iter().sum::<usize>();
    }
    (primary as f64 / tables as f64, secondary as f64 / buckets as f64)
}
