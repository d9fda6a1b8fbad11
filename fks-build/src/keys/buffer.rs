//! Keys in the form that the construction takes, and the limits on them.

use fks_construct::{KeyList, MAX_KEY_LEN, MAX_TOTAL_LEN};
use fks_runtime::__private::{
    Cell, Component, Decoder, Encoder, Fields, Kind, MAX_ENCODED_LEN, MAX_KEYS, Stored, Text,
};

/// Keys of one kind, end to end, so that a key costs no allocation.
#[derive(Clone, Debug)]
pub struct KeyBuffer {
    pub(crate) kind: Kind,
    bytes: Vec<u8>,
    bounds: Vec<u32>,
    pub(crate) longest: usize,
    /// Which fields of a tuple are texts, and which are integers.
    cells: Vec<Cell>,
    /// Whether any component came as an array or a slice of numbers.
    numbers: bool,
}

impl KeyBuffer {
    /// No keys yet.
    pub fn new(kind: Kind) -> Self {
        Self {
            kind,
            bytes: Vec::new(),
            bounds: vec![0],
            longest: 0,
            cells: Vec::new(),
            numbers: false,
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    pub(crate) fn list(&self) -> KeyList<'_> {
        KeyList { bytes: &self.bytes, bounds: &self.bounds }
    }

    /// Adds a key, given as its only component or as the fields of a tuple.
    #[inline]
    pub fn push(&mut self, components: &[Component<'_>]) -> Result<(), String> {
        match (self.kind, components) {
            (Kind::Integer, [Component::Integer(value)]) => self.push_bytes(&value.to_le_bytes()),
            (Kind::Text, [Component::Text(text)]) => self.push_bytes(text),
            _ => self.push_compound(components),
        }
    }

    fn push_compound(&mut self, components: &[Component<'_>]) -> Result<(), String> {
        match (self.kind, components) {
            (Kind::Text, &[Component::Numbers(numbers)]) if numbers.are_bytes() => {
                self.numbers = true;
                self.push_bytes(&Vec::from_iter((0..numbers.count()).map(|i| numbers.get(i) as u8)))
            }
            (Kind::Text, _) => {
                // Numbers that are too large for bytes make every key a tuple of one field.
                let texts = std::mem::replace(self, Self::new(Kind::Tuple));
                for i in 0..texts.len() {
                    self.push(&[Component::Text(texts.list().get(i))])?;
                }
                self.push(components)
            }
            _ => {
                if self.cells.is_empty() {
                    let cell = |component: &_| {
                        if let Component::Integer(_) = component { Cell::BYTE } else { Cell::Text }
                    };
                    self.cells = components.iter().map(cell).collect();
                }
                self.numbers |=
                    components.iter().any(|component| matches!(component, Component::Numbers(_)));
                self.push_encoded("a tuple", |encoder| {
                    components.iter().for_each(|&component| encoder.field(component));
                })
            }
        }
    }

    /// See [`Input::fields`](fks_construct::Input::fields).
    pub(crate) fn fields(&self) -> Fields {
        let cells =
            if self.numbers || self.cells.len() > Fields::MAX { &[][..] } else { &self.cells };
        cells.iter().rfold(Fields(0), |fields, &cell| fields.prepend(cell))
    }

    /// The fields of tuple number `i`.
    pub(crate) fn components(&self, i: usize) -> impl Iterator<Item = Component<'_>> {
        let mut decoder = self.decoder(i);
        self.cells.iter().filter_map(move |&cell| decoder.component(cell))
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
        match encoder.written() {
            Some(key) => self.push_bytes(key),
            None => Err(format!(
                "this key takes {} bytes, and the limit for {what} is {MAX_ENCODED_LEN}",
                encoder.position()
            )),
        }
    }

    /// The keys with their Unicode case folded, as a lookup folds a query.
    #[cfg(feature = "unicase")]
    pub(crate) fn folded(&self) -> Result<Self, (usize, String)> {
        let mut folded = Self::new(self.kind);
        for i in 0..self.len() {
            let encode = |encoder: &mut Encoder<'_>| match self.kind {
                Kind::Tuple => {
                    self.components(i).for_each(|component| encoder.folded_field(component))
                }
                _ => encoder.folded(self.list().get(i)),
            };
            folded.push_encoded("a case-insensitive key", encode).map_err(|cause| (i, cause))?;
        }
        Ok(folded)
    }

    /// The keys for which `keep` is true.
    pub(crate) fn filtered(&self, keep: &[bool]) -> Result<Self, String> {
        let mut kept =
            Self { cells: self.cells.clone(), numbers: self.numbers, ..Self::new(self.kind) };
        (0..self.len())
            .filter(|&i| keep[i])
            .try_for_each(|i| kept.push_bytes(self.list().get(i)))?;
        Ok(kept)
    }

    /// The components of key number `i`.
    pub(crate) fn decoder(&self, i: usize) -> Decoder<'_> {
        let list = self.list();
        Decoder::new(match self.kind {
            Kind::Integer => Stored::Integer(list.integer(i)),
            Kind::Text => Stored::Text(Text::new(list.get(i))),
            Kind::Tuple => Stored::Encoded(list.get(i)),
        })
    }
}
