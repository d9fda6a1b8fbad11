//! The key sets. Real ones are read where Debian installs them.

use std::fs;
use std::process::Command;
use std::sync::OnceLock;

use foldhash::HashSet;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::corpus::function_names;
use crate::key::{Key, VARIANTS};
use crate::keys::Keys;

pub struct KeySet {
    /// An identifier.
    pub name: &'static str,
    pub ignore_ascii_case: bool,
    load: fn() -> Keys,
}

impl KeySet {
    /// Beyond this many keys, `match` and gperf take minutes to build.
    pub fn fits_match(&self) -> bool {
        named(self.name).count() <= 2_500
    }

    pub fn fits_gperf(&self) -> bool {
        self.fits_match() && matches!(named(self.name), Keys::Texts(_))
    }
}

const fn set(name: &'static str, load: fn() -> Keys) -> KeySet {
    KeySet { name, ignore_ascii_case: false, load }
}

const SETS: &[KeySet] = &[
    set("literals", || listed("true false null")),
    set("methods", || listed("GET HEAD POST PUT DELETE CONNECT OPTIONS TRACE PATCH")),
    set("commands", || listed(COMMANDS)),
    set("keywords", || listed(KEYWORDS)),
    KeySet { name: "headers", ignore_ascii_case: true, load: || listed(HEADERS) },
    set("extensions", || texts(media_types().flat_map(|line| line.split_whitespace().skip(1)))),
    set("entities", || {
        let program =
            "import html.entities as e; print(*(n[:-1] for n in e.html5 if n[-1] == ';'))";
        listed(printed(&["python3", "-c", program]))
    }),
    // Their lengths lie on both sides of 15 bytes.
    set("time_zones", || {
        let zones = lines(read("/usr/share/zoneinfo/zone.tab", "tzdata"), "#");
        texts(zones.filter_map(|line| line.split('\t').nth(2)))
    }),
    // Most are over 15 bytes.
    set("long_names", || texts(function_names().into_iter())),
    set("suffixes", || {
        texts(lines(read("/usr/share/publicsuffix/public_suffix_list.dat", "publicsuffix"), "//"))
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
    set("paths", || texts(source_files().filter_map(|(_, path)| path.splitn(4, '/').nth(3)))),
    set("ukrainian", || {
        texts(ukrainian().lines().step_by(50).map(|word| &*word.to_lowercase().leak()))
    }),
    // A sixth are over 15 bytes.
    set("german", || {
        let words = german_words();
        texts((0..40_000).map(|n| words[n * words.len() / 40_000]))
    }),
    set("digests", || {
        Keys::Bytes(distinct(named("digest_arrays").of::<[u8; 16]>().iter().map(|key| &key[..])))
    }),
    set("dense_ids", || integers(0x20..0x20 + 200)),
    set("sparse_ids", || {
        let mut random = ChaCha8Rng::seed_from_u64(0);
        Keys::Integers(distinct((0..400).map(|_| random.next_u32() >> 16))[..200].to_vec())
    }),
    set("pci_ids", || {
        let (ids, mut vendor) = (read("/usr/share/misc/pci.ids", "pci.ids"), 0);
        let rows = lines(ids, "#").take_while(|line| !line.starts_with("C "));
        integers(rows.filter_map(|line| match line.strip_prefix('\t') {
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
    set("pci_pairs", || {
        let ids = named("pci_ids").of::<u32>().iter();
        Keys::IntegerPairs(distinct(ids.map(|&id| ((id >> 16) as u16, id as u16))))
    }),
    set("compositions", || {
        let code = |digits| u16::from_str_radix(digits, 16).ok();
        let pairs = unicode().lines().filter_map(|line| line.split(';').nth(5)?.split_once(' '));
        Keys::IntegerPairs(distinct(pairs.filter_map(|(base, mark)| code(base).zip(code(mark)))))
    }),
    set("services", || {
        let services = lines(read("/etc/services", "netbase"), "#");
        Keys::MixedPairs(distinct(services.filter_map(|line| {
            let protocol = if line.contains("/udp") { 17 } else { 6 };
            Some((line.split_whitespace().next()?, protocol))
        })))
    }),
    set("suffix_depths", || {
        let labels = named("suffixes").of::<&str>().iter().map(|suffix| suffix.split('.'));
        Keys::MixedPairs(distinct(
            labels.filter_map(|mut rest| Some((rest.next()?, rest.count() as u8))),
        ))
    }),
    set("media_types", || {
        let types = media_types().filter_map(|line| line.split_whitespace().next());
        Keys::TextPairs(distinct(types.filter_map(|name| name.split_once('/'))))
    }),
    set("suffix_pairs", || {
        let suffixes = named("suffixes").of::<&str>().iter();
        Keys::TextPairs(distinct(suffixes.filter_map(|suffix| suffix.split_once('.'))))
    }),
    set("few_digest_numbers", || Keys::WideIntegers(distinct(digests().take(200)))),
    set("digest_numbers", || Keys::WideIntegers(distinct(digests()))),
    set("few_digest_arrays", || Keys::Arrays(distinct(digests().take(200).map(u128::to_be_bytes)))),
    set("digest_arrays", || Keys::Arrays(distinct(digests().map(u128::to_be_bytes)))),
    // Of an enum with a variant for each keyword, the short ones.
    set("variants", || {
        let keywords = (0..VARIANTS).zip(KEYWORDS.split_whitespace());
        Keys::Variants(keywords.filter_map(|(n, word)| (word.len() <= 4).then_some(n)).collect())
    }),
];

/// The sets to build tables of: all, or those that `ONLY_SET` listed, with commas between them, when
/// this crate was built.
pub fn chosen() -> impl Iterator<Item = &'static KeySet> {
    let only: Option<Vec<_>> =
        option_env!("ONLY_SET").map(|names| names.split(',').map(position).collect());
    let is_chosen = move |at: &usize| only.as_ref().is_none_or(|only| only.contains(at));
    (0..SETS.len()).filter(is_chosen).map(|at| &SETS[at])
}

fn position(name: &str) -> usize {
    SETS.iter().position(|set| set.name == name).unwrap_or_else(|| {
        let names: Vec<_> = SETS.iter().map(|set| set.name).collect();
        panic!("there is no key set `{name}`: choose from {}", names.join(", "))
    })
}

pub fn named(name: &str) -> &'static Keys {
    static LOADED: [OnceLock<Keys>; SETS.len()] = [const { OnceLock::new() }; SETS.len()];
    let at = position(name);
    LOADED[at].get_or_init(SETS[at].load)
}

/// The keys of the set `name` with their values, in any collection.
pub fn entries<K: Key, C: FromIterator<(K, u32)>>(name: &str) -> C {
    named(name).of().iter().copied().zip(1..).collect()
}

/// Up to `count` keys from all over the set of texts `name`.
pub fn spread(name: &str, count: usize) -> Vec<&'static str> {
    let keys = named(name).of();
    keys.iter().copied().step_by((keys.len() / count).max(1)).take(count).collect()
}

/// `count` keys, each a word and two digits.
pub fn numbered_words(count: usize) -> Vec<&'static str> {
    let words = named("many_words").of::<&str>();
    let line = |n: usize| format!("{}{}\n", words[n % words.len()], n / words.len() + 10);
    String::from_iter((0..count).map(line)).leak().lines().collect()
}

pub fn german_words() -> Vec<&'static str> {
    distinct(read("/usr/share/dict/ngerman", "wngerman").lines())
}

pub fn ukrainian_words() -> Vec<&'static str> {
    distinct(ukrainian().lines())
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

fn read(path: &str, package: &str) -> &'static str {
    fs::read_to_string(path)
        .unwrap_or_else(|error| panic!("{path}: {error}; install Debian's {package}"))
        .leak()
}

fn printed(command: &[&str]) -> &'static str {
    let output = Command::new(command[0]).args(&command[1..]).output();
    let output = output.unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).expect("UTF-8").leak()
}

