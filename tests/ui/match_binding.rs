fn main() {
    fks::fks_match!(match "a" {
        word @ "a" => drop(word),
        _ => {}
    });
}
