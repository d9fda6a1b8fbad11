#![deny(deprecated)]

#[derive(fks::Key)]
struct Port(u16);

#[derive(fks::Key)]
struct Host {
    ports: [u8; 2],
    id: (u8, u8),
    zone: u8,
}

static MAP: fks::Map<Port, &str> = fks::fks_map! { Port(80 | 443) => "web" };
static IN_TUPLE: fks::Filter<(bool, Port)> = fks::fks_filter![(true, self::Port(1 | 2 | 4))];
static FIELDS: fks::Set<Host> = fks::fks_set![Host { ports: [1 | 2, 3], id: (4, 5 | 6), zone: 7 | 8 }];

fn main() {}
