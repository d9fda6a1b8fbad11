#[derive(fks::Names)]
enum Token {
    If,
    #[fks(other)]
    Number(u8),
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
