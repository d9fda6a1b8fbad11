::fks::__private::table! {
    format 1,
    Map<&str, ()>,
    keys {
        header {
            len: 2,
            store: Ends,
            scheme: Shift,
            seeds: [10_393_729_187_455_219_831, 0],
            base: 170_141_183_460_005_004_216_955_286_112_796_934_141,
            longest: 1,
            shortest: 1,
            slots: 2,
            index_width: 1,
            spellings_len: 2,
        }
        bytes b"xxx\x00\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00yyy\x00\x01\x00\x00\x00\x00\
            \x00\x00\x00\x00\x00\x00\x00\x01\x00\x00\x00\x01\x00\x02\x00xy"
    },
    check { |handle| },
    values {
        expressions [(); 2]
    },
}
