::fks::__private::table! {
    format 1,
    Map<(&str, u16), Service>,
    keys {
        header {
            len: 2,
            kind: Tuple,
            store: Cells,
            scheme: Fold,
            seeds: [10_180_482_965_161_198_043, 3_984_235_106_219_861_111],
            longest: 3,
            shortest: 2,
            slots: 2,
            fields: 23,
        }
        bytes b"tcp\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x16udp\x00\x00\x00\x00\x00\
            \x00\x00\x00\x00\x00\x00\x00\x035"
    },
    check { |handle| },
    values {
        expressions [
            Service { service_name: "ssh", secure: true },
            Service { service_name: "dns", secure: false },
        ]
    },
}
