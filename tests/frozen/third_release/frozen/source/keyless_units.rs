::fks::__private::table! {
    format 1,
    KeylessMap<&str, ()>,
    keys {
        header {
            len: 2,
            store: Tags,
            scheme: Fold,
            seeds: [1_940_362_735_889_535_677, 14_343_251_830_567_286_441],
            longest: 1,
            shortest: 1,
            slots: 2,
            sieve_width: 4,
            index_width: 1,
        }
        bytes b"\xa0\xd5\xc0\x99B\x0cx\xff\x01\x00"
    },
    check { |handle| },
    values {
        expressions [(); 2]
    },
}
