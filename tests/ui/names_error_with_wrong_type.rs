#[derive(fks::Names)]
#[fks(error = String, error_with = str::len)]
enum Token {
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
