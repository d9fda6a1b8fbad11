::fks::__private::table! {
    format 1,
    Filter<&str>,
    keys {
        header {
            len: 1,
            store: Bits,
            scheme: Fold,
            seeds: [10_393_729_187_455_219_831, 2_935_650_227_004_792_129],
            longest: 1,
            slots: 30,
            probes: 16,
        }
        bytes b"\xac\xbb\x00\x0d"
    },
    check { |handle| },
    section "tables",
}
