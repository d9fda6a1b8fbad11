#[derive(fks::Names)]
#[fks(error_with = String::from)]
enum Token {
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
