//! A lexer for a small language. It recognises keywords with `#[derive(Names)]`, character classes
//! with ranges, and operators with `longest_prefix`.
//!
//! ```text
//! cargo run --example lexer ['let x = 1;']
//! ```

use std::process::ExitCode;
use std::{env, iter};

use fks::{Map, Names, fks_map};

#[derive(Clone, Copy, Debug, PartialEq, Names)]
#[fks(rename_all = "lowercase")]
enum Keyword {
    Let,
    If,
    Else,
    While,
    #[fks(alias = "function")]
    Fn,
}

#[derive(Clone, Copy, Debug, PartialEq, Names)]
enum Operator {
    #[fks(rename = "=")]
    Assign,
    #[fks(rename = "==")]
    Equal,
    #[fks(rename = ">")]
    Greater,
    #[fks(rename = ">=", alias = "≥")]
    AtLeast,
    #[fks(rename = ">>")]
    Shift,
    #[fks(rename = ">>=")]
    ShiftAssign,
    #[fks(rename = "{")]
    Open,
    #[fks(rename = "}")]
    Close,
    #[fks(rename = ";")]
    End,
}

#[derive(Clone, Copy, PartialEq)]
enum Class {
    Letter,
    Digit,
    Space,
}

static CLASSES: Map<char, Class> = fks_map! {
    'a'..='z' | 'A'..='Z' | '_' => Class::Letter,
    '0'..='9' => Class::Digit,
    ' ' | '\t'..='\r' => Class::Space,
};

#[derive(Debug, PartialEq)]
enum Token<'a> {
    Keyword(Keyword),
    Operator(Operator),
    Name(&'a str),
    Number(&'a str),
}

/// Returns the tokens of `source`. If a character cannot start a token, the iterator yields that
/// character as an error and ends.
fn tokens(mut source: &str) -> impl Iterator<Item = Result<Token<'_>, char>> {
    iter::from_fn(move || {
        take(&mut source, &[Class::Space]);
        let first = source.chars().next()?;
        Some(Ok(match CLASSES.get(&first) {
            Some(Class::Letter) => {
                let word = take(&mut source, &[Class::Letter, Class::Digit]);
                Keyword::from_name(word).map_or(Token::Name(word), Token::Keyword)
            }
            Some(Class::Digit) => Token::Number(take(&mut source, &[Class::Digit])),
            _ => {
                let Some((len, &operator)) = Operator::NAMES.longest_prefix(source) else {
                    source = "";
                    return Some(Err(first));
                };
                source = &source[len..];
                Token::Operator(operator)
            }
        }))
    })
}

/// Removes and returns the leading characters of `source` that belong to one of `classes`.
fn take<'a>(source: &mut &'a str, classes: &[Class]) -> &'a str {
    let is_other = |c| !CLASSES.get(&c).is_some_and(|class| classes.contains(class));
    let taken;
    (taken, *source) = source.split_at(source.find(is_other).unwrap_or(source.len()));
    taken
}

fn main() -> ExitCode {
    let source = env::args().nth(1).unwrap_or("while bits ≥ 8 { bits >>= 1; }".to_owned());
    for token in tokens(&source) {
        match token {
            Ok(token) => println!("{token:?}"),
            Err(stray) => {
                eprintln!("lexer: no token starts with {stray:?}");
                return ExitCode::FAILURE;
            }
        }
    }
    ExitCode::SUCCESS
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_token_is_as_long_as_it_can_be() {
        let expected = [
            Token::Keyword(Keyword::Fn),
            Token::Name("if2"),
            Token::Operator(Operator::ShiftAssign),
            Token::Operator(Operator::Assign),
            Token::Number("10"),
            Token::Operator(Operator::AtLeast),
            Token::Operator(Operator::Shift),
            Token::Operator(Operator::Greater),
        ];
        assert_eq!(Vec::from_iter(tokens("function\nif2>>==10≥ >>> ")), expected.map(Ok));
    }

    #[test]
    fn a_stray_character_ends_the_tokens() {
        assert_eq!(Vec::from_iter(tokens("x ≤ 1")), [Ok(Token::Name("x")), Err('≤')]);
    }
}
