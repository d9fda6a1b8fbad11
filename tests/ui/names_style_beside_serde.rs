#[derive(fks::Names)]
#[fks(serde, rename_all = "snake_case")]
enum Token {
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
