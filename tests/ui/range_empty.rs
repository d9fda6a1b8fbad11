static EXCLUDED: fks::Set<u8> = fks::fks_set![1..1];
static BACKWARDS: fks::Set<char> = fks::fks_set!['z'..='a'];
static NEGATIVE: fks::Set<i8> = fks::fks_set![1..=-1];

fn main() {}
