macro_rules! with_list {
    ($list:expr) => { fks::const_map! { 7 => 1, ..$list } };
}
macro_rules! with_entries {
    ($($entry:expr),*) => { fks::const_set![$($entry),*] };
}

static LIST: fks::Map<u8, u8> = with_list!([(1, 2)]);
static ENTRY: fks::Set<u8> = with_entries!(7, ..[1u8, 2]);

fn main() {}
