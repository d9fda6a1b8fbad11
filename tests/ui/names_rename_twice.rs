#[derive(fks::Names)]
enum Token {
    #[fks(rename = "if", rename = "when")]
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
