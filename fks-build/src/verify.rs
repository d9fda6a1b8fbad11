//! Looks each key of a finished table up, by the code that a generated table runs.

use fks_runtime::__private::{
    AnyLayout, Kind, LayoutType, Parameters, Table, TextsInParts, Tuples, halves,
};

use crate::keys::buffer::KeyBuffer;
use crate::parts::prefetch_ahead;
use crate::table::BuiltTable;
use crate::threads::{JOB_KEYS, Threads};

/// Whether each key is found at its index. `hashed` are the `keys` with their case folded, if it is.
///
/// No key can be found at two indices, so this also shows that none is left out.
pub fn verify(built: &BuiltTable, keys: &KeyBuffer, hashed: &KeyBuffer, threads: Threads) -> bool {
    let parameters = Parameters::new(&built.header);
    let usual = TextsInParts::KNOWN.admits(&parameters.layout);
    let check = if usual { finds::<TextsInParts> } else { finds::<AnyLayout> };
    let starts = (0..keys.len()).step_by(JOB_KEYS).collect();
    threads.all(starts, &|start| check(built, &parameters, [keys, hashed], start))
}

/// The same for one job, from index `start`.
fn finds<L: LayoutType>(
    built: &BuiltTable,
    parameters: &Parameters,
    [keys, hashed]: [&KeyBuffer; 2],
    start: usize,
) -> bool {
    let (table, key_at) = (Table::<L>::new(parameters, &built.bytes), &built.key_at[..]);
    let (layout, written, hashed) = (parameters.layout, keys.list(), hashed.list());
    let (end, filter) = (keys.len().min(start + JOB_KEYS), layout.store.is_filter());
    let (mut index, mut parts) = (start, Vec::new());
    // An iterator would cost an unoptimised build several calls a key.
    while index < end {
        if !filter {
            prefetch_ahead(&written, key_at, index);
        }
        let key = if filter { index } else { key_at[index] as usize };
        let found = match layout.kind {
            Kind::Text => table.find_text(written.get(key)),
            Kind::Integer => table.find_integer(halves(written.integer(key))),
            Kind::Tuple if layout.tuples == Tuples::Encoded => table.find_text(hashed.get(key)),
            Kind::Tuple => {
                parts.clear();
                parts.extend(keys.parts(key));
                table.find_tuple(&parts[..])
            }
        };
        if !found.hit() || !(filter || found.index == index) {
            return false;
        }
        index += 1;
    }
    true
}

#[cfg(test)]
mod tests {
    use fks_runtime::__private::Part;
    use fks_runtime::view::Container;

    use super::*;
    use crate::options::Options;

    #[test]
    fn a_table_that_misses_or_misnumbers_a_key_is_refused() {
        let mut keys = KeyBuffer::new(Kind::Text);
        for key in [b"one", b"two", b"six"] {
            keys.push(&[Part::Text(key)]).unwrap();
        }
        let built = BuiltTable::build(&keys, &[], &Options::new(Container::Set)).unwrap();
        let passes = |spoil: fn(&mut BuiltTable)| {
            let mut built = built.clone();
            spoil(&mut built);
            verify(&built, &keys, &keys, Threads::new(None, 3))
        };
        assert!(passes(|_| ()));
        assert!(!passes(|built| built.key_at.swap(0, 1)));
        assert!(!passes(|built| built.key_at[0] = built.key_at[1]));
        assert!(!passes(|built| built.bytes[0] ^= 1));
    }
}
