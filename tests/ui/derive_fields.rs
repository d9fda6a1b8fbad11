#[derive(fks::Key)]
enum Token {
    End,
    Number(u8),
}

fn main() {}
