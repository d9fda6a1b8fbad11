#[derive(fks::Names)]
#[fks(no_from_str = true)]
enum Token {
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
