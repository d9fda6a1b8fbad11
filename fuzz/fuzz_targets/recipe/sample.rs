//! The types of keys that the fuzzer makes up.

use std::fmt::Debug;

use arbitrary::Arbitrary;
use fks::view::ViewKey;
use fks_build::ToKey;
use unicase::UniCase;

#[derive(Arbitrary, Clone, Copy, Debug)]
pub enum Case {
    Exact,
    Ascii,
    Unicode,
}

/// A key that owns its texts, each in an allocation of its own.
pub trait Sample: for<'a> Arbitrary<'a> + Clone + Debug + Default {
    /// The key as a table has it.
    type Key<'a>: ViewKey<'a> + ToKey + Debug + PartialEq;
    const HAS_TEXT: bool;

    fn key(&self) -> Self::Key<'_>;
    /// Panics if a `&str` is not UTF-8.
    fn own(key: Self::Key<'_>) -> Self;
    /// Another key for each `n`, so that a short input can make a table of two levels.
    fn variant(&self, n: u8) -> Self;
    /// The fields, such that two keys are the same under `case` if these are.
    fn fields(&self, case: Case) -> Vec<Vec<u8>>;
}

fn folded(text: &[u8], case: Case) -> Vec<u8> {
    match case {
        Case::Exact => text.to_vec(),
        Case::Ascii => text.to_ascii_lowercase(),
        Case::Unicode => (text.utf8_chunks())
            .flat_map(|chunk| {
                [UniCase::unicode(chunk.valid()).to_folded_case().as_bytes(), chunk.invalid()]
                    .concat()
            })
            .collect(),
    }
}

macro_rules! samples {
    ($($type:ty, $key:ty, $has_text:literal {
        $this:ident.key => $borrow:expr, own($given:ident) => $own:expr,
        variant($n:ident) => $variant:expr, fields($case:pat) => $fields:expr $(,)?
    })*) => {$(
        impl Sample for $type {
            type Key<'a> = $key;
            const HAS_TEXT: bool = $has_text;

            fn key(&$this) -> Self::Key<'_> { $borrow }
            fn own($given: Self::Key<'_>) -> Self { $own }
            fn variant(&$this, $n: u8) -> Self { $variant }
            fn fields(&$this, $case: Case) -> Vec<Vec<u8>> { $fields }
        }
    )*};
}

macro_rules! integers {
    ($($integer:ty)*) => {$(samples! {
        $integer, Self, false {
            self.key => *self, own(key) => key,
            variant(n) => self.wrapping_add(n as Self), fields(_) => vec![self.to_le_bytes().into()],
        }
    })*};
}

macro_rules! tuples {
    ($(($($field:ident $position:tt),*))*) => {$(
        impl<$($field: Sample),*> Sample for ($($field,)*) {
            type Key<'a> = ($($field::Key<'a>,)*);
            const HAS_TEXT: bool = $($field::HAS_TEXT)||*;

            fn key(&self) -> Self::Key<'_> { ($(self.$position.key(),)*) }
            fn own(key: Self::Key<'_>) -> Self { ($($field::own(key.$position),)*) }
            fn variant(&self, n: u8) -> Self { ($(self.$position.variant(n),)*) }
            fn fields(&self, case: Case) -> Vec<Vec<u8>> { [$(self.$position.fields(case)),*].concat() }
        }
    )*};
}

integers!(u8 i16 u32 i64 u64 i128);
samples! {
    Vec<u8>, &'a [u8], true {
        self.key => self, own(key) => key.to_vec(),
        variant(n) => [self, &[n][..]].concat(), fields(case) => vec![folded(self, case)],
    }
    String, &'a str, true {
        self.key => self, own(key) => String::from_utf8(key.into()).unwrap(),
        variant(n) => [self, &*n.to_string()].concat(), fields(case) => vec![folded(self.as_bytes(), case)],
    }
    [u8; 19], Self, true {
        self.key => *self, own(key) => key,
        variant(n) => self.map(|byte| byte ^ n), fields(case) => vec![folded(self, case)],
    }
    [i16; 3], Self, false {
        self.key => *self, own(key) => key,
        variant(n) => self.map(|number| number.variant(n)),
        fields(case) => self.iter().flat_map(|number| number.fields(case)).collect(),
    }
}
tuples!((A 0, B 1) (A 0, B 1, C 2, D 3, E 4));

/// Work that can be done on any type of key.
pub trait Task {
    fn run<T: Sample>(&mut self);
}

/// Runs `task` on one of the types, or on all.
pub fn for_types<J: Task>(only: Option<u8>, task: &mut J) {
    let all = [
        J::run::<Vec<u8>> as fn(&mut J),
        J::run::<String>,
        J::run::<[u8; 19]>,
        J::run::<[i16; 3]>,
        J::run::<u8>,
        J::run::<i16>,
        J::run::<u32>,
        J::run::<i64>,
        J::run::<u64>,
        J::run::<i128>,
        J::run::<(i16, u64)>,
        J::run::<(i64, Vec<u8>)>,
        J::run::<(u8, String, i128, i16, String)>,
    ];
    match only {
        Some(number) => all[usize::from(number) % all.len()](task),
        None => all.iter().for_each(|run| run(task)),
    }
}
