//! Prints each word of a Rust file that has a class, and then the order of the tables' keys.

use classifier::{CLASSES, MANY};

fn main() {
    let path = std::env::args().nth(1).expect("the path of a Rust file");
    let source = std::fs::read_to_string(path).expect("a readable file");
    for word in source.split(|c: char| !c.is_alphanumeric() && c != '_') {
        if let Some(class) = CLASSES.get(word) {
            println!("{class} {word}");
        }
    }
    assert!(
        (0..=5_001)
            .all(|n| MANY.get(&format!("key {n}")) == (1..=5_000).contains(&n).then_some(&n))
    );
    println!("order {CLASSES:?} {MANY:?}");
}
