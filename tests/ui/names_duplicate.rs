#[derive(fks::Names)]
enum Token {
    If,
    #[fks(rename = "If")]
    When,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
