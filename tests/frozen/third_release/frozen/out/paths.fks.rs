__fks::__private::table! {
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
        bytes include_bytes!("paths.527f1420998deb82.fks.bin")
    },
    check { |handle| __fks::__private::table!(built_as handle, "(u8, &[char])"); __fks::__private::table!(written handle, [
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