macro_rules! doubled {
    ([$($byte:tt)*]) => { fks::fks_set![#![family = "linear"] &[$($byte),*]] };
    ([$($byte:tt)*] $step:tt $($steps:tt)*) => { doubled!([$($byte $byte)*] $($steps)*) };
}

static TABLE: fks::Set<&[u8]> = doubled!([0] 1 2 3 4 5 6 7 8 9 10 11);

fn main() {}
