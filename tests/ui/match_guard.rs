fn main() {
    fks::fks_match!(match "a" {
        "a" if 1 < 2 => {}
        _ => {}
    });
}
