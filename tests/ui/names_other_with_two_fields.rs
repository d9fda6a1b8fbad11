#[derive(fks::Names)]
enum Token {
    If,
    #[fks(other)]
    Word(String, usize),
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
