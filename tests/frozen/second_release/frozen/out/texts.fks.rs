__fks::__private::table! {
    format 1,
    Map<&str, str>,
    keys {
        header {
            len: 2,
            store: Ends,
            scheme: Shift,
            seeds: [1_940_362_735_889_535_677, 0],
            longest: 1,
            shortest: 1,
            slots: 2,
            spellings_len: 2,
            utf8: true,
        }
        bytes include_bytes!("texts.fbee57b3ba5b36a2.fks.bin")
    },
    check { |handle| },
    values {
        texts include_str!("texts.e73443f2eea90fb0.fks.bin"),
        bounds 3 include_bytes!("texts.15cee12959dbcc1f.fks.bin")
    },
}