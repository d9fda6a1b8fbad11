::fks::__private::table! {
    format 1,
    Map<u8, _>,
    keys {
        header {
            len: 2,
            kind: Integer,
            base: 1,
            longest: 1,
            slots: 2,
            key_width: 1,
        }
        bytes b""
    },
    check { |handle| },
    values {
        borrowing [
            (&ONE),
            (&2),
        ]
    },
}
