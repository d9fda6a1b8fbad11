macro_rules! doubled {
    ([$($key:tt)*]) => { fks::fks_set![$($key),*] };
    ([$($key:tt)*] $step:tt $($steps:tt)*) => { doubled!([$($key $key)*] $($steps)*) };
}

const KEY: u8 = 0;
static TABLE: fks::Set<u8> = doubled!([KEY] 1 2 3 4 5 6 7 8 9 10 11 12 13 14);

fn main() {}
