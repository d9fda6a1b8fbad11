fn main() {
    fks::fks_match!(match "a" {
        "a" => 1
        _ => 2,
    });
}
