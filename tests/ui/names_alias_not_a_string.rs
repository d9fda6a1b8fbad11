#[derive(fks::Names)]
enum Token {
    #[fks(alias = when)]
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
