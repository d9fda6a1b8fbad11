//! The values that a saved map can have, and how they are read.

use crate::format::load;
use crate::hint::prefetch;
use crate::lookup::block::Rows;

/// A map's values as they lie in a file: numbers end to end, or boundaries and then texts.
#[derive(Clone, Copy)]
pub struct ValueBytes<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) count: u32,
}

impl<'a> ValueBytes<'a> {
    #[inline(always)]
    fn number<const N: usize>(self, index: usize) -> Option<[u8; N]> {
        load::slice(self.bytes, index.wrapping_mul(N), N).try_into().ok()
    }

    #[inline(always)]
    fn text(self, index: usize) -> Option<&'a [u8]> {
        let (bounds, texts) =
            self.bytes.split_at_checked((self.count as usize).checked_add(1)?.checked_mul(4)?)?;
        let pair = bounds.get(index.checked_mul(4)?..)?.get(..8)?;
        texts.get(load::u32(pair, 0) as usize..load::u32(pair, 4) as usize)
    }

    #[inline(always)]
    pub(super) fn prefetch<V: SavedValue + ?Sized>(self, index: usize) {
        prefetch(self.bytes.as_ptr().wrapping_add(index.wrapping_mul(V::STRIDE)));
    }

    #[inline]
    pub(super) fn rows<V: SavedValue + ?Sized>(self) -> Rows {
        Rows::strided(self.bytes, V::STRIDE)
    }
}

/// A type that the values of a [`MapView`](super::MapView) can have: a number, `bool`, `char`, `str`
/// or `[u8]`, of which the last two may also be written as references; or `()`, which takes no room.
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
    /// The value as a view that lives for `'a` gives it: a number itself, or `&'a str` for `str`.
    type Borrowed<'a>: Copy;

    #[doc(hidden)]
    const NAME: &'static str;

    /// The bytes from one value, or its boundary, to the next.
    #[doc(hidden)]
    const STRIDE: usize;

    /// Whether reading a value costs so little that a miss may read one too, and need not branch.
    #[doc(hidden)]
    const CHEAP: bool = true;

    /// No other crate can name the argument's type, so none can implement this trait.
    #[doc(hidden)]
    fn read(values: ValueBytes<'_>, index: usize) -> Option<Self::Borrowed<'_>>;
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
            const CHEAP: bool = false;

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
