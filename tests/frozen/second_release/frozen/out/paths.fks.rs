__fks::__private::table! {
    format 1,
    Set<(usize, &[char])>,
    keys {
        header {
            len: 2,
            kind: Tuple,
            store: Ends,
            scheme: Shift,
            seeds: [10_393_729_187_455_219_831, 0],
            longest: 5,
            shortest: 2,
            slots: 2,
            spellings_len: 7,
        }
        bytes include_bytes!("paths.055b86b23a582010.fks.bin")
    },
    check { |handle| __fks::__private::table!(fits usize, 70_000); __fks::__private::table!(written handle, [
        (1, &[]),
        (70000, &['x']),
    ]); },
}