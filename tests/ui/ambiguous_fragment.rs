macro_rules! forward {
    ($key:pat) => {
        fks::fks_set![$key]
    };
}

static TABLE: fks::Set<u8> = forward!(1 | 2);

fn main() {}
