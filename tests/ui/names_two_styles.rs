#[derive(fks::Names)]
#[fks(rename_all = "snake_case", serialize_all = "snake_case")]
enum Token {
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
