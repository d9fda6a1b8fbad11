macro_rules! stringify {
    (a) => { "a" };
    (b) => { "B" };
}

static TABLE: fks::Set<&str> = fks::fks_set![#![ignore_case] stringify!(a), stringify!(b)];

fn main() {}
