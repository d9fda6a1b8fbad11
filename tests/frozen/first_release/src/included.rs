//! What the build script wrote.

use fks::{Filter, Map, Set, include_table};

#[test]
fn tables() {
    static PORTS: Map<&str, u16> = include_table!("ports");
    static STREETS: fks_runtime::Set<&str> = fks_runtime::include_table!("streets",);
    const FILTER: Filter<u8> = include_table!(concat!("fil", "ter"));
    static PACKED: Map<u8, str> = include_table!("packed");
    static CODE: Map<char, Option<u8>> = include_table!("code");
    static DYNAMIC: Map<bool, i128> = include_table!("dynamic");
    static SOURCE: Set<&str> = include!(concat!(env!("OUT_DIR"), "/source.rs"));
    assert_eq!((PORTS["SSH"], &PACKED[&2], CODE[&'a'], DYNAMIC[&true]), (22, "two", Some(2), -1));
    assert!(STREETS.contains("STRASSE") && FILTER.may_contain(&2) && SOURCE.contains("a"));

    const HAS_TWO: bool = PACKED.const_contains(&2);
    let one: Option<&'static str> = PACKED.get(&1);
    assert!(HAS_TWO && one == Some("one") && PACKED.values().len() == 2);
    assert!(PACKED.get_batch(&[2, 3]).eq([Some("two"), None]));
}

#[test]
fn inferred_keys() {
    static INTEGERS: Set<i32> = include_table!("integers");
    static ARRAYS: Set<[u8; 2]> = include_table!("arrays");
    static BORROWED: Set<[u8; 2]> = include_table!("borrowed_arrays");
    static VECTORS: Set<&[u8]> = include_table!("vectors");
    static SLICES: Set<&[u8]> = include_table!("slices");
    static TUPLES: Set<(i32, [u8; 2])> = include_table!("tuples");
    assert!(INTEGERS.contains(&2) && TUPLES.contains(&(1, [2, 3])));
    assert!(ARRAYS.contains(&[1, 2]) && BORROWED.contains(&[1, 2]));
    assert!(VECTORS.contains(&[1, 2]) && SLICES.contains(&vec![1, 2]));
}

#[test]
fn inferred_values() {
    static ARRAYS: Map<i32, &[u8]> = include_table!("array_values");
    static VECTORS: Map<i32, &[u8]> = include_table!("vector_values");
    static SLICES: Map<i32, &[u8]> = include_table!("slice_values");
    static BYTES: Map<i32, &[u8]> = include_table!("byte_values");
    static FLOATS: Map<i32, f64> = include_table!("float_values");
    assert_eq!([ARRAYS[&1], VECTORS[&1], SLICES[&1]], [[1, 2]; 3]);
    assert_eq!((BYTES[&1], FLOATS[&1]), (&b"ab"[..], 0.5));
}
