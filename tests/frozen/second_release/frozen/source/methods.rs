::fks::__private::table! {
    format 1,
    Set<Method>,
    keys {
        header {
            len: 2,
            kind: Integer,
            store: Distances,
            base: -1,
            longest: 1,
            slots: 9,
            key_width: 1,
            index_width: 1,
        }
        bytes b"\x00\x08\x00\x00\x00\x00\x00\x00\x00\x00\x01"
    },
    check { |handle| ::fks::__private::table!(built_as handle, "i8"); },
}
