__fks::__private::table! {
    format 1,
    Map<u16, i16>,
    keys {
        header {
            len: 256,
            kind: Integer,
            longest: 1,
            slots: 256,
            key_width: 1,
        }
        bytes include_bytes!("numbers.e052ed86abb7a4aa.fks.bin")
    },
    check { |handle| },
    values {
        numbers 256 include_bytes!("numbers.61281a560c7bd3d6.fks.bin")
    },
}