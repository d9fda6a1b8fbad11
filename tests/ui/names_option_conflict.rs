#[derive(fks::Names)]
#[fks(ignore_ascii_case, ignore_case)]
enum Token {
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
