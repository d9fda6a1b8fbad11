#[derive(fks::Key)]
struct Port(u32);

// What a builder of `u16`s writes under `key_type("Port")`, but for the keys.
static TABLE: fks::Set<Port> = fks::__private::table! {
    format 1,
    Set<Port>,
    keys { header {} bytes b"" },
    check { |handle| fks::__private::table!(built_as handle, "u16"); },
};

fn main() {}
