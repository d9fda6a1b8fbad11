#![deny(deprecated)]

static NAMES: fks::Map<u8, &str> =
    fks::fks_map! { #![link_section = ".rodata.names"] #![value_type = &str] 1 => "one" };
static SIZES: fks::Map<u8, u32> =
    fks::fks_map! { #![link_section = ".rodata.sizes"] #![value_type = u32] 1 => 3 };

fn main() {}
