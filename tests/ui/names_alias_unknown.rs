#[derive(fks::Names)]
enum Token {
    If,
    #[fks(alias = when)]
    When,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
