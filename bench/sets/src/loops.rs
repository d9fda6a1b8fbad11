//! The timed loops. Each contender gets its own copies, with its lookup inlined if it can be.

use std::hint::black_box;

use crate::Stream;

/// Runs a stream past a table, and returns the sum of the values.
pub type Loop = Box<dyn Fn(&Stream) -> u64>;

pub struct Contender {
    pub name: &'static str,
    pub summing: Loop,
    pub branching: Loop,
}

pub trait Query: Copy + 'static {
    fn all(stream: &Stream) -> &[Self];
}

impl Query for &'static str {
    fn all(stream: &Stream) -> &[Self] {
        &stream.texts
    }
}

impl Query for u32 {
    fn all(stream: &Stream) -> &[Self] {
        &stream.integers
    }
}

/// Uses each value without a branch.
#[inline(always)]
pub fn summing<'a>(values: impl Iterator<Item = Option<&'a u32>>) -> u64 {
    values.fold(0, |sum, value| sum + u64::from(*value.unwrap_or(&0)))
}

/// Branches on each result, as a caller with work to do for a hit does.
#[inline(always)]
pub fn branching<'a>(values: impl Iterator<Item = Option<&'a u32>>) -> u64 {
    values.fold(0, |sum, value| match value {
        Some(&value) => {
            black_box(());
            sum + u64::from(value)
        }
        None => sum,
    })
}

/// A [`Contender`] from a lookup that gives `Option<&u32>`, and from any table that it must build first.
#[macro_export]
macro_rules! contender {
    ($name:expr, $($table:ident = $build:expr,)? |$key:ident: $type:ty| $lookup:expr) => {{
        $(let $table = &*Box::leak(Box::new($build));)?
        macro_rules! timed {
            ($consume:path) => {
                Box::new(move |stream: &$crate::Stream| {
                    $consume(<$type as $crate::Query>::all(stream).iter().map(#[inline(always)] |&$key| $lookup))
                })
            };
        }
        $crate::Contender { name: $name, summing: timed!($crate::summing), branching: timed!($crate::branching) }
    }};
}

/// Lowers the case of `key` on the stack, for a table that cannot ignore it.
#[inline(always)]
pub fn lowercase<T>(key: &str, lookup: impl FnOnce(&str) -> Option<T>) -> Option<T> {
    let mut buffer = [0; 32];
    let lower = buffer.get_mut(..key.len())?;
    lower.iter_mut().zip(key.bytes()).for_each(|(to, from)| *to = from.to_ascii_lowercase());
    // SAFETY: changing the case of ASCII letters leaves UTF-8 valid.
    lookup(unsafe { std::str::from_utf8_unchecked(lower) })
}
