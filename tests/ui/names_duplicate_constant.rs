const WORD: &str = "If";

#[derive(fks::Names)]
enum Token {
    If,
    #[fks(rename = WORD)]
    When,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
