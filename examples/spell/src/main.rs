//! Prints the arguments that are not in `data/words.txt`, which `build.rs` turns into a table.
//!
//! ```text
//! cargo run -p spell -- every key has one slott
//! ```

static WORDS: fks::Set<&str> = fks::include_table!("words");

fn main() {
    let unknown: Vec<_> = std::env::args().skip(1).filter(|word| !WORDS.contains(word)).collect();
    println!("not among the {} known words: {unknown:?}", WORDS.len());
}

#[test]
fn holds_the_file() {
    let words: Vec<_> = include_str!("../data/words.txt").lines().collect();
    assert_eq!(WORDS.len(), words.len());
    assert!(words.iter().all(|word| WORDS.get_key(&word.to_uppercase()) == Some(word)));
    assert!(!WORDS.contains("slott"));
}
