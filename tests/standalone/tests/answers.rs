//! Each compiled module must answer every query as the `HashMap` in the build script did.

/// Each line of `answers` has a query in hexadecimal, and the answer as `Debug` prints it.
fn check(name: &str, answers: &str, lookup: fn(&[u8]) -> String) {
    assert!(!answers.is_empty(), "{} has no queries", name);
    for line in answers.lines() {
        let (digits, expected) = line.split_once(' ').unwrap();
        let byte = |at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap();
        let query: Vec<u8> = (0..digits.len()).step_by(2).map(byte).collect();
        let (actual, expected) = (canonical(&lookup(&query)), canonical(expected));
        assert_eq!(actual, expected, "{}, for the query {}", name, digits);
    }
}

/// Rust 1.56 prints NUL and very large or small floats differently from the compiler that wrote the answers.
fn canonical(answer: &str) -> String {
    let value = answer.trim_start_matches("Some(").trim_end_matches(')');
    match value.parse::<f64>() {
        Ok(float) if value.contains(&['.', 'e'][..]) => format!("{:e}", float),
        _ => answer.replace("\\u{0}", "\\0"),
    }
}

fn integer(query: &[u8]) -> i128 {
    query.iter().fold(0, |number, &byte| number << 8 | i128::from(byte))
}

include!(concat!(env!("OUT_DIR"), "/checks.rs"));
