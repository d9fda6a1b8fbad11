//! Signs that a file, or a line of it, is not what it is being read as.

use super::entries::Entries;
use super::text::last_line;
use super::unsupported::Unsupported;
use crate::message::{Message, message};

/// How many lines a guess rests on.
const SAMPLE: usize = 50;

/// `#if` and `//` may well be keys, but hardly with a space and more behind them.
pub fn is_like_comment(text: &str) -> bool {
    matches!(text.as_bytes(), [b'#', b' ', _, ..] | [b'/', b'/', b' ', _, ..])
}

/// Whether `line` opens or closes a block of code, as around text that was pasted from a page.
pub fn is_like_fence(line: &str) -> bool {
    line.strip_prefix("```").is_some_and(|language| language.chars().all(char::is_alphanumeric))
}

/// The first line with a terminal's colour code, as a command leaves in its output.
pub fn colour_code(text: &str) -> Option<usize> {
    let is_colour =
        |code: &str| code.trim_start_matches(|c| matches!(c, '0'..='9' | ';')).starts_with('m');
    // Searching for a byte is quick even in an unoptimised build.
    let mut codes = text.as_bytes().contains(&0x1B).then(|| text.match_indices("\x1B["))?;
    let (at, _) = codes.find(|(at, start)| is_colour(&text[at + start.len()..]))?;
    Some(last_line(&text.as_bytes()[..at]))
}

/// Warns if a text that is taken for a word list seems to be something else.
pub fn warn_of_other_format(
    text: &str,
    unsupported: Option<(usize, Unsupported)>,
    entries: &mut Entries<'_>,
) {
    let filled = (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty());
    let is_note = |line: &str| line.starts_with(['#', '!']) || is_like_comment(line);
    let (numbers, lines): (Vec<_>, Vec<_>) =
        filled.filter(|(_, line)| !is_note(line)).take(SAMPLE).unzip();
    let guess = if lines.is_empty() { None } else { Start { text, lines }.guess() };
    let cause = match (guess, unsupported) {
        (Some(Guess::Foreign(kind)), _) => {
            message!("{}: convert it, or set {@format} to lines to read it as a word list", kind)
        }
        // Indentation is normal in these two formats.
        (Some(Guess::Format(format @ ("json" | "gperf"))), _)
        | (Some(Guess::Format(format)), None) => {
            message!(
                "another format: set {@format} to {}, or to lines to read it as a word list",
                format
            )
        }
        (_, Some((line, kind))) => {
            let cure = ", or set {@format} to lines to read it as a word list";
            return entries.warnings.add(line, Message::from(kind.advice()) + cure);
        }
        (None, None) => return,
    };
    entries
        .warnings
        .add(numbers[0], message!("each line is read as a key, but this looks like {}", cause));
}

/// Whether `word` still has a Hunspell dictionary's fields behind it, as in `Ulm po:npr`.
pub fn has_morphology(word: &str) -> bool {
    word.split([' ', '\t'])
        .skip(1)
        .any(|field| matches!(field.as_bytes(), [b'a'..=b'z', b'a'..=b'z', b':', _, ..]))
}

enum Guess {
    /// The name of a format that has a reader.
    Format(&'static str),
    /// A kind of file that has none.
    Foreign(&'static str),
}

/// A text, and its first lines that are not blank or comments. There is at least one.
struct Start<'t> {
    text: &'t str,
    lines: Vec<&'t str>,
}

impl Start<'_> {
    /// The surest signs come first.
    fn guess(&self) -> Option<Guess> {
        let has_cells = |c: char| self.all(|line| line.trim_matches(c).contains(c));
        Some(if self.is_markup() {
            Guess::Foreign("a web page or XML")
        } else if self.starts("{\\rtf") {
            Guess::Foreign("rich text")
        } else if is_like_fence(self.lines[0]) && self.text.trim_end().ends_with("\n```") {
            Guess::Foreign("Markdown")
        } else if self.starts("version https://git-lfs") {
            Guess::Foreign("a Git LFS pointer")
        } else if self.starts("[adblock") || self.any(is_adblock_rule) {
            Guess::Foreign("an Adblock list")
        } else if self.any(|line| line.starts_with("msgid \"")) {
            Guess::Foreign("a gettext catalogue")
        } else if self.is_hunspell() {
            Guess::Foreign("a Hunspell dictionary, for which the manual has a recipe")
        } else if self.is_gperf() {
            Guess::Format("gperf")
        } else if self.all(|line| is_json(line) && line.contains('"')) {
            Guess::Format("jsonl")
        } else if is_json(self.text.trim()) && (self.lines.len() == 1 || !is_json(self.lines[0])) {
            Guess::Format("json")
        } else if self.is_ini() {
            Guess::Foreign("INI or TOML")
        } else if self.all(is_pair) {
            Guess::Format("java or properties")
        } else if self.is_outline() {
            Guess::Foreign("YAML or Markdown")
        } else if [',', ';', '|'].into_iter().any(has_cells) {
            Guess::Format("csv")
        } else if self.all(is_host) || self.all(|line| line.contains("  ")) {
            Guess::Format("columns")
        } else {
            return None;
        })
    }

