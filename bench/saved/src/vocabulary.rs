//! The start-up time of a vocabulary that maps words to their positions and back, as in
//! `docs/recipes.md`. Each contender reads its file, which the operating system has cached, and then
//! makes one lookup in each direction.

use std::fs;
use std::path::Path;

use fks::SetView;
use foldhash::HashMap;
use harness::{Scratch, heading};

use crate::builds::{medians, timed};

const ROUNDS: usize = 21;

pub fn report(words: &[&str]) {
    let folder = Scratch::new("vocabulary", "");
    let (list, table) = (folder.0.join("words.txt"), folder.0.join("words.fks"));
    let bytes = fks_build::Set::from_iter(words).ordered().to_bytes().expect("distinct words");
    fs::write(&list, words.join("\n")).expect("a writable folder");
    fs::write(&table, bytes).expect("a writable folder");

    let id = words.len() / 2;
    let seconds =
        medians(ROUNDS, || [from_table(&table, words[id], id), from_list(&list, words[id], id)]);

    heading(&[&format!("a vocabulary of {} words", words.len())], &["ms to start"]);
    for (name, seconds) in ["a saved set", "a `HashMap` and a `Vec`"].into_iter().zip(seconds) {
        println!("| {name} | {:.2} |", seconds * 1e3);
    }
}

fn from_table(path: &Path, word: &str, id: usize) -> f64 {
    let (bytes, reading) = timed(|| fs::read(path).expect("the saved table"));
    let ((), opening) = timed(|| {
        let set = SetView::<&str>::from_bytes(&bytes).expect("a saved set");
        assert_eq!((set.get_index(word), set.index(id)), (Some(id), Some(word)));
    });
    reading + opening
}

/// Both containers borrow their words from the file's text, which is the fastest way to fill them.
fn from_list(path: &Path, word: &str, id: usize) -> f64 {
    let (text, reading) = timed(|| fs::read_to_string(path).expect("the word list"));
    let (_containers, filling) = timed(|| {
        let words = Vec::from_iter(text.lines());
        let ids: HashMap<&str, u32> = words.iter().copied().zip(0..).collect();
        assert_eq!((ids[word] as usize, words[id]), (id, word));
        (words, ids)
    });
    reading + filling
}
