::fks::__private::table! {
    format 1,
    Map<&str, str>,
    keys {
        header {
            len: 2,
            store: Ends,
            scheme: Shift,
            seeds: [1_940_362_735_889_535_677, 0],
            longest: 1,
            shortest: 1,
            slots: 2,
            spellings_len: 2,
            utf8: true,
        }
        bytes b"bbb\x00\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00aaa\x00\x01\x00\x00\x00\x00\
            \x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x00\x02\x00ba"
    },
    check { |handle| },
    values {
        texts "\u{e9}\u{e9}n",
        bounds 3 b"\x00\x00\x00\x00\x00\x00\x00\x00\x05\x00\x00\x00"
    },
}
