//! Java's rules for lines, keys and escapes.

use std::borrow::Cow;

/// Java has no other spaces.
pub const SPACES: [char; 3] = [' ', '\t', '\x0C'];

/// Whether Java would find this key and this value in `line`.
pub fn agrees(line: &str, cells: [&str; 2]) -> bool {
    logical_lines(line).next().is_some_and(|(_, content)| {
        let (key, value) = split(&content);
        [key, value].map(|cell| unescape(cell, false)) == cells.map(|cell| Ok(cell.into()))
    })
}

/// Each entry's first line, and its text with the lines that continue it.
pub fn logical_lines(text: &str) -> impl Iterator<Item = (usize, Cow<'_, str>)> {
    let mut lines = (1..).zip(text.lines().map(|line| line.trim_start_matches(SPACES)));
    let goes_on = |line: &str| (line.len() - line.trim_end_matches('\\').len()) % 2 == 1;
    std::iter::from_fn(move || {
        let has_entry = |line: &str| !matches!(line, "" | "\\") && !line.starts_with(['#', '!']);
        let (first, mut last) = lines.find(|(_, line)| has_entry(line))?;
        let mut content = Cow::from(last);
        while goes_on(last) {
            last = lines.next().map_or("", |(_, line)| line);
            content.to_mut().pop();
            content.to_mut().push_str(last);
        }
        Some((first, content))
    })
}

/// The key and the value, still with their escapes.
pub fn split(content: &str) -> (&str, &str) {
    let mut escaped = false;
    let ends_key = |c| {
        let ends = !escaped && (c == '=' || c == ':' || SPACES.contains(&c));
        escaped = c == '\\' && !escaped;
        ends
    };
    let (key, rest) = content.split_at(content.find(ends_key).unwrap_or(content.len()));
    let rest = rest.trim_start_matches(SPACES);
    (key, rest.strip_prefix(['=', ':']).unwrap_or(rest).trim_start_matches(SPACES))
}

/// The number that `escape` starts with, as in `u00e9`.
pub fn code_unit(escape: &str) -> Option<u16> {
    let digits = escape.strip_prefix('u')?.get(..4).filter(|digits| !digits.starts_with('+'))?;
    u16::from_str_radix(digits, 16).ok()
}

/// In a `raw` text, a `\u` escape gives the bytes of its character in UTF-8.
pub fn unescape(cell: &str, raw: bool) -> Result<Cow<'_, str>, &'static str> {
    if !cell.as_bytes().contains(&b'\\') {
        return Ok(cell.into());
    }
    let (mut text, mut rest) = (String::new(), cell);
    while let Some(at) = rest.find('\\') {
        text.push_str(&rest[..at]);
        rest = &rest[at..];
        // The two halves of a surrogate pair are two escapes.
        let mut units = Vec::new();
        while let Some(escape) = rest.strip_prefix('\\').filter(|escape| escape.starts_with('u')) {
            units.push(code_unit(escape).ok_or("`\\u` needs four hexadecimal digits")?);
            rest = &escape[5..];
        }
        if units.is_empty() {
            let mut escape = rest[1..].chars();
            text.extend(escape.next().map(|letter| match letter {
                'f' => '\x0C',
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                itself => itself,
            }));
            rest = escape.as_str();
        } else {
            let run =
                String::from_utf16(&units).map_err(|_| "`\\u` gives half a surrogate pair")?;
            if raw { text.extend(run.bytes().map(char::from)) } else { text.push_str(&run) }
        }
    }
    Ok((text + rest).into())
}
