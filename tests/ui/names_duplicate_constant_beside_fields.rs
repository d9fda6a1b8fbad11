const WORD: &str = "If";

#[derive(fks::Names)]
#[fks(prefix = "-")]
enum Token {
    If,
    #[fks(rename = WORD)]
    When,
    Number(u8),
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
