#[derive(fks::Names)]
#[fks(error = String)]
enum Token {
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
