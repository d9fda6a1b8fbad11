#[derive(fks::Key)]
union Bits {
    byte: u8,
}

fn main() {}
