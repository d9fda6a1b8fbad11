::fks::__private::table! {
    format 1,
    Map<[i32; 2], (&[f64], [char; 1], [&str; 1])>,
    keys {
        header {
            len: 1,
            store: Ends,
            scheme: Shift,
            seeds: [10_393_729_187_455_219_831, 0],
            longest: 2,
            shortest: 2,
            slots: 1,
            spellings_len: 2,
            utf8: true,
        }
        bytes b"\x01\x02\x01\x02\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x02\x00\x01\
            \x02"
    },
    check { |handle| },
    values {
        expressions [
            (&[f64::from_bits(4_609_434_218_613_702_656)], ['a'], ["b"]),
        ]
    },
}
