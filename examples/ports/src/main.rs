//! Describes network services from `data/ports.csv`, which `build.rs` turns into two maps.
//!
//! ```text
//! cargo run -p ports -- ssh HTTPS
//! ```

static PORTS: fks::Map<&str, u16> = fks::include_table!("ports");
static PURPOSES: fks::Map<u16, str> = fks::include_table!("purposes");

fn describe(name: &str) -> String {
    match PORTS.get_entry(name) {
        Some((service, port)) => format!("{service} is on port {port}, for {}", &PURPOSES[port]),
        None => format!("{name} is not one of {:?}", PORTS.keys()),
    }
}

fn main() {
    std::env::args().skip(1).for_each(|name| println!("{}", describe(&name)));
}

#[test]
fn describes_a_service() {
    assert_eq!(describe("HTTPS"), "https is on port 443, for web pages, encrypted");
    assert!(describe("gopher").starts_with("gopher is not one of"));
}
