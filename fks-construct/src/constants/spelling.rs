//! Reads keys as `stringify!` spells them, for what a declarative macro cannot see within brackets.

use super::blame::{Blame, Phrase};
use crate::support::each;

const AMBIGUOUS: &str = "has an ambiguous `|`: join whole keys with `|`, \
                         or put a bitwise or in parentheses";
const UNSPLIT: &str = "could not be split at its `|`: put each key of this table that has another \
                       operator in parentheses, or use `fks_map!` or `fks_set!`";
const RANGE: &str = "is a range: join its keys with `|`, or use `fks_map!` or `fks_set!`";
const ATTRIBUTE: &str = "has an attribute: for `cfg`, use `fks_map!` or `fks_set!`; \
                         a comment starts with `//`, and an option with `#!`";

/// What the text of some keys shows.
pub struct Spelling {
    /// Whether each is made of literals alone.
    pub literals: bool,
    /// The first that is not the one key that rustc takes it for, such as `("http", 80 | 443)`.
    pub fault: Option<Blame>,
}

impl Spelling {
    /// That of the keys with these `names`.
    #[inline]
    pub const fn of(names: &[&str]) -> Self {
        let mut literals = true;
        each!(entry in 0, names.len() => {
            if let Some(cause) = scan(names[entry].as_bytes(), &mut literals) {
                let fault = Blame::of_key(entry, Phrase::Name(names[entry], None), cause);
                return Self { literals, fault: Some(fault) };
            }
        });
        Self { literals, fault: None }
    }
}

/// What is wrong with a key. Each `|` must have parentheses of its own, and not those of a call or
/// a tuple.
#[inline]
const fn scan(mut text: &[u8], literals: &mut bool) -> Option<&'static str> {
    // A bit for each open bracket, the innermost lowest: whether it holds a bar, and whether it may not.
    let (mut bars, mut lists) = (0u128, 0u128);
    let mut after_operand = false;
    while let [byte, rest @ ..] = text {
        let word = text;
        text = rest;
        match byte {
            b' ' | b'\n' => continue,
            b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' | b'_' | 0x80.. => {
                text = after_word(word, literals)
            }
            b'"' => text = after_quoted(rest, b'"'),
            // Of a lifetime, only the quote is skipped.
            b'\'' if is_character(rest) => text = after_quoted(rest, b'\''),
            b'(' | b'[' | b'{' => {
                (bars, lists) = (bars << 1, lists << 1 | (*byte != b'(' || after_operand) as u128);
            }
            b')' | b']' | b'}' if bars & lists & 1 == 1 => return Some(AMBIGUOUS),
            b')' | b']' | b'}' => (bars, lists) = (bars >> 1, lists >> 1),
            b',' => lists |= 1,
            b'|' => {
                *literals = false;
                if let [b'|', rest @ ..] = rest { text = rest } else { bars |= 1 }
            }
            b'.' if lists == 0
                && matches!((after_operand, rest), (true, [b'.', ..]) | (_, [b'.', b'=', ..])) =>
            {
                return Some(RANGE);
            }
            b'#' if !after_operand && lists == 0 => return Some(ATTRIBUTE),
            b'&' | b'*' | b'-' => *literals &= !after_operand,
            _ => *literals = false,
        }
        after_operand = matches!(
            byte,
            b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' | b'_' | 0x80.. | b')' | b']' | b'"' | b'\''
        );
    }
    if bars == 0 { None } else { Some(UNSPLIT) }
}

/// Whether `key` starts with a negated literal that is too small for a signed integer of `size` bytes.
///
/// rustc does not report this in a key that a macro has reassembled.
#[inline]
pub(super) const fn underflows(key: &str, size: usize) -> bool {
    let [b'-', operand @ ..] = key.as_bytes() else { return false };
    let (mut text, mut depth) = (operand, 0);
    while let [byte @ (b' ' | b'('), rest @ ..] = text {
        (text, depth) = (rest, depth + (*byte == b'(') as usize);
    }
    let (radix, mut text) = match text {
        [b'0', b'x', digits @ ..] => (16, digits),
        [b'0', b'o', digits @ ..] => (8, digits),
        [b'0', b'b', digits @ ..] => (2, digits),
        [b'0'..=b'9', ..] => (10, text),
        _ => return false,
    };
    let mut magnitude = 0u128;
    while let [byte, rest @ ..] = text {
        match (*byte as char).to_digit(radix) {
            Some(digit) => {
                magnitude = magnitude.saturating_mul(radix as u128).saturating_add(digit as u128)
            }
            None if *byte == b'_' => {}
            None => break,
        }
        text = rest;
    }
    text = after_word(text, &mut false);
    while let [byte @ (b' ' | b'\n' | b')'), rest @ ..] = text {
        (text, depth) = (rest, depth - (*byte == b')') as usize);
    }
    // Before a cast or a method, the literal need not have the type of the key.
    let has_key_type = depth == 0 && matches!(text, [] | [b'*' | b'+' | b'-' | b'<' | b'&', ..]);
    has_key_type && magnitude > 1 << (8 * size - 1)
}

