macro_rules! stringify {
    ($word:ident) => { "one text for every word, too long to be shown: éééé" };
}

static TABLE: fks::Set<&str> = fks::fks_set![stringify!(a), stringify!(b)];

fn main() {}
