//! Reads the keyword section of a gperf input file, and the two declarations that bear on it.

use super::entries::Entries;
use super::key_file::Column;
use super::refusal::Refusal;
use super::text;
use crate::types::Type;

pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let lines: Vec<(usize, &str)> = (1..).zip(text.lines()).collect();
    let mut sections = lines.split(|(_, line)| line.trim_end() == "%%");
    let first = sections.next().unwrap_or_default();
    // With one `%%` the file has either declarations or functions beside its keywords.
    let declares = is_blank(first) || first.iter().any(|(_, line)| line.starts_with('%'));
    let (declarations, keywords) = match (sections.next(), sections.next()) {
        (Some(second), third) if declares || third.is_some() => (first, second),
        // gperf would take these declarations as the keywords, and drop the real ones.
        (Some(second), _) if is_c(first) || (!is_blank(second) && !is_c(second)) => {
            let cause = "the keywords may be above this line or below it: add another `%%` so that they lie between two";
            return Err((first.len() + 1, cause.into()));
        }
        _ => (&[][..], first),
    };

    let mut delimiters = ",";
    for (_, line) in declarations {
        delimiters = line.trim_end().strip_prefix("%delimiters=").unwrap_or(delimiters);
        entries.draft.options.ignore_ascii_case |= line.trim_end() == "%ignore-case";
    }
    let column = match &entries.file.value_column {
        Some(Column::Position(position)) => *position,
        Some(Column::Name(_)) => return Err((0, "a gperf file's columns have no names".into())),
        None => 2,
    };
    for &(number, line) in keywords {
        if line.trim().is_empty() || line.starts_with('#') || entries.is_comment(line) {
            continue;
        }
        let (key, value) =
            entry(line, delimiters, column, entries).map_err(|cause| (number, cause))?;
        entries.push_bytes(number, &key, value.as_deref())?;
    }
    Ok(())
}

fn is_blank(section: &[(usize, &str)]) -> bool {
    section.iter().all(|(_, line)| line.trim().is_empty() || line.starts_with('#'))
}

fn is_c(section: &[(usize, &str)]) -> bool {
    let ends = |line: &str| {
        line.len() > 2
            && (line.ends_with([';', '{']) || line.ends_with("{}") || line.ends_with("*/"))
    };
    section.iter().any(|(_, line)| !line.starts_with('#') && ends(line.trim_end()))
}

fn entry(
    line: &str,
    delimiters: &str,
    column: usize,
    entries: &Entries<'_>,
) -> Result<(Vec<u8>, Option<Vec<u8>>), String> {
    let bytes = |text: &str| if entries.raw { text::raw_bytes(text) } else { text.into() };
    let is_delimiter = |c| delimiters.contains(c);
    let line = entries.trim(line);
    let key_len = match line.as_bytes() {
        [b'%', ..] => return Err("a declaration among the keywords: put `%%` after it".into()),
        [b'"', ..] => field_len(line, is_delimiter),
        _ => line.find(is_delimiter).unwrap_or(line.len()),
    };
    let mut fields = vec![&line[..key_len]];
    let mut rest = line[key_len..].strip_prefix(is_delimiter);
    while let Some(text) = rest {
        let (field, later) = text.split_at(field_len(text, |c| c == ','));
        fields.push(field);
        rest = later.strip_prefix(',');
    }
    if entries.trim(fields[0]).is_empty() {
        return Err("the keyword is missing: write \"\" for the empty one".into());
    }
    let key = unquote(bytes(entries.trim(fields[0])))?;
    if !entries.is_map {
        return Ok((key, None));
    }
    let value =
        fields.get(column - 1).ok_or(format!("there is no column {column} for the value"))?;
    let value = bytes(value.trim_ascii());
    let value = match entries.file.value_type() {
        Type::Expression => value,
        of if of.magnitudes().is_some() => with_octal_prefix(unquote(value)?),
        _ => unquote(value)?,
    };
    Ok((key, Some(value)))
}

/// To C, an integer with a leading zero is octal.
fn with_octal_prefix(mut integer: Vec<u8>) -> Vec<u8> {
    let sign = usize::from(matches!(integer[..], [b'-' | b'+', ..]));
    if let [b'0', b'0'..=b'9', ..] = integer[sign..] {
        integer.insert(sign + 1, b'o');
    }
    integer
}

/// The bytes before the first delimiter that is outside quotes and brackets.
fn field_len(text: &str, is_delimiter: impl Fn(char) -> bool) -> usize {
    let (mut quote, mut escaped, mut depth) = (None, false, 0usize);
    for (at, c) in text.char_indices() {
        match (quote, c) {
            (Some(_), _) if escaped => escaped = false,
            (Some(_), '\\') => escaped = true,
            (Some(open), _) => quote = quote.filter(|_| c != open),
            (None, '"' | '\'') => quote = Some(c),
            (None, _) if depth == 0 && is_delimiter(c) => return at,
            (None, '(' | '[' | '{') => depth += 1,
            (None, ')' | ']' | '}') => depth = depth.saturating_sub(1),
            (None, _) => {}
        }
    }
    text.len()
}

/// The bytes of a C string literal, or `field` itself if it is not one.
fn unquote(field: Vec<u8>) -> Result<Vec<u8>, String> {
    let [b'"', rest @ ..] = field.as_slice() else { return Ok(field) };
    let (mut bytes, mut rest) = (Vec::new(), rest);
    loop {
        let byte;
        (byte, rest) = match rest {
            [b'"'] => return Ok(bytes),
            [b'"', ..] => return Err("text follows the closing quote".into()),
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
