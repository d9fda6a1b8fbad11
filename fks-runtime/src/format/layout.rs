//! A table's layout: the choices that its header implies, which decide what its bytes mean.
//!
//! A [`LayoutType`] knows some of those choices at compile time. The lookup asks with [`is!`], which
//! is a constant where the type knows the answer, and rustc generates no code for what a constant
//! rules out, even in a debug build. Where the type does not know, the table is asked at run time.
//! So one lookup serves a generated table, whose type knows everything, and [`AnyLayout`].
//!
//! Only a macro writes a layout's code, for the runtime of its own release. No stored table has one.

use super::family::Family;
use super::header::{Case, Header, Kind, Scheme, Store};
use crate::tuning::{RARE_LONGEST, RARE_POOL_BYTES};

/// How a hash finds a slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    /// The primary function leads straight to the slot.
    OneLevel,
    /// Buckets lead to secondary tables of one size, laid over each other.
    Interleaved,
    /// Buckets lead to secondary tables of their own sizes, one after the other.
    EndToEnd,
    /// As `Interleaved`, within each of many parts.
    Parts,
}

/// How the fields of a tuple become one key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tuples {
    /// They are encoded as a text. A table of other keys says this too.
    Encoded,
    /// They are hashed and compared one by one.
    ByField,
    /// They are one integer, as in `fused.rs`.
    Fused,
}

/// How many keys are too long for a record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum LongKeys {
    Absent,
    Rare,
    Common,
}

