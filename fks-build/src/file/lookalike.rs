//! Signs that a file, or a line of it, is not what it is being read as.

/// How many lines a guess rests on.
const SAMPLE: usize = 50;

/// `#if` and `//` may well be keys, but hardly with a space and more behind them.
pub fn is_like_comment(text: &str) -> bool {
    matches!(text.as_bytes(), [b'#', b' ', _, ..] | [b'/', b'/', b' ', _, ..])
}

/// A warning with its line, if a text that is taken for a word list seems to be something else.
pub fn other_format(text: &str) -> Option<(usize, String)> {
    let filled = (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty());
    let is_note = |line: &str| line.starts_with(['#', '!']) || is_like_comment(line);
    let lines: Vec<_> = filled.filter(|(_, line)| !is_note(line)).take(SAMPLE).collect();
    let &(number, first) = lines.first()?;
    let starts = |mark: &str| first.get(..mark.len()).is_some_and(|s| s.eq_ignore_ascii_case(mark));
    if ["<!doctype ", "<html ", "<html><", "<?xml "].into_iter().any(starts)
        || starts("<html>") && text.contains("</html>") && text.contains("</body>")
    {
        let cause = "this looks like a web page or XML, and each of its lines is a key: \
                     if that is meant, set `format` to lines";
        return Some((number, cause.into()));
    }

    // One line proves little, and a line of punctuation alone is more likely an operator.
    let has_word = |line: &str| line.contains(char::is_alphanumeric);
    let all = |fits: &dyn Fn(&str) -> bool| {
        lines.len() > 1 && lines.iter().all(|(_, line)| has_word(line) && fits(line))
    };
    let is_json = |text: &str| {
        let inner = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
        let inner = inner.or_else(|| text.strip_prefix('[')?.strip_suffix(']'));
        let starts_value = |c: char| "\"[{-".contains(c) || c.is_ascii_digit();
        inner.is_some_and(|inner| inner.trim_start().starts_with(starts_value) && has_word(inner))
    };
    let is_pair = |line: &str| {
        let is_name = |name: &str| name.chars().all(|c| c.is_alphanumeric() || "._-".contains(c));
        let pair = line.split_once('=').or_else(|| line.split_once(": "));
        pair.is_some_and(|(key, value)| is_name(key.trim_end()) && !matches!(value, "" | "="))
    };
    let is_host = |line: &str| {
        line.split_once(' ').is_some_and(|(start, _)| start.parse::<std::net::IpAddr>().is_ok())
    };
    let format = if is_gperf(text) {
        "gperf"
    } else if all(&|line| is_json(line) && line.contains('"')) {
        "jsonl"
    } else if is_json(text.trim()) && (lines.len() == 1 || !is_json(first)) {
        "json"
    } else if all(&is_pair) {
        "java or properties"
    } else if [',', ';', '|'].iter().any(|&c| all(&|line| line.trim_matches(c).contains(c))) {
        "csv"
    } else if all(&is_host) || all(&|line| line.contains("  ")) {
        "columns"
    } else {
        return None;
    };
    let cause = format!(
        "each line is a key, though this looks like no word list: \
         set `format` to {format}, or to lines to keep it so"
    );
    Some((number, cause))
}

/// Whether a line divides gperf's sections, or is one of its usual declarations. These come first,
/// and a long list is not searched to its end.
fn is_gperf(text: &str) -> bool {
    const MARKS: [&str; 5] = ["%%", "%{", "%struct-type", "%ignore-case", "%define"];
    let mut first_words = text.lines().take(10 * SAMPLE).filter_map(|line| line.split(' ').next());
    first_words.any(|word| MARKS.contains(&word))
}
