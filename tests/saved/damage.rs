//! Any bytes are safe: cut files, flipped bits, and forged prologues with a right checksum.

use std::hint::black_box;

use fks::__private::file::{Container, PROLOGUE_LEN, Prologue};
use fks::__private::{Case, Kind, SavedFile, Scheme, Store};
use fks::view::{SavedValue, ViewError, ViewKey};
use fks::{Family, FilterView, KeylessMapView, MapView, SetView};
use fks_build::{Filter, KeylessMap, Map, Set};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::support::{forged, short, sparse, uniform, word};

/// Opens a file, calls the view's methods, and verifies it.
type Exercise = fn(&[u8]) -> Result<(), ViewError>;

const TEXTS: [&str; 8] =
    ["", "k", "k2", "K0", "K4éé", "K10ééééé", "00000000000000000002", "K20éééééééééé"];
const INTEGERS: [i64; 5] = [i64::MIN, -5_000, 0, 2_816, i64::MAX];

/// Whether what a view gave is well formed.
trait Sound {
    fn is_sound(&self) -> bool {
        true
    }
}

impl Sound for () {}
impl Sound for i64 {}
impl Sound for [u16; 2] {}

impl Sound for char {
    fn is_sound(&self) -> bool {
        char::from_u32(black_box(*self as u32)).is_some()
    }
}

impl Sound for &str {
    fn is_sound(&self) -> bool {
        std::str::from_utf8(black_box(self.as_bytes())).is_ok()
    }
}

impl<A: Sound, B: Sound> Sound for (A, B) {
    fn is_sound(&self) -> bool {
        self.0.is_sound() && self.1.is_sound()
    }
}

/// A range of millions takes no bytes, so the tests go through only the ends of a table.
fn ends<T>(items: impl DoubleEndedIterator<Item = T> + Clone) -> impl Iterator<Item = T> {
    items.clone().take(12).chain(items.rev().take(2))
}

fn use_keys<'a, K: ViewKey<'a> + Sound>(set: SetView<'a, K>, queries: &[K]) {
    for key in ends(set.iter()) {
        assert!(key.is_sound() && set.get_key(&key).is_none_or(|key| key.is_sound()));
    }
    assert!(set.contains_batch(queries).eq(queries.iter().map(|key| set.contains(key))));
    assert!(set.index(set.len()).is_none());
}

fn set<'a, K: ViewKey<'a> + Sound>(file: &'a [u8], queries: &[K]) -> Result<(), ViewError> {
    let set = SetView::<K>::from_bytes(file)?;
    use_keys(set, queries);
    set.verify()
}

fn map<'a, K, V>(file: &'a [u8], queries: &[K]) -> Result<(), ViewError>
where
    K: ViewKey<'a> + Sound,
    V: SavedValue<Borrowed<'a>: Sound> + ?Sized,
{
    let map = MapView::<K, V>::from_bytes(file)?;
    use_keys(map.as_set(), queries);
    assert!(ends(map.iter()).all(|entry| entry.is_sound()));
    assert!(
        ends(map.values()).chain(map.get_batch(queries).flatten()).all(|value| value.is_sound())
    );
    for key in queries {
        assert!(map.get(key).is_none_or(|value| value.is_sound()));
        assert!(map.get_entry(key).is_none_or(|entry| entry.is_sound()));
    }
    map.verify()
}

fn keyless<'a, K, V>(file: &'a [u8], queries: &[K]) -> Result<(), ViewError>
where
    K: ViewKey<'a>,
    V: SavedValue<Borrowed<'a>: Sound> + ?Sized,
{
    let map = KeylessMapView::<K, V>::from_bytes(file)?;
    assert!(
        ends(map.values()).chain(map.get_batch(queries).flatten()).all(|value| value.is_sound())
    );
    assert!(queries.iter().filter_map(|key| map.get_index(key)).all(|index| index < map.len()));
    map.verify()
}

