//! The `link_section` option, with a linker that marks where a section starts and stops.

#![cfg(target_os = "linux")]

use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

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

#[test]
fn values_that_change_share_a_section_with_their_keys() {
    static COUNTS: Map<&str, AtomicU32> = fks_map! {
        #![link_section = "tables"] #![value_type = AtomicU32] "one" => AtomicU32::new(1)
    };
    COUNTS["one"].fetch_add(1, Relaxed);
    assert!(is_placed(&COUNTS["one"]) && COUNTS["one"].load(Relaxed) == 2);
}

#[test]
fn constant_values_may_be_read_only() {
    static NAMES: Map<u8, (&str, u8)> = fks_map! { #![link_section = ".data.rel.ro.names"] #![value_type = (&str, u8)] 1 => ("one", 3) };
    assert_eq!(NAMES[&1], ("one", 3));
}

#[test]
fn a_builder_refuses_what_a_loader_runs() {
    for section in [".init_array", ".ctors.1", ".CRT$XCU", "__DATA,__mod_init_func"] {
        let errors = [
            fks_build::Set::from_iter([1u8]).link_section(section).to_source(),
            fks_build::Map::from_iter([(1u8, 2u8)]).link_section(section).to_source(),
            fks_build::Filter::from_iter([1u8]).link_section(section).to_source(),
        ];
        assert!(errors.into_iter().all(|it| it.unwrap_err().to_string().contains("a loader")));
    }
}