/// What follows a name or a number, or the raw string that a name starts.
#[inline]
const fn after_word<'a>(word: &'a [u8], literals: &mut bool) -> &'a [u8] {
    if let [b'r', raw @ ..] | [b'b', b'r', raw @ ..] = word {
        if let Some(rest) = after_raw(raw) {
            return rest;
        }
    }
    let mut rest = word;
    while let [b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' | b'_' | 0x80.., after @ ..] = rest {
        rest = after;
    }
    if *literals {
        *literals = matches!(word, [b'0'..=b'9', ..] | [b'b', b'"' | b'\'', ..])
            || matches!(word.split_at(word.len() - rest.len()).0, b"true" | b"false");
    }
    rest
}

/// What follows the `quote` that ends a string or a character.
#[inline]
const fn after_quoted(mut text: &[u8], quote: u8) -> &[u8] {
    loop {
        text = match text {
            [b'\\', _, rest @ ..] => rest,
            [byte, rest @ ..] if *byte == quote => return rest,
            [_, rest @ ..] => rest,
            [] => return text,
        };
    }
}

/// Whether a quote before `text` starts a character, and no lifetime.
#[inline]
const fn is_character(text: &[u8]) -> bool {
    matches!(text, [b'\\' | 0x80.., ..] | [_, b'\'', ..])
}

/// What follows a raw string, if `text` is one without its `r`.
#[inline]
const fn after_raw(text: &[u8]) -> Option<&[u8]> {
    let (hashes, [b'"', text @ ..]) = after_hashes(text) else { return None };
    let mut text = text;
    while let [byte, rest @ ..] = text {
        let (closing, rest) = after_hashes(rest);
        text = rest;
        if *byte == b'"' && closing == hashes {
            break;
        }
    }
    Some(text)
}

#[inline]
const fn after_hashes(mut text: &[u8]) -> (usize, &[u8]) {
    let mut hashes = 0;
    while let [b'#', rest @ ..] = text {
        (hashes, text) = (hashes + 1, rest);
    }
    (hashes, text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_is_plainly_one_key_passes() {
        for (expected, keys) in [
            (Some(UNSPLIT), &["1 | 2", "(1) | f(2)", "&'static X | 'a'", r#""\\" | """#][..]),
            (
                Some(AMBIGUOUS),
                &["(1, 2 | 3)", "(2 | 3, 1)", "[1 | 2]", "P (1 | 2)", "P { a: 1 | 2 }"],
            ),
            (Some(RANGE), &["A..=B", "(1 .. 3)", "1..", "..=5"]),
            (Some(ATTRIBUTE), &["#[cfg(a)] #[cfg(b)] 1"]),
            (None, &["..LIST", "P { a: 1, ..Q }", "r#fn", "A.0.1"]),
            (None, &["(1 | 2)", "P((1 | 2))", "(1, (2 | 3))", "A & (B | C)", "f(a || b)"]),
            (None, &["('|', 1)", r"('\'', b'|')", r#"("\"|", 1)"#, r##"(r#""|"#, br"\", "|")"##]),
        ] {
            for key in keys {
                assert_eq!(scan(key.as_bytes(), &mut true), expected, "{key}");
            }
        }
    }

    #[test]
    fn only_a_negated_literal_of_the_key_type_underflows() {
        for key in ["-129", "- 200i8", "-0x8_1", "-0o201", "-0b10000001", "-((257))", "-200 + A"] {
            assert!(underflows(key, 1) && !underflows(key, 2), "{key}");
        }
        for key in ["-128i8", "-0x80", "200", "-A", "-200 as i8", "-(200u8 as i8)", "-(200u8).f()"]
        {
            assert!(!underflows(key, 1), "{key}");
        }
        assert!(!underflows("-170141183460469231731687303715884105728", 16));
        assert!(underflows("-170141183460469231731687303715884105729", 16));
    }

    #[test]
    fn any_name_or_operator_is_no_literal() {
        assert!(Spelling::of(&["&[1, -2u8]", "(*b\"a + b\", 'é', b'x', true, r\"x\")"]).literals);
        for key in ["&[A]", "&[1 - 2]", "&[0; 2]", "..[1]", "(r, 1)", "&[trueish]", "&[(1 | 2)]"] {
            assert!(!Spelling::of(&["1", key]).literals, "{key}");
        }
    }
}
