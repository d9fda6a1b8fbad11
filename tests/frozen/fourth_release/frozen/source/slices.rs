::fks::__private::table! {
    format 1,
    Set<&[u32]>,
    keys {
        header {
            len: 2,
            kind: Tuple,
            store: Ends,
            scheme: Shift,
            seeds: [1_940_362_735_889_535_677, 0],
            longest: 7,
            shortest: 1,
            slots: 2,
            spellings_len: 8,
        }
        bytes b"\x80\x02\xe0\x00\x07\x00\x00\x00\x80\x00\x02\xe0\xe0\xc5\x08\x02\x00\x00\x00\x00\x01\
            \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x07\x00\x08\x00\x80\x00\x02\xe0\
            \xc5\x08\x02\x00"
    },
    check { |handle| ::fks::__private::table!(written handle, [
        &[70000, 1],
        &[],
    ] as &[u32]); },
}