fn filter<K: fks::Key>(file: &[u8], queries: &[K]) -> Result<(), ViewError> {
    let filter = FilterView::<K>::from_bytes(file)?;
    black_box(queries.iter().filter(|&key| filter.may_contain(key)).count());
    filter.verify()
}

/// Small files of every store, container and kind of key.
fn samples() -> Vec<(Vec<u8>, Exercise)> {
    let numbers = |count: u32| (0..count).map(|n| 2 * n);
    let texts = |key: fn(u32) -> &'static str| Set::from_iter(numbers(4).map(key));
    let words = || Map::from_iter([0, 4, 10, 20].map(|n| (word(n), word(n + 2))));
    let integers = |key: fn(u32) -> i64| Map::from_iter(numbers(4).map(|n| (key(n), 'é')));
    let pairs = [(-5_000i64, word(0)), (0, word(20)), (i64::MAX, "")];
    let mut shared = Map::new();
    shared.insert_alternatives(["k", "k2"], "é").insert("K0", "");

    let text_set: Exercise = |file| set(file, &TEXTS);
    let text_map: Exercise = |file| map::<&str, str>(file, &TEXTS);
    let integer_map: Exercise = |file| map::<i64, char>(file, &INTEGERS);
    let pair_set: Exercise =
        |file| set(file, &Vec::from_iter(INTEGERS.into_iter().cycle().zip(TEXTS)));
    let array_set: Exercise = |file| set(file, &[[1u16, 2], [300, 2], [0, 0]]);
    let text_filter: Exercise = |file| filter(file, &TEXTS);
    let keyless_texts: Exercise = |file| keyless::<&str, str>(file, &TEXTS);
    let keyless_integers: Exercise = |file| keyless::<i64, char>(file, &INTEGERS);
    let in_parts =
        KeylessMap::from(Set::from_iter(numbers(960).map(word))).false_positive_rate(1.0);
    let samples = [
        (KeylessMap::from(words()).to_bytes(), keyless_texts),
        (KeylessMap::from(words()).compact().ignore_case().to_bytes(), keyless_texts),
        (KeylessMap::from(shared.clone()).false_positive_rate(1.0).to_bytes(), keyless_texts),
        (KeylessMap::from(integers(sparse)).false_positive_rate(1e-9).to_bytes(), keyless_integers),
        (KeylessMap::from(Set::from_iter(pairs)).to_bytes(), |file| {
            keyless::<_, ()>(file, &Vec::from_iter(INTEGERS.into_iter().cycle().zip(TEXTS)))
        }),
        (in_parts.to_bytes(), |file| keyless::<_, ()>(file, &TEXTS)),
        (texts(short).to_bytes(), text_set),
        (texts(short).ignore_ascii_case().to_bytes(), text_set),
        (texts(uniform).to_bytes(), text_set),
        (texts(word).textbook().to_bytes(), text_set),
        (texts(short).family(Family::Linear).to_bytes(), text_set),
        (words().to_bytes(), text_map),
        (words().compact().ignore_case().to_bytes(), text_map),
        (shared.to_bytes(), text_map),
        (integers(sparse).to_bytes(), integer_map),
        (integers(|n| i64::from(n / 2)).to_bytes(), integer_map),
        (Set::from_iter(pairs).to_bytes(), pair_set),
        (Set::from_iter(pairs).compact().to_bytes(), pair_set),
        (Set::from_iter([(-5_000i64, 'é'), (7, 'x')]).to_bytes(), |file| {
            set(file, &INTEGERS.map(|n| (n, 'é')))
        }),
        (Set::from_iter([[1u16, 2], [300, 2]]).to_bytes(), array_set),
        (Filter::from_iter(numbers(20).map(word)).to_bytes(), text_filter),
        (Filter::from_iter(numbers(20).map(word)).compact().to_bytes(), text_filter),
        (Filter::from_iter(numbers(20).map(sparse)).to_bytes(), |file| filter(file, &INTEGERS)),
    ];
    samples.into_iter().map(|(file, exercise)| (file.unwrap(), exercise)).collect()
}

