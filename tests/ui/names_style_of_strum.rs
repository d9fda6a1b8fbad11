#[derive(fks::Names)]
#[fks(serialize_all = "Title Case")]
enum Token {
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
