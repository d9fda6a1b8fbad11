#[derive(fks::Key)]
enum Token<const N: usize> {
    End,
}

fn main() {}
