//! Looks up a key whose type is known only at run time.

use fks_runtime::__private::{Component, Found, Kind, LayoutType, Table, Tuple, halves};

/// The fields of a tuple.
#[derive(Clone, Copy)]
struct Listed<'a>(&'a [Component<'a>]);

impl Tuple for Listed<'_> {
    fn each(&self, mut each: impl FnMut(Component<'_>)) {
        self.0.iter().for_each(|&component| each(component));
    }
}

/// Looks up the key that has these `components`.
pub fn find<L: LayoutType>(table: &Table<'_, '_, L>, components: &[Component<'_>]) -> Found {
    table.hit_if_untagged(match (table.layout().kind, components) {
        _ if table.parameters.count() == 0 => Found::MISS,
        (Kind::Integer, &[Component::Integer(integer)]) => table.find_integer(halves(integer)),
        (Kind::Text, &[Component::Text(text)]) => table.find_text(text),
        (Kind::Text, [Component::Numbers(numbers)]) if numbers.are_bytes() => {
            table.find_text(&Vec::from_iter((0..numbers.count()).map(|i| numbers.get(i) as u8)))
        }
        (Kind::Tuple, _) => table.find_tuple(Listed(components)),
        _ => Found::MISS,
    })
}
