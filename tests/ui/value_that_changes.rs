use std::sync::LazyLock;

static TABLE: fks::Map<u8, LazyLock<u8>> = fks::fks_map! { 1 => LazyLock::new(|| 1) };

fn main() {}
