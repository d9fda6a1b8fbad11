static RANGES: fks::Map<char, u8> = fks::fks_map! {
    'a'..='z' => 1,
    'x'..='~' => 2,
};

fn main() {
    fks::fks_match!(match 1 {
        -2..2 => {}
        0 => {}
        _ => {}
    });
}
