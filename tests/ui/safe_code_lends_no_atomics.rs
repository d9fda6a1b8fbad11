#![forbid(unsafe_code)]

use std::sync::atomic::AtomicU8;

static COUNTS: [AtomicU8; 1] = [AtomicU8::new(0)];

// Values that are `expressions` are loaded early, which would race with a write.
static TABLE: fks::Map<u8, AtomicU8> = fks::__private::table! {
    format 1,
    Map<u8, AtomicU8>,
    keys { header {} bytes b"" },
    check { |handle| },
    values { expressions { COUNTS.as_slice() } },
};

fn main() {}