fn ukrainian() -> &'static str {
    read("/usr/share/dict/ukrainian", "wukrainian")
}

fn unicode() -> &'static str {
    read("/usr/share/unicode/UnicodeData.txt", "unicode-data")
}

fn media_types() -> impl Iterator<Item = &'static str> {
    lines(read("/etc/mime.types", "media-types"), "#")
}

/// The MD5 digest and the path of each file of the Rust compiler's source.
fn source_files() -> impl Iterator<Item = (&'static str, &'static str)> {
    let list = printed(&["dpkg-query", "--control-show", "rust-web-src", "md5sums"]);
    list.lines().filter_map(|line| line.split_once("  "))
}

fn digests() -> impl Iterator<Item = u128> {
    source_files().map(|(digest, _)| u128::from_str_radix(digest, 16).expect("an MD5 digest"))
}

fn lines<'a>(text: &'a str, comment: &'a str) -> impl Iterator<Item = &'a str> {
    text.lines().filter(move |line| !line.is_empty() && !line.starts_with(comment))
}

fn hex(line: &str) -> Option<u32> {
    u32::from_str_radix(line.split([' ', ';']).next()?, 16).ok()
}

fn distinct<K: Key>(keys: impl Iterator<Item = K>) -> Vec<K> {
    let mut seen = HashSet::default();
    K::end_to_end(keys.filter(|&key| seen.insert(key)).collect())
}

fn texts(keys: impl Iterator<Item = &'static str>) -> Keys {
    Keys::Texts(distinct(keys))
}

fn listed(keys: &'static str) -> Keys {
    texts(keys.split_whitespace())
}

fn integers(keys: impl Iterator<Item = u32>) -> Keys {
    Keys::Integers(distinct(keys))
}
