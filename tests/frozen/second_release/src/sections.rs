//! The `link_section` option, with a linker that marks where a section starts and stops.

use fks::{Filter, Map, Set, fks_filter, fks_map, fks_match, fks_set, include_table};

use crate::generated::{holds_numbers, holds_texts, tables};
use crate::{ONE, Token};

#[allow(unsafe_code)]
unsafe extern "C" {
    safe static __start_tables: u8;
    safe static __stop_tables: u8;
}

fn is_placed<T: ?Sized>(item: &T) -> bool {
    (&raw const __start_tables..&raw const __stop_tables).contains(&std::ptr::from_ref(item).cast())
}

tables! {
    placed_set: Set<&str>, |set| is_placed(set.get_key("a").unwrap());
    placed_filter: Filter<&str>, |filter| filter.may_contain("a") && !filter.may_contain("b");
    placed_values: Map<&str, u32>, |map| map["a"] == 7 && is_placed(&map["a"]);
    placed_numbers: Map<u16, i16>, |map| holds_numbers(map) && is_placed(&map[&1]);
    placed_texts: Map<&str, str>, |map| holds_texts(map) && is_placed(&map["a"]);
    placed_expressions: Map<&str, Token>, |map| map["a"] == Token::If && is_placed(map.get_key("a").unwrap());
    placed_borrowing: Map<&str, &u8>, |map| std::ptr::eq(map["a"], &ONE);
}

#[test]
#[forbid(unsafe_code)]
fn in_macros() {
    const TWO: &str = "two";
    static MAP: Map<&str, u32> =
        fks_map! { #![link_section = "tables"] #![value_type = u32] "one" => 1 };
    const SET: Set<&str> = fks_set![#![link_section = "tables"] TWO];
    assert!(is_placed(&MAP["one"]) && is_placed(SET.get_key("two").unwrap()));
    assert!(fks_filter![#![link_section = "tables"] 1u8].may_contain(&1));
    assert!(fks_match!(#![link_section = "tables"] match "a" { "a" => true, _ => false }));
}

#[test]
#[forbid(unsafe_code)]
fn in_a_module() {
    mod placed {
        include!("../frozen/modules/placed.rs");
    }
    assert!(&placed::TABLE["if"] == "Token::If" && is_placed(&placed::TABLE["else"]));
}
