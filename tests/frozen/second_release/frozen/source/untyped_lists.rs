::fks::__private::table! {
    format 1,
    Map<(i32, &[u8]), (::core::option::Option<&[u8]>, &[&[u8]], [&[u8]; 1])>,
    keys {
        header {
            len: 1,
            kind: Tuple,
            store: Cells,
            scheme: Fold,
            seeds: [10_393_729_187_455_219_831, 2_935_650_227_004_792_129],
            longest: 1,
            shortest: 1,
            slots: 1,
            fields: 113,
            utf8: true,
        }
        bytes b"\x01\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01"
    },
    check { |handle| },
    values {
        expressions [
            (::core::option::Option::Some(b"\x01\x02"), &[b"\x03"], [b"\x04"]),
        ]
    },
}