    fn starts(&self, mark: &str) -> bool {
        self.lines[0].get(..mark.len()).is_some_and(|start| start.eq_ignore_ascii_case(mark))
    }

    fn any(&self, fits: impl Fn(&str) -> bool) -> bool {
        self.lines.iter().any(|line| fits(line))
    }

    /// One line proves little, and a line of punctuation alone is more likely an operator.
    fn all(&self, fits: impl Fn(&str) -> bool) -> bool {
        self.lines.len() > 1 && self.lines.iter().all(|line| has_word(line) && fits(line))
    }

    fn is_markup(&self) -> bool {
        let closes = |tag| self.text.contains(tag);
        ["<!doctype ", "<html ", "<html><", "<?xml "].into_iter().any(|mark| self.starts(mark))
            || self.starts("<html>") && closes("</html>") && closes("</body>")
    }

    /// Whether a count is followed by words with flags, as in `work/DGS`.
    fn is_hunspell(&self) -> bool {
        let has_flags = |line: &&&str| {
            let word = line.split_whitespace().next().unwrap_or(line);
            word.split_once('/').is_some_and(|(word, flags)| has_word(word) && !flags.is_empty())
        };
        let with_flags = self.lines.iter().filter(has_flags).count();
        self.lines[0].parse::<u32>().is_ok() && 3 * with_flags > self.lines.len()
    }

    /// Whether a line divides gperf's sections, or is one of its usual declarations. These come
    /// first, and a long list is not searched to its end.
    fn is_gperf(&self) -> bool {
        const MARKS: [&str; 5] = ["%%", "%{", "%struct-type", "%ignore-case", "%define"];
        let lines = self.text.lines().take(10 * SAMPLE);
        lines.filter_map(|line| line.split(' ').next()).any(|word| MARKS.contains(&word))
    }

    /// Whether a `[section]` has a setting below it. Other lines vary too much to judge.
    fn is_ini(&self) -> bool {
        let is_section = |line: &str| {
            let line = line.split([';', '#']).next().unwrap_or(line).trim_end();
            line.starts_with('[') && line.ends_with(']') && has_word(line)
        };
        self.lines.iter().skip_while(|line| !is_section(line)).any(|line| {
            let key = line.split_once('=').or_else(|| line.split_once(": "));
            key.is_some_and(|(key, value)| has_word(key) && has_word(value))
        })
    }

    /// Whether the lines are `- item` or `name: value`, under any number of `name:` and `---`.
    fn is_outline(&self) -> bool {
        let is_item = |line: &str| {
            (line.starts_with("- ") || line.starts_with("* ")) && has_word(line) || is_pair(line)
        };
        let fits = |line: &&str| is_item(line) || line.ends_with(':') || *line == "---";
        self.lines.len() > 1 && self.any(is_item) && self.lines.iter().all(fits)
    }
}

fn has_word(text: &str) -> bool {
    text.contains(char::is_alphanumeric)
}

fn is_json(text: &str) -> bool {
    let inner = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    let inner = inner.or_else(|| text.strip_prefix('[')?.strip_suffix(']'));
    let starts_value = |c: char| "\"[{-".contains(c) || c.is_ascii_digit();
    inner.is_some_and(|inner| inner.trim_start().starts_with(starts_value) && has_word(inner))
}

fn is_pair(line: &str) -> bool {
    let is_name = |name: &str| name.chars().all(|c| c.is_alphanumeric() || "._-".contains(c));
    let pair = line.split_once('=').or_else(|| line.split_once(": "));
    pair.is_some_and(|(key, value)| {
        is_name(key.trim_end())
            && has_word(key)
            && !value.is_empty()
            && !value.starts_with(['=', '>'])
    })
}

fn is_host(line: &str) -> bool {
    line.split_once(' ').is_some_and(|(start, _)| start.parse::<std::net::IpAddr>().is_ok())
}

/// As `||ads.example^`, `@@||good.example^` or `site.example##.banner`.
fn is_adblock_rule(line: &str) -> bool {
    let blocked = line.trim_start_matches('@').strip_prefix("||");
    let site = blocked.or_else(|| Some(line.split_once("##")?.0));
    site.is_some_and(|site| site.contains(['.', '^']) && has_word(site))
}
