//! The `link_section` option, with a linker that marks where a section starts and stops.

#![cfg(target_os = "linux")]

use fks::{Map, fks_map};

#[allow(unsafe_code)]
unsafe extern "C" {
    safe static __start_tables: u8;
    safe static __stop_tables: u8;
}

fn is_placed<T: ?Sized>(item: &T) -> bool {
    (&raw const __start_tables..&raw const __stop_tables).contains(&std::ptr::from_ref(item).cast())
}

#[test]
#[forbid(unsafe_code)]
fn keys_and_values_of_a_known_type_are_placed() {
    const TWO: &str = "two";
    static TYPED: Map<&str, u32> =
        fks_map! { #![link_section = "tables"] #![value_type = u32] "one" => 1 };
    static CONSTANT: Map<&str, u32> = fks_map! { #![link_section = "tables"] TWO => 2 };
    static USUAL: Map<&str, u32> = fks_map! { #![value_type = u32] "one" => 1 };
    let placed = [&TYPED, &CONSTANT, &USUAL]
        .map(|map| map.index(0).map(|(key, value)| (is_placed(key), is_placed(value))));
    assert_eq!(placed, [(true, true), (true, false), (false, false)].map(Some));
}
