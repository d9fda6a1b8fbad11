__fks::__private::table! {
    format 1,
    KeylessMap<u16, i16>,
    keys {
        header {
            len: 256,
            kind: Integer,
            store: Tags,
            scheme: Fold,
            seeds: [1_940_362_735_889_535_677, 14_343_251_830_567_286_441],
            longest: 16,
            shortest: 4,
            buckets: 96,
            slots: 256,
            window: 32,
            offset_width: 2,
            sieve_width: 4,
        }
        bytes include_bytes!("keyless_numbers.4e705adb4b2ec1e0.fks.bin")
    },
    check { |handle| },
    values {
        numbers 256 include_bytes!("keyless_numbers.37537f110a2ed9d7.fks.bin")
    },
}