//! A table and the loop that asks it.
//!
//! Everything generic on the way to a loop is `#[inline]`, here and in the callers' crates. That puts the
//! loop in the codegen unit of the module that names its table, as a user's own loop would be.

use crate::callers::Caller;
use crate::key::Key;
use crate::stream::Stream;
use crate::values::Weight;

/// Runs a stream past a table once, and returns the sum of the answers.
pub type Pass<'a> = Box<dyn Fn() -> u64 + 'a>;

/// Gives a table. `|| &STATIC` names it in the loop, and [`held`] hands the loop a reference.
pub trait Table<T: 'static>: Fn() -> &'static T + Copy + 'static {}

impl<T: 'static, F: Fn() -> &'static T + Copy + 'static> Table<T> for F {}

#[inline]
pub fn held<T>(table: &'static T) -> impl Table<T> {
    move || table
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Ours,
    Peer,
    /// Shown beside the others, but no lead is taken over it.
    Aside,
}

pub struct Contender {
    pub name: &'static str,
    pub side: Side,
    /// Whether its sum must be that of the others.
    pub exact: bool,
    /// The table's size, where that is reported.
    pub bytes: Option<usize>,
    pub prepare: Box<dyn Fn(&Stream) -> Pass<'_>>,
}

impl Contender {
    fn peer(name: &'static str, prepare: Box<dyn Fn(&Stream) -> Pass<'_>>) -> Self {
        Self { name, side: Side::Peer, exact: true, bytes: None, prepare }
    }

    #[inline]
    pub fn new<K: Key>(name: &'static str, run: impl Fn(&[K]) -> u64 + Copy + 'static) -> Self {
        Self::peer(name, Box::new(move |stream| Box::new(move || run(stream.queries()))))
    }

    /// For queries of a type of the contender's own, which are made before the clock starts.
    #[inline]
    pub fn converting<K: Key, Q: 'static>(
        name: &'static str,
        convert: fn(K) -> Q,
        run: impl Fn(&[Q]) -> u64 + Copy + 'static,
    ) -> Self {
        Self::peer(
            name,
            Box::new(move |stream| {
                let queries: Vec<_> = stream.queries().iter().copied().map(convert).collect();
                Box::new(move || run(&queries))
            }),
        )
    }

    /// Has the caller `C` ask a map to `u32`.
    #[inline]
    pub fn asking<C: Caller, K: Key>(
        name: &'static str,
        lookup: impl Fn(K) -> Option<&'static u32> + Copy + 'static,
    ) -> Self {
        Self::new(name, move |queries| C::run(queries, lookup))
    }

    /// Adds up what `answer` makes of each query.
    #[inline]
    pub fn summing<K: Key>(name: &'static str, answer: impl Fn(K) -> u64 + Copy + 'static) -> Self {
        Self::new(name, move |queries| queries.iter().copied().map(answer).sum())
    }

    /// Counts the queries that a filter of `bytes` admits.
    #[inline]
    pub fn filtering<K: Key>(
        name: &'static str,
        bytes: usize,
        admits: impl Fn(K) -> bool + Copy + 'static,
    ) -> Self {
        let counting = Self::summing(
            name,
            #[inline(always)]
            move |key| admits(key).into(),
        );
        Self { exact: false, bytes: Some(bytes), ..counting }
    }

    /// Reads all `len` keys of a table, as often as they are in a [`Stream::repeated`].
    #[inline]
    pub fn iterating<K: Key + Weight, I: Iterator<Item = K>>(
        name: &'static str,
        len: usize,
        keys: impl Fn() -> I + Copy + 'static,
    ) -> Self {
        Self::new(name, move |queries: &[K]| {
            let mut sum = 0;
            for lap in 0..(queries.len() / len) as u64 {
                for key in keys() {
                    // Laps that were all alike would be run once.
                    sum += key.weight() ^ lap;
                }
            }
            sum
        })
    }

    pub fn on(self, side: Side) -> Self {
        Self { side, ..self }
    }
}
