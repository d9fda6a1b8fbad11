//! The ways in which a program uses what a map from keys to `u32` gives it.

use std::borrow::Borrow;
use std::hint::black_box;

use crate::key::Key;

/// A value as a map returns it: most give a reference, and a standalone module gives a copy.
pub trait Answer: Borrow<u32> + Copy {
    const ZERO: Self;

    /// [`Option::copied`] for a reference, and nothing for a copy, as a user would write it.
    fn copied(value: Option<Self>) -> Option<u32>;
}

impl Answer for u32 {
    const ZERO: Self = 0;

    #[inline(always)]
    fn copied(value: Option<Self>) -> Option<u32> {
        value
    }
}

impl Answer for &u32 {
    const ZERO: Self = &0;

    #[inline(always)]
    fn copied(value: Option<Self>) -> Option<u32> {
        value.copied()
    }
}

pub trait Caller {
    fn add<V: Answer>(sum: u64, value: Option<V>) -> u64;

    #[inline(always)]
    fn run<K: Key, V: Answer>(queries: &[K], lookup: impl Fn(K) -> Option<V>) -> u64 {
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
    fn add<V: Answer>(sum: u64, value: Option<V>) -> u64 {
        sum + u64::from(V::copied(value).unwrap_or(0))
    }
}

pub struct MapOr;

impl Caller for MapOr {
    #[inline(always)]
    fn add<V: Answer>(sum: u64, value: Option<V>) -> u64 {
        sum + value.map_or(0, |value| u64::from(*value.borrow()) + 1)
    }
}

/// Chooses between two references, which needs no branch around the load.
pub struct UnwrapOr;

impl Caller for UnwrapOr {
    #[inline(always)]
    fn add<V: Answer>(sum: u64, value: Option<V>) -> u64 {
        sum + u64::from(*value.unwrap_or(V::ZERO).borrow())
    }
}

/// Branches on each result, as a caller with work to do for a hit does.
pub struct Branching;

impl Caller for Branching {
    #[inline(always)]
    fn add<V: Answer>(sum: u64, value: Option<V>) -> u64 {
        let Some(value) = V::copied(value) else { return sum };
        black_box(());
        sum + u64::from(value)
    }
}

/// Copies each query into a buffer in lower case, a byte at a time, and looks the copy up at once.
pub struct Lowercasing;

impl Caller for Lowercasing {
    #[inline(always)]
    fn add<V: Answer>(sum: u64, value: Option<V>) -> u64 {
        Copied::add(sum, value)
    }

    #[inline(always)]
    fn run<K: Key, V: Answer>(queries: &[K], lookup: impl Fn(K) -> Option<V>) -> u64 {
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
    fn add<V: Answer>(sum: u64, value: Option<V>) -> u64 {
        Copied::add(sum, value)
    }

    #[inline(always)]
    fn run<K: Key, V: Answer>(queries: &[K], lookup: impl Fn(K) -> Option<V>) -> u64 {
        let (mut sum, mut at, zero) = (0, 0, black_box(0));
        while let Some(&query) = queries.get(at) {
            sum = Self::add(sum, lookup(query));
            at += 1 + (sum as usize & zero);
        }
        sum
    }
}
