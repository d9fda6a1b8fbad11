#[derive(fks::Names)]
enum Token {
    If,
    #[fks(other)]
    Unknown,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
