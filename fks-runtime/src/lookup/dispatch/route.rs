//! The signatures that a table's function can have, and which one a type of key takes.

use core::marker::PhantomData;

use super::flat::Positions;
use crate::format::fields::Fields;
use crate::format::header::Kind;
use crate::format::key_type::KeyType;
use crate::key::reflect::Reflect;
use crate::key::shape::Content;

/// How a type of key reaches the function.
#[derive(Clone, Copy)]
pub enum Route {
    /// A string or bytes.
    Text,
    /// An integer, or a tuple of them, that fits one word.
    Word,
    /// An integer, or a tuple of them, that fits two words.
    Pair,
    /// A tuple of one text, and integers that fit one word.
    TextAndWord,
    /// Any other tuple, in arrays with room for this many texts and twice as many words.
    Fields(usize),
    /// As a text that the caller encodes: a key with arrays of numbers, or with too many fields for cells.
    Encoded,
}

impl Route {
    #[inline]
    const fn of(key: &KeyType) -> Self {
        match Positions::of(key) {
            _ if key.has(Content::Numbers) || key.components() > Fields::MAX => Self::Encoded,
            _ if matches!(key.kind(), Kind::Text) => Self::Text,
            Positions { texts: 0, bytes: ..=8, .. } => Self::Word,
            Positions { texts: 0, bytes: ..=16, .. } => Self::Pair,
            Positions { texts: 1, bytes: ..=8, .. } => Self::TextAndWord,
            Positions { texts: ..=2, bytes: ..=32, .. } => Self::Fields(2),
            _ => Self::Fields(Fields::MAX),
        }
    }
}

/// Holds the route of `K`, so that the compiler works it out once for all tables.
pub struct RouteOf<K>(PhantomData<K>);

impl<K: Reflect> RouteOf<K> {
    pub const ROUTE: Route = Route::of(&K::TYPE);
}

/// Two words as an argument. A tuple is passed in registers.
#[cfg(not(target_arch = "avr"))]
pub type Pair = (u64, u64);
/// Two words as an argument. On AVR a tuple would be passed on the stack, and LLVM can overwrite a live
/// register as it makes room there. An array is passed by reference.
#[cfg(target_arch = "avr")]
pub type Pair = [u64; 2];
