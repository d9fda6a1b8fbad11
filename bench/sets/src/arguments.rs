//! Choosing a benchmark's parts on its command line.

use std::{env, process};

/// The parts that the arguments name, or all if there are none. Exits if one is not `known`.
pub fn parts<'a>(known: &[&'a str]) -> Vec<&'a str> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    if let Some(unknown) = arguments.iter().find(|argument| !known.contains(&argument.as_str())) {
        eprintln!("there is no part `{unknown}`: choose from {}", known.join(", "));
        process::exit(2);
    }
    let chosen = |part: &&str| arguments.is_empty() || arguments.iter().any(|name| name == part);
    known.iter().copied().filter(chosen).collect()
}
