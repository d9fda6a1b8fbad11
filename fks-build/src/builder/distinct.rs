//! Applies `on_duplicate` to a draft's entries, whatever layout the table will have.

use super::draft::Draft;
use crate::error::Error;
use crate::keys::buffer::KeyBuffer;
use crate::options::OnDuplicate;
use crate::table::{Fault, find_duplicates, kept};

/// A draft's entries without duplicate keys.
pub struct Distinct {
    /// Each key once, in the order and the spelling of the source.
    pub keys: KeyBuffer,
    /// For a map, each key's index in `groups`. Consecutive keys with the same values, such as
    /// those of a range, share a group.
    pub value_of: Vec<u32>,
    /// The numbers of the draft's values. A group has one, except under [`OnDuplicate::All`].
    pub groups: Vec<Vec<u32>>,
}

impl Draft {
    /// Checks the draft as [`table`](Self::table) does, and resolves its duplicate keys.
    pub fn distinct(&self) -> Result<Distinct, Error> {
        self.check()?;
        let distinct = self.resolve_duplicates().map_err(|fault| self.explain(fault))?;
        self.check_len(distinct.keys.len())?;
        Ok(distinct)
    }

    fn resolve_duplicates(&self) -> Result<Distinct, Fault> {
        let mut duplicates = find_duplicates(&self.keys, &self.options)?;
        let keep = kept(self.keys.len(), &duplicates, self.options.on_duplicate)?;
        if self.options.on_duplicate != OnDuplicate::All {
            duplicates.clear();
        }
        duplicates.sort_unstable();
        let mut duplicates = duplicates.into_iter().peekable();

        let (mut value_of, mut groups, mut group) = (Vec::new(), Vec::new(), Vec::new());
        for key in (0..self.value_of.len()).filter(|&key| keep[key]) {
            group.clear();
            group.push(self.value_of[key]);
            while let Some((_, again)) = duplicates.next_if(|&(first, _)| first == key) {
                group.push(self.value_of[again]);
            }
            // An entry that names a key twice, as `jpg JPG` may, gives it the value once.
            group.dedup();
            if groups.last() != Some(&group) {
                groups.push(group.clone());
            }
            value_of.push(groups.len() as u32 - 1);
        }
        Ok(Distinct { keys: self.keys.filtered(&keep).map_err(Fault::Table)?, value_of, groups })
    }
}
