#[derive(fks::Key, fks::Names)]
enum Token {
    If,
    Number(u8),
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
