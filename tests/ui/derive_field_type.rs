#[derive(fks::Key)]
struct Ratio(f32);

fn main() {}
