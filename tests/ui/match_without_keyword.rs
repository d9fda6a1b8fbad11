fn main() {
    fks::fks_match!("a" { _ => {} });
}
