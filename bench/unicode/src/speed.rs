//! The time to look up a character, on three kinds of text.

use std::fs;

use harness::{ROUNDS, geometric_mean, heading, race, ratio};
use icu_collections::codepointtrie::TrieValue;
use icu_properties::props::{self, BinaryProperty, EnumeratedProperty, GeneralCategory};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use sets::{Contender, QUERIES, Side, Stream};
use unicode::{
    Category, Script, category, category_compact, script, script_compact, xid, xid_compact,
};
use unicode_script::UnicodeScript;

/// Each stream's name, and the fraction of its characters that are drawn from all of Unicode.
const STREAMS: [(&str, f64); 3] = [("ASCII", 0.0), ("10% other", 0.1), ("random", 1.0)];

/// English text, in which a fraction of the characters is replaced by random assigned ones.
fn text(fraction: f64) -> Stream {
    let english =
        fs::read_to_string("/usr/share/common-licenses/GPL-3").expect("Debian's licences");
    let is_assigned = |&c: &char| {
        let category = GeneralCategory::for_char(c);
        !matches!(category, GeneralCategory::Unassigned | GeneralCategory::PrivateUse)
    };
    let assigned = Vec::from_iter(('\0'..=char::MAX).filter(is_assigned));
    let random = &mut ChaCha8Rng::seed_from_u64(1);
    let replace = |c: char| match random.random_bool(fraction) {
        true => *assigned.choose(random).expect("some characters"),
        false => c,
    };
    Stream::of(english.chars().cycle().take(QUERIES).map(replace).map(u32::from).collect())
}

/// Adds up the answers for all the characters of a stream.
#[inline]
fn summing(name: &'static str, answer: impl Fn(char) -> u64 + Copy + 'static) -> Contender {
    let convert = |code: u32| char::from_u32(code).expect("a character");
    let contender = Contender::converting(name, convert, move |text: &[char]| {
        text.iter().copied().map(answer).sum()
    });
    // This also keeps the race from running a slow contender less often.
    contender.on(Side::Aside)
}

/// For a peer that numbers its values differently, or may have another version of Unicode.
fn inexact(contender: Contender) -> Contender {
    Contender { exact: false, ..contender }
}

pub fn report() {
    // The third contender is the one that the others are compared with.
    let properties = [
        (
            "XID_Continue",
            vec![
                summing("fks", |c| xid::contains(c).into()),
                summing("fks, `compact`", |c| xid_compact::contains(c).into()),
                summing("unicode-ident", |c| unicode_ident::is_xid_continue(c).into()),
                inexact(summing("ICU4X", |c| props::XidContinue::for_char(c).into())),
            ],
        ),
        (
            "Script",
            vec![
                summing("fks", |c| script::get(c).unwrap_or(Script::Zzzz) as u64),
                summing("fks, `compact`", |c| {
                    script_compact::get(c).unwrap_or(Script::Zzzz) as u64
                }),
                summing("ICU4X", |c| props::Script::for_char(c).to_u32().into()),
                inexact(summing("unicode-script", |c| c.script() as u64)),
            ],
        ),
        (
            "General_Category",
            vec![
                summing("fks", |c| category::get(c).unwrap_or(Category::Cn) as u64),
                summing("fks, `compact`", |c| {
                    category_compact::get(c).unwrap_or(Category::Cn) as u64
                }),
                summing("ICU4X", |c| GeneralCategory::for_char(c) as u64),
            ],
        ),
    ];
    let streams = STREAMS.map(|(_, fraction)| text(fraction));
    let columns = [&STREAMS.map(|(name, _)| name)[..], &["mean speed", "lowest"]].concat();
    heading(&["property", "ns per character"], &columns);
    for (property, contenders) in properties {
        let races = streams.each_ref().map(|stream| race(&contenders, stream, 3 * ROUNDS));
        for (number, contender) in contenders.iter().enumerate() {
            let times = races.each_ref().map(|race| format!("{:.2}", race[number].nanoseconds));
            let speeds =
                races.each_ref().map(|race| race[2].nanoseconds / race[number].nanoseconds);
            let (mean, lowest) = (geometric_mean(speeds), speeds.into_iter().reduce(f64::min));
            let (name, times) = (contender.name, times.join(" | "));
            println!("| {property} | {name} | {times} | {} | {} |", ratio(mean), ratio(lowest));
        }
    }
}
