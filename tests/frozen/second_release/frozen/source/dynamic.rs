::fks::__private::table! {
    format 1,
    Map<u8, _>,
    keys {
        header {
            len: 1,
            kind: Integer,
            base: 1,
            longest: 1,
            slots: 1,
            key_width: 1,
        }
        bytes b""
    },
    check { |handle| },
    values {
        expressions [
            (&[300], ::core::option::Option::Some('a')),
        ]
    },
}
