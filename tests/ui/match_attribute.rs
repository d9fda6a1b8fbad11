fn main() {
    fks::fks_match!(match "a" {
        #[ordered]
        "a" => {}
        _ => {}
    });
}
