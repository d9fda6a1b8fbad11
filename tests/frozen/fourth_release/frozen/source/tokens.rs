::fks::__private::table! {
    format 1,
    Map<&str, Token>,
    keys {
        header {
            len: 1,
            store: Ends,
            scheme: Shift,
            seeds: [10_393_729_187_455_219_831, 0],
            base: 170_141_183_460_469_226_419_025_010_487_533_240_315,
            longest: 2,
            shortest: 2,
            slots: 1,
            spellings_len: 2,
        }
        bytes b"ifif\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x02\x00if"
    },
    check { |handle| },
    values {
        named 1 [
            (Token::If),
        ]
    },
}
