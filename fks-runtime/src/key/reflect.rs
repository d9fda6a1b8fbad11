//! The components of a key in a constant expression, where no trait's method can be called.
//!
//! An associated constant can be read there. So each key type says where its components lie in memory, and
//! one `const fn` finds them in a key of any type, the user's own included.

#![allow(unsafe_code)]

use core::marker::PhantomData;
use core::slice;

use super::impls::Element;
use crate::format::component::{Component, Numbers};
use crate::format::key_type::{KeyType, Scalar};

/// A type that describes itself.
///
/// # Safety
///
/// `TYPE` is true of every value: at each offset lies a value of the type that it names.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the type of a key",
    label = "not a key",
    note = "keys are strings, bytes, integers, `char`, `bool`, arrays, slices and tuples of these, and types with `#[derive(fks::Key)]`"
)]
pub unsafe trait Reflect {
    /// The description.
    const TYPE: KeyType;
}

// SAFETY: a reference to a sized type is a pointer to it.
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
        // SAFETY: that is a reference.
        unsafe { Self::at::<K>((key as *const K).cast()) }
    }

    /// Forgets the type of the key at `address`. Unlike a reference to one key, an address may go on to
    /// reach the next: see [`step`](Self::step).
    ///
    /// # Safety
    ///
    /// A `K` lies there for `'a`, or no component is asked for.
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
    /// A key of the same type lies there, within what the address may reach.
    #[inline]
    pub const unsafe fn step(self, bytes: usize) -> Self {
        Self { address: self.address.wrapping_add(bytes), ..self }
    }

    /// Component number `index`, if it is an array or a slice of `T`.
    #[inline]
    pub fn slice<T: Element>(self, index: usize) -> Option<&'a [T]> {
        let numbers = self.component(index).numbers()?;
        let first = numbers.memory.as_ptr().cast::<T>();
        // SAFETY: this is the memory of so many scalars, of which `T` is the type.
        (numbers.of == T::SCALAR && first.is_aligned())
            .then(|| unsafe { slice::from_raw_parts(first, numbers.count()) })
    }

    /// Component number `index`, of [`KeyType::components`].
    #[inline]
    pub const fn component(self, mut index: usize) -> Component<'a> {
        // SAFETY: each read is of the type that `Reflect` promises at `address`, which is borrowed
        // for `'a`. Scalars have no padding.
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
                    let elements = self.address.cast::<*const [u8]>().read_unaligned();
                    sequence(elements.cast(), elements.len(), of)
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

/// The component that is `len` scalars at `first`.
///
/// # Safety
///
/// They are there, for `'a`.
#[inline(always)]
pub(super) const unsafe fn sequence<'a>(first: *const u8, len: usize, of: Scalar) -> Component<'a> {
    // SAFETY: the caller says so, and scalars have no padding.
    let memory = unsafe { slice::from_raw_parts(first, len * of.size()) };
    if let Scalar::U8 = of {
        Component::Text(memory)
    } else {
        Component::Numbers(Numbers { memory, of })
    }
}
