//! A table that is opened at run time, whatever holds its bytes.

use core::marker::PhantomData;

use super::error::ViewError;
use super::value::{SavedValue, ValueBytes};
use super::{keyless_layouts, layouts};
use crate::containers::batch::Batch;
use crate::format::file::{Container, MAGIC, PROLOGUE_LEN, Prologue, VERSION, checksum};
use crate::format::header::{Case, Kind, Store};
use crate::format::load;
use crate::key::spelling::TypeName;
use crate::key::traits::{Key, Query, ViewKey};
use crate::key::types::Content;
use crate::lookup::block::Rows;
use crate::lookup::dispatch::Finder;
use crate::lookup::table::{Found, Parameters, Table};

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

    /// The same, if they are of type `V`.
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

    /// Checks that the keys are of type `K`.
    #[inline]
    fn check_keys<K: Key>(&self) -> Result<(), ViewError> {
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

#[inline]
fn verify(body: &[u8], expected: Option<u64>) -> Result<(), ViewError> {
    if expected.is_none_or(|sum| sum == checksum(body)) { Ok(()) } else { Err(ViewError::Damaged) }
}

/// A table of `K` and its lookups, over bytes that `B` borrows or owns.
pub struct Opened<K, B> {
    parameters: Parameters,
    finder: &'static Finder,
    /// Whether the table has the likeliest layout for its keys.
    likeliest: bool,
    /// The table's bytes, and in a file the values after them.
    body: B,
    /// Unknown for a table that was built in this process.
    checksum: Option<u64>,
    key: PhantomData<fn() -> K>,
}

impl<K, B: Clone> Clone for Opened<K, B> {
    fn clone(&self) -> Self {
        Self { body: self.body.clone(), ..*self }
    }
}

impl<K, B: Copy> Copy for Opened<K, B> {}

impl<K, B> Opened<K, B> {
    /// The number of keys.
    #[inline(always)]
    #[allow(clippy::len_without_is_empty)]
    pub const fn len(&self) -> usize {
        self.parameters.count()
    }

    #[inline(always)]
    pub(super) const fn parameters(&self) -> &Parameters {
        &self.parameters
    }
}

impl<K: Key, B: AsRef<[u8]>> Opened<K, B> {
    /// A table that the construction has just made.
    #[inline]
    pub fn new(parameters: Parameters, body: B) -> Self {
        let finder = layouts::finder::<K>(&parameters);
        let likeliest = layouts::is_likeliest::<K>(&parameters.layout);
        Self { parameters, finder, likeliest, body, checksum: None, key: PhantomData }
    }

    /// The same for a map without its keys, which is then asked by [`find_keyless`](Self::find_keyless).
    #[inline]
    pub fn keyless(parameters: Parameters, body: B) -> Self {
        let finder = keyless_layouts::finder::<K>(&parameters);
        let likeliest = keyless_layouts::is_likeliest(&parameters.layout);
        Self { parameters, finder, likeliest, body, checksum: None, key: PhantomData }
    }

    /// The same table, borrowed.
    #[inline]
    pub fn borrow(&self) -> Opened<K, &[u8]> {
        let Self { parameters, finder, likeliest, checksum, key, .. } = *self;
        Opened { parameters, finder, likeliest, body: self.body.as_ref(), checksum, key }
    }

    /// The table's bytes.
    #[inline(always)]
    pub fn body(&self) -> &[u8] {
        self.body.as_ref()
    }

    /// Looks up `query`. Inlined, the likeliest layout's numbers stay in registers through a loop,
    /// which saves about a third.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find<Q: Query<K> + ?Sized>(&self, query: &Q) -> Found {
        if const { layouts::has_likeliest(&K::TYPE) } && self.likeliest {
            return layouts::find_in_likeliest(query, &self.table()).undivided();
        }
        self.finder.find(query, &self.table()).undivided()
    }

    /// The length of the longest key that `text` starts with, and its index.
    #[inline]
    pub fn longest_prefix<Q: AsRef<[u8]> + ?Sized>(&self, text: &Q) -> Option<(usize, usize)>
    where
        [u8]: Query<K>,
    {
        self.parameters.longest_prefix(text, |prefix| self.find(prefix))
    }

    /// The same in a [`keyless`](Self::keyless) table.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find_keyless<Q: Query<K> + ?Sized>(&self, query: &Q) -> Found {
        if const { layouts::has_likeliest(&K::TYPE) } && self.likeliest {
            return keyless_layouts::find_in_likeliest(query, &self.table()).undivided();
        }
        self.finder.find(query, &self.table()).undivided()
    }

    /// What `answer` makes of the lookup of each of `keys`. `values` are prefetched unless some are shared.
    #[inline(always)]
    pub fn batch<'q, Q: Query<K>, F>(
        &self,
        keys: &'q [Q],
        values: Rows,
        answer: F,
    ) -> Batch<'_, '_, 'q, K, Q, F> {
        let rows = if self.parameters.value_width > 0 { Rows::none() } else { values };
        Batch::new(self.table(), self.finder, rows, keys, answer)
    }

    /// The table.
    #[inline(always)]
    pub fn table(&self) -> Table<'_, '_> {
        Table::new(&self.parameters, self.body.as_ref())
    }
}

