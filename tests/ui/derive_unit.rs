#[derive(fks::Key)]
struct Nothing;

fn main() {}
