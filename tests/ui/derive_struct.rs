#[derive(fks::Key)]
struct Id(u8);

fn main() {}
