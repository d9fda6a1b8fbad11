const SEVEN: u8 = 7;

#[derive(fks::Names)]
enum Token {
    If,
    #[fks(rename = SEVEN)]
    When,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
