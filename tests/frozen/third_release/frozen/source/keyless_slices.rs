::fks::__private::table! {
    format 1,
    KeylessMap<&[u32], u8>,
    keys {
        header {
            len: 2,
            kind: Tuple,
            store: Tags,
            scheme: Fold,
            seeds: [2_062_956_586_891_494_251, 9_684_409_023_775_279_043],
            longest: 7,
            shortest: 1,
            slots: 2,
            sieve_width: 4,
        }
        bytes b"\xffQ\xee-\xc4\xf3\xcb|"
    },
    check { |handle| },
    values {
        expressions [
            2,
            1,
        ]
    },
}
