::fks::__private::table! {
    format 1,
    KeylessMap<Path<'static>, u8>,
    keys {
        header {
            len: 2,
            kind: Tuple,
            store: Tags,
            scheme: Fold,
            seeds: [1_940_362_735_889_535_677, 14_343_251_830_567_286_441],
            longest: 3,
            shortest: 2,
            slots: 2,
            sieve_width: 4,
        }
        bytes b"\x00\xa6\"\x12\xca;\xb6\x94"
    },
    check { |handle| ::fks::__private::table!(built_as handle, "(u8, &[char])"); },
    values {
        expressions [
            1,
            2,
        ]
    },
}
