#[derive(fks::Key)]
#[repr(C, packed)]
struct Pair(u8, u32);

fn main() {}
