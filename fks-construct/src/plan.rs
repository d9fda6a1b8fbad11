use fks_runtime::__private::Header;

use crate::support::width;

/// A table that is ready to be written from its [`Work`](crate::Work).
#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// The table's header.
    pub header: Header,
    /// How many primary functions were drawn.
    pub primary_draws: u32,
    /// How many secondary functions were tried under the last of them, in all buckets.
    pub secondary_draws: u64,
    /// Which universal primary function was kept.
    pub(crate) function: usize,
}

impl Plan {
    pub(crate) const EMPTY: Self =
        Self { header: Header::EMPTY, primary_draws: 0, secondary_draws: 0, function: 0 };

    /// Adds the column that leads from a key to a value, whose number is at most `last`.
    #[inline]
    pub const fn index_values(&mut self, last: u32) {
        self.header.value_width = width(last as u64);
    }
}
