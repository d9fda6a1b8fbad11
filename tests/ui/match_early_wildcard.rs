fn main() {
    fks::fks_match!(match "a" {
        _ => {}
        "a" => {}
    });
}
