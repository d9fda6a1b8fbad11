//! A lexer that uses two kinds of hashing. Keywords are in a static perfect hash table.
//! Identifiers, which come and go with their scopes, are in a dynamic hash table that uses a
//! universal family.
//!
//! ```text
//! cargo run --example symbol_table [FILE]
//! ```

mod dictionary;

use std::hash::{BuildHasher, RandomState};
use std::{env, fs};

use fks::{Set, fks_set};
use rand::SeedableRng;
use rand_chacha::ChaCha20Rng;

use crate::dictionary::Dictionary;

static KEYWORDS: Set<&str> = fks_set![
    "as", "const", "else", "enum", "fn", "for", "if", "impl", "in", "let", "loop", "match", "mod",
    "mut", "pub", "return", "self", "static", "struct", "use", "while",
];

/// Splits the source into words and braces.
fn tokens(source: &str) -> impl Iterator<Item = &str> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    source.split_inclusive(move |c| !is_word(c)).flat_map(move |piece| {
        let (word, end) = piece.split_at(piece.trim_end_matches(|c| !is_word(c)).len());
        [word, end]
            .into_iter()
            .filter(|token| token.starts_with(|c: char| c.is_alphabetic() || "_{}".contains(c)))
    })
}

fn main() -> Result<(), String> {
    let source = match env::args().nth(1) {
        Some(path) => {
            fs::read_to_string(&path).map_err(|error| format!("cannot read {path}: {error}"))?
        }
        None => include_str!("dictionary.rs").to_owned(),
    };
    let mut uses = Dictionary::new(ChaCha20Rng::seed_from_u64(RandomState::new().hash_one(0)));
    let (mut declared, mut scopes) = (Vec::new(), Vec::new());
    let (mut keywords, mut identifiers, mut chains, mut bounds) = (0, 0, 0.0, 0.0);
    for token in tokens(&source) {
        match token {
            "{" => scopes.push(declared.len()),
            "}" => {
                for name in declared.drain(scopes.pop().unwrap_or(0)..) {
                    uses.remove(name);
                }
            }
            _ if KEYWORDS.contains(token) => keywords += 1,
            _ => {
                if let Some(count) = uses.find(token) {
                    *count += 1;
                } else {
                    uses.insert(token, 1);
                    declared.push(token);
                }
                (identifiers, chains, bounds) =
                    (identifiers + 1, chains + uses.mean_chain(), bounds + uses.bound());
            }
        }
    }
    let samples = f64::from(identifiers.max(1));
    println!("{keywords} keywords and {identifiers} identifiers");
    println!(
        "{} names in {} chains at the end, after {} rebuilds",
        uses.len(),
        uses.chains(),
        uses.rebuilds
    );
    println!(
        "mean chain length {:.3}; its expected value is at most 1 + (n - 1)/m = {:.3}",
        chains / samples,
        bounds / samples
    );
    Ok(())
}
