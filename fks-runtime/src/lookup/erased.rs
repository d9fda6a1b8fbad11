//! The lookup of a tuple on a target of under 64 bits, where flash counts for more than a call.
//!
//! Elsewhere each caller holds every way to look a tuple up, for its own type of query.
//! Here that type is erased, so the lookup can be one of a table's finders, and a
//! program links only the way that its table takes.

use core::marker::PhantomData;

use super::buffer::{encode, with_buffer};
use super::finders::{Served, find_integer, find_text, served};
use super::found::Found;
use super::fused::Fused;
use super::layout::{LayoutType, Tuples, is};
use super::parameters::Parameters;
use crate::format::header::Store;
use crate::key::part::Part;
use crate::key::traits::Query;

pub(super) type FindTuple = fn(&Parameters, &[u8], &dyn Tuple) -> Found;

/// A query, whatever its type. None of its parts is [`Part::Numbers`].
pub(super) trait Tuple {
    fn send_parts(&self, to: &mut dyn Receiver);
}

/// A query for keys of type `K`.
pub(super) struct Typed<'q, K, Q: ?Sized>(pub &'q Q, pub PhantomData<K>);

impl<K, Q: Query<K> + ?Sized> Tuple for Typed<'_, K, Q> {
    #[inline(always)]
    fn send_parts(&self, to: &mut dyn Receiver) {
        self.0.each_part(&mut |part| to.receive(part));
    }
}

/// A closure. As a `dyn FnMut` it would be in flash twice, the second time for `FnOnce`.
pub(super) trait Receiver {
    fn receive(&mut self, part: Part<'_>);
}

impl<F: FnMut(Part<'_>)> Receiver for F {
    #[inline(always)]
    fn receive(&mut self, part: Part<'_>) {
        self(part);
    }
}

/// Lets a closure be marked for inlining, which it cannot be behind a `&mut`.
#[inline(always)]
fn each_part(query: &dyn Tuple, mut each: impl FnMut(Part<'_>)) {
    query.send_parts(&mut each);
}

#[inline]
pub(super) fn find_tuple<L: LayoutType, S: Served<Layout = L>>(
    parameters: &Parameters,
    bytes: &[u8],
    query: &dyn Tuple,
) -> Found {
    // The closures make the table anew, since a captured one would be no constant.
    let table = served::<S>(parameters, bytes);
    let by_field = move || served::<S>(parameters, bytes).by_field();

    if is!(table.tuples, Tuples::Fused) {
        let mut fused = Fused::new(table.parameters.fields);
        each_part(
            query,
            #[inline(always)]
            |part| fused.push(part),
        );
        return find_integer::<L, S>(parameters, bytes, [fused.word, 0].into())
            .unless(fused.excess);
    }
    if is!(table.tuples, Tuples::Encoded) {
        return with_buffer(
            table.parameters,
            |encoder| {
                each_part(
                    query,
                    #[inline(always)]
                    |part| match part {
                        Part::Numbers(_) => encoder.give_up(),
                        _ => encode::<false>(by_field().parameters, encoder, part),
                    },
                )
            },
            |encoded| find_text::<L, S>(parameters, bytes, encoded),
        );
    }

    let (mut state, mut too_long) = (by_field().first_state(), false);
    each_part(
        query,
        #[inline(always)]
        |part| match part {
            Part::Text(text) if by_field().is_too_long(text) => too_long = true,
            _ => state = by_field().absorb_piece(state, &by_field().piece(part)),
        },
    );
    if too_long {
        return Found::MISS;
    }
    let found = table.find_fingerprint(state);
    if is!(table.store, Store::Lanes) {
        return found;
    }
    let mut comparison = by_field().start_comparison(found.index);
    each_part(
        query,
        #[inline(always)]
        |part| match part {
            // There is none, and saying so spares a table of short texts the code for long ones.
            Part::Text(text) if by_field().is_too_long(text) => {}
            _ => by_field().compare_piece(&mut comparison, &by_field().piece(part)),
        },
    );
    Found::new(found.index, comparison.difference)
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::string::String;
    use std::vec::Vec;

    use fks_build::{Filter, Set};

    use super::*;
    use crate::__private::SavedFile;
    use crate::lookup::layout::AnyLayout;

    /// Texts of every length up to 60, beside integers of every width.
    fn tuples(letter: &str) -> Vec<(String, i64)> {
        (0..=60).map(|n| (letter.repeat(n), (n as i64 % 3 - 1) << n)).collect()
    }

    fn find<K, Q: Query<K>>(file: &[u8], query: &Q) -> Option<usize> {
        let file = SavedFile::open(file).unwrap();
        let query = Typed(query, PhantomData);
        find_tuple::<AnyLayout, AnyLayout>(&file.parameters, file.body, &query).get()
    }

    #[test]
    fn a_set_finds_its_keys_alone() {
        for longest in [8, 20, 60] {
            let keys = &tuples("a")[..=longest];
            let set = || Set::from_iter(keys).ordered();
            for set in [set(), set().compact(), set().textbook()] {
                let file = set.to_bytes().unwrap();
                for (text, number) in tuples("a").into_iter().chain(tuples("b")) {
                    for query in [(text.clone(), number + 1), (text, number)] {
                        assert_eq!(
                            find::<(&str, i64), _>(&file, &query),
                            keys.iter().position(|key| *key == query)
                        );
                    }
                }
            }
        }
    }

    #[test]
    fn one_integer_holds_only_what_fits_its_cells() {
        let file = Set::from_iter([(-1, 0), (1, 1), (1, 0)]).ordered().to_bytes().unwrap();
        let queries = [(1, 1), (-1, 0), (255, 0), (257, 0), (1, 256)];
        let found = queries.map(|query| find::<(i32, i32), _>(&file, &query));
        assert_eq!(found, [Some(1), Some(0), None, None, None]);
    }

    #[test]
    fn a_filter_admits_its_keys_and_few_others() {
        let file = Filter::from_iter(tuples("a")).false_positive_rate(1e-6).to_bytes().unwrap();
        assert!(tuples("a").iter().all(|key| find::<(&str, i64), _>(&file, key).is_some()));
        let others = tuples("b").into_iter().chain(tuples("aa")).filter(|key| !key.0.is_empty());
        assert_eq!(
            others.filter(|other| find::<(&str, i64), _>(&file, other).is_some()).count(),
            0
        );
    }
}
