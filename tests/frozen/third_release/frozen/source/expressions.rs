::fks::__private::table! {
    format 1,
    Map<&str, _>,
    keys {
        header {
            len: 2,
            store: Ends,
            scheme: Shift,
            seeds: [10_393_729_187_455_219_831, 0],
            base: 170_141_183_460_464_352_641_666_783_834_319_880_171,
            longest: 4,
            shortest: 2,
            slots: 2,
            spellings_len: 6,
        }
        bytes b"ifif\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00else\x04\x00\x00\x00elseelse\x00\
            \x00\x02\x00\x06\x00ifelse"
    },
    check { |handle| },
    values {
        expressions [
            (Token::If),
            (Token::Else),
        ]
    },
}
