#![forbid(unsafe_code)]

static TABLE: fks::Set<u8> = fks::__private::table! {
    format 1,
    Set<u8>,
    keys { header { len: 1, kind: Integer, slots: 1, } bytes b"" },
    check { |handle| },
    section ".init_array",
};

fn main() {}
