//! The cells of a tuple's record.

/// How one field of a tuple is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    /// As a [record](super::record) of 16 bytes, with 0 for the fingerprint of a long text.
    Text,
    /// In 1, 2, 4, 8 or 16 bytes.
    Integer {
        /// The number of bytes.
        width: u8,
        /// Whether the highest bit is a sign.
        signed: bool,
    },
}

impl Cell {
    /// The narrowest cell.
    pub const BYTE: Self = Self::Integer { width: 1, signed: false };

    /// The bytes that the cell takes.
    #[inline(always)]
    pub const fn width(self) -> usize {
        match self {
            Self::Text => 16,
            Self::Integer { width, .. } => width as usize,
        }
    }
}

/// A list of cells, four bits to each from the lowest up, which ends at a 0.
///
/// 1 to 5 are unsigned integers of 1 to 16 bytes, 9 to 13 are the signed ones, and 7 is a text.
#[derive(Clone, Copy)]
pub struct Fields(pub u64);

impl Fields {
    /// The most cells in a list.
    pub const MAX: usize = 16;

    /// The list with `cell` at its front.
    #[inline]
    pub const fn prepend(self, cell: Cell) -> Self {
        let digit = match cell {
            Cell::Text => 7,
            Cell::Integer { width, signed } => (width.ilog2() as u64 + 1) | (signed as u64) << 3,
        };
        Self(self.0 << 4 | digit)
    }

    /// Whether no cell is left.
    #[inline(always)]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Takes the first cell.
    #[inline(always)]
    pub const fn take(&mut self) -> Cell {
        let digit = self.0 as u8;
        self.0 >>= 4;
        match digit & 7 {
            size @ 1..=5 => Cell::Integer { width: 1 << (size - 1), signed: digit & 8 != 0 },
            _ => Cell::Text,
        }
    }

    /// The bytes in all cells.
    #[inline]
    pub const fn record_len(mut self) -> u32 {
        let mut len = 0;
        while !self.is_empty() {
            len += self.take().width() as u32;
        }
        len
    }
}
