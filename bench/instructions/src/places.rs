//! The instructions of `get(k).copied()` for a hit, from each place. A count is the mean over a table's keys.

use std::error::Error;
use std::hint::black_box;

use instructions::{INTEGERS, KEYWORDS, NAMES, PAIRS, TAGGED};

use crate::callgrind::{self, end_of_count};

const PLACES: [(&str, fn()); 5] = [
    ("own module", own_module::run),
    ("another module", another_module::run),
    ("another crate", another_crate::run),
    ("a `const` there", constant::run),
    ("`&Map`", by_reference::run),
];

struct Table {
    title: &'static str,
    keys: usize,
    /// The limit in the table's own module, for x86-64.
    own: usize,
    /// How many more instructions any other place may take.
    allowance: usize,
}

/// Asks each table for all its keys, from each place in turn.
pub fn run() {
    PLACES.iter().for_each(|(_, run)| run());
}

pub fn report() -> Result<usize, Box<dyn Error>> {
    let tables = [
        Table { title: "keywords", keys: KEYWORDS.len(), own: 36, allowance: 16 },
        Table { title: "names", keys: NAMES.len(), own: 53, allowance: 16 },
        Table { title: "`u32`", keys: INTEGERS.len(), own: 23, allowance: 16 },
        Table { title: "`(u16, u16)`", keys: PAIRS.len(), own: 26, allowance: 16 },
        Table { title: "`(&str, u8)`", keys: TAGGED.len(), own: 64, allowance: 24 },
    ];
    let counts = callgrind::counts("places", PLACES.len() * tables.len())?;
    println!("| keys | {} | limits |", PLACES.map(|(name, _)| name).join(" | "));
    println!("|---|{}", "---:|".repeat(PLACES.len() + 1));
    let mut over = 0;
    for (row, &Table { title, keys, own, allowance }) in tables.iter().enumerate() {
        print!("| {keys} {title} |");
        for place in 0..PLACES.len() {
            let count = (counts[place * tables.len() + row].instructions + keys / 2) / keys;
            let is_over = count > own + if place == 0 { 0 } else { allowance };
            let bold = if is_over { "**" } else { "" };
            print!(" {bold}{count}{bold} |");
            over += usize::from(is_over);
        }
        println!(" {own}, {} |", own + allowance);
    }
    Ok(over)
}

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
    instructions::tables!(static);
    run!(by_name);
}

mod tables {
    instructions::tables!(static);
}

mod another_module {
    use super::tables::*;
    run!(by_name);
}

mod another_crate {
    use instructions::*;
    run!(by_name);
}

mod constant {
    use instructions::constants::*;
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
