//! A small lexer that classifies the words of a Rust file, by default this one.
//!
//! ```text
//! cargo run --example keywords [FILE]
//! ```

use std::collections::BTreeMap;
use std::process::ExitCode;
use std::{env, fs};

use fks::fks_match;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Class {
    Keyword,
    Reserved,
    Primitive,
    Identifier,
}

fn classify(word: &str) -> Class {
    fks_match!(match word {
        "as" | "async" | "await" | "break" | "const" | "continue" | "crate" | "dyn" | "else"
        | "enum" | "extern" | "false" | "fn" | "for" | "if" | "impl" | "in" | "let" | "loop"
        | "match" | "mod" | "move" | "mut" | "pub" | "ref" | "return" | "self" | "Self"
        | "static" | "struct" | "super" | "trait" | "true" | "type" | "unsafe" | "use"
        | "where" | "while" => {
            Class::Keyword
        }
        "abstract" | "become" | "box" | "do" | "final" | "gen" | "macro" | "override" | "priv"
        | "try" | "typeof" | "unsized" | "virtual" | "yield" => Class::Reserved,
        "bool" | "char" | "str" | "f32" | "f64" | "u8" | "u16" | "u32" | "u64" | "u128"
        | "usize" | "i8" | "i16" | "i32" | "i64" | "i128" | "isize" => Class::Primitive,
        _ => Class::Identifier,
    })
}

/// Returns the words that are outside comments and literals.
fn words(mut source: &str) -> Vec<&str> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let mut words = Vec::new();
    while let Some(first) = source.chars().next() {
        let past = |start: usize, end: &str| {
            source[start..].find(end).map_or(source.len(), |at| start + at + end.len())
        };
        let len = match source.as_bytes() {
            [b'/', b'/', ..] => past(2, "\n"),
            [b'/', b'*', ..] => past(2, "*/"),
            [b'\'', b'\\', b'\'', ..] => past(3, "'"),
            [b'\'', b'\\', ..] => past(2, "'"),
            [b'\'', ..] if source.chars().nth(2) == Some('\'') => past(1, "'"),
            [b'"', ..] => string_len(source),
            _ if is_word(first) || first == '\'' => {
                let len = source
                    .char_indices()
                    .skip(1)
                    .find(|&(_, c)| !is_word(c))
                    .map_or(source.len(), |(at, _)| at);
                let (word, after) = source.split_at(len);
                let hashes = &after[..after.len() - after.trim_start_matches('#').len()];
                match (word, after[hashes.len()..].starts_with('"')) {
                    ("r" | "br" | "cr", true) => {
                        past(len + hashes.len() + 1, &format!("\"{hashes}"))
                    }
                    ("b" | "c", _) if after.starts_with(['"', '\'']) => len,
                    _ if first.is_ascii_digit() || first == '\'' => len,
                    _ => {
                        words.push(word);
                        len
                    }
                }
            }
            _ => first.len_utf8(),
        };
        source = &source[len..];
    }
    words
}

fn string_len(source: &str) -> usize {
    let mut escaped = false;
    let closing = source.bytes().skip(1).position(|byte| {
        let closes = byte == b'"' && !escaped;
        escaped = byte == b'\\' && !escaped;
        closes
    });
    closing.map_or(source.len(), |at| at + 2)
}

fn main() -> ExitCode {
    let source = match env::args_os().nth(1) {
        None => include_str!("keywords.rs").to_owned(),
        Some(path) => match fs::read_to_string(&path) {
            Ok(source) => source,
            Err(error) => {
                eprintln!("cannot read {}: {error}", path.to_string_lossy());
                return ExitCode::FAILURE;
            }
        },
    };
    let mut classes: BTreeMap<Class, BTreeMap<&str, usize>> = BTreeMap::new();
    for word in words(&source) {
        *classes.entry(classify(word)).or_default().entry(word).or_default() += 1;
    }
    for (class, counts) in classes {
        let total: usize = counts.values().sum();
        let mut counts: Vec<_> = counts.into_iter().collect();
        counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        let top: Vec<_> =
            counts.iter().take(6).map(|(word, count)| format!("{word} {count}")).collect();
        println!("{:<10} {total:>6}  {}", format!("{class:?}"), top.join(", "));
    }
    ExitCode::SUCCESS
}

#[test]
fn classifies_words_and_skips_the_rest() {
    let source =
        r##"fn é<'static>(x: u8) { /* if */ "a\"if" b'"' '\'' r#"if"if"# 1u8 try } // if"##;
    let classes: Vec<_> = words(source).into_iter().map(|word| (word, classify(word))).collect();
    use Class::*;
    assert_eq!(
        classes,
        [
            ("fn", Keyword),
            ("é", Identifier),
            ("x", Identifier),
            ("u8", Primitive),
            ("try", Reserved)
        ]
    );
}
