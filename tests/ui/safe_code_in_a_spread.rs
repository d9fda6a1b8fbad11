#![forbid(unsafe_code)]

const fn pairs(name: &'static str) -> [(u8, &'static str); 1] {
    [(1, name)]
}

// The expansion has an `unsafe` block, which must not cover this.
static TABLE: fks::Map<u8, &str> = fks::fks_map! { ..pairs(std::str::from_utf8_unchecked(b"a")) };

fn main() {}
