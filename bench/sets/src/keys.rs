//! The key sets. Real ones are read where Debian installs them. A key's value is its position plus 1.

use std::collections::HashSet;
use std::fs;
use std::process::Command;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

pub enum Keys {
    Texts(Vec<String>),
    Integers(Vec<u32>),
}

pub struct KeySet {
    /// An identifier.
    pub name: &'static str,
    pub ignore_case: bool,
    pub load: fn() -> Keys,
}

const fn set(name: &'static str, load: fn() -> Keys) -> KeySet {
    KeySet { name, ignore_case: false, load }
}

const SETS: &[KeySet] = &[
    set("literals", || listed("true false null")),
    set("methods", || listed("GET HEAD POST PUT DELETE CONNECT OPTIONS TRACE PATCH")),
    set("commands", || listed(COMMANDS)),
    set("keywords", || listed(KEYWORDS)),
    KeySet { name: "headers", ignore_case: true, load: || listed(HEADERS) },
    set("extensions", || {
        let types = read("/etc/mime.types", "media-types");
        texts(entries(&types, "#").flat_map(|line| line.split_whitespace().skip(1)))
    }),
    set("entities", || {
        let program =
            "import html.entities as e; print(*(n[:-1] for n in e.html5 if n[-1] == ';'))";
        let output = Command::new("python3").args(["-c", program]).output().expect("python3");
        listed(&String::from_utf8_lossy(&output.stdout))
    }),
    set("suffixes", || {
        texts(entries(
            &read("/usr/share/publicsuffix/public_suffix_list.dat", "publicsuffix"),
            "//",
        ))
    }),
    set("unicode_names", || {
        texts(
            unicode()
                .lines()
                .filter_map(|line| line.split(';').nth(1))
                .filter(|name| !name.starts_with('<')),
        )
    }),
    set("words", || texts(read("/usr/share/dict/american-english", "wamerican").lines())),
    set("many_words", || {
        texts(read("/usr/share/dict/american-english-insane", "wamerican-insane").lines())
    }),
    set("dense_ids", || integers(0x20..0x20 + 200)),
    set("sparse_ids", || {
        let mut random = ChaCha8Rng::seed_from_u64(0);
        Keys::Integers(
            distinct(std::iter::repeat_with(|| random.next_u32() >> 16)).take(200).collect(),
        )
    }),
    set("pci_ids", || {
        let (ids, mut vendor) = (read("/usr/share/misc/pci.ids", "pci.ids"), 0);
        let lines = entries(&ids, "#").take_while(|line| !line.starts_with("C "));
        integers(lines.filter_map(|line| match line.strip_prefix('\t') {
            Some(device) => Some(vendor << 16 | hex(device)?),
            None => {
                vendor = hex(line)?;
                None
            }
        }))
    }),
    set("code_points", || {
        integers(unicode().lines().filter_map(hex).filter(|&code| char::from_u32(code).is_some()))
    }),
];

/// The sets to build tables of: all, or the one that `ONLY_SET` named when this crate was built.
pub fn chosen() -> impl Iterator<Item = &'static KeySet> {
    SETS.iter().filter(|set| option_env!("ONLY_SET").is_none_or(|only| only == set.name))
}

pub fn named(name: &str) -> Keys {
    (SETS.iter().find(|set| set.name == name).expect("a known key set").load)()
}

/// Up to `count` keys from all over the set of texts `name`.
pub fn spread(name: &str, count: usize) -> Vec<String> {
    let Keys::Texts(keys) = named(name) else { panic!("{name} is not a set of texts") };
    let step = (keys.len() / count).max(1);
    keys.into_iter().step_by(step).take(count).collect()
}

impl Keys {
    pub fn count(&self) -> usize {
        match self {
            Self::Texts(keys) => keys.len(),
            Self::Integers(keys) => keys.len(),
        }
    }

    /// Each key as a Rust literal.
    pub fn literals(&self) -> Vec<String> {
        match self {
            Self::Texts(keys) => keys.iter().map(|key| format!("{key:?}")).collect(),
            Self::Integers(keys) => keys.iter().map(|key| format!("{key}u32")).collect(),
        }
    }
}

const KEYWORDS: &str = "as async await break const continue crate dyn else enum extern false fn for if \
    impl in let loop match mod move mut pub ref return self Self static struct super trait true type \
    unsafe use where while abstract become box do final gen macro override priv try typeof unsized \
    virtual yield";

const COMMANDS: &str = "alias bg break cd command continue echo eval exec exit export fc fg getopts hash \
    jobs kill printf pwd read readonly return set shift test times trap ulimit umask wait";

const HEADERS: &str = "accept accept-charset accept-encoding accept-language accept-ranges \
    access-control-allow-origin age allow authorization cache-control connection content-disposition \
    content-encoding content-language content-length content-location content-range \
    content-security-policy content-type cookie date etag expect expires forwarded from host if-match \
    if-modified-since if-none-match if-range if-unmodified-since keep-alive last-modified link location \
    max-forwards origin pragma proxy-authenticate proxy-authorization range referer retry-after server \
    set-cookie strict-transport-security te trailer transfer-encoding upgrade user-agent vary via \
    www-authenticate x-forwarded-for";

fn read(path: &str, package: &str) -> String {
    fs::read_to_string(path)
        .unwrap_or_else(|error| panic!("{path}: {error}; install Debian's {package}"))
}

fn unicode() -> String {
    read("/usr/share/unicode/UnicodeData.txt", "unicode-data")
}

fn entries<'a>(text: &'a str, comment: &'a str) -> impl Iterator<Item = &'a str> {
    text.lines().filter(move |line| !line.is_empty() && !line.starts_with(comment))
}

fn hex(line: &str) -> Option<u32> {
    u32::from_str_radix(line.split([' ', ';']).next()?, 16).ok()
}

fn distinct<T: Copy + Eq + std::hash::Hash>(
    keys: impl Iterator<Item = T>,
) -> impl Iterator<Item = T> {
    let mut seen = HashSet::new();
    keys.filter(move |&key| seen.insert(key))
}

fn texts<'a>(keys: impl Iterator<Item = &'a str>) -> Keys {
    Keys::Texts(distinct(keys).map(String::from).collect())
}

fn listed(keys: &str) -> Keys {
    texts(keys.split_whitespace())
}

fn integers(keys: impl Iterator<Item = u32>) -> Keys {
    Keys::Integers(distinct(keys).collect())
}
