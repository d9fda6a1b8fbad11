::fks::__private::table! {
    format 1,
    Set<&str>,
    keys {
        header {
            len: 4,
            store: Ends,
            scheme: Shift,
            seeds: [13_876_944_814_363_366_003, 0],
            base: 170_141_183_460_384_258_944_934_073_216_672_989_123,
            longest: 5,
            shortest: 2,
            slots: 4,
            spellings_len: 14,
        }
        bytes b"foor\x03\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00whle\x05\x00\x00\x00whilhileel\
            se\x04\x00\x00\x00elseelseifif\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
            \x03\x00\x08\x00\x0c\x00\x0e\x00forwhileelseif"
    },
    check { |handle| },
}
