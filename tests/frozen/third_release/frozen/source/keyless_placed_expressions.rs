::fks::__private::table! {
    format 1,
    KeylessMap<&str, _>,
    keys {
        header {
            len: 1,
            store: Tags,
            scheme: Fold,
            seeds: [10_393_729_187_455_219_831, 2_935_650_227_004_792_129],
            longest: 1,
            shortest: 1,
            slots: 1,
            sieve_width: 4,
        }
        bytes b"\x15C(\xbd"
    },
    check { |handle| },
    values {
        expressions [
            (Token::If),
        ]
    },
    section "tables",
}
