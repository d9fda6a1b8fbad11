::fks::__private::table! {
    format 1,
    Map<&str, u32>,
    keys {
        header {
            len: 1,
            store: Ends,
            scheme: Shift,
            seeds: [10_393_729_187_455_219_831, 0],
            base: 170_141_183_460_469_231_713_240_559_642_174_554_109,
            longest: 1,
            shortest: 1,
            slots: 1,
            spellings_len: 1,
        }
        bytes b"aaa\x00\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x00a"
    },
    check { |handle| },
    values {
        named 1 [
            7,
        ]
    },
    section "tables",
}
