//! Times the `from_name` of `#[derive(fks::Names)]` beside strum's `FromStr`, plain and with `use_phf`.
//! Arguments name the parts to run, by default all: the callers `summing` and `branching`, and `size`.

mod size;

use std::hint::black_box;

use harness::Row;
use sets::{Contender, Side};

/// Races the three enums of a module, each of whose answers `caller` turns into a number.
macro_rules! race {
    ($module:ident, $caller:ident) => {{
        use names::$module::{Fks, Strum, StrumPhf};
        let contenders = [
            Contender::summing("fks", |word: &str| $caller(Fks::from_name(word).map(|v| v as u64)))
                .on(Side::Ours),
            Contender::summing("strum", |word: &str| {
                $caller(word.parse::<Strum>().ok().map(|v| v as u64))
            }),
            Contender::summing("strum, `use_phf`", |word: &str| {
                $caller(word.parse::<StrumPhf>().ok().map(|v| v as u64))
            }),
        ];
        let set = format!("{} variants, {}", Fks::ALL.len(), stringify!($caller));
        Row::each_mix(&set, &Fks::ALL.map(|variant| variant.name()), &contenders)
    }};
}

macro_rules! report {
    ($caller:ident) => {
        (stringify!($caller), || {
            let rows = [
                race!(three, $caller),
                race!(five, $caller),
                race!(eight, $caller),
                race!(small, $caller),
                race!(medium, $caller),
                race!(large, $caller),
            ];
            harness::times(&Vec::from_iter(rows.as_flattened()));
        })
    };
}

/// Takes a default for a miss, as a lexer does for a word that is no keyword.
#[inline]
fn summing(variant: Option<u64>) -> u64 {
    variant.map_or(0, |number| number + 1)
}

/// Has work to do for a hit alone.
#[inline]
fn branching(variant: Option<u64>) -> u64 {
    let Some(number) = variant else { return 0 };
    black_box(());
    number + 1
}

fn main() {
    harness::run_parts(&[report!(summing), report!(branching), ("size", size::report)]);
}
