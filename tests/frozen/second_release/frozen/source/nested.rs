::fks::__private::table! {
    format 1,
    Map<&str, (u8, &str, [i16; 2], ::core::option::Option<&[f32]>, (char,), ())>,
    keys {
        header {
            len: 2,
            store: Ends,
            scheme: Shift,
            seeds: [1_940_362_735_889_535_677, 0],
            longest: 1,
            shortest: 1,
            slots: 2,
            spellings_len: 2,
            utf8: true,
        }
        bytes b"bbb\x00\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00aaa\x00\x01\x00\x00\x00\x00\
            \x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x00\x02\x00ba"
    },
    check { |handle| },
    values {
        expressions [
            (2, "", [3, 4], ::core::option::Option::None, ('\"',), ()),
            (1, "x", [-1, 2], ::core::option::Option::Some(&[f32::from_bits(1_056_964_608)]), ('c',), ()),
        ]
    },
}
