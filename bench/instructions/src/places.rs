//! The lookups that are counted. Each is a function named `ask`, which is how Callgrind knows it.

use std::hint::black_box;

/// Asks each table for all its keys, from each place in turn.
pub const PLACES: [(&str, fn()); 4] = [
    ("own module", own_module::run),
    ("another module", another_module::run),
    ("another crate", another_crate::run),
    ("`&Map`", by_reference::run),
];

/// Expands `$ask` for each table, with the type of its keys.
macro_rules! run {
    ($ask:ident) => {
        pub fn run() {
            $ask!(KEYWORDS, &str);
            $ask!(NAMES, &str);
            $ask!(INTEGERS, u32);
            $ask!(PAIRS, (u16, u16));
            $ask!(TAGGED, (&str, u8));
        }
    };
}

macro_rules! by_name {
    ($table:ident, $key:ty) => {{
        #[inline(never)]
        fn ask(key: $key) -> Option<u32> {
            $table.get(&key).copied()
        }
        super::hit_all(&instructions::$table, |key| super::black_box(ask as fn(_) -> _)(key));
    }};
}

macro_rules! by_reference {
    ($table:ident, $key:ty) => {{
        #[inline(never)]
        fn ask(map: &fks::Map<$key, u32>, key: $key) -> Option<u32> {
            map.get(&key).copied()
        }
        let map = &instructions::$table;
        super::hit_all(map, |key| super::black_box(ask as fn(_, _) -> _)(map, key));
    }};
}

mod own_module {
    include!("tables.rs");
    run!(by_name);
}

mod tables {
    include!("tables.rs");
}

mod another_module {
    use super::tables::*;
    run!(by_name);
}

mod another_crate {
    use instructions::*;
    run!(by_name);
}

mod by_reference {
    run!(by_reference);
}

fn hit_all<K: fks::Key>(map: &fks::Map<K, u32>, ask: impl Fn(K) -> Option<u32>) {
    for (key, &value) in map.entries() {
        assert_eq!(ask(key), Some(value));
    }
    end_of_count();
}

/// Callgrind writes a count down after each call.
#[inline(never)]
#[unsafe(no_mangle)]
fn end_of_count() {
    black_box("end of count");
}
