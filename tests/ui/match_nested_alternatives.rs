#[derive(fks::Key)]
struct Port(u16);

fn main() {
    fks::fks_match!(match 1 {
        (1 | 2) => {}
        _ => {}
    });
    fks::fks_match!(match Port(80) {
        Port(80 | 443) => {}
        _ => {}
    });
}
