::fks::__private::table! {
    format 1,
    KeylessMap<u8, _>,
    keys {
        header {
            len: 2,
            kind: Integer,
            store: Tags,
            scheme: Fold,
            seeds: [14_295_220_695_038_062_991, 6_751_916_914_945_475_505],
            longest: 16,
            shortest: 4,
            slots: 2,
            sieve_width: 4,
        }
        bytes b"R+\xdb\xca\xeb\xf6\xcc\x19"
    },
    check { |handle| },
    values {
        borrowing [
            (&ONE),
            (&2),
        ]
    },
}
