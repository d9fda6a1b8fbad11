use fks_runtime::Key;
use fks_runtime::view::Container;

use super::code::Code;
use super::draft::Draft;
use super::{methods, options};
use crate::emit::{self, Data};
use crate::error::{Error, ErrorKind};
use crate::keys::to_key::ToKey;
use crate::owned::map::OwnedMap;
use crate::owned::table::Owned;
use crate::stats::Stats;
use crate::types::Type;
use crate::values::to_value::ToValue;
use crate::values::value::Value;
use crate::values::value_type::ValueType;

/// Builds an `fks::Map` with values of type `V`.
///
/// Fill it from a file or an iterator, or entry by entry. Then [`write`](Self::write) it from a build
/// script, which needs `V` to be [`ToValue`], or [`build`](Self::build) it to query at once, for which
/// any `V` will do.
///
/// ```no_run
/// fks_build::Map::from_iter([("one", 1u8), ("two", 2)]).write("numbers")?;
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Map<V = Value> {
    draft: Draft,
    values: Vec<V>,
    /// The type that a file's values were read as.
    read_as: Option<ValueType>,
    value_type: Option<String>,
}

impl Map {
    /// Reads the entries from a path, or from a [`KeyFile`](crate::KeyFile) with its options.
    ///
    /// ```
    /// use fks_build::{KeyFile, Map, Value};
    ///
    /// let file = KeyFile::from_bytes("de.properties", "yes = ja\nno = nein\n");
    /// let german = Map::from_file(file)?.build::<&str>()?;
    /// assert_eq!(german.get("no"), Some(&Value::Str("nein".into())));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn from_file(file: impl Into<crate::file::KeyFile>) -> Result<Self, Error> {
        let mut builder = Self::new();
        builder.add_file(file)?;
        Ok(builder)
    }

    /// Adds the entries of a further file, whose keys and values must be of the same types.
    ///
    /// If the file is refused after some of it was taken, the builder gives that error from then on.
    ///
    /// ```
    /// use fks_build::{KeyFile, Map};
    ///
    /// let mut builder = Map::from_file(KeyFile::from_bytes("de.properties", "yes = ja"))?;
    /// builder.add_file(KeyFile::from_bytes("more.json", r#"{"no": "nein"}"#))?;
    /// assert_eq!(builder.stats()?.keys, 2);
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn add_file(&mut self, file: impl Into<crate::file::KeyFile>) -> Result<&mut Self, Error> {
        let (values, of) =
            self.draft.read(file.into(), self.values.len(), self.read_as.as_ref())?;
        if self.values.is_empty() {
            self.values = values
        } else {
            self.values.extend(values)
        }
        self.read_as = Some(of);
        Ok(self)
    }
}

impl<V> Map<V> {
    /// A builder without entries.
    ///
    /// ```
    /// assert_eq!(fks_build::Map::<u8>::new().stats()?.keys, 0);
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn new() -> Self {
        Self {
            draft: Draft::new(Container::Map),
            values: Vec::new(),
            read_as: None,
            value_type: None,
        }
    }

