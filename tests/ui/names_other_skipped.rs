#[derive(fks::Names)]
enum Token {
    If,
    #[fks(other, skip)]
    Word(String),
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
