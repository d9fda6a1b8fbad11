const ONE: u8 = 1;

fn main() {
    fks::fks_match!(match 1 {
        1 => {}
        ONE => {}
        _ => {}
    });
}
