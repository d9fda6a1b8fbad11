static FROM: fks::Set<u8> = fks::fks_set![1..];
static TO: fks::Set<u8> = fks::fks_set![..=5];
static TO_NEGATIVE: fks::Set<i8> = fks::fks_set![..-5];

fn main() {
    fks::fks_match!(match 1 {
        5.. => {}
        _ => {}
    });
}
