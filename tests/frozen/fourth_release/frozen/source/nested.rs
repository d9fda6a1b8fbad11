::fks::__private::table! {
    format 1,
    Map<&str, (::core::option::Option<&str>, [i16; 2], &[char])>,
    keys {
        header {
            len: 2,
            store: Ends,
            scheme: Shift,
            seeds: [1_940_362_735_889_535_677, 0],
            base: 170_141_183_460_469_231_676_347_071_494_755_450_877,
            longest: 1,
            shortest: 1,
            slots: 2,
            spellings_len: 2,
        }
        bytes b"bbb\x00\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00aaa\x00\x01\x00\x00\x00\x00\
            \x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x00\x02\x00ba"
    },
    check { |handle| },
    values {
        named 2 [
            (::core::option::Option::None, [3, 4], &[]),
            (::core::option::Option::Some("x"), [-1, 2], &['y']),
        ]
    },
}
