::fks::__private::table! {
    format 1,
    Set<[u16; 2]>,
    keys {
        header {
            len: 2,
            kind: Tuple,
            store: Ends,
            scheme: Shift,
            seeds: [10_180_482_965_161_198_043, 0],
            longest: 6,
            shortest: 2,
            slots: 2,
            index_width: 1,
            spellings_len: 9,
        }
        bytes b"\x02\x01\x01\x02\x03\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x80\x00\x04\x08\x06\
            \x00\x00\x00\x80\x00\x02\xd8\x02\xd8\x04\x08\x01\x00\x00\x00\x03\x00\x09\x00\x02\x01\
            \x02\x80\x00\x02\xd8\x04\x08"
    },
    check { |handle| },
}
