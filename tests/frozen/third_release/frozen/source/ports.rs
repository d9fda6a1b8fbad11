::fks::__private::table! {
    format 1,
    Map<Port, char>,
    keys {
        header {
            len: 2,
            kind: Integer,
            store: Distances,
            scheme: Narrow,
            seeds: [10_393_729_187_455_219_831, 2_935_650_227_004_792_129],
            longest: 2,
            slots: 2,
            key_width: 2,
        }
        bytes b"\xbb\x01P\x00"
    },
    check { |handle| ::fks::__private::table!(built_as handle, "u16"); },
    values {
        expressions [
            'b',
            'a',
        ]
    },
}
