static TABLE: fks::Set<u16> = fks::fks_set![1];

fn main() {
    TABLE.contains(&1u8.into());
}
