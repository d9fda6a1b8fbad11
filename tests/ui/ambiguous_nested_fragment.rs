macro_rules! nested {
    ($keys:pat) => {
        fks::fks_map! { 0 => fks::fks_map! { #![ordered] $keys | 8 => 0 } }
    };
}

static MAP: fks::Map<u8, fks::Map<u8, u8>> = nested!(1 | 2);

fn main() {}
