static CONSTANT: fks::Set<u8> = fks::fks_set![250..=u8::MAX];
static STRINGS: fks::Set<&str> = fks::fks_set!["a".."c"];
static MIXED: fks::Set<u8> = fks::fks_set![b'a'..='z'];
static SUFFIXES: fks::Set<u8> = fks::fks_set![1u8..5u16];
static DOTS: fks::Set<char> = fks::fks_set!['a'...'z'];

fn main() {}
