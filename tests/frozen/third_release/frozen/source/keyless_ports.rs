::fks::__private::table! {
    format 1,
    KeylessMap<Port, char>,
    keys {
        header {
            len: 2,
            kind: Integer,
            store: Tags,
            scheme: NarrowPair,
            seeds: [1_940_362_735_889_535_677, 14_343_251_830_567_286_441],
            longest: 16,
            shortest: 4,
            slots: 2,
            sieve_width: 4,
        }
        bytes b"\xa8B\xffW\x90V?l"
    },
    check { |handle| ::fks::__private::table!(built_as handle, "u16"); },
    values {
        expressions [
            'b',
            'a',
        ]
    },
}
