//! Sizes a Bloom filter.

use fks_construct::Bloom;

/// The fewest bits that give `len` keys the false-positive `rate`, by bisection: `ln` and `powf` may
/// round differently on another host, and multiplication may not.
pub fn smallest_filter(len: usize, rate: f64) -> Bloom {
    let sized = |probes: u8| {
        let (mut too_few, mut bits) = (1, u32::MAX);
        while bits - too_few > 1 {
            let middle = too_few + (bits - too_few) / 2;
            let unset = power(1.0 - 1.0 / f64::from(middle), u64::from(probes) * len as u64);
            if power(1.0 - unset, probes.into()) <= rate {
                bits = middle;
            } else {
                too_few = middle;
            }
        }
        Bloom { bits, probes, rate }
    };
    (2..=32).map(sized).fold(sized(1), |best, next| if next.bits < best.bits { next } else { best })
}

fn power(mut base: f64, mut exponent: u64) -> f64 {
    let mut result = 1.0;
    while exponent > 0 {
        result *= if exponent % 2 == 1 { base } else { 1.0 };
        (base, exponent) = (base * base, exponent / 2);
    }
    result
}