/// Declares the choices. In a layout's code each is a hexadecimal digit: the position of its value in
/// the list here, from 1, or 0 if it is not known.
macro_rules! choices {
    ($($(#[$doc:meta])* $choice:ident: $type:ty = [$($digit:literal $($value:tt)::+ $(($($inner:tt)*))?),*];)*) => {
        /// A table's choices.
        #[derive(Clone, Copy, Debug)]
        pub struct Layout {
            $($(#[$doc])* pub $choice: $type,)*
        }

        /// Those of a table's choices that are known at compile time.
        #[derive(Clone, Copy)]
        pub struct Known {
            $($(#[$doc])* pub $choice: Option<$type>,)*
        }

        impl Layout {
            /// The parameter of the [`Fixed`] that knows all of this layout. A width that no table has
            /// is left to run time.
            #[inline]
            #[allow(unreachable_patterns)]
            pub const fn code(&self) -> u64 {
                let mut code = 0;
                $(code = code << 4 | match self.$choice {
                    $($($value)::+ $(($($inner)*))? => $digit,)*
                    _ => 0,
                };)*
                code
            }
        }

        impl Known {
            /// Knows nothing.
            pub const NOTHING: Self = Self { $($choice: None,)* };

            /// Whether code that knows this much can read a table of `layout`.
            #[inline]
            pub fn admits(&self, layout: &Layout) -> bool {
                // Code that is ready for long keys reads a table with any share of them.
                let ready = self.long_keys.filter(|&known| known != LongKeys::Absent);
                let layout = Layout { long_keys: ready.unwrap_or(layout.long_keys), ..*layout };
                $(self.$choice.is_none_or(|known| known == layout.$choice))&&*
            }

            /// The parameter of the [`Fixed`] that knows this much.
            #[inline]
            pub const fn code(&self) -> u64 {
                let mut code = 0;
                $(code = code << 4 | match self.$choice {
                    $(Some($($value)::+ $(($($inner)*))?) => $digit,)*
                    _ => 0,
                };)*
                code
            }

            #[cfg(test)]
            const ALL_DIGITS: &[&[u64]] = &[$(&[$($digit),*]),*];

            #[inline]
            const fn from_code(code: u64) -> Self {
                let mut shift = 4 * [$(stringify!($choice)),*].len();
                Self {$($choice: {
                    shift -= 4;
                    match code >> shift & 0xF {
                        $($digit => Some($($value)::+ $(($($inner)*))?),)*
                        _ => None,
                    }
                },)*}
            }
        }
    };
}

choices! {
    /// What the keys were.
    kind: Kind = [1 Kind::Integer, 2 Kind::Text, 3 Kind::Tuple];
    /// How the fields of a tuple become one key.
    tuples: Tuples = [1 Tuples::Encoded, 2 Tuples::ByField, 3 Tuples::Fused];
    /// How texts compare.
    case: Case = [1 Case::Exact, 2 Case::Ascii, 3 Case::Unicode];
    /// How a key is hashed. [`Scheme::Parts`] counts as `Fold`, from which only its placement differs.
    scheme: Scheme = [
        1 Scheme::Direct, 2 Scheme::Shift, 3 Scheme::Fold, 4 Scheme::Narrow, 5 Scheme::NarrowPair,
        6 Scheme::Universal(Family::CarterWegman), 7 Scheme::Universal(Family::Linear),
        8 Scheme::Universal(Family::DotProduct)
    ];
    /// How a hash finds a slot.
    placement: Placement = [1 Placement::OneLevel, 2 Placement::Interleaved, 3 Placement::EndToEnd, 4 Placement::Parts];
    /// Whether each bucket ends in four bytes to skip: see [`Header::sieve_len`].
    sieve: bool = [1 false, 2 true];
    /// The width of a slot's tag.
    tag_width: u8 = [1 0, 2 1, 3 2, 4 4];
    /// How keys are stored. [`Store::OneLane`] counts as `Lanes`, from which only its probes differ.
    store: Store = [
        1 Store::Range, 2 Store::Distances, 3 Store::Ends, 4 Store::Inline8, 5 Store::Inline15,
        6 Store::Packed, 7 Store::Bits, 8 Store::Uniform, 9 Store::Cells, 10 Store::Lanes,
        11 Store::Inline31, 12 Store::Tags
    ];
    /// Whether it is [`Store::OneLane`].
    one_lane: bool = [1 false, 2 true];
    /// See [`Header::shortest`].
    shortest: u8 = [1 0, 2 1, 3 2, 4 4];
    /// How many keys are too long for a record.
    long_keys: LongKeys = [1 LongKeys::Absent, 2 LongKeys::Rare, 3 LongKeys::Common];
    /// See [`Header::key_width`].
    key_width: u8 = [1 0, 2 1, 3 2, 4 4, 5 8];
    /// See [`Header::offset_width`].
    offset_width: u8 = [1 0, 2 1, 3 2, 4 4];
    /// See [`Header::index_width`].
    index_width: u8 = [1 0, 2 1, 3 2, 4 4];
}

impl Layout {
    /// The choices that `header` implies.
    #[inline]
    pub const fn of(header: &Header) -> Self {
        let parts = matches!(header.scheme, Scheme::Parts);
        let placement = match (header.buckets, header.window) {
            _ if parts => Placement::Parts,
            (0, _) => Placement::OneLevel,
            (_, 0) => Placement::EndToEnd,
            _ => Placement::Interleaved,
        };
        let one_lane = matches!(header.store, Store::OneLane);
        let store = if one_lane { Store::Lanes } else { header.store };
        let long_keys = match (store, header.longest) {
            (Store::Inline8, 9..) | (Store::Inline15 | Store::Cells, 16..) => {
                let rare = header.pool_len as u64 <= RARE_POOL_BYTES * header.len as u64;
                if rare { LongKeys::Rare } else { LongKeys::Common }
            }
            (Store::Bits | Store::Lanes | Store::Tags, RARE_LONGEST..) => LongKeys::Common,
            (Store::Bits | Store::Lanes | Store::Tags, 16..) => LongKeys::Rare,
            (Store::Inline31, _) => LongKeys::Rare,
            _ => LongKeys::Absent,
        };
        Self {
            kind: header.kind,
            tuples: match (header.fields, header.fused) {
                (_, true) => Tuples::Fused,
                (0, _) => Tuples::Encoded,
                _ => Tuples::ByField,
            },
            case: header.case,
            scheme: if parts { Scheme::Fold } else { header.scheme },
            placement,
            sieve: header.sieve_len() != 0,
            tag_width: header.tag_width(),
            store,
            one_lane,
            shortest: header.shortest,
            long_keys,
            key_width: header.key_width,
            offset_width: header.offset_width,
            index_width: header.index_width,
        }
    }
}

/// Some or all choices of a layout, as a type.
///
/// # Safety
///
/// An implementation may set `PROVEN` only if two things hold for every `Table<Self>` that is ever made:
/// `KNOWN` admits the table's layout, and `Table::has_all_rows` is true.
#[allow(unsafe_code)]
pub unsafe trait LayoutType {
    /// What the type knows.
    const KNOWN: Known;
    /// Whether a lookup may read the table's rows without checking that they are within its bytes.
    const PROVEN: bool = false;
}

/// The layout with this `Layout::code`. Tables that share a layout share its lookup.
pub struct Fixed<const CODE: u64>;

// SAFETY: `PROVEN` is false, so the trait requires nothing.
#[allow(unsafe_code)]
unsafe impl<const CODE: u64> LayoutType for Fixed<CODE> {
    const KNOWN: Known = Known::from_code(CODE);
}

/// Leaves every choice to run time.
pub type AnyLayout = Fixed<0>;

/// `is!(table.store, Store::Ends)`: whether a choice of a `Table<L>` matches a pattern.
/// `is!(table.sieve)`: whether a choice is `true`.
macro_rules! is {
    ($table:ident.$choice:ident) => {
        const { !matches!(L::KNOWN.$choice, Some(false)) }
        &&(const { L::KNOWN.$choice.is_some() } || $table.parameters.layout.$choice)
    };
    ($table:ident.$choice:ident, $pattern:pat) => {
        const { matches!(L::KNOWN.$choice, None | Some($pattern)) }
        &&(const { L::KNOWN.$choice.is_some() }
            || matches!($table.parameters.layout.$choice, $pattern))
    };
}

/// `chosen!(table.key_width)`: the value of a choice of a `Table<L>`.
macro_rules! chosen {
    ($table:ident.$choice:ident) => {
        match const { L::KNOWN.$choice } {
            Some(known) => known,
            None => $table.parameters.layout.$choice,
        }
    };
}

pub(crate) use {chosen, is};

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_values_of_a_choice_share_a_digit() {
        for (place, digits) in Known::ALL_DIGITS.iter().rev().enumerate() {
            assert!(
                digits.iter().copied().eq(1..=digits.len() as u64),
                "choice {place}: {digits:?}"
            );
            for code in digits.iter().map(|digit| digit << (4 * place)) {
                assert_eq!(Known::from_code(code).code(), code);
            }
        }
    }
}
