//! Each compiled module must answer every query as the `HashMap` in the build script did.

/// Each line of `answers` has a query in hexadecimal, and the answer as `Debug` prints it.
fn check(name: &str, answers: &str, lookup: fn(&[u8]) -> String) {
    assert!(!answers.is_empty(), "{} has no queries", name);
    for line in answers.lines() {
        let (digits, expected) = line.split_once(' ').unwrap();
        let byte = |at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap();
        let query: Vec<u8> = (0..digits.len()).step_by(2).map(byte).collect();
        assert_eq!(lookup(&query), expected, "{}, for the query {}", name, digits);
    }
}

fn integer(query: &[u8]) -> i128 {
    query.iter().fold(0, |number, &byte| number << 8 | i128::from(byte))
}

include!(concat!(env!("OUT_DIR"), "/checks.rs"));
