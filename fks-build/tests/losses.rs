//! Every line that is not blank becomes an entry, is skipped by an option, or causes a message.

#[allow(dead_code)]
mod common;
mod reading;

use common::Random;
use fks_build::{Format, KeyFile, Map, Set, Type};
use reading::{assert_error, assert_map, assert_set, assert_warns, file};

#[test]
fn a_short_header_is_no_title() {
    let words = |text| file("w.csv", text).header(true);
    assert_error(Set::from_file(words("word\napple,fruit\nbean,veg")), "w.csv:1", "`skip_lines`");
    assert_set(words("word,\napple,fruit\nbean,veg").key_column("word"), ["apple", "bean"]);
    assert_set(words("Food\nword,kind\nbean,veg").skip_lines(1), ["bean"]);
    assert_warns(words("Food\n\nword,kind\nbean,veg"), "w.csv:1", "as a title");
    assert_warns(words("Food\nword,count\nbean,3"), "w.csv:1", "as a title");
    assert_warns(file("w.csv", "a,1\nword,n\nb,2").key_column("word"), "w.csv:1", "as a title");
}

#[test]
fn a_header_in_a_comment() {
    let colours = || file("c.csv", "#name,hex\nred,f00\nblue,00f").comments("#");
    let both = [("red", "f00"), ("blue", "00f")];
    assert_error(Map::from_file(colours().header(true)), "c.csv:1", "may be the header");
    assert_map(colours().header(false), both);
    assert_map(colours().key_column("name").value_column("hex"), both);
    assert_map(file("c.csv", "# colours\nname,hex\nred,f00").comments("#").header(true), [both[0]]);
    assert_warns(file("c.csv", "#name\nred\nblue").comments("#").header(true), "c.csv:1", "header");
}

#[test]
fn stray_quotes_swallow_no_rows() {
    let signs = || file("s.tsv", "k\tv\nditto\t\"\nplus\t+\ninch\t\"\n").header(true);
    assert_error(Map::from_file(signs()), "s.tsv:2", "`literal_quotes`");
    assert_map(signs().literal_quotes(), [("ditto", "\""), ("plus", "+"), ("inch", "\"")]);
    assert_error(
        Set::from_file(file("s.csv", "a\n\"\nb\n\"").header(false)),
        "s.csv:2",
        "lone quote",
    );
    assert_warns(file("s.tsv", "a\t\"b\nc\td\"").header(false), "s.tsv:1", "`literal_quotes`");
    assert_warns(file("s.csv", "a,\"b\nc,d,e\nf,\"").header(false), "s.csv:1", "`literal_quotes`");
    assert_map(file("m.csv", "a,\"\ntext\n\"").header(false), [("a", "\ntext\n")]);
}

