//! Keys in the form that the construction takes, and the limits on them.

use fks_runtime::__private::construct::{KeyList, MAX_KEY_LEN, MAX_KEYS, MAX_TOTAL_LEN};
use fks_runtime::__private::{Decoder, Encoder, Kind, MAX_ENCODED_LEN, Part};

use crate::Type;
use crate::error::quoted;
use crate::shape::Shape;

/// Keys of one kind, end to end, so that a key costs no allocation.
#[derive(Clone, Debug)]
pub struct Keys {
    pub(crate) kind: Kind,
    bytes: Vec<u8>,
    bounds: Vec<u32>,
    pub(crate) longest: usize,
    /// Which fields of a tuple are texts.
    texts: Vec<bool>,
}

impl Keys {
    /// No keys yet.
    pub fn new(kind: Kind) -> Self {
        Self { kind, bytes: Vec::new(), bounds: vec![0], longest: 0, texts: Vec::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    pub(crate) fn list(&self) -> KeyList<'_> {
        KeyList { bytes: &self.bytes, bounds: &self.bounds }
    }

    /// Adds a key, given as its only part or as the fields of a tuple.
    pub fn push(&mut self, parts: &[Part<'_>]) -> Result<(), String> {
        match (self.kind, parts) {
            (Kind::Integer, [Part::Integer(value)]) => self.push_bytes(&value.to_le_bytes()),
            (Kind::Text, [Part::Text(text)]) => self.push_bytes(text),
            _ => {
                if self.texts.is_empty() {
                    self.texts = parts.iter().map(|part| matches!(part, Part::Text(_))).collect();
                }
                self.push_encoded("a tuple", |encoder| {
                    parts.iter().for_each(|&part| encoder.field(part));
                })
            }
        }
    }

    pub(crate) fn push_bytes(&mut self, key: &[u8]) -> Result<(), String> {
        if key.len() > MAX_KEY_LEN as usize {
            let len = key.len();
            return Err(format!("this key has {len} bytes, and the limit is {MAX_KEY_LEN}"));
        }
        if self.bounds.len() > MAX_KEYS as usize {
            return Err(format!("a table holds at most {MAX_KEYS} keys: split it"));
        }
        let end = self.bytes.len() + key.len();
        if end > MAX_TOTAL_LEN as usize {
            return Err(format!("a table holds at most {MAX_TOTAL_LEN} bytes of keys: split it"));
        }
        self.bytes.extend_from_slice(key);
        self.bounds.push(end as u32);
        if key.len() > self.longest {
            self.longest = key.len();
        }
        Ok(())
    }

    fn push_encoded(
        &mut self,
        what: &str,
        encode: impl Fn(&mut Encoder<'_>),
    ) -> Result<(), String> {
        let mut buffer = [0; MAX_ENCODED_LEN];
        let mut encoder = Encoder::new(&mut buffer);
        encode(&mut encoder);
        match encoder.finish() {
            Some(key) => self.push_bytes(key),
            None => Err(format!(
                "this key takes {} bytes, and the limit for {what} is {MAX_ENCODED_LEN}",
                encoder.position()
            )),
        }
    }

    /// The keys with their Unicode case folded, as a lookup folds a query.
    pub(crate) fn folded(&self) -> Result<Self, (usize, String)> {
        let mut folded = Self::new(self.kind);
        for i in 0..self.len() {
            let key = self.list().get(i);
            let encode = |encoder: &mut Encoder<'_>| {
                encoder.unicode = true;
                match self.kind {
                    Kind::Tuple => fields(key, &self.texts).for_each(|part| encoder.field(part)),
                    _ => encoder.text(key),
                }
            };
            folded.push_encoded("`ignore_case`", encode).map_err(|cause| (i, cause))?;
        }
        Ok(folded)
    }

    /// The keys for which `keep` is true.
    pub(crate) fn filtered(&self, keep: &[bool]) -> Result<Self, String> {
        let mut kept = Self { texts: self.texts.clone(), ..Self::new(self.kind) };
        (0..self.len())
            .filter(|&i| keep[i])
            .try_for_each(|i| kept.push_bytes(self.list().get(i)))?;
        Ok(kept)
    }

    /// Key number `i`, for a message.
    pub(crate) fn show(&self, i: usize, shape: Shape) -> String {
        let list = self.list();
        let mut decoder = match self.kind {
            Kind::Integer => Decoder::Whole(Part::Integer(list.integer(i))),
            Kind::Text => Decoder::Whole(Part::Text(list.get(i))),
            Kind::Tuple => Decoder::Fields(list.get(i)),
        };
        show(&mut decoder, shape).unwrap_or_default()
    }
}

fn fields<'a>(key: &'a [u8], texts: &[bool]) -> impl Iterator<Item = Part<'a>> {
    let mut decoder = Decoder::Fields(key);
    texts.iter().filter_map(move |&text| match text {
        true => decoder.text().map(Part::Text),
        false => decoder.integer().map(Part::Integer),
    })
}

fn show(decoder: &mut Decoder<'_>, shape: Shape) -> Option<String> {
    Some(match shape {
        Shape::Tuple(fields) => {
            let fields: Option<Vec<_>> = fields.iter().map(|&field| show(decoder, field)).collect();
            format!("({})", fields?.join(", "))
        }
        _ if shape.has_text() => quoted(decoder.text()?),
        Shape::Simple(Type::Char) => format!("{:?}", char::from_u32(decoder.integer()? as u32)?),
        Shape::Simple(Type::Bool) => (decoder.integer()? != 0).to_string(),
        Shape::Simple(Type::U128) => (decoder.integer()? as u128).to_string(),
        _ => decoder.integer()?.to_string(),
    })
}
