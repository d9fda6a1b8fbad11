#[derive(fks::Names)]
enum Token {
    If,
    Word(#[fks(other)] String),
}

fn main() {}
