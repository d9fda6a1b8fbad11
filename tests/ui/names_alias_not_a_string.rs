#[derive(fks::Names)]
enum Token {
    If,
    #[fks(alias = 7)]
    When,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
