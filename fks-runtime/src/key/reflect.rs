//! Reads the components of a key in a constant expression, where no trait method can be called.
//!
//! An associated constant can be read there. So each key type describes where its components lie in memory,
//! and one `const fn` finds them in a key of any type, including a type that derives `Key`.

#![allow(unsafe_code)]

use core::marker::PhantomData;
use core::slice;

use super::impls::Element;
use crate::format::component::{Component, Numbers};
use crate::format::key_type::{KeyType, Scalar};

/// A type that describes its own layout in memory.
///
/// # Safety
///
/// - `TYPE` must describe every value of `Self`. A value of the type that it names lies at offset zero, and
///   for a tuple, a value of each field's type lies at that field's offset. A shared reference or a
///   `ConstKey` counts as [`KeyType::Reference`].
/// - `Self` must be plain data, which holds only those values and padding. It has no interior mutability and
///   owns nothing, so a bitwise copy is a valid, independent value even if `Self` is not `Copy`.
///
/// An implementation promises nothing about size or alignment. `Self` may be larger than what it describes,
/// and aligned differently. A reader must use unaligned reads, or check the alignment itself.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the type of a key",
    label = "not a key",
    note = "keys are strings, bytes, integers, `char`, `bool`, arrays, slices and tuples of these, and types with `#[derive(fks::Key)]`"
)]
pub unsafe trait Reflect {
    /// The description.
    const TYPE: KeyType;
}

// SAFETY: A shared reference to a sized type is a thin pointer to that type, and is `Copy`.
#[diagnostic::do_not_recommend]
unsafe impl<T: Reflect> Reflect for &T {
    const TYPE: KeyType = KeyType::Reference(&T::TYPE);
}

/// A reference to a key of any type.
#[derive(Clone, Copy)]
pub struct Reflected<'a> {
    address: *const u8,
    of: &'static KeyType,
    borrow: PhantomData<&'a ()>,
}

impl<'a> Reflected<'a> {
    /// Forgets the type of `key`.
    #[inline]
    pub const fn new<K: Reflect>(key: &'a K) -> Self {
        // SAFETY: The address comes from a reference to a `K` that lives for `'a`.
        unsafe { Self::at::<K>((key as *const K).cast()) }
    }

    /// Forgets the type of the key at `address`. Unlike a reference to one key, the address of a slice may
    /// also be used to reach later keys, by [`step`](Self::step).
    ///
    /// # Safety
    ///
    /// `address` must point at a `K` that is borrowed for `'a`, unless no component of the result is read.
    #[inline]
    pub const unsafe fn at<K: Reflect>(address: *const u8) -> Self {
        Self { address, of: const { &K::TYPE }, borrow: PhantomData }
    }

    /// The key's type.
    #[inline]
    pub const fn key_type(self) -> &'static KeyType {
        self.of
    }

    /// The key that lies `bytes` further on, as the next element of a slice does.
    ///
    /// # Safety
    ///
    /// A key of the same type must lie there, within the memory that this key's pointer may access.
    #[inline]
    pub const unsafe fn step(self, bytes: usize) -> Self {
        Self { address: self.address.wrapping_add(bytes), ..self }
    }

    /// Component number `index`, if it is an array or a slice of `T`.
    #[inline]
    pub fn slice<T: Element>(self, index: usize) -> Option<&'a [T]> {
        let numbers = self.component(index).numbers()?;
        let first = numbers.memory.as_ptr().cast::<T>();
        // SAFETY: The memory holds `count` scalars of the type `numbers.of`, and is borrowed for `'a`.
        // `Element` is sealed, so `T` is that type if `T::SCALAR` is equal. The alignment is checked too.
        (numbers.of == T::SCALAR && first.is_aligned())
            .then(|| unsafe { slice::from_raw_parts(first, numbers.count()) })
    }

    /// Component number `index`, of [`KeyType::components`].
    #[inline]
    pub const fn component(self, mut index: usize) -> Component<'a> {
        // SAFETY: `Reflect` guarantees that `address` holds the type that `self.of` describes, and that memory
        // is borrowed for `'a` and cannot change. Each arm reads that type without assuming alignment, or
        // takes scalars as bytes, which is sound because they have no padding.
        unsafe {
            match *self.of {
                KeyType::Scalar(of) | KeyType::Enum(of, _) => {
                    let memory = slice::from_raw_parts(self.address, of.size());
                    Component::Integer(Numbers { memory, of }.get(0))
                }
                KeyType::Only(value) => Component::Integer(value),
                KeyType::Str => {
                    Component::Text(self.address.cast::<&str>().read_unaligned().as_bytes())
                }
                KeyType::Slice(of) => {
                    let (first, len) = read_slice(self.address, of);
                    sequence(first, len, of)
                }
                KeyType::Array(of, len) => sequence(self.address, len, of),
                KeyType::Reference(of) => {
                    let address = self.address.cast::<*const u8>().read_unaligned();
                    Self { address, of, ..self }.component(index)
                }
                KeyType::Tuple(fields) => {
                    let mut field = 0;
                    while field + 1 < fields.len() && index >= fields[field].1.components() {
                        (index, field) = (index - fields[field].1.components(), field + 1);
                    }
                    let Some((_, [(offset, of), ..])) = fields.split_at_checked(field) else {
                        return Component::Text(&[]);
                    };
                    Self { address: self.address.add(*offset), of, ..self }.component(index)
                }
            }
        }
    }
}

