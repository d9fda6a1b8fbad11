//! Choosing a benchmark's parts on its command line.

use std::{env, process};

/// A name, and what prints its tables.
pub type Part = (&'static str, fn());

/// Runs the parts that the arguments name, or all if there are none.
pub fn run_parts(known: &[Part]) {
    let chosen = parts(&Vec::from_iter(known.iter().map(|(name, _)| *name)));
    known.iter().filter(|(name, _)| chosen.contains(name)).for_each(|(_, run)| run());
}

/// The parts that the arguments name, or all if there are none.
pub fn parts<'a>(known: &[&'a str]) -> Vec<&'a str> {
    let [parts] = among(&Vec::from_iter(env::args().skip(1)), [known]);
    parts
}

/// Of each list, what `arguments` name, or all if they name none of it. Exits if one is in no list.
pub fn among<'a, const N: usize>(
    arguments: &[String],
    lists: [&[&'a str]; N],
) -> [Vec<&'a str>; N] {
    let known = lists.concat();
    if let Some(unknown) = arguments.iter().find(|argument| !known.contains(&argument.as_str())) {
        eprintln!("there is no `{unknown}`: choose from {}", known.join(", "));
        process::exit(2);
    }
    lists.map(|list| {
        let named = |name: &&str| arguments.iter().any(|argument| argument == name);
        let chosen: Vec<_> = list.iter().copied().filter(named).collect();
        if chosen.is_empty() { list.to_vec() } else { chosen }
    })
}
