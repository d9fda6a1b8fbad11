enum Side {
    Left,
}

static TABLE: fks::Set<Side> = fks::fks_set![Side::Left];

fn main() {}
