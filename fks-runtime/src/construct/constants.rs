//! Drives the construction in the compiler, for keys whose values a macro cannot see.

use super::{Input, KeyList, Options, Plan, Random, Work, each, first_occurrences, plan, write};
use crate::encoding::{Encoder, MAX_ENCODED_LEN, Part};
use crate::table::{Case, Header, Kind};

/// What a macro passes on.
pub struct Constants {
    /// The parts of each key.
    pub parts: &'static [&'static [Part<'static>]],
    /// Each key as it was written, for messages.
    pub names: &'static [&'static str],
    /// Whether the keys are tuples.
    pub tuples: bool,
    /// Each key's value, unless that is the key's own index.
    pub value_of: &'static [u32],
    /// The options.
    pub options: Options,
    /// The random bytes.
    pub random: Random<'static>,
}

/// The outcome of [`Constants::build`].
pub struct Built<const BYTES: usize, const BOUNDS: usize, const WORK: usize> {
    bytes: [u8; BYTES],
    bounds: [u32; BOUNDS],
    work: [u32; WORK],
    plan: Result<Plan, Fault>,
}

/// A key's first occurrence and the key, and what is wrong with it. `format!` cannot run here.
struct Fault {
    keys: [usize; 2],
    text: [u8; 512],
    len: usize,
}

impl Fault {
    /// The macro keeps the names of keys short enough for `pieces` to fit.
    const fn new(keys: [usize; 2], pieces: &[&str]) -> Self {
        let mut text = [0; 512];
        let mut encoder = Encoder::new(&mut text);
        each!(i in 0, pieces.len() => { encoder.bytes(pieces[i].as_bytes()) });
        let len = encoder.position();
        Self { keys, text, len }
    }
}

impl Constants {
    /// The bytes in all keys.
    pub const fn bytes_len(&self) -> usize {
        let mut encoder = Encoder::new(&mut []);
        each!(key in 0, self.names.len() => { self.encode(key, &mut encoder) });
        encoder.position()
    }

    /// The number of boundaries between keys.
    pub const fn bounds_len(&self) -> usize {
        self.names.len() + 1
    }

    /// The numbers that the construction works in.
    pub const fn work_len(&self) -> usize {
        Work::len_for(self.names.len())
    }

    /// Encodes and places the keys.
    pub const fn build<const BYTES: usize, const BOUNDS: usize, const WORK: usize>(
        &self,
    ) -> Built<BYTES, BOUNDS, WORK> {
        let (mut bytes, mut bounds, mut work) = ([0; BYTES], [0; BOUNDS], [0; WORK]);
        let mut encoder = Encoder::new(&mut bytes);
        each!(key in 0, self.names.len() => {
            self.encode(key, &mut encoder);
            bounds[key + 1] = encoder.position() as u32;
        });
        let input = self.input(&bytes, &bounds);
        let plan = self.plan(&input, &mut Work::new(&mut work, BOUNDS - 1));
        Built { bytes, bounds, work, plan }
    }

    #[allow(clippy::result_large_err)]
    const fn plan(&self, input: &Input<'_>, work: &mut Work<'_>) -> Result<Plan, Fault> {
        if let (Kind::Integer, Case::Ascii) = (input.kind, self.options.case) {
            return Err(self.blame(0, "has no case: remove `ignore_ascii_case`"));
        }
        let firsts = match first_occurrences(input, work) {
            Ok(firsts) => firsts,
            Err(failure) => return Err(Fault::new([0, 0], &[failure.message()])),
        };
        each!(key in 0, firsts.len() => {
            let (first, len) = (firsts[key] as usize, input.keys.get(key).len());
            if first != key {
                let (name, earlier) = (self.names[key], self.names[first]);
                let equals = "`: it equals the earlier `";
                let pieces = ["duplicate key `", name, equals, earlier, "`; remove one"];
                return Err(Fault::new([first, key], &pieces));
            }
            if self.tuples && len > MAX_ENCODED_LEN {
                return Err(self.blame(key, "is too long: a tuple holds at most 4096 bytes"));
            }
            if self.options.function_len(len) > input.secondary(0).len() {
                return Err(self.blame(key, "is too long for this family: use `carter-wegman`"));
            }
        });
        match plan(input, work) {
            Ok(mut plan) => {
                if let Some(last) = self.value_of.last() {
                    plan.index_values(*last);
                }
                Ok(plan)
            }
            Err(failure) => Err(Fault::new([0, 0], &[failure.message()])),
        }
    }

    const fn blame(&self, key: usize, cause: &str) -> Fault {
        Fault::new([key, key], &["key `", self.names[key], "` ", cause])
    }

    const fn encode(&self, key: usize, encoder: &mut Encoder<'_>) {
        each!(part in 0, self.parts[key].len() => {
            match self.parts[key][part] {
                part if self.tuples => encoder.exact_field(part),
                Part::Integer(value) => encoder.bytes(&value.to_le_bytes()),
                Part::Text(text) => encoder.bytes(text),
            }
        });
    }

    const fn input<'a>(&self, bytes: &'a [u8], bounds: &'a [u32]) -> Input<'a> {
        let kind = match self.parts {
            _ if self.tuples => Kind::Tuple,
            [[Part::Integer(_)], ..] => Kind::Integer,
            _ => Kind::Text,
        };
        let (keys, options) = (KeyList { bytes, bounds }, self.options);
        Input { kind, keys, spellings: KeyList::EMPTY, options, random: self.random }
    }
}

impl<const BYTES: usize, const BOUNDS: usize, const WORK: usize> Built<BYTES, BOUNDS, WORK> {
    /// The numbers of the faulty key's first occurrence and of that key, or numbers that no key has.
    /// The macro knows where in the source they are.
    pub const fn blamed(&self) -> [usize; 2] {
        if let Err(fault) = &self.plan { fault.keys } else { [usize::MAX; 2] }
    }

    /// What is wrong with that key.
    pub const fn message(&self) -> &str {
        let Err(fault) = &self.plan else { return "" };
        match core::str::from_utf8(fault.text.split_at(fault.len).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }

    /// An empty table stands in for a faulty one, so that the fault is reported once.
    const fn plan(&self) -> &Plan {
        if let Ok(plan) = &self.plan { plan } else { &Plan::EMPTY }
    }

    /// The table's parameters.
    pub const fn header(&self) -> Header {
        self.plan().header
    }

    /// The table's bytes.
    pub const fn write<const N: usize>(&self, source: &Constants) -> [u8; N] {
        let (mut out, mut memory) = ([0; N], self.work);
        let (input, work) =
            (source.input(&self.bytes, &self.bounds), Work::new(&mut memory, BOUNDS - 1));
        match write(&input, self.plan(), &work, source.value_of, &mut out) {
            Ok(()) => out,
            Err(failure) => panic!("{}", failure.message()),
        }
    }
}
