//! Looks up a key whose type is known only at run time.

use fks_runtime::__private::{Found, Kind, LayoutType, Part, Table, Tuple, halves};

/// The fields of a tuple.
#[derive(Clone, Copy)]
struct Listed<'a>(&'a [Part<'a>]);

impl Tuple for Listed<'_> {
    fn each(&self, mut each: impl FnMut(Part<'_>)) {
        self.0.iter().for_each(|&part| each(part));
    }
}

/// Looks up the key that has these `parts`.
pub fn find<L: LayoutType>(table: &Table<'_, '_, L>, parts: &[Part<'_>]) -> Found {
    table.hit_if_untagged(match (table.layout().kind, parts) {
        _ if table.parameters.count() == 0 => Found::MISS,
        (Kind::Integer, &[Part::Integer(integer)]) => table.find_integer(halves(integer)),
        (Kind::Text, &[Part::Text(text)]) => table.find_text(text),
        (Kind::Text, [Part::Numbers(numbers)]) if numbers.are_bytes() => {
            table.find_text(&Vec::from_iter((0..numbers.count()).map(|i| numbers.get(i) as u8)))
        }
        (Kind::Tuple, _) => table.find_tuple(Listed(parts)),
        _ => Found::MISS,
    })
}
