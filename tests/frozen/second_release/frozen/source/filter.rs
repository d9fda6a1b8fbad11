::fks::__private::table! {
    format 1,
    Filter<Port>,
    keys {
        header {
            len: 1,
            kind: Integer,
            store: Bits,
            scheme: Fold,
            seeds: [10_393_729_187_455_219_831, 2_935_650_227_004_792_129],
            longest: 16,
            slots: 30,
            probes: 16,
        }
        bytes b"\xc5\x06\x1e8"
    },
    check { |handle| ::fks::__private::table!(built_as handle, "u16"); },
}
