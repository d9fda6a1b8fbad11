//! More tables of format 1: the stores that came after `tests/format_1`, and a filter of short keys
//! from the first release. **Never regenerate or edit them**: every later release must read them.

#[allow(dead_code)]
#[path = "../file_1/keys.rs"]
mod keys;

use fks::{Filter, Key, Query};

use crate::keys::{balance, phrase, point, route, row, serial, tag};

macro_rules! tables {
    ($($name:ident)*) => {$(
        mod $name {
            include!(concat!(stringify!($name), ".rs"));
        }
    )*};
}

tables!(inline_31 uniform cells lanes_texts lanes_integers lanes_tuples filter_short_keys);
tables!(fused fused_compact one_lane);

#[test]
fn records_of_32_bytes() {
    assert!((0..600).all(|n| inline_31::TABLE.get_key(&route(n)).is_some() == (n % 2 == 0)));
    assert!(
        inline_31::TABLE.len() == 300
            && inline_31::TABLE.entries().all(|(key, &n)| key == route(n))
    );
}

#[test]
fn keys_of_one_length() {
    assert!((0..80).all(|n| uniform::TABLE.get(&serial(n)) == (n % 2 == 0).then_some(&n)));
    assert!(uniform::TABLE.entries().all(|(key, &n)| key == serial(n)));
    assert_eq!((uniform::TABLE.len(), uniform::TABLE.get(&serial(0)[1..])), (40, None));
}

#[test]
fn a_cell_for_each_field() {
    assert!((0..80).all(|n| cells::TABLE.get(&row(n)) == (n % 2 == 0).then_some(&n)));
    assert!(cells::TABLE.entries().all(|((a, text, b), &n)| (a, text.into(), b) == row(n)));
    // Key 26 has the longest text, of which only the last letter differs here.
    let (a, mut text, b) = row(26);
    text.replace_range(text.len() - 2.., "ò");
    assert_eq!((cells::TABLE.len(), cells::TABLE.get(&(a, text, b))), (40, None));
}

#[test]
fn a_tuple_as_one_integer() {
    for (table, end) in [(fused::TABLE, 340), (fused_compact::TABLE, 40)] {
        assert!((0..end).all(|n| table.get(&point(n)) == (n % 2 == 0).then_some(&n)));
        assert!(table.entries().all(|(key, &n)| key == point(n)));
        assert_eq!(table.len(), usize::from(end / 2));
    }
}

/// The filter has the 500 keys with even numbers, and a rate of 0.1.
fn passes<K: Key, Q: Query<K>>(filter: &Filter<K>, key: fn(u16) -> Q) {
    assert!((0..500).all(|n| filter.may_contain(&key(2 * n))));
    let others = (0..500).filter(|n| filter.may_contain(&key(2 * n + 1))).count();
    assert!((25..75).contains(&others), "{others}");
}

#[test]
fn filters_in_lanes() {
    passes(&lanes_texts::TABLE, phrase);
    passes(&lanes_integers::TABLE, balance);
    passes(&lanes_tuples::TABLE, row);
    passes(&one_lane::TABLE, phrase);
}

/// Only the first 15 bytes of a query would be hashed, were it not refused for its length.
#[test]
fn a_filter_of_short_keys_refuses_long_queries() {
    let filter = &filter_short_keys::TABLE;
    passes(filter, |n| format!("{:.<15}", tag(n)));
    for len in [16, 17, 31, 256] {
        assert!(!(0..1_000).any(|n| filter.may_contain(&format!("{:.<len$}", tag(n)))));
    }
}
