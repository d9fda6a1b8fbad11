#[derive(fks::Names)]
#[fks(rename_all = "lowercase")]
enum Token {
    ElseIf,
    Elseif,
}

fn main() {
    println!("{}", Token::from_name("If").unwrap());
}
