//! What the command takes to save a word list.

use std::fs;

use fks::SetView;
use harness::{Cost, heading, with_command};

pub fn report(words: &[&str]) {
    let folder = with_command();
    folder.write("words.txt", &words.join("\n"));
    let costs = [(); 3].map(|()| folder.cost(&["bin/fks", "words.txt", "-o", "words.fks"]));

    let bytes = fs::read(folder.0.join("words.fks")).expect("the command's output");
    let set = SetView::<&str>::from_bytes(&bytes).expect("a saved set");
    assert!(
        set.len() == words.len() && words.iter().all(|word| set.contains(word)),
        "a word is lost"
    );

    let Cost { seconds, cpu_seconds, megabytes } = Cost::median(&costs);
    heading(
        &["`fks words.txt -o words.fks`"],
        &["seconds", "CPU seconds", "peak MB", "bytes a key"],
    );
    let bytes = bytes.len() as f64 / words.len() as f64;
    println!(
        "| {} words | {seconds:.2} | {cpu_seconds:.2} | {megabytes} | {bytes:.1} |",
        words.len()
    );
}
