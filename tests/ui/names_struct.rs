#[derive(fks::Names)]
struct Token(u8);

fn main() {}