    /// Adds an entry. A fault, such as a duplicate, is reported when the table is built.
    ///
    /// ```
    /// let mut builder = fks_build::Map::new();
    /// builder.insert(200u16, "OK").insert(404u16, "Not Found");
    /// assert_eq!(builder.build::<u16>()?.get(&404), Some(&"Not Found"));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn insert(&mut self, key: impl ToKey, value: V) -> &mut Self {
        self.insert_key(&key);
        self.values.push(value);
        self
    }

    /// Adds keys that share one value, as `"jpg" | "jpeg" => value` does in the macro.
    ///
    /// ```
    /// let mut builder = fks_build::Map::new();
    /// builder.insert_alternatives(["jpg", "jpeg"], "image/jpeg");
    /// assert_eq!(builder.build::<&str>()?.get("jpeg"), Some(&"image/jpeg"));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn insert_alternatives(
        &mut self,
        keys: impl IntoIterator<Item: ToKey>,
        value: V,
    ) -> &mut Self {
        keys.into_iter().for_each(|key| self.insert_key(&key));
        self.values.push(value);
        self
    }

    fn insert_key(&mut self, key: &impl ToKey) {
        self.draft.insert(key);
        self.draft.value_of.push(self.values.len() as u32);
    }

    methods::outputs!(Map where V: ToValue);

    /// Builds a map to query at once. `K` is the key type that a generated table would have.
    ///
    /// ```
    /// let map = fks_build::Map::from_iter([("evens", vec![2, 4])]).build::<&str>()?;
    /// assert_eq!(map.get("evens"), Some(&vec![2, 4]));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn build<K: Key + ToKey>(self) -> Result<OwnedMap<K, V>, Error> {
        let table = self.draft.table_of::<K>()?;
        let (keys, order) = (Owned::new(table.header, table.bytes), table.values);
        let mut values: Vec<_> = self.values.into_iter().map(Some).collect();
        let values = order
            .iter()
            .map(|&value| values[value as usize].take().expect("each value is stored once"))
            .collect();
        Ok(OwnedMap { keys, values, read_as: self.read_as })
    }

    options::table_options!(Map);
    options::common_options!(Map, "contains_key");

    /// Names the type of the values in generated code.
    ///
    /// [Expressions](crate::Expression) then get a `static` of their own, as atomics and `Mutex`
    /// need. For strings, `"str"` makes a `Map<K, str>`, which pays no relocation for each value.
    ///
    /// ```
    /// let map = fks_build::Map::from_iter([(200u16, "OK")]).value_type("str");
    /// assert!(map.to_source()?.contains("Map<u16, str>"));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[must_use]
    pub fn value_type(mut self, name: impl Into<String>) -> Self {
        self.value_type = Some(name.into());
        self
    }

    methods::reports!(Map);
}

impl<V: ToValue> Map<V> {
    /// Checks the [`Value`]s that did not come from a file, which could be of any type.
    fn check_values(&self, of: &ValueType) -> Result<(), Error> {
        for key in self.draft.origins.inserted(self.draft.value_of.len()) {
            let value = self.values[self.draft.value_of[key] as usize].to_value();
            if !value.fits(of) {
                let cause = format!("its value is among values of type `{of}`, and is not one");
                return Err(Error::at(ErrorKind::Value, self.draft.place(key), cause));
            }
        }
        Ok(())
    }

    fn save(&self) -> Result<(Vec<u8>, Stats), Error> {
        let table = self.draft.table()?;
        let values = table.values.iter().map(|&value| &self.values[value as usize]);
        let file = self.draft.save(table.header, table.bytes)?;
        Ok((file.values(values, self.read_as.as_ref())?.finish(), table.stats))
    }

    fn emit(&self, data: &mut Data<'_>) -> Result<Code, Error> {
        let (table, named) = (self.draft.table()?, self.value_type.as_deref());
        let mut of = V::value_type();
        if of == ValueType::Unknown {
            let first = || self.values.first().map(|value| value.to_value().natural_type());
            of = self.read_as.clone().or_else(first).unwrap_or(of);
            self.check_values(&of)?;
        }
        // The compiler judges a name for any other type, which may be an alias.
        if let (&ValueType::Simple(simple), Some(named)) = (&of, named) {
            let free = matches!((simple, named), (Type::Expression, _) | (Type::Str, "str"));
            if !free && named != simple.rust() {
                let cause = format!(
                    "`value_type` is `{named}`, but the values are of type `{of}`: \
                     remove it, or make the values expressions"
                );
                return Err(Error::new(ErrorKind::Options, cause));
            }
        }
        let mut extremes = self.draft.extremes.clone();
        let values = table.values.iter().map(|&value| self.values[value as usize].to_value());
        let placed = self.draft.options.link_section.is_some();
        let (declared, values) = emit::values(values, &of, named, placed, &mut extremes, data)?;
        Ok(self.draft.emit(table, Some((&declared, &values)), &extremes, data))
    }
}

impl<V> Default for Map<V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: ToKey, V> Extend<(K, V)> for Map<V> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) {
        for (key, value) in entries {
            self.insert(key, value);
        }
    }
}

impl<K: ToKey, V> FromIterator<(K, V)> for Map<V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        let mut builder = Self::new();
        builder.extend(entries);
        builder
    }
}
