#[derive(fks::Names)]
enum Token {
    If,
    #[fks(skip = true)]
    End,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
