//! Checked-in modules in bad company: after a bad merge, and among a user's items.

#![forbid(unsafe_code)]

use fks::{Map, Set};

#[test]
fn bytes_that_are_not_the_utf8_they_claim_give_no_string() {
    macro_rules! set_of_one {
        ($key:ty, { $($field:tt)* }, $bytes:literal) => {
            fks::__private::table! {
                format 1,
                Set<$key>,
                keys { header { len: 1, slots: 1, utf8: true, $($field)* } bytes $bytes },
                check { |handle| },
            }
        };
    }
    macro_rules! refuses {
        ($key:ty = $expected:expr, $header:tt, $sound:literal, $merged:literal) => {
            let sets: [Set<$key>; 2] =
                [set_of_one!($key, $header, $sound), set_of_one!($key, $header, $merged)];
            assert_eq!(sets.map(|set| set.iter().next()), [Some($expected), None]);
        };
    }
    refuses!(
        &str = "é",
        { store: Inline8, scheme: Shift, longest: 2, },
        b"\xC3\xA9\0\0\0\0\0\0\x02",
        b"\xC3\xA9\0\0\0\0\0\0\x01"
    );
    refuses!(
        &str = "if",
        { store: Inline15, scheme: Shift, longest: 2, },
        b"if\0\0\0\0\0\0\0\0\0\0\0\0\0\x02",
        b"i\xFF\0\0\0\0\0\0\0\0\0\0\0\0\0\x02"
    );
    refuses!(
        &str = "seventeen letters",
        { store: Uniform, scheme: Shift, longest: 17, },
        b"seventeen letters",
        b"seventeen letter\x80"
    );
    refuses!(
        (&str, u8) = ("if", 1),
        { kind: Tuple, store: Packed, scheme: Narrow, longest: 4, key_width: 1, pool_len: 4, },
        b"\x00\x04\x02if\x02",
        b"\x00\x04\x02i\xC0\x02"
    );
}

/// Stored modules bind the name `handle`, which beside such an item would be a pattern.
#[test]
#[allow(non_upper_case_globals, non_camel_case_types, dead_code)]
fn an_item_may_be_called_handle() {
    macro_rules! beside {
        ($($module:ident: $item:item)*) => {$(
            mod $module {
                $item
                include!("frozen/format_1/pointer_sized.rs");
                pub static EMPTY: fks::Set<u8> = fks::__private::table! {
                    format 1, Set<u8>, keys { header {} bytes b"" }, check { |handle| },
                };
            }
            let map: &Map<isize, u16> = &$module::TABLE;
            assert!(map[&-500_000] == 0 && $module::EMPTY.is_empty());
        )*};
    }
    beside! {
        constant: const handle: u8 = 1;
        variable: static handle: u8 = 1;
        unit: struct handle;
    }
}
