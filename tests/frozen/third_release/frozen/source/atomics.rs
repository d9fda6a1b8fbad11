::fks::__private::table! {
    format 1,
    Map<char, AtomicU8>,
    keys {
        header {
            len: 2,
            kind: Integer,
            base: 97,
            longest: 1,
            slots: 2,
            key_width: 1,
            value_width: 1,
        }
        bytes b"\x00\x00"
    },
    check { |handle| },
    values {
        named 1 [
            (AtomicU8::new(1) // a comment
            ),
        ]
    },
}
