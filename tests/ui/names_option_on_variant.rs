#[derive(fks::Names)]
enum Token {
    #[fks(compact)]
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
