#[derive(fks::Names)]
#[fks(ignore_ascii_case)]
enum Token {
    #[fks(alias = "WHEN")]
    If,
    When,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
