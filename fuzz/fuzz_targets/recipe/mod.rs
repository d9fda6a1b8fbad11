//! Turns the fuzzer's bytes into keys and options that reach every layout but that of a huge table.

pub mod sample;

use arbitrary::{Arbitrary, Unstructured};
use fks_build::{Family, Filter, KeylessMap, Map, OnDuplicate, Set};

use sample::{Case, Sample};

#[derive(Arbitrary, Debug)]
pub struct Recipe {
    pub key_type: u8,
    seed: u8,
    family: u8,
    pub ordered: bool,
    compact: bool,
    textbook: bool,
    case: Case,
    /// How many more keys each one that the fuzzer spells out stands for.
    variants: u8,
}

/// The options that every builder has.
macro_rules! configure {
    ($recipe:ident, $builder:expr) => {{
        let builder = $builder.seed($recipe.seed.into()).on_duplicate(OnDuplicate::Last);
        let builder = if $recipe.compact { builder.compact() } else { builder };
        match $recipe.case::<T>() {
            Case::Exact => builder,
            Case::Ascii => builder.ignore_ascii_case(),
            Case::Unicode => builder.ignore_case(),
        }
    }};
    ($recipe:ident, exact $builder:expr) => {{
        let builder = configure!($recipe, $builder);
        let builder = if $recipe.ordered { builder.ordered() } else { builder };
        let builder = if $recipe.textbook { builder.textbook() } else { builder };
        match Family::ALL.get(usize::from($recipe.family % 16).wrapping_sub(1)) {
            Some(&family) => builder.family(family),
            None => builder,
        }
    }};
}

impl Recipe {
    /// At most 1,400 samples, which is enough for a keyless map in parts, and none so long that an
    /// option would refuse it.
    pub fn samples<T: Sample>(&self, bytes: &[u8]) -> Vec<T> {
        let mut samples =
            Vec::<T>::arbitrary_take_rest(Unstructured::new(bytes)).unwrap_or_default();
        samples.retain(|sample| sample.fields(Case::Exact).concat().len() <= 300);
        let variants =
            (1..=self.variants).flat_map(|n| samples.iter().map(move |sample| sample.variant(n)));
        samples.iter().cloned().chain(variants).take(1_400).collect()
    }

    pub fn case<T: Sample>(&self) -> Case {
        if T::HAS_TEXT { self.case } else { Case::Exact }
    }

    pub fn set<T: Sample>(&self, keys: &[T]) -> Set {
        configure!(self, exact Set::from_iter(keys.iter().map(T::key)))
    }

    /// `value` gives a key's value from its position.
    pub fn map<T: Sample, V>(&self, keys: &[T], value: impl Fn(u32) -> V) -> Map<V> {
        configure!(self, exact Map::from_iter(keys.iter().map(T::key).zip((0..).map(value))))
    }

    /// Its values are the keys' positions.
    pub fn keyless<T: Sample>(&self, keys: &[T]) -> KeylessMap<u32> {
        let builder = configure!(self, KeylessMap::from_iter(keys.iter().map(T::key).zip(0..)));
        let builder = if self.ordered { builder.ordered() } else { builder };
        builder.false_positive_rate(0.5f64.powi([0, 8, 16, 32][usize::from(self.family % 4)]))
    }

    /// Whether the keyless map has no tags.
    #[allow(dead_code)]
    pub fn admits_all(&self) -> bool {
        self.family % 4 == 0
    }

    pub fn filter<T: Sample>(&self, keys: &[T]) -> Filter {
        let rate = 0.5f64.powi(1 + i32::from(self.family % 20));
        configure!(self, Filter::from_iter(keys.iter().map(T::key))).false_positive_rate(rate)
    }
}
