::fks::__private::table! {
    format 1,
    Map<isize, usize>,
    keys {
        header {
            len: 1,
            kind: Integer,
            base: -70_000,
            longest: 1,
            slots: 1,
            key_width: 1,
        }
        bytes b""
    },
    check { |handle| ::fks::__private::table!(fits usize, 80_000); ::fks::__private::table!(fits isize, -70_000); ::fks::__private::table!(built_as handle, "isize"); },
    values {
        expressions [
            80_000,
        ]
    },
}
