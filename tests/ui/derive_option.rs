#[derive(fks::Key)]
#[fks(rename)]
enum Token {
    End,
}

fn main() {}
