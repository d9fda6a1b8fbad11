fn main() {
    fks::fks_match!(match ("a", 1) {
        ("a", _) => {}
        _ => {}
    });
}
