//! No bytes make a view panic, hang, read outside them or give a `&str` that is not UTF-8.

#![no_main]

mod recipe;

use std::fmt::Debug;
use std::hint::black_box;

use arbitrary::Arbitrary;
use fks::__private::file::{PROLOGUE_LEN, Prologue, checksum};
use fks::view::SavedValue;
use fks::{FilterView, KeylessMapView, MapView, SetView};
use recipe::Recipe;
use recipe::sample::{Sample, Task, for_types};

/// A file of a few bytes may claim millions of keys, so longer walks are cut short.
const STEPS: usize = 700;

#[derive(Arbitrary, Debug)]
enum Source {
    Bytes,
    Set,
    Filter,
    Keyless,
    Numbers,
    Chars,
    Texts,
}

#[derive(Arbitrary, Debug)]
struct Input<'a> {
    source: Source,
    recipe: Recipe,
    /// New bytes, by their distance from the end of the prologue, which is where its numbers are.
    prologue_edits: Vec<(u8, u8)>,
    edits: Vec<(u16, u8)>,
    cut: Option<u16>,
    /// The file itself, or its keys.
    bytes: &'a [u8],
}

/// Makes the valid file.
struct Save<'a>(&'a Input<'a>, Vec<u8>);

impl Task for Save<'_> {
    fn run<T: Sample>(&mut self) {
        let Input { source, recipe, bytes, .. } = self.0;
        let keys = recipe.samples::<T>(bytes);
        let file = match source {
            Source::Bytes => Ok(bytes.to_vec()),
            Source::Set => recipe.set(&keys).to_bytes(),
            Source::Filter => recipe.filter(&keys).to_bytes(),
            Source::Keyless => recipe.keyless(&keys).to_bytes(),
            Source::Numbers => recipe.map(&keys, |n| n).to_bytes(),
            Source::Chars => recipe.map(&keys, |n| char::from(n as u8)).to_bytes(),
            Source::Texts => recipe.map(&keys, |n| "é".repeat(n as usize % 4)).to_bytes(),
        };
        self.1 = file.unwrap();
    }
}

/// Makes the length and both checksums right again, as one who forges a file would.
fn repair(file: &mut [u8]) {
    let Some((start, body)) = file.split_first_chunk_mut::<PROLOGUE_LEN>() else { return };
    let (checked, sum) = start.split_at_mut(PROLOGUE_LEN - 8);
    sum.copy_from_slice(&checksum(checked).to_le_bytes());
    if let Some(prologue) = Prologue::read(*start) {
        *start =
            Prologue { body_len: body.len() as u64, body_checksum: checksum(body), ..prologue }
                .write();
    }
}

/// Opens the file as each kind of view.
struct Open<'a>(&'a Input<'a>, &'a [u8]);

impl Open<'_> {
    fn queries<T: Sample>(&self) -> Vec<T> {
        let mut samples = self.0.recipe.samples(self.0.bytes);
        samples.push(T::default());
        samples
    }

    fn map<T: Sample, V: SavedValue + ?Sized>(&self, check: fn(V::Borrowed<'_>))
    where
        for<'a> V::Borrowed<'a>: Debug + PartialEq,
    {
        let Ok(map) = MapView::<T::Key<'_>, V>::from_bytes(self.1) else { return };
        let samples = self.queries::<T>();
        let queries: Vec<_> = samples.iter().map(T::key).collect();
        for query in &queries {
            black_box((map.contains_key(query), map.get_index(query), map.get(query).map(check)));
            black_box((map.get_key(query), map.get_entry(query), map.get_key_value(query)));
        }
        map.get_batch(&queries).flatten().chain(map.values().take(STEPS)).for_each(check);
        let ends = [map.len().wrapping_sub(1), map.len(), usize::MAX].map(|index| map.index(index));
        for (key, value) in map
            .entries()
            .take(STEPS)
            .chain(map.iter().rev().take(9))
            .chain(ends.into_iter().flatten())
        {
            black_box(T::own(key));
            check(value);
        }
        black_box((map.is_empty(), map.keys().next_back()));
        if map.len() <= STEPS {
            black_box((map.verify().is_ok(), format!("{map:?}"), map == black_box(map)));
        }
        use_set::<T>(map.as_set(), &queries);
    }
}

fn use_set<'a, T: Sample>(set: SetView<'a, T::Key<'a>>, queries: &[T::Key<'a>]) {
    for query in queries {
        black_box((set.contains(query), set.get_index(query), set.get_key(query).map(T::own)));
    }
    for key in set.iter().take(STEPS).chain(set.iter().rev().take(9)) {
        black_box((set.contains(&key), T::own(key)));
    }
    black_box((
        set.is_empty(),
        set.index(set.len()),
        set.contains_batch(queries).filter(|&hit| hit).count(),
    ));
    if set.len() <= STEPS {
        black_box((set.verify().is_ok(), format!("{set:?}"), set == black_box(set)));
        black_box([set.is_subset(&set), set.is_superset(&set), set.is_disjoint(&set)]);
        black_box(
            set.union(&set).chain(set.intersection(&set)).chain(set.difference(&set)).count(),
        );
    }
}

impl Task for Open<'_> {
    fn run<T: Sample>(&mut self) {
        match SetView::from_bytes(self.1) {
            Ok(set) => {
                let samples = self.queries::<T>();
                use_set::<T>(set, &samples.iter().map(T::key).collect::<Vec<_>>());
            }
            Err(error) => assert!(!error.to_string().is_empty()),
        }
        if let Ok(filter) = FilterView::<T::Key<'_>>::from_bytes(self.1) {
            let samples = self.queries::<T>();
            black_box(samples.iter().filter(|sample| filter.may_contain(&sample.key())).count());
            black_box((
                filter.verify().is_ok(),
                filter.len(),
                filter.is_empty(),
                filter.bits(),
                format!("{filter:?}"),
            ));
        }
        if let Ok(map) = KeylessMapView::<T::Key<'_>, u32>::from_bytes(self.1) {
            let samples = self.queries::<T>();
            let queries: Vec<_> = samples.iter().map(T::key).collect();
            assert!(queries.iter().filter_map(|key| map.get_index(key)).all(|at| at < map.len()));
            black_box(map.get_batch(&queries).flatten().chain(map.values().take(STEPS)).max());
            black_box((map.verify().is_ok(), map.values().next_back()));
        }
        self.map::<T, u32>(|value| _ = black_box(value));
    }
}

libfuzzer_sys::fuzz_target!(|input: Input<'_>| {
    let mut save = Save(&input, Vec::new());
    for_types(Some(input.recipe.key_type), &mut save);
    let mut file = save.1;
    if !matches!(input.source, Source::Bytes) {
        for &(back, byte) in &input.prologue_edits {
            file[PROLOGUE_LEN - 1 - usize::from(back)] = byte;
        }
        let len = file.len();
        for &(at, byte) in &input.edits {
            file[len - 1 - usize::from(at) % len] = byte;
        }
        file.truncate(len.saturating_sub(input.cut.unwrap_or(0).into()));
        repair(&mut file);
    }
    // In an allocation that it fills, so that the sanitizer sees any read outside.
    let file = Box::<[u8]>::from(&file[..]);
    let mut open = Open(&input, &file);
    for_types(None, &mut open);
    // How a value is read does not depend on the type of the keys.
    open.map::<String, char>(|value| assert!(char::from_u32(black_box(value).into()).is_some()));
    open.map::<String, str>(|value| assert!(std::str::from_utf8(value.as_bytes()).is_ok()));
});
