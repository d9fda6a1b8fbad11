::fks::__private::table! {
    format 1,
    Map<Path<'static>, u8>,
    keys {
        header {
            len: 2,
            kind: Tuple,
            store: Ends,
            scheme: Shift,
            seeds: [1_940_362_735_889_535_677, 0],
            longest: 3,
            shortest: 2,
            slots: 2,
            spellings_len: 5,
        }
        bytes b"\x0e\x01\x01x\x03\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x10\x00\x10\x00\x02\x00\
            \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x00\x05\x00\x0e\x01x\x10\x00"
    },
    check { |handle| ::fks::__private::table!(built_as handle, "(u8, &[char])"); ::fks::__private::table!(written handle, [
        (7, &['x']),
        (8, &[]),
    ] as (u8, &[char])); },
    values {
        expressions [
            1,
            2,
        ]
    },
}
