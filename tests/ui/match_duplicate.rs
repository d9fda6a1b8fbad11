fn main() {
    fks::fks_match!(match "a" {
        "a" | "b" => {}
        "a" => {}
        "c" => {}
        _ => {}
    });
}
