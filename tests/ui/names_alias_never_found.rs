#[derive(fks::Names)]
enum Token {
    If,
    #[fks(alias = "int")]
    Number(u8),
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
