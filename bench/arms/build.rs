//! Writes each contender's arms, and the tables of the derived key and of its tuple.

use std::{env, fs, io};

use sets::{named, spread};

/// How many arms, and the set that their keys are from.
const SIZES: [(usize, &str); 3] = [(10, "keywords"), (50, "keywords"), (1_500, "extensions")];

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = env::var("OUT_DIR").map_err(io::Error::other)?;
    fs::write(format!("{out}/matches.rs"), format!("[{}]", SIZES.map(matches).join(",")))?;
    fs::write(format!("{out}/names.rs"), names())
}

/// The keys and the contenders of one size.
fn matches((count, set): (usize, &str)) -> String {
    let keys = spread(set, count);
    let arms: String =
        keys.iter().zip(1..).map(|(key, n)| format!("{key:?} => {},\n", arm(n))).collect();
    let arms = arms + "_ => state.wrapping_add(word.len() as u64),";
    let contenders = [
        ("fks", "Ours", format!("fks::fks_match!(match word {{ {arms} }})")),
        ("match", "Peer", format!("match word {{ {arms} }}")),
        ("hashify", "Peer", format!("hashify::fnc_map!(word.as_bytes(), {arms})")),
    ];
    let contenders = contenders.map(|(name, side, step)| {
        format!("stepping({name:?}, #[inline(always)] |state, word| {step}).on(sets::Side::{side})")
    });
    format!("(&{keys:?}, [{}])", contenders.join(",\n"))
}

/// Arms differ in their operations too, or the compiler would turn them into a table of constants.
fn arm(n: u32) -> String {
    let (odd, turn) = (2 * n + 1, n % 63 + 1);
    match n % 4 {
        0 => format!("state.rotate_left({turn}) ^ {odd}"),
        1 => format!("state.wrapping_mul({odd}).wrapping_add(1)"),
        2 => format!("(state ^ (state >> {turn})).wrapping_add({odd})"),
        _ => format!("state.swap_bytes().wrapping_sub({odd})"),
    }
}

fn names() -> String {
    let entries = |key: fn(&str, u8) -> String| -> String {
        let keys = named("services").of::<(&str, u8)>().iter().zip(1..);
        keys.map(|(&(space, id), n)| format!("{} => {n},\n", key(space, id))).collect()
    };
    format!(
        "static NAMES: fks::Map<Name<'static>, u32> = fks::fks_map! {{ {} }};
         static TUPLES: fks::Map<(&str, u8), u32> = fks::fks_map! {{ {} }};",
        entries(|space, id| format!("Name {{ space: {space:?}, id: {id} }}")),
        entries(|space, id| format!("({space:?}, {id})")),
    )
}
