/// The one place where a key can be, and whether it is there.
///
/// This is not an `Option` so that a caller can select its result instead of branching to it.
#[derive(Clone, Copy)]
pub struct Found {
    /// The key's index, if it is a [hit](Self::hit).
    pub index: usize,
    /// Zero for a hit. A `bool` would cost an instruction to make and another to test.
    pub(crate) difference: usize,
}

impl Found {
    pub(crate) const MISS: Self = Self { index: 0, difference: 1 };

    #[inline(always)]
    pub(super) const fn new(index: usize, difference: u64) -> Self {
        match usize::BITS {
            64 => Self { index, difference: difference as usize },
            _ => Self::when(index, difference == 0),
        }
    }

    #[inline(always)]
    pub(super) const fn when(index: usize, hit: bool) -> Self {
        Self { index, difference: !hit as usize }
    }

    /// The same, or a miss if there is another `difference`.
    #[inline(always)]
    pub(super) const fn unless(self, difference: u64) -> Self {
        Self::new(self.index, self.difference as u64 | difference)
    }

    /// Whether the table holds the key.
    #[inline(always)]
    pub const fn hit(self) -> bool {
        self.difference == 0
    }

    /// The key's index, if the table holds it.
    #[inline(always)]
    pub const fn get(self) -> Option<usize> {
        if self.hit() { Some(self.index) } else { None }
    }
}
