::fks::__private::table! {
    format 1,
    Map<u16, &str>,
    keys {
        header {
            len: 2,
            kind: Integer,
            store: Distances,
            base: 404,
            longest: 1,
            slots: 15,
            key_width: 1,
            index_width: 1,
        }
        bytes b"\x00\x0e\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01"
    },
    check { |handle| },
    values {
        named 2 [
            "Not Found",
            "I am a teapot",
        ]
    },
}
