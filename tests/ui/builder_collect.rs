fn main() {
    let pairs = [("a".to_owned(), 'a')].into_iter();
    let _map: fks_build::Map = pairs.collect();
}
