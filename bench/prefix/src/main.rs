//! Times `longest_prefix` beside the loop that a user would write with phf, and aho-corasick's anchored
//! longest match.

use aho_corasick::automaton::Automaton;
use aho_corasick::dfa::DFA;
use aho_corasick::{Anchored, Input, MatchKind, StartKind};
use fks_build::OwnedSet;
use harness::{ROUNDS, Row, race};
use sets::{Contender, Mix, Side, Stream, rust_words};

/// A text goes on for longer than any key, as the rest of a lexer's input does.
const TEXT_LEN: usize = 40;

const PHF: &str = "phf, longest first";
const AHO_CORASICK: &str = "aho-corasick";

/// Races on the tables of a module. A miss is a word after `$opening`.
macro_rules! rows {
    ($module:ident, $opening:literal) => {{
        use prefix::$module::{FKS, KEYS, LONGEST, PHF as PHF_MAP};
        let automaton = automaton(KEYS);
        let contenders = [
            Contender::summing("fks", |text: &str| weigh(FKS.longest_prefix(text))).on(Side::Ours),
            Contender::summing(PHF, |text: &str| {
                let mut lengths = (1..=LONGEST.min(text.len())).rev();
                weigh(lengths.find_map(|len| Some((len, PHF_MAP.get(text.get(..len)?)?))))
            }),
            Contender::summing(AHO_CORASICK, move |text: &str| {
                let found = automaton.try_find(&Input::new(text).anchored(Anchored::Yes));
                let found =
                    found.expect("it is anchored").map(|it| (it.end(), it.pattern().as_u32()));
                weigh(found.as_ref().map(|(len, number)| (*len, number)))
            }),
        ];
        Mix::ALL.map(|mix| Row {
            set: stringify!($module).to_owned(),
            keys: KEYS.len(),
            stream: mix.name(),
            finishes: race(&contenders, &stream(KEYS, $opening, mix), ROUNDS),
        })
    }};
}

/// Its fastest kind.
fn automaton(keys: &[&str]) -> &'static DFA {
    let mut builder = DFA::builder();
    builder.match_kind(MatchKind::LeftmostLongest).start_kind(StartKind::Anchored).prefilter(false);
    Box::leak(Box::new(builder.build(keys).expect("few keys")))
}

/// Texts that start with a key, or with `opening` and no key, and go on with words of real code. Half of
/// the keys have a space after them.
fn stream(keys: &[&str], opening: &str, mix: Mix) -> Stream {
    let words = rust_words();
    let lines = words.chunks_exact(TEXT_LEN / 2).map(|words| words.join(" "));
    let starts = keys.iter().flat_map(|key| [key.to_string(), format!("{key} ")]).cycle();
    let (mut hits, mut misses) = (Vec::new(), Vec::new());
    for (line, start) in lines.cycle().zip(starts).take(16_384) {
        let text = |start: &str| {
            &*String::from_iter(start.chars().chain(line.chars()).take(TEXT_LEN)).leak()
        };
        let miss = text(opening);
        if !keys.iter().any(|key| miss.starts_with(key)) {
            hits.push(text(&start));
            misses.push(miss);
        }
    }
    let texts = match mix {
        Mix::Mixed => [hits, misses].concat(),
        Mix::Hits => hits,
        Mix::Misses => misses,
    };
    Stream::new(&texts, Mix::Hits)
}

#[inline]
fn weigh(found: Option<(usize, &u32)>) -> u64 {
    found.map_or(0, |(len, &number)| len as u64 + u64::from(number))
}

fn main() {
    let rows = [rows!(operators, ""), rows!(entities, "&")];
    harness::heading(&["keys", "stream"], &["ns", "over phf's loop", "over aho-corasick"]);
    for row in rows.as_flattened() {
        let [phf, automaton] =
            [PHF, AHO_CORASICK].map(|peer| harness::ratio(row.speed("fks", peer)));
        let (Row { keys, set, stream, .. }, time) = (row, row.finishes[0].nanoseconds);
        println!("| {keys} {set} | {stream} | {time:.1} | {phf} | {automaton} |");
    }
    long_key();
}

/// The worst case: one key of 1,000 bytes, and a text of its letters that is no key until it is short.
fn long_key() {
    harness::heading(
        &["a key of 1,000 bytes"],
        &["µs, exact", "µs under `ignore_case`", "times as long"],
    );
    for (title, letter) in [("ASCII", "a"), ("Cyrillic", "ж")] {
        let key = letter.repeat(1_000 / letter.len() - 1) + &"z".repeat(letter.len());
        let set = || fks_build::Set::from_iter([letter, &key]);
        let contenders = [("exact", set()), ("folding", set().ignore_case())].map(|(name, set)| {
            let set: &OwnedSet<&str> = Box::leak(Box::new(set.build().expect("distinct keys")));
            Contender::summing(name, move |text: &str| set.longest_prefix(text).unwrap_or(0) as u64)
        });
        let stream = Stream::of(vec![&*letter.repeat(1_200).leak(); 200]);
        let finishes = race(&contenders, &stream, ROUNDS);
        let [exact, folding] = [0, 1].map(|number| finishes[number].nanoseconds / 1e3);
        println!("| {title} | {exact:.1} | {folding:.1} | {:.2} |", folding / exact);
    }
}
