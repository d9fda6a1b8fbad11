//! C's literals, as a gperf file has them.

use crate::file::cell;
use crate::types::Type;
use crate::values::value::Value;

/// Whether `field` starts as a string, a character or a number does.
pub fn starts(field: &str) -> bool {
    field.starts_with(|c: char| c.is_ascii_digit() || "\"'+-.".contains(c))
}

/// A value as the cell that a file of another format would have.
pub fn value(field: &[u8], of: Type) -> Result<Vec<u8>, String> {
    if let Type::Str | Type::Bytes = of {
        return string(field);
    }
    if of == Type::Expression {
        return Ok(integer(field).unwrap_or_else(|| field.to_vec()));
    }
    let character = |byte: u8| format!("U+{byte:X}").into();
    if let [b'\'', _, .., b'\''] = field {
        return match (&unescape(&field[1..], b'\'')?[..], of) {
            (&[byte], Type::Char) => Ok(character(byte)),
            (&[byte], _) => Ok(byte.to_string().into()),
            (bytes, Type::Char) => Ok(bytes.to_vec()),
            _ => Ok(field.to_vec()),
        };
    }
    if let Some(number) = integer(field).filter(|_| of == Type::Char) {
        if let Ok(Value::Unsigned(code)) = cell::value(&number, Type::U8, false) {
            return Ok(character(code as u8));
        }
    }
    let cell = string(field)?;
    Ok(match (&cell[..], of) {
        ([number @ .., b'f' | b'F' | b'l' | b'L'], Type::F32 | Type::F64)
            if matches!(number, [.., b'0'..=b'9' | b'.']) =>
        {
            number.to_vec()
        }
        _ if of.magnitudes().is_some() => integer(&cell).unwrap_or(cell),
        _ => cell,
    })
}

/// An integer in Rust's spelling: without `U` and `L`, and with `0o` where C has a leading zero.
fn integer(field: &[u8]) -> Option<Vec<u8>> {
    let suffix = field.iter().rev().take(3).take_while(|byte| b"uUlL".contains(byte)).count();
    let mut integer = field[..field.len() - suffix].to_vec();
    let sign = usize::from(matches!(integer[..], [b'-' | b'+', ..]));
    match &mut integer[sign..] {
        [b'0', x @ (b'x' | b'X'), digits @ ..] if digits.iter().all(u8::is_ascii_hexdigit) => {
            *x = b'x'
        }
        digits if digits.is_empty() || !digits.iter().all(u8::is_ascii_digit) => return None,
        [b'0', _, ..] => integer.insert(sign + 1, b'o'),
        _ => {}
    }
    Some(integer)
}

/// The bytes of a string literal, or `field` itself if it is not one.
pub fn string(field: &[u8]) -> Result<Vec<u8>, String> {
    match field {
        [b'"', rest @ ..] => unescape(rest, b'"'),
        _ => Ok(field.to_vec()),
    }
}

/// The bytes of a literal, given what follows its opening `quote`.
fn unescape(mut rest: &[u8], quote: u8) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    loop {
        let byte;
        (byte, rest) = match rest {
            [last] if *last == quote => return Ok(bytes),
            [next, after @ ..] if *next == quote => match after.trim_ascii_start() {
                // C joins strings that stand side by side.
                [b'"', more @ ..] if quote == b'"' => {
                    rest = more;
                    continue;
                }
                _ => return Err("text follows the closing quote".into()),
            },
            [] | [b'\\'] => return Err("the closing quote is missing".into()),
            [b'\\', b'x', rest @ ..] => numeric_escape(rest, 16, usize::MAX)?,
            [b'\\', b'0'..=b'7', ..] => numeric_escape(&rest[1..], 8, 3)?,
            [b'\\', letter, rest @ ..] => {
                let known = b"abfnrtv\\'\"?".iter().position(|known| known == letter);
                let known = known.ok_or(format!("unknown escape `\\{}`", letter.escape_ascii()))?;
                (b"\x07\x08\x0C\n\r\t\x0B\\'\"?"[known], rest)
            }
            [byte, rest @ ..] => (*byte, rest),
        };
        bytes.push(byte);
    }
}

fn numeric_escape(text: &[u8], radix: u32, most: usize) -> Result<(u8, &[u8]), String> {
    let len = text.iter().take(most).take_while(|&&byte| char::from(byte).is_digit(radix)).count();
    let (digits, rest) = text.split_at(len);
    let byte = u8::from_str_radix(&String::from_utf8_lossy(digits), radix);
    Ok((byte.map_err(|_| "an escape does not give one byte")?, rest))
}
