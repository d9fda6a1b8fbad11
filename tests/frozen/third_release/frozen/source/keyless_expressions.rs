::fks::__private::table! {
    format 1,
    KeylessMap<&str, _>,
    keys {
        header {
            len: 2,
            store: Tags,
            scheme: Fold,
            seeds: [10_393_729_187_455_219_831, 2_935_650_227_004_792_129],
            longest: 4,
            shortest: 2,
            slots: 2,
            sieve_width: 4,
        }
        bytes b"\xfe\xc4\x0d\x80\xdb=gX"
    },
    check { |handle| },
    values {
        expressions [
            (Token::Else),
            (Token::If),
        ]
    },
}
