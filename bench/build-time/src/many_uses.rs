//! What each further table, and each further caller of one, adds to a build.

use sets::spread;

use crate::library::{LIBRARIES, heading, package, row, table};
use crate::source::{CHECK, DEBUG, RELEASE, Source, cpu_seconds};

pub fn maps() {
    const MAPS: usize = 200;
    const KEYS: usize = 20;
    let (package, words) = (package(), spread("words", MAPS * KEYS));
    let sources = LIBRARIES.map(|library| {
        let body = |map| {
            let keys: Vec<_> = words.iter().skip(map).step_by(MAPS).copied().collect();
            table(library, "", &keys) + "TABLE.get(key).copied().unwrap_or(0)"
        };
        Source::new("", &(0..MAPS).map(body).collect::<Vec<_>>(), words[words.len() - 1], KEYS)
    });
    heading(&format!("{MAPS} maps of {KEYS} words, each used by one function"));
    for (name, command) in [("check", CHECK), ("debug", DEBUG), ("release", RELEASE)] {
        row(&format!("{name}, CPU seconds"), 2, cpu_seconds(&package, &sources, command));
    }
    row("stripped binary, bytes", 0, sources.map(|source| source.bytes(&package)));
}

pub fn callers() {
    const CALLERS: usize = 100;
    let package = package();
    heading(&format!("one map used by {CALLERS} functions"));
    for (set, count) in [("keywords", 52), ("words", 5_000)] {
        let keys = spread(set, count);
        let sources = |callers: usize| {
            // The functions differ, or LLVM would merge them.
            let body = |n| format!("TABLE.get(key).map_or(0, |value| value + {n})");
            let bodies: Vec<_> = (0..callers).map(body).collect();
            let answer = (0..callers).map(|n| count + n).sum();
            LIBRARIES.map(|library| {
                Source::new(&table(library, "", &keys), &bodies, keys[count - 1], answer)
            })
        };
        let seconds = cpu_seconds(&package, &sources(CALLERS), RELEASE);
        let [one, all] =
            [1, CALLERS].map(|callers| sources(callers).map(|source| source.bytes(&package)));
        row(&format!("{count} {set}: release, CPU seconds"), 2, seconds);
        row(
            &format!("{count} {set}: bytes more than with one function"),
            0,
            [all[0] - one[0], all[1] - one[1]],
        );
        row(&format!("{count} {set}: stripped binary, bytes"), 0, all);
    }
}
