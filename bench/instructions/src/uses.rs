//! Each usual use of a value, where hits and misses mix: its mispredicted branches, and its time.
//!
//! A caller that branches on the answer mispredicts half of its queries, and one that selects next to none.
//! Each table is asked from all the loops, as in a real program.

use std::borrow::Borrow;
use std::convert::identity;
use std::error::Error;
use std::hint::black_box;

use fks::{KeylessMapView, MapView};
use fks_build::OwnedMap;
use harness::{ROUNDS, heading, race};
use instructions::{
    BYTES, INTEGERS, KEYLESS, KEYWORDS, LONG, LONG_CASELESS, LONG_TAGGED, NAMES, WIDE, WORDS,
    constants, standalone,
};
use sets::{Contender, Mix, QUERIES, Side, Stream};

use crate::callgrind::{self, end_of_count};

/// The queries of a loop under Callgrind.
const COUNTED: usize = 4_000;

/// Only a loop's last run is reported. The count of its first run also includes branches that were taken
/// earlier in the same code, for example while a table was built.
const REPEATS: usize = 2;

/// The most mispredictions in 100 queries. A branch on the answer makes about 50.
const LIMIT: usize = 15;

/// One table, and a loop for each use. The first loop only asks whether the table has the key.
struct Table {
    title: &'static str,
    stream: &'static Stream,
    loops: Vec<Contender>,
}

/// The loops over the first `$count` queries. `$copied` turns what `$get` finds into a number.
macro_rules! loops {
    ($count:expr, $table:ident: $type:ty = $given:expr, $key:ident: $key_type:ty, $copied:expr, $has:expr, $get:expr) => {
        loops!(@each $count, $table: $type = $given, $key: $key_type, sum, [
            "`contains_key`" => sum += u64::from($has),
            "`unwrap_or`" => sum += u64::from($get.map($copied).unwrap_or(9)),
            "`map_or`" => sum += $get.map_or(0, |value| u64::from($copied(value)) + 1),
            "`match`" => sum += match $get {
                Some(value) => 3 * u64::from($copied(value)),
                None => 7,
            },
            "`if let`" => if let Some(value) = $get {
                sum += u64::from($copied(value));
            },
            "`is_some_and`" => sum += u64::from($get.is_some_and(|value| $copied(value) % 2 == 0))
        ])
    };
    (@each $count:expr, $table:ident: $type:ty = $given:expr, $key:ident: $key_type:ty, $sum:ident, [$($name:literal => $use:expr),*]) => {
        vec![$({
            #[inline(never)]
            #[allow(clippy::useless_conversion)]
            fn ask($table: $type, queries: &[$key_type]) -> u64 {
                let mut $sum = 0;
                for $key in queries {
                    $use;
                }
                $sum
            }
            let (ask, given, count) = (black_box(ask as fn($type, &[$key_type]) -> u64), $given, $count);
            let run = move |queries: &[$key_type]| ask(given, &queries[..count]);
            Contender { exact: false, ..Contender::new($name, run).on(Side::Ours) }
        }),*]
    };
}

/// `Option::copied` for a generated table, and nothing for a view.
#[inline(always)]
fn copied<V: Copy>(value: impl Borrow<V>) -> V {
    *value.borrow()
}

mod nearby {
    pub static NAMES: fks::Map<&str, u32> = fks::include_table!("names");
    pub static LONG: fks::Map<&str, u32> = fks::include_table!("long");
}

/// The loops need tables that live for ever.
fn kept<T>(table: T) -> &'static T {
    Box::leak(Box::new(table))
}

fn mixed<K: sets::Key>(keys: impl Iterator<Item = K>) -> &'static Stream {
    kept(Stream::new(&Vec::from_iter(keys), Mix::Mixed))
}

