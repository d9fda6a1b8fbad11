//! The `link_section` option, with a linker that marks where a section starts and stops.

use fks::{Filter, KeylessMap, Map, Set, fks_keyless_map, include_table};

use crate::generated::{are_numbers, are_texts, maps, tables};
use crate::{ONE, Token};

#[allow(unsafe_code)]
unsafe extern "C" {
    safe static __start_tables: u8;
    safe static __stop_tables: u8;
}

fn is_placed<T: ?Sized>(item: &T) -> bool {
    (&raw const __start_tables..&raw const __stop_tables).contains(&std::ptr::from_ref(item).cast())
}

maps! {
    placed_values, keyless_placed_values: <&str, u32>, |map| map["a"] == 7 && is_placed(&map["a"]);
    placed_numbers, keyless_placed_numbers: <u16, i16>, |map| are_numbers(|n| map.get(&n)) && is_placed(&map[&1]);
    placed_texts, keyless_placed_texts: <&str, str>, |map| are_texts(|key| map.get(key)) && is_placed(&map["a"]);
    placed_expressions, keyless_placed_expressions: <&str, Token>, |map| map["a"] == Token::If;
    placed_borrowing, keyless_placed_borrowing: <&str, &u8>, |map| std::ptr::eq(map["a"], &ONE);
}

tables! {
    placed_set: Set<&str>, |set| is_placed(set.get_key("a").unwrap());
    placed_filter: Filter<&str>, |filter| filter.may_contain("a") && !filter.may_contain("b");
}

#[test]
#[forbid(unsafe_code)]
fn in_macros() {
    #[derive(fks::Names)]
    #[fks(link_section = "tables")]
    enum Placed {
        One,
    }
    static MAP: KeylessMap<&str, u32> =
        fks_keyless_map! { #![link_section = "tables"] #![value_type = u32] "one" => 1 };
    assert!(is_placed(&MAP["one"]) && is_placed(Placed::NAMES.get_key("One").unwrap()));
    assert_eq!(Placed::One.name(), "One");
}

#[test]
#[forbid(unsafe_code)]
fn in_a_module() {
    mod placed {
        include!("../frozen/modules/placed.rs");
    }
    assert!(&placed::TABLE["if"] == "Token::If" && is_placed(&placed::TABLE["else"]));
}