impl<'a, K: Key> Opened<K, &'a [u8]> {
    /// Takes the table of `file`, if it is a `container` of `K`.
    #[inline]
    pub(super) fn typed(file: &SavedFile<'a>, container: Container) -> Result<Self, ViewError> {
        if file.is_keyless() {
            return Err(ViewError::Keyless);
        }
        if file.prologue.container != container {
            return Err(ViewError::WrongContainer(file.prologue.container));
        }
        file.check_keys::<K>()?;
        let checksum = Some(file.prologue.body_checksum);
        Ok(Self { checksum, ..Self::new(file.parameters, file.body) })
    }

    /// Takes the table of `file`, if it is a keyless map of `K`.
    #[inline]
    pub(super) fn typed_keyless(file: &SavedFile<'a>) -> Result<Self, ViewError> {
        if !file.is_keyless() {
            return Err(ViewError::WrongContainer(file.prologue.container));
        }
        file.check_keys::<K>()?;
        let checksum = Some(file.prologue.body_checksum);
        Ok(Self { checksum, ..Self::keyless(file.parameters, file.body) })
    }

    /// Checks the checksum.
    #[inline]
    pub(super) fn verify_bytes(&self) -> Result<(), ViewError> {
        verify(self.body, self.checksum)
    }
}

impl<'a, K: ViewKey<'a>, B: AsRef<[u8]>> Opened<K, B> {
    /// The key at `index`, borrowed from this table.
    #[inline(always)]
    pub fn lend(&'a self, index: usize) -> Option<K> {
        lent(&self.parameters, self.body(), index)
    }
}

#[inline(always)]
fn lent<'a, K: ViewKey<'a>>(parameters: &Parameters, bytes: &'a [u8], index: usize) -> Option<K> {
    const {
        let cause =
            "only a generated table can give back slices of numbers: use `get` or `contains`";
        assert!(!K::TYPE.has(Content::BorrowedNumbers), "{}", cause);
    }
    K::decode_borrowed(&mut <Table<'_, '_>>::new(parameters, bytes).key::<K>(index)?)
}

impl<'a, K: ViewKey<'a>> Opened<K, &'a [u8]> {
    /// The key at `index`, borrowed from the bytes.
    #[inline(always)]
    pub(super) fn key(&self, index: usize) -> Option<K> {
        lent(&self.parameters, self.body, index)
    }

    /// Checks the checksum, and that Unicode case folds as it did when the table was built.
    #[inline]
    pub(super) fn verify(&self) -> Result<(), ViewError> {
        self.verify_bytes()?;
        let misses = |index| {
            let key = <Table<'_, '_>>::new(&self.parameters, self.body).key::<K>(index);
            key.and_then(|mut key| K::decode_borrowed(&mut key))
                .is_some_and(|key| !self.find(&key).hit())
        };
        let folds = matches!(self.parameters.layout.case, Case::Unicode);
        if folds && (0..self.len()).any(misses) { Err(ViewError::FoldsDifferently) } else { Ok(()) }
    }
}
