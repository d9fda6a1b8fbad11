//! The ways in which a program uses what a map from keys to `u32` gives it.

use std::hint::black_box;

use crate::key::Key;

pub trait Caller {
    fn add(sum: u64, value: Option<&u32>) -> u64;

    #[inline(always)]
    fn run<K: Key>(queries: &[K], lookup: impl Fn(K) -> Option<&'static u32>) -> u64 {
        let mut sum = 0;
        for &query in queries {
            sum = Self::add(sum, lookup(query));
        }
        sum
    }
}

/// What most people write.
pub struct Copied;

impl Caller for Copied {
    #[inline(always)]
    fn add(sum: u64, value: Option<&u32>) -> u64 {
        sum + u64::from(value.copied().unwrap_or(0))
    }
}

pub struct MapOr;

impl Caller for MapOr {
    #[inline(always)]
    fn add(sum: u64, value: Option<&u32>) -> u64 {
        sum + value.map_or(0, |&value| u64::from(value) + 1)
    }
}

/// Chooses between two references, which needs no branch around the load.
pub struct UnwrapOr;

impl Caller for UnwrapOr {
    #[inline(always)]
    fn add(sum: u64, value: Option<&u32>) -> u64 {
        sum + u64::from(*value.unwrap_or(&0))
    }
}

/// Branches on each result, as a caller with work to do for a hit does.
pub struct Branching;

impl Caller for Branching {
    #[inline(always)]
    fn add(sum: u64, value: Option<&u32>) -> u64 {
        let Some(&value) = value else { return sum };
        black_box(());
        sum + u64::from(value)
    }
}

/// Copies each query into a buffer in lower case, a byte at a time, and looks the copy up at once.
pub struct Lowercasing;

impl Caller for Lowercasing {
    #[inline(always)]
    fn add(sum: u64, value: Option<&u32>) -> u64 {
        Copied::add(sum, value)
    }

    #[inline(always)]
    fn run<K: Key>(queries: &[K], lookup: impl Fn(K) -> Option<&'static u32>) -> u64 {
        let (mut sum, mut buffer) = (0, [0; 64]);
        for &query in queries {
            // SAFETY: A lookup keeps no reference to its query.
            sum = Self::add(sum, lookup(unsafe { query.lowercased(&mut buffer) }));
        }
        sum
    }
}

/// Cannot load a query before it has the last value, as a state machine cannot.
pub struct Chain;

impl Caller for Chain {
    #[inline(always)]
    fn add(sum: u64, value: Option<&u32>) -> u64 {
        Copied::add(sum, value)
    }

    #[inline(always)]
    fn run<K: Key>(queries: &[K], lookup: impl Fn(K) -> Option<&'static u32>) -> u64 {
        let (mut sum, mut at, zero) = (0, 0, black_box(0));
        while let Some(&query) = queries.get(at) {
            sum = Self::add(sum, lookup(query));
            at += 1 + (sum as usize & zero);
        }
        sum
    }
}
