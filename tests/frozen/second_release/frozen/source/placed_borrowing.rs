::fks::__private::table! {
    format 1,
    Map<&str, _>,
    keys {
        header {
            len: 1,
            store: Ends,
            scheme: Shift,
            seeds: [10_393_729_187_455_219_831, 0],
            longest: 1,
            shortest: 1,
            slots: 1,
            spellings_len: 1,
            utf8: true,
        }
        bytes b"aaa\x00\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x00a"
    },
    check { |handle| },
    values {
        borrowing [
            (&ONE),
        ]
    },
    section "tables",
}
