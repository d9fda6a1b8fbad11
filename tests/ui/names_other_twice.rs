#[derive(fks::Names)]
enum Token {
    If,
    #[fks(other)]
    Word(String),
    #[fks(other)]
    Number(String),
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
