use std::ops::RangeFrom;

/// A column of a file, or a member of an entry in JSON.
///
/// ```
/// use fks_build::Column;
///
/// assert_eq!(Column::from("port"), Column::Name("port".into()));
/// assert_eq!(Column::from(3), Column::Position(3));
/// assert_eq!(Column::from(2..), Column::Onward(2));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Column {
    /// The column with this name in the header. If no name matches exactly, the match is
    /// case-insensitive. In JSON, a name that starts with `/` can also be a JSON Pointer.
    Name(String),
    /// The column at this position, counted from 1.
    Position(usize),
    /// Every column from this position onward. Each field is a separate key, and all of these keys
    /// get the row's value.
    Onward(usize),
}

impl Column {
    pub(super) fn name(&self) -> Option<&str> {
        if let Self::Name(name) = self { Some(name.trim()) } else { None }
    }

    pub(super) fn position(&self) -> Option<usize> {
        if let Self::Position(at) | Self::Onward(at) = *self { Some(at) } else { None }
    }
}

impl From<&str> for Column {
    fn from(name: &str) -> Self {
        Self::Name(name.to_owned())
    }
}

impl From<String> for Column {
    fn from(name: String) -> Self {
        Self::Name(name)
    }
}

impl From<usize> for Column {
    fn from(position: usize) -> Self {
        Self::Position(position)
    }
}

impl From<RangeFrom<usize>> for Column {
    fn from(positions: RangeFrom<usize>) -> Self {
        Self::Onward(positions.start)
    }
}
