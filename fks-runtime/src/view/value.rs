//! The values that a saved map can have, and how they are read.

use crate::load;
use crate::lookup::found::Found;
use crate::lookup::many::block::Rows;
use crate::tuning::hint::{cold, select};

/// A map's values as they lie in a file: numbers end to end, or boundaries and then texts.
#[derive(Clone, Copy)]
pub struct ValueBytes<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) count: u32,
}

impl<'a> ValueBytes<'a> {
    #[inline(always)]
    fn number<const N: usize>(self, index: usize) -> Option<[u8; N]> {
        load::row(self.bytes, index).copied()
    }

    #[inline(always)]
    fn text(self, index: usize) -> Option<&'a [u8]> {
        let (bounds, texts) =
            self.bytes.split_at_checked((self.count as usize).checked_add(1)?.checked_mul(4)?)?;
        let pair = bounds.get(index.checked_mul(4)?..)?.get(..8)?;
        texts.get(load::u32(pair, 0) as usize..load::u32(pair, 4) as usize)
    }

    #[inline]
    pub(super) fn rows<V: SavedValue + ?Sized>(self) -> Rows {
        Rows::strided(self.bytes, V::STRIDE)
    }
}

/// A type that can be the value type of a [`MapView`](super::MapView).
///
/// The trait is implemented for the numeric types, `bool`, `char`, `str`, `[u8]` and `()`, which
/// takes no space. `&str` and `&[u8]` mean the same as `str` and `[u8]`.
///
/// ```
/// let bytes = fks_build::Map::from_iter([(404u16, "Not Found")]).to_bytes()?;
/// let status = fks::MapView::<u16, str>::from_bytes(&bytes)?;
/// assert_eq!(status.get(&404), Some("Not Found"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "a saved map cannot have values of type `{Self}`",
    note = "its values are numbers, `bool`, `char`, `str` or `[u8]`"
)]
pub trait SavedValue {
    /// The type that a view returns: `Self` for a number, or `&'a str` for `str`, where `'a` is the
    /// lifetime of the saved bytes.
    type Borrowed<'a>: Copy;

    #[doc(hidden)]
    const NAME: &'static str;

    /// The bytes from one value, or its boundary, to the next.
    #[doc(hidden)]
    const STRIDE: usize;

    /// No other crate can name the argument's type, so none can implement this trait.
    #[doc(hidden)]
    fn read(values: ValueBytes<'_>, index: usize) -> Option<Self::Borrowed<'_>>;

    /// The value at the place that was found, if that is a hit.
    #[doc(hidden)]
    #[inline(always)]
    fn choose(values: ValueBytes<'_>, place: Found) -> Option<Self::Borrowed<'_>> {
        Self::read(values, place.opaque().get()?)
    }
}

/// `value` if `place` is a hit, without a branch on that. A number is cheap enough to read for a miss too.
#[inline(always)]
fn choose_number<T: Default>(value: Option<T>, place: Found) -> Option<T> {
    // As in `tuning::preload`, a damaged table must not take an early way to `None`.
    let (value, place) = match value {
        Some(value) => (value, place),
        None => {
            cold();
            (T::default(), Found::MISS)
        }
    };
    select(place.opaque().hit(), Some(value), None)
}

macro_rules! numbers {
    ($($type:ident $(as $stored:ident: $convert:expr)?),*) => {$(
        numbers!(@impl $type, $($stored, $convert,)? $type, Some);
    )*};
    (@impl $type:ident, $stored:ident, $convert:expr $(, $($default:tt)*)?) => {
        impl SavedValue for $type {
            type Borrowed<'a> = Self;
            const NAME: &'static str = stringify!($type);
            const STRIDE: usize = size_of::<$stored>();

            #[inline(always)]
            fn read(values: ValueBytes<'_>, index: usize) -> Option<Self> {
                values.number(index).map($stored::from_le_bytes).and_then($convert)
            }

            #[inline(always)]
            fn choose(values: ValueBytes<'_>, place: Found) -> Option<Self> {
                choose_number(Self::read(values, place.index), place)
            }
        }
    };
}

numbers! {
    u8, u16, u32, u64, u128, i8, i16, i32, i64, i128, f32, f64,
    usize as u64: |number| number.try_into().ok(),
    isize as i64: |number| number.try_into().ok(),
    char as u32: char::from_u32,
    bool as u8: |byte| Some(byte != 0)
}

impl SavedValue for () {
    type Borrowed<'a> = ();
    const NAME: &'static str = "()";
    const STRIDE: usize = 0;

    #[inline(always)]
    fn read(_: ValueBytes<'_>, _: usize) -> Option<()> {
        Some(())
    }
}

macro_rules! texts {
    ($($type:ty: $name:literal, $text:ty, $convert:expr;)*) => {$(
        impl SavedValue for $type {
            type Borrowed<'a> = &'a $text;
            const NAME: &'static str = $name;
            const STRIDE: usize = 4;

            #[inline]
            fn read(values: ValueBytes<'_>, index: usize) -> Option<&$text> {
                values.text(index).and_then($convert)
            }
        }
    )*};
}

texts! {
    str: "str", str, |text| core::str::from_utf8(text).ok();
    &str: "str", str, |text| core::str::from_utf8(text).ok();
    [u8]: "[u8]", [u8], Some;
    &[u8]: "[u8]", [u8], Some;
}
