enum Token {
    If,
}

fn main() {
    let _ = fks_build::Map::from_iter([("if", (1, Token::If))]).to_source();
}