#[test]
fn every_cut_is_refused() {
    for (file, exercise) in samples() {
        assert_eq!(exercise(&file), Ok(()));
        for len in 0..file.len() {
            let needed = if len < PROLOGUE_LEN { PROLOGUE_LEN } else { file.len() } as u64;
            assert_eq!(
                exercise(&file[..len]),
                Err(ViewError::Truncated { len: len as u64, needed })
            );
        }
    }
}

#[test]
fn every_flipped_bit_is_refused_or_reported() {
    for (mut file, exercise) in samples() {
        for bit in 0..8 * file.len() {
            file[bit / 8] ^= 1 << (bit % 8);
            match (bit / 8, exercise(&file)) {
                (0..8, Err(ViewError::NotATable))
                | (8..12, Err(ViewError::NewerVersion(_)))
                | (8.., Err(ViewError::Damaged)) => {}
                (_, verdict) => panic!("bit {bit}: {verdict:?}"),
            }
            file[bit / 8] ^= 1 << (bit % 8);
        }
    }
}

struct Forger(ChaCha8Rng);

impl Forger {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.0.next_u32() as usize % choices.len()]
    }

    /// Mostly small, so that the sections fit the file, or else at an edge.
    fn number(&mut self) -> u32 {
        let any = self.0.next_u32();
        self.pick(&[0, 0, 1, any % 9, any % 9, any % 40, any % 300, 1 << (any % 32), u32::MAX, any])
    }

    /// Changes one field.
    fn change(&mut self, prologue: &mut Prologue) {
        use {Scheme::*, Store::*};
        let (h, number) = (&mut prologue.header, self.number());
        let (wide, field) = (self.0.next_u64(), self.0.next_u32() as usize);
        match self.0.next_u32() % 16 {
            0 => {
                h.kind = self.pick(&[Kind::Integer, Kind::Text, Kind::Tuple]);
                h.fused = h.kind == Kind::Tuple && self.pick(&[false, true]);
            }
            1 => h.case = self.pick(&[Case::Exact, Case::Ascii, Case::Unicode]),
            2 | 3 => {
                h.store = self.pick(&[
                    Range, Distances, Ends, Inline8, Inline15, Packed, Bits, Uniform, Cells, Lanes,
                    Inline31, OneLane, Tags,
                ])
            }
            4 | 5 => {
                let family = Universal(self.pick(Family::ALL));
                h.scheme =
                    self.pick(&[Direct, Shift, Fold, Narrow, NarrowPair, Parts, family, family]);
            }
            6 => h.seeds = [self.pick(&[0, u64::MAX, wide]), self.pick(&[0, u64::MAX, !wide])],
            7 => h.fields = self.pick(&[0, u64::MAX, wide, wide >> 56]),
            8 => h.base = self.pick(&[i128::MIN, -1, wide.into(), i128::MAX]),
            9..12 => {
                *[
                    &mut h.shortest,
                    &mut h.probes,
                    &mut h.key_width,
                    &mut h.offset_width,
                    &mut h.draw_width,
                    &mut h.sieve_width,
                    &mut h.index_width,
                    &mut h.value_width,
                ][field % 8] = number as u8
            }
            _ => {
                *[
                    &mut prologue.values,
                    &mut h.len,
                    &mut h.longest,
                    &mut h.buckets,
                    &mut h.slots,
                    &mut h.window,
                    &mut h.pool_len,
                    &mut h.spellings_len,
                    &mut h.primary_len,
                    &mut h.secondary_len,
                    &mut h.secondaries,
                ][field % 11] = number
            }
        }
    }

    /// `file` with room for larger sections, and a few or most of its fields changed.
    fn forge(&mut self, file: &[u8]) -> Vec<u8> {
        let (mut file, start) = (file.to_vec(), self.pick(&[PROLOGUE_LEN, file.len()]));
        file.resize(4096, self.pick(&[0, 0xFF]));
        if self.pick(&[true, false]) {
            self.0.fill_bytes(&mut file[start..]);
        }
        forged(&file, |prologue| {
            prologue.body_len = (file.len() - PROLOGUE_LEN) as u64;
            (0..self.pick(&[1, 2, 4, 8, 24])).for_each(|_| self.change(prologue));
        })
    }
}

