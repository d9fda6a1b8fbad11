::fks::__private::table! {
    format 1,
    Map<Name<'static>, char>,
    keys {
        header {
            len: 2,
            kind: Tuple,
            store: Cells,
            scheme: Fold,
            seeds: [10_393_729_187_455_219_831, 2_935_650_227_004_792_129],
            longest: 4,
            shortest: 2,
            slots: 2,
            fields: 23,
            utf8: true,
        }
        bytes b"svg\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x01html\x00\x00\x00\x00\x00\
            \x00\x00\x00\x00\x00\x00\x04\x01"
    },
    check { |handle| ::fks::__private::table!(built_as handle, "(&str, u8)"); },
    values {
        expressions [
            'a',
            'b',
        ]
    },
}
