#[derive(fks::Names)]
#[fks(serde)]
enum Token {
    If,
    #[serde(alias = "If")]
    When,
    Number(u8),
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
