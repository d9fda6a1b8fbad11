static TABLE: fks::Set<&str> = fks::fks_set!["a"];

fn main() {
    TABLE.contains(&std::borrow::Cow::Borrowed("a"));
}
