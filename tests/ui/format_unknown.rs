static TABLE: fks::Set<u8> = fks::__private::table! { format 2, whatever follows };

fn main() {}
