::fks::__private::table! {
    format 1,
    KeylessMap<&str, str>,
    keys {
        header {
            len: 2,
            store: Tags,
            scheme: Fold,
            seeds: [10_393_729_187_455_219_831, 2_935_650_227_004_792_129],
            longest: 1,
            shortest: 1,
            slots: 2,
            sieve_width: 4,
        }
        bytes b"\x15C(\xbd\xc7\x7f\xf7\xe3"
    },
    check { |handle| },
    values {
        texts "\u{e9}\u{e9}n",
        bounds 3 b"\x00\x00\x00\x00\x05\x00\x00\x00\x05\x00\x00\x00"
    },
}