/// The pointer and the length of the slice reference at `address`.
///
/// It is read with its own element type, because Rust does not promise one layout for all wide pointers.
///
/// # Safety
///
/// `address` must point at a `&[T]`, where `T` is the type that `of` names. It need not be aligned.
#[inline(always)]
const unsafe fn read_slice(address: *const u8, of: Scalar) -> (*const u8, usize) {
    macro_rules! read {
        ($($scalar:ident $type:ident)*) => {
            match of {
                $(Scalar::$scalar => {
                    const { assert!(matches!(<$type>::SCALAR, Scalar::$scalar)) };
                    // SAFETY: The caller guarantees a reference to a slice of this type.
                    let slice = unsafe { address.cast::<&[$type]>().read_unaligned() };
                    (slice as *const [$type] as *const u8, slice.len())
                })*
            }
        };
    }
    read! {
        U8 u8  I8 i8  U16 u16  I16 i16  U32 u32  I32 i32  U64 u64  I64 i64  U128 u128  I128 i128
        Usize usize  Isize isize  Char char  Bool bool
    }
}

/// The component that consists of `len` scalars of the type `of`, starting at `first`.
///
/// # Safety
///
/// `first` must point at that many scalars, which are borrowed for `'a`.
#[inline(always)]
pub(super) const unsafe fn sequence<'a>(first: *const u8, len: usize, of: Scalar) -> Component<'a> {
    // SAFETY: The caller guarantees the scalars. They have no padding, so all their bytes are initialised.
    let memory = unsafe { slice::from_raw_parts(first, len * of.size()) };
    if let Scalar::U8 = of {
        Component::Text(memory)
    } else {
        Component::Numbers(Numbers { memory, of })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slice_is_lent_only_with_its_own_type() {
        let key: (&[u32], [u8; 2]) = (&[7, 0xD800], [2, 3]);
        let key = Reflected::new(&key);
        assert_eq!((key.slice(0), key.slice(1)), (Some(&[7u32, 0xD800][..]), Some(&[2u8, 3][..])));
        assert!(key.slice::<char>(0).is_none() && key.slice::<bool>(1).is_none());
    }

    #[test]
    fn a_slice_is_lent_only_if_it_is_aligned() {
        #[repr(C, packed)]
        struct Packed([u16; 1]);

        // SAFETY: The only field lies at offset zero, and is plain data.
        unsafe impl Reflect for Packed {
            const TYPE: KeyType = <[u16; 1]>::TYPE;
        }

        #[repr(C, align(2))]
        struct Keys(Packed, u8, Packed);

        let keys = Keys(Packed([1]), 0, Packed([2]));
        let slices = [&keys.0, &keys.2].map(|key| Reflected::new(key).slice::<u16>(0));
        assert_eq!(slices, [Some(&[1][..]), None]);
    }
}
