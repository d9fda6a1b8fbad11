//! Reads the prologue of a saved file, and checks it.

use super::error::ViewError;
use super::value::{SavedValue, ValueBytes};
use crate::format::file::{Container, MAGIC, PROLOGUE_LEN, Prologue, VERSION, checksum};
use crate::format::header::{Case, Kind, Store};
use crate::format::table::Parameters;
use crate::format::type_name::TypeName;
use crate::key::shape::Content;
use crate::key::traits::Key;
use crate::load;

/// A saved file whose prologue has been checked.
#[derive(Clone, Copy)]
pub struct SavedFile<'a> {
    /// The prologue.
    pub prologue: Prologue,
    /// The table's parameters.
    pub parameters: Parameters,
    /// The table's bytes, and then the values.
    pub body: &'a [u8],
}

impl<'a> SavedFile<'a> {
    /// Reads the file that `bytes` start with. What follows it is ignored, as a flash partition is
    /// larger than its contents.
    #[inline]
    pub fn open(bytes: &'a [u8]) -> Result<Self, ViewError> {
        if bytes.iter().zip(&MAGIC).any(|(byte, magic)| byte != magic) {
            return Err(ViewError::NotATable);
        }
        let version = load::u32(bytes, MAGIC.len()) as u32;
        if version > VERSION {
            return Err(ViewError::NewerVersion(version));
        }
        let truncated = |body_len: u64| ViewError::Truncated {
            len: bytes.len() as u64,
            needed: body_len.saturating_add(PROLOGUE_LEN as u64),
        };
        let (prologue, rest) = bytes.split_first_chunk().ok_or(truncated(0))?;
        let prologue = match Prologue::read(*prologue) {
            Some(prologue) => prologue,
            None if Prologue::is_intact(prologue) => return Err(ViewError::UnknownLayout),
            None => return Err(ViewError::Damaged),
        };
        let body = usize::try_from(prologue.body_len).ok().and_then(|len| rest.get(..len));
        let body = body.ok_or(truncated(prologue.body_len))?;
        if matches!(prologue.header.case, Case::Unicode) && !cfg!(feature = "unicase") {
            return Err(ViewError::NeedsUnicase);
        }
        match Parameters::checked(&prologue.header) {
            Some(parameters) if prologue.is_possible(parameters.sections.end()) => {
                Ok(Self { prologue, parameters, body })
            }
            _ => Err(ViewError::UnknownLayout),
        }
    }

    /// The type of the keys.
    #[inline]
    pub fn key_name(&self) -> TypeName {
        TypeName::new(&self.prologue.key_name)
    }

    /// The type of a map's values.
    #[inline]
    pub fn value_name(&self) -> TypeName {
        TypeName::new(&self.prologue.value_name)
    }

    /// The bytes of a map's values.
    #[inline]
    pub fn values(&self) -> ValueBytes<'a> {
        let bytes = self.body.get(self.parameters.sections.end()..).unwrap_or_default();
        ValueBytes { bytes, count: self.prologue.values }
    }

    /// The bytes of a map's values, if they are of type `V`.
    #[inline]
    pub(super) fn values_of<V: SavedValue + ?Sized>(&self) -> Result<ValueBytes<'a>, ViewError> {
        match self.value_name().fits(const { &TypeName::new(V::NAME.as_bytes()) }) {
            true => Ok(self.values()),
            false => Err(ViewError::WrongValueType(self.value_name())),
        }
    }

    /// Whether this is a map without its keys.
    #[inline]
    pub fn is_keyless(&self) -> bool {
        self.prologue.header.store == Store::Tags
    }

    /// Checks that this is a `container` of `K`, with or without its keys.
    #[inline]
    pub(super) fn check<K: Key>(
        &self,
        container: Container,
        keyless: bool,
    ) -> Result<(), ViewError> {
        if self.is_keyless() && !keyless {
            return Err(ViewError::Keyless);
        }
        if self.is_keyless() != keyless || !keyless && self.prologue.container != container {
            return Err(ViewError::WrongContainer(self.prologue.container));
        }
        if !self.key_name().fits_key(const { &K::TYPE }) {
            return Err(ViewError::WrongKeyType(self.key_name()));
        }
        // Numbers that are too large for bytes are kept as a tuple.
        let (kind, numbers) = (self.prologue.header.kind, const { K::TYPE.has(Content::Numbers) });
        let fits = kind == const { K::TYPE.kind() } || (numbers && kind == Kind::Tuple);
        if fits || self.prologue.header.len == 0 { Ok(()) } else { Err(ViewError::UnknownLayout) }
    }

    /// Reads all of the file, and checks it against its checksum.
    #[inline]
    pub fn verify(&self) -> Result<(), ViewError> {
        verify(self.body, Some(self.prologue.body_checksum))
    }
}

/// Checks `body` against its checksum, if it has one.
#[inline]
pub(super) fn verify(body: &[u8], expected: Option<u64>) -> Result<(), ViewError> {
    if expected.is_none_or(|sum| sum == checksum(body)) { Ok(()) } else { Err(ViewError::Damaged) }
}
