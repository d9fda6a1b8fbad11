#[derive(fks::Names)]
#[fks(seed = "7")]
enum Token {
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
