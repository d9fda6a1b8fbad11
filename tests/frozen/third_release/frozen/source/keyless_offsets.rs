::fks::__private::table! {
    format 1,
    KeylessMap<isize, usize>,
    keys {
        header {
            len: 1,
            kind: Integer,
            store: Tags,
            scheme: Fold,
            seeds: [10_393_729_187_455_219_831, 2_935_650_227_004_792_129],
            longest: 16,
            shortest: 4,
            slots: 1,
            sieve_width: 4,
        }
        bytes b"b\xa6\x96\x87"
    },
    check { |handle| ::fks::__private::table!(fits usize, 80_000); ::fks::__private::table!(fits isize, -32_769); },
    values {
        expressions [
            80_000,
        ]
    },
}
