fn main() {
    fks::fks_match!(match "a" {
        "a" => {}
        "b" => {}
        #[cfg(any())]
        _ => {}
    });
}
