#[derive(fks::Key, fks::Names)]
#[fks(rename_al = "lowercase")]
enum Token {
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
