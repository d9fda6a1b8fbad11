#[derive(fks::Key)]
#[fks(ignore_ascii_case)]
struct Word(&'static str);

fn main() {}
