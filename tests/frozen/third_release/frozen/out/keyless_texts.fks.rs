__fks::__private::table! {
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
        bytes include_bytes!("keyless_texts.962f05b67ae78753.fks.bin")
    },
    check { |handle| },
    values {
        texts include_str!("keyless_texts.e73443f2eea90fb0.fks.bin"),
        bounds 3 include_bytes!("keyless_texts.26bca168c55a1905.fks.bin")
    },
}