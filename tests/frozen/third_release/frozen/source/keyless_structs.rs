::fks::__private::table! {
    format 1,
    KeylessMap<(&str, u16), Service>,
    keys {
        header {
            len: 2,
            kind: Tuple,
            store: Tags,
            scheme: Fold,
            seeds: [10_393_729_187_455_219_831, 2_935_650_227_004_792_129],
            longest: 3,
            shortest: 2,
            slots: 2,
            sieve_width: 4,
            fields: 23,
        }
        bytes b"N\x0bl\x98\x16\xde\xeaj"
    },
    check { |handle| },
    values {
        expressions [
            Service { service_name: "ssh", secure: true },
            Service { service_name: "domain", secure: false },
        ]
    },
}
