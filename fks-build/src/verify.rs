//! Looks each key of a finished table up, by the code that a generated table runs.

use fks_runtime::__private::{
    AnyLayout, Header, Kind, LayoutType, Parameters, Table, Tuples, halves,
};

use crate::keys::buffer::KeyBuffer;
use crate::keys::untyped;
use crate::parts::{TextsInParts, prefetch_ahead};
use crate::threads::{JOB_KEYS, Threads};

/// Whether each key is found at its index, in the table that `header` and `bytes` make. `key_at` has the
/// number of the key at each index. `hashed` are the `keys` with their case folded, if it is.
///
/// No key can be found at two indices, so this also shows that none is left out.
pub fn verify(
    header: &Header,
    bytes: &[u8],
    key_at: &[u32],
    [keys, hashed]: [&KeyBuffer; 2],
    threads: Threads,
) -> bool {
    let parameters = Parameters::new(header);
    let usual = TextsInParts::KNOWN.admits(&parameters.layout);
    let check = if usual { finds::<TextsInParts> } else { finds::<AnyLayout> };
    let starts = (0..keys.len()).step_by(JOB_KEYS).collect();
    threads.all(starts, &|start| check(&parameters, bytes, key_at, [keys, hashed], start))
}

/// Whether the keys of one job, from index `start` on, are found at their indices.
fn finds<L: LayoutType>(
    parameters: &Parameters,
    bytes: &[u8],
    key_at: &[u32],
    [keys, hashed]: [&KeyBuffer; 2],
    start: usize,
) -> bool {
    let table = Table::<L>::new(parameters, bytes);
    let (layout, written, hashed) = (parameters.layout, keys.list(), hashed.list());
    let (end, filter) = (keys.len().min(start + JOB_KEYS), layout.store.is_filter());
    let (mut index, mut components) = (start, Vec::new());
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
                components.clear();
                components.extend(keys.components(key));
                untyped::find(&table, &components)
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
    use fks_runtime::__private::Component;
    use fks_runtime::view::Container;

    use super::*;
    use crate::options::Options;
    use crate::table::BuiltTable;

    #[test]
    fn a_table_that_misses_or_misnumbers_a_key_is_refused() {
        let mut keys = KeyBuffer::new(Kind::Text);
        for key in [b"one", b"two", b"six"] {
            keys.push(&[Component::Text(key)]).unwrap();
        }
        let built = BuiltTable::build(&keys, &[], &Options::new(Container::Set)).unwrap();
        let passes = |spoil: fn(&mut BuiltTable)| {
            let mut built = built.clone();
            spoil(&mut built);
            verify(&built.header, &built.bytes, &built.key_at, [&keys; 2], Threads::new(None, 3))
        };
        assert!(passes(|_| ()));
        assert!(!passes(|built| built.key_at.swap(0, 1)));
        assert!(!passes(|built| built.key_at[0] = built.key_at[1]));
        assert!(!passes(|built| built.bytes[0] ^= 1));
    }
}
