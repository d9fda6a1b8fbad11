::fks::__private::table! {
    format 1,
    Set<&str>,
    keys {
        header {
            len: 4,
            store: Ends,
            scheme: Shift,
            seeds: [10_393_729_187_455_219_831, 0],
            base: 170_110_029_679_318_022_765_916_120_737_908_785_137,
            longest: 3,
            shortest: 1,
            slots: 4,
            spellings_len: 8,
        }
        bytes b">>>\x00\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00>=>\x00\x03\x00\x00\x00\x00\
            \x00\x00\x00\x00\x00\x00\x00>==\x00\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00>\
            >>\x00\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x00\x04\x00\x06\x00\
            \x08\x00>>>=>=>>"
    },
    check { |handle| },
}
