#[derive(fks::Names)]
#[fks(prefix)]
enum Token {
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