/// Every table, with loops over `count` queries.
fn tables(count: usize) -> Result<Vec<Table>, Box<dyn Error>> {
    let (keywords, names, integers) =
        (mixed(KEYWORDS.keys()), mixed(NAMES.keys()), mixed(INTEGERS.keys()));
    let (wide, tagged) = (mixed(WIDE.keys()), mixed(LONG_TAGGED.keys()));
    // With short queries too, the branch on the length would be mispredicted.
    let long = mixed(LONG.keys().filter(|key| key.len() > 15));
    let mut tables = Vec::new();
    macro_rules! named {
        ($($title:literal, $stream:ident: $key:ty => $value:ty, $table:path, $has:ident;)*) => {$(
            let loops = loops!(count, _none: () = (), key: $key, copied::<$value>, $table.$has(key), $table.get(key));
            tables.push(Table { title: $title, stream: $stream, loops });
        )*};
    }
    named! {
        "keywords", keywords: &'static str => u32, KEYWORDS, contains_key;
        "names", names: &'static str => u32, NAMES, contains_key;
        "names, to `u8`", names: &'static str => u8, BYTES, contains_key;
        "names, to `u64`", names: &'static str => u64, WORDS, contains_key;
        "integers", integers: u32 => u32, INTEGERS, contains_key;
        "names in a `const`", names: &'static str => u32, constants::NAMES, contains_key;
        "integers in a `const`", integers: u32 => u32, constants::INTEGERS, contains_key;
        "names in the callers' crate", names: &'static str => u32, nearby::NAMES, contains_key;
        "a keyless map", names: &'static str => u32, KEYLESS, may_contain;
        "names of 9 to 30 bytes", wide: &'static str => u32, WIDE, contains_key;
        "long names", long: &'static str => u32, LONG, contains_key;
        "long names in a `const`", long: &'static str => u32, constants::LONG, contains_key;
        "long names in the callers' crate", long: &'static str => u32, nearby::LONG, contains_key;
        "long names, case-insensitive", long: &'static str => u32, LONG_CASELESS, contains_key;
        "long names in tuples", tagged: (&'static str, u8) => u32, LONG_TAGGED, contains_key;
    }
    macro_rules! modules {
        ($($title:literal, $stream:expr, $key:ty, $get:path;)*) => {$(
            let loops = loops!(count, _none: () = (), key: $key, identity, $get(*key).is_some(), $get(*key));
            tables.push(Table { title: $title, stream: $stream, loops });
        )*};
    }
    modules! {
        "standalone keywords", keywords, &'static str, standalone::keywords::get;
        "100 standalone names", mixed(standalone::FEW.keys()), &'static str, standalone::few::get;
        "standalone ranges", mixed(standalone::RUNS.keys()), u32, standalone::runs::get;
    }
    macro_rules! given {
        ($($title:literal, $stream:ident: $key:ty, $type:ty = $table:expr, $has:ident;)*) => {$(
            let given: &'static $type = kept($table);
            let loops = loops!(count, table: &'static $type = given, key: $key, copied::<u32>, table.$has(key), table.get(key));
            tables.push(Table { title: $title, stream: $stream, loops });
        )*};
    }
    let map = || fks_build::Map::from_iter(NAMES.keys().zip(1u32..));
    let long_map = || fks_build::Map::from_iter(LONG.keys().zip(1u32..));
    let keyless = fks_build::KeylessMap::from_iter(NAMES.keys().zip(1u32..));
    let numbered = fks_build::Map::from_iter(INTEGERS.keys().zip(1u32..));
    given! {
        "names by `&Map`", names: &'static str, fks::Map<&str, u32> = NAMES, contains_key;
        "a view", names: &'static str, MapView<&str, u32> = MapView::from_bytes(map().to_bytes()?.leak())?, contains_key;
        "a keyless view", names: &'static str, KeylessMapView<&str, u32> = KeylessMapView::from_bytes(keyless.to_bytes()?.leak())?, may_contain;
        "owned names", names: &'static str, OwnedMap<&str, u32> = map().build()?, contains_key;
        "owned integers", integers: u32, OwnedMap<u32, u32> = numbered.build()?, contains_key;
        "a view of long names", long: &'static str, MapView<&str, u32> = MapView::from_bytes(long_map().to_bytes()?.leak())?, contains_key;
        "owned long names", long: &'static str, OwnedMap<&str, u32> = long_map().build()?, contains_key;
    }
    Ok(tables)
}

/// A loop that must branch on the answer. It shows that the count detects such a branch.
fn control() -> Table {
    let loops = loops!(@each COUNTED, _none: () = (), key: &'static str, sum, [
        "a branch" => if KEYWORDS.contains_key(key) {
            sum += black_box(1);
        }
    ]);
    Table { title: "the control", stream: mixed(KEYWORDS.keys()), loops }
}

/// Runs each loop [`REPEATS`] times.
pub fn run() -> Result<(), Box<dyn Error>> {
    for Table { stream, loops, .. } in tables(COUNTED)?.into_iter().chain([control()]) {
        for contender in loops {
            let run = (contender.prepare)(stream);
            for _ in 0..REPEATS {
                black_box(run());
                end_of_count();
            }
        }
    }
    Ok(())
}

fn titles(loops: &[Contender]) -> Vec<&'static str> {
    loops.iter().map(|contender| contender.name).collect()
}

pub fn report() -> Result<usize, Box<dyn Error>> {
    let tables = tables(COUNTED)?;
    let uses = titles(&tables[0].loops);
    let loops = tables.len() * uses.len();
    let counts = callgrind::counts("uses", REPEATS * (loops + 1))?;
    let shares = Vec::from_iter(
        counts.chunks(REPEATS).map(|runs| 100 * runs[REPEATS - 1].mispredictions / COUNTED),
    );
    let control = shares[loops];
    if control <= LIMIT {
        return Err(format!("a branch on the answer counts only {control} mispredictions").into());
    }
    heading(&[&format!("mispredictions in 100 queries, of at most {LIMIT}")], &uses);
    let mut over = 0;
    for (table, shares) in tables.iter().zip(shares.chunks(uses.len())) {
        print!("| {} |", table.title);
        for &share in shares {
            let bold = if share > LIMIT { "**" } else { "" };
            print!(" {bold}{share}{bold} |");
            over += usize::from(share > LIMIT);
        }
        println!();
    }
    println!("\nA caller that branches on the answer makes {control}.");
    Ok(over)
}

/// Prints the time of each use over that of `contains_key`.
pub fn time() -> Result<(), Box<dyn Error>> {
    let tables = tables(QUERIES)?;
    let columns = [&["its ns"], &titles(&tables[0].loops)[1..]].concat();
    heading(&["time over `contains_key`'s"], &columns);
    for Table { title, stream, loops } in &tables {
        let times =
            Vec::from_iter(race(loops, stream, ROUNDS).iter().map(|finish| finish.nanoseconds));
        let cells = Vec::from_iter(times[1..].iter().map(|time| format!("{:.2}", time / times[0])));
        println!("| {title} | {:.1} | {} |", times[0], cells.join(" | "));
    }
    Ok(())
}
