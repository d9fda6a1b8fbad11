#[derive(fks::Names)]
#[fks(rename_all = "kebab_case")]
enum Token {
    If,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