#[test]
fn a_forged_prologue_is_refused_or_harmless() {
    const ROUNDS: usize = 1_000;
    let mut forger = Forger(ChaCha8Rng::seed_from_u64(1));
    for (file, exercise) in samples() {
        let verdicts = Vec::from_iter((0..ROUNDS).map(|_| exercise(&forger.forge(&file))));
        // The body's checksum is not mended, so this is the verdict on each forgery that opened.
        let opened = verdicts.iter().filter(|&&verdict| verdict == Err(ViewError::Damaged)).count();
        assert!((ROUNDS / 3..ROUNDS).contains(&opened), "{opened}");
    }
}

/// `file` with one or two fields changed, and cut so that it ends where its table does.
fn tightly_forged(forger: &mut Forger, file: &[u8]) -> Option<Box<[u8]>> {
    let mut file = file.to_vec();
    file.resize(2 * file.len(), 0xFF);
    let roomy = forged(&file, |prologue| {
        prologue.body_len = (file.len() - PROLOGUE_LEN) as u64;
        (0..forger.pick(&[1, 2])).for_each(|_| forger.change(prologue));
        // A view counts on a tag for each key, so make the slots too few now and then.
        prologue.header.slots /= forger.pick(&[1, 1, 1, 50]);
        // The pool would hide a read that is a little too far.
        prologue.header.pool_len *= forger.pick(&[0, 1]);
    });
    let end = SavedFile::open(&roomy).ok()?.parameters.sections().end();
    Some(forged(&roomy, |prologue| prologue.body_len = end as u64)[..PROLOGUE_LEN + end].into())
}

/// Views of these layouts leave out the checks that they made as they opened, and those with parts have a
/// pipeline for batches. A debug build asserts that each unchecked read is within the bytes.
#[test]
fn a_forged_table_is_never_read_unchecked_beyond_its_end() {
    fn ask<'a, K: ViewKey<'a>>(file: &'a [u8], queries: &[K]) -> bool {
        let Ok(set) = SetView::<K>::from_bytes(file) else {
            let map = KeylessMapView::<K, ()>::from_bytes(file);
            return map.is_ok_and(|map| map.get_batch(queries).count() == queries.len());
        };
        black_box(queries.iter().filter(|&key| set.contains(key)).count());
        set.contains_batch(queries).count() == queries.len()
    }
    let as_set = |file: &[u8]| forged(file, |prologue| prologue.container = Container::Set);
    let words = Vec::from_iter((0..1_200).map(word));
    let integers = Vec::from_iter((0..1_200).map(sparse));
    let (texts, numbers) = (Set::from_iter(&words), Set::from_iter(&integers));
    let files = [
        texts.to_bytes().unwrap(),
        numbers.to_bytes().unwrap(),
        KeylessMap::from(texts).to_bytes().unwrap(),
        KeylessMap::from(numbers).to_bytes().unwrap(),
        as_set(include_bytes!("../frozen/parts_1/texts.fks")),
        as_set(include_bytes!("../frozen/parts_1/wide_texts.fks")),
    ];
    let mut forger = Forger(ChaCha8Rng::seed_from_u64(2));
    for file in files {
        let forgeries = (0..400).filter_map(|_| tightly_forged(&mut forger, &file));
        let asked = forgeries
            .filter(|file| ask(file, &words[..260]) || ask(file, &integers[..260]))
            .count();
        assert!(asked > 100, "{asked}");
    }
}
