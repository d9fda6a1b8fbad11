::fks::__private::table! {
    format 1,
    Set<(usize, &[char])>,
    keys {
        header {
            len: 2,
            kind: Tuple,
            store: Ends,
            scheme: Shift,
            seeds: [10_393_729_187_455_219_831, 0],
            longest: 5,
            shortest: 2,
            slots: 2,
            spellings_len: 7,
        }
        bytes b"\x02\x00\x02\x00\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\xe0\xc5\x01x\x05\x00\
            \x00\x00\xe0\xc5\x08\x01\xc5\x08\x01x\x00\x00\x02\x00\x07\x00\x02\x00\xe0\xc5\x08\x01\
            x"
    },
    check { |handle| ::fks::__private::table!(fits usize, 70_000); ::fks::__private::table!(written handle, [
        (1, &[]),
        (70000, &['x']),
    ]); },
}