#[test]
fn other_losses_are_told() {
    assert_warns(file("w.json", r#"{"words": ["a", "b"]}"#), "w.json", "`pointer` to \"/words\"");
    assert_warns(file("w.txt", "\n \n"), "w.txt", "no entries");
    assert_warns(file("w.csv", "a,b\n,\n\n").header(false), "w.csv:2", "only empty fields");
    assert_warns(file("k.gperf", "%ignorecase\n%%\nif"), "k.gperf:1", "no such declaration");
    assert_warns(file("k.gperf", "%7bit\nelse\n%%\nif"), "k.gperf:2", "outside the keywords");
    assert_warns(file("k.gperf", "%%\nif\n%%\nelse"), "k.gperf:4", "outside the keywords");
    assert_warns(file("k.gperf", "%% else\nif\n%%"), "k.gperf:1", "after `%%`");
    assert_warns(file("k.gperf", "/* c */\nif"), "k.gperf:1", "as in gperf");

    let pairs = |text| Map::from_file(file("p.csv", text).delimiter('=').header(false));
    assert!(pairs("url=http://x/?q=1").unwrap().warnings()[0].contains("properties"));
    assert_error(pairs("a=1\nurl=http://x/?q=1"), "p.csv:2", "properties");
    assert_map(
        file("p.csv", "sep=,\na=b").delimiter('=').header(false),
        [("sep", ","), ("a", "b")],
    );
}

#[test]
fn gperf_ignores_case_under_either_spelling() {
    let admits_capitals = |declarations: &str| {
        let set = Set::from_file(file("k.gperf", format!("{declarations}\n%%\nif"))).unwrap();
        set.build::<&str>().unwrap().contains("IF")
    };
    assert!(admits_capitals("%ignore_case") && admits_capitals("%ignore-case"));
    assert!(!admits_capitals("%{\n%ignore-case\n%}"));
    let numbers = file("k.gperf", "%ignore-case\n%%\n1").keys(Type::U8);
    assert_error(Set::from_file(numbers), "k.gperf:1", "strings and bytes");
}

/// A generated file, in which line N is known by the word `kNk`.
struct Case {
    file: KeyFile,
    lines: Vec<String>,
    /// The lines that an option skips, or that the format says are comments.
    excused: Vec<bool>,
    has_header: bool,
}

fn case(random: &mut Random) -> Case {
    let mut below = |n: usize| random.word() as usize % n;
    // Clean rows come first, and then the odd ones. `@` is the line's word and `|` the delimiter.
    let (format, delimiter, rows): (_, _, &[&str]) = match below(9) {
        0 => (Format::Lines, " ", &["@", "@ # x", "#@", "\"@"]),
        1 | 2 => (Format::Csv, [",", ";"][below(2)], CELLS),
        3 => (Format::Tsv, "\t", CELLS),
        4 => (Format::Columns, "  ", CELLS),
        5 => (Format::Properties, "=", &["@|v", "@", "#@|v", "!@", "|@", "@|a|b", "@:v\\"]),
        6 => (Format::Jsonl, ",", &["[\"@\"|\"v\"]", "[\"@\"]", "[null|\"@\"]", "#@", "\"@\""]),
        7 => (Format::Java, "=", &["@|v", "@", "#@|v", "@ v", "@|a|b", "@:v\\\\", "@|\\u1"]),
        _ => (Format::Gperf, ",", &["@|v", "@", "%%", "%% @", "#@", "%@", "|@", "\"@"]),
    };
    let lines: Vec<String> = (1..=1 + below(6))
        .map(|line| match below(8) {
            0 => String::new(),
            odd => rows[if odd < 4 { below(rows.len()) } else { 0 }]
                .replace('@', &format!("k{line}k"))
                .replace('|', delimiter),
        })
        .collect();

    let has_rows = matches!(format, Format::Csv | Format::Tsv | Format::Columns);
    let (skipped, has_header) = (below(6).saturating_sub(3), has_rows && below(2) == 0);
    let mut file = KeyFile::from_bytes("f", lines.join("\n")).format(format).skip_lines(skipped);
    let mut has_comments = matches!(format, Format::Gperf | Format::Java);
    match below(4) {
        0 => (file, has_comments) = (file.comments("#"), true),
        1 if has_rows => (file, has_comments) = (file.inline_comments("#"), true),
        _ => {}
    }
    if has_rows {
        file = file.header(has_header);
        file = if below(4) == 0 { file.literal_quotes() } else { file };
    }
    file = if below(3) == 0 { file.skip_invalid() } else { file };
    file = if format == Format::Jsonl { file.key_column(1) } else { file };
    // By the rules of CSV, such a line ends a cell of two lines, and so is part of an entry.
    let ends_cell = |at: usize| {
        let above = lines[..at].iter().rfind(|line| !line.is_empty());
        has_rows && lines[at].ends_with("v\"") && above.is_some_and(|line| line.ends_with("\"v"))
    };
    let is_excused = |(at, line): (usize, &String)| {
        at < skipped || has_comments && line.starts_with('#') || ends_cell(at)
    };
    let excused = lines.iter().enumerate().map(is_excused).collect();
    Case { file, lines, excused, has_header }
}

const CELLS: &[&str] = &[
    "@|v",
    "@",
    "@|",
    "|@",
    "@|v|w",
    "#@|v",
    "#@",
    "@|\"",
    "@|\"v",
    "@|v\"",
    "\"@\"|\"v\"",
    "@|v # x",
];

/// The first line that a warning names, and how many lines it stands for.
fn lines_told(warning: &str) -> Option<(usize, usize)> {
    let (line, cause) = warning.strip_prefix("f:")?.split_once(": ")?;
    if cause.starts_with("this line is a ") {
        return None;
    }
    let after = |start| cause.rsplit_once(start)?.1.split(' ').next()?.parse().ok();
    let swallowed = cause.contains("holds lines").then_some(usize::MAX / 16);
    Some((line.parse().ok()?, swallowed.or(after("left out ")).or(after(" (")).unwrap_or(1)))
}

type Contains = Box<dyn Fn(&str) -> bool>;

/// The keys of `file`, and the warnings.
fn read_as(is_map: bool, file: KeyFile) -> Result<(Contains, Vec<String>), fks_build::Error> {
    if is_map {
        let map = Map::from_file(file)?;
        let (warnings, map) = (map.warnings().to_vec(), map.build::<&str>()?);
        return Ok((Box::new(move |key| map.contains_key(key)), warnings));
    }
    let set = Set::from_file(file)?;
    let (warnings, set) = (set.warnings().to_vec(), set.build::<&str>()?);
    Ok((Box::new(move |key| set.contains(key)), warnings))
}

#[test]
fn no_line_is_lost_in_silence() {
    let (mut random, mut read, mut told) = (Random::new(15), 0, 0);
    for _ in 0..3_000 {
        let Case { file, lines, excused, has_header } = case(&mut random);
        let Ok((contains, warnings)) = read_as(random.word() % 2 == 0, file.clone()) else {
            continue;
        };
        let warnings: Vec<_> = warnings.iter().filter_map(|text| lines_told(text)).collect();
        let is_lost = |&at: &usize| {
            let word = format!("k{}k", at + 1);
            let mut keys = (1..=lines[at].len()).map(|len| &lines[at][..len]);
            let is_key = |key: &str| key.contains(&word) && contains(key);
            lines[at].contains(&word) && !excused[at] && !is_key(&word) && !keys.any(is_key)
        };
        let mut lost: Vec<_> = (0..lines.len()).filter(is_lost).map(|at| at + 1).collect();
        (read, told) = (read + 1, told + usize::from(!warnings.is_empty()));
        // A warning tells of as many lost lines as it counts, from its own on.
        for &(first, count) in warnings.iter().rev() {
            let from = lost.partition_point(|&line| line < first);
            lost.drain(from..lost.len().min(from + count));
        }
        assert!(
            lost.len() <= usize::from(has_header),
            "lines {lost:?} of {lines:#?} under {file:?}"
        );
    }
    assert!(read > 1_500 && told > 150, "{read} files were read, {told} with a warning");
}

#[test]
fn a_word_list_that_looks_like_another_format_causes_a_warning() {
    for (text, cure) in
        [("tea\n# a", "`comments`"), ("tea\n// a", "`comments`"), ("tea\nof\t2", "to tsv")]
    {
        assert_warns(file("w.txt", text), "w.txt:2", cure);
        assert_set(file("w.txt", text), text.lines());
        let chosen = Set::from_file(file("w.txt", text).format(Format::Lines)).unwrap();
        assert_eq!(chosen.warnings(), [""; 0]);
    }
    let words = Set::from_file(file("w.txt", "#\n#if\n//\n\tice cream\t")).unwrap();
    assert_eq!(words.warnings(), [""; 0]);
}

#[test]
fn a_file_of_another_format_under_a_word_lists_name_causes_a_warning() {
    for (text, format) in [
        ("struct word { char *name; };\n%%\nif\nelse", "gperf"),
        ("%{\n#include <a.h>\n%}", "gperf"),
        ("[\n  \"if\",\n  \"else\"\n]", "json,"),
        ("{\"if\": 1}", "json,"),
        ("{\"k\": \"if\"}\n{\"k\": \"else\"}", "jsonl"),
        ("port,name\n22,ssh", "csv"),
        ("port;name\n22;ssh", "csv"),
        ("yes = ja\nno=nein, danke", "java or properties"),
        ("0.0.0.0 a.example\n::1 b.example", "columns"),
        ("ssh   22/tcp\nhttp  80/tcp", "columns"),
        ("<!DOCTYPE html>\n<title>404</title>", "lines"),
        ("<html>\n<body>502</body>\n</html>", "lines"),
    ] {
        assert_warns(file("w.txt", text), "w.txt:1", &format!("`format` to {format}"));
        let chosen = Set::from_file(file("w.txt", text).format(Format::Lines)).unwrap();
        assert_eq!(chosen.warnings(), [""; 0]);
    }
    for words in [
        "[\n]",
        "{\n+=\n}",
        "==\n<=",
        "amp;\nlt;",
        "a,b",
        "a b\nc d",
        "%\n%=",
        "[a]\n[b]",
        "<html>\n<p>",
        "YQ==\nYWI=",
        "||\n||=\n##\na##b",
        "[CLS]\n==\n+=\n=a",
        "msgid\nmsgstr",
        "http:\nftp:",
        "-\n- -\n-a",
    ] {
        assert_eq!(Set::from_file(file("w.txt", words)).unwrap().warnings(), [""; 0], "{words}");
    }
}

#[test]
fn a_file_that_no_reader_takes_causes_a_warning() {
    for (text, kind) in [
        ("[Adblock Plus 2.0]\n! Title: ads\n/banner/*", "Adblock"),
        ("||ads.example^", "Adblock"),
        ("-ad-300x250.\n@@||good.example^$script", "Adblock"),
        ("site.example##.banner\n&ad_type=", "Adblock"),
        ("msgid \"\"\nmsgstr \"\"\n\"Language: de\\n\"\n\n#: a.c:1\nmsgid \"Yes\"", "gettext"),
        ("[server]\nport=80", "INI"),
        ("; settings\n[a b] ; first\nskip-locking\nlog file = x", "INI"),
        ("name = \"x\"\n[[bin]]\npath = \"a\"", "TOML"),
        ("---\nwords:\n  - if\n  - else", "YAML"),
        ("```text\nif\nelse\n```\n", "Markdown"),
        ("* if\n* else", "Markdown"),
        ("{\\rtf1\\ansi\nif\\par\n}", "rich text"),
        ("version https://git-lfs.example/spec/v1\noid sha256:00\nsize 9", "Git LFS"),
    ] {
        assert_warns(file("w.txt", text), "w.txt:1", kind);
        let chosen = Set::from_file(file("w.txt", text).format(Format::Lines)).unwrap();
        assert_eq!(chosen.warnings(), [""; 0]);
    }
}

#[test]
fn a_row_that_looks_like_a_comment_causes_a_warning() {
    let rows = |name, text| file(name, text).header(false);
    assert_warns(rows("r.csv", "a,1\n# retired,x"), "r.csv:2", "`comments`");
    assert_warns(rows("r.tsv", "a\t1\n  // retired\tx"), "r.tsv:2", "`comments`");
    assert_warns(rows("r", "a 1\n# retired").format(Format::Columns), "r:2", "`comments`");
    assert_warns(file("r.csv", "# words\nword\na").header(true), "r.csv:1", "`comments`");
    assert_warns(file("r.gperf", "a\n// retired"), "r.gperf:2", "`#`");
    assert_error(Map::from_file(rows("r.csv", "a,1\nb,2\n# retired")), "r.csv:3", "`comments`");
    let meant = Set::from_file(rows("r.csv", "\"# of rooms\",1\n#fff,2\n#,3")).unwrap();
    assert_eq!(meant.warnings(), [""; 0]);
}

#[test]
fn what_pasting_and_piping_leave_behind_is_named() {
    let fenced = || file("f.csv", "word,n\nif,1\n```").key_column("word");
    assert_warns(fenced(), "f.csv:3", "Markdown");
    assert_error(Map::from_file(fenced().value_column("n")), "f.csv:3", "Markdown");
    assert_warns(file("w.txt", "\x1B[A\n\x1B[01;32mb\x1B[0m"), "w.txt:2", "colour code");
    let spaced = file("c", "a\u{A0}1").format(Format::Columns);
    assert_error(Map::from_file(spaced), "c:1", "no-break space");
}

#[test]
fn a_comment_after_most_rows_causes_a_warning() {
    let rows = |text| file("u.csv", text).comments("#").header(false).key_column(2);
    assert_warns(rows("# Scripts\n41; Latin # L\n370; Greek # L"), "u.csv:2", "`inline_comments`");
    let flats = Set::from_file(rows("1,Flat # 1\n2,Flat # 2\n3,Loft\n4,Shop")).unwrap();
    assert_eq!(flats.warnings(), [""; 0]);
}
