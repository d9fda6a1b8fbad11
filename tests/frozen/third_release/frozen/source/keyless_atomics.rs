::fks::__private::table! {
    format 1,
    KeylessMap<char, AtomicU8>,
    keys {
        header {
            len: 2,
            kind: Integer,
            store: Tags,
            scheme: Fold,
            seeds: [10_393_729_187_455_219_831, 2_935_650_227_004_792_129],
            longest: 16,
            shortest: 4,
            slots: 2,
            sieve_width: 4,
            value_width: 1,
        }
        bytes b"\x9e\xd5\xe8\x7fa\xa4\x95\xf1\x00\x00"
    },
    check { |handle| },
    values {
        named 1 [
            (AtomicU8::new(1) // a comment
            ),
        ]
    },
}
