::fks::__private::table! {
    format 1,
    KeylessMap<&str, (u8, &str, [i16; 2], ::core::option::Option<&[f32]>, (char,), ())>,
    keys {
        header {
            len: 2,
            store: Tags,
            scheme: Fold,
            seeds: [10_393_729_187_455_219_831, 2_935_650_227_004_792_129],
            longest: 1,
            shortest: 1,
            slots: 2,
            sieve_width: 4,
        }
        bytes b"\x15C(\xbd\xc7\x7f\xf7\xe3"
    },
    check { |handle| },
    values {
        expressions [
            (1, "x", [-1, 2], ::core::option::Option::Some(&[f32::from_bits(1_056_964_608)]), ('c',), ()),
            (2, "", [3, 4], ::core::option::Option::None, ('\"',), ()),
        ]
    },
}
