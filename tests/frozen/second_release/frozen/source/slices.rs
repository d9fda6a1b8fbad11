::fks::__private::table! {
    format 1,
    Map<&[u32], u8>,
    keys {
        header {
            len: 3,
            kind: Tuple,
            store: Ends,
            scheme: Shift,
            seeds: [10_393_729_187_455_219_831, 0],
            longest: 7,
            shortest: 1,
            slots: 4,
            index_width: 1,
            spellings_len: 10,
        }
        bytes b"\x01\x03\x03\x00\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\
            \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x80\x02\xe0\x00\x07\x00\x00\x00\x80\x00\
            \x02\xe0\xe0\xc5\x08\x02\x00\x00\x01\x02\x00\x00\x02\x00\x03\x00\x0a\x00\x01\x03\x00\
            \x80\x00\x02\xe0\xc5\x08\x02"
    },
    check { |handle| ::fks::__private::table!(written handle, [
        &[3],
        &[],
        &[70000, 1],
    ]); },
    values {
        expressions [
            3,
            2,
            1,
        ]
    },
}
