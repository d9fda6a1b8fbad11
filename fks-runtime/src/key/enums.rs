//! Finds out how rustc represents an enum that derives `Key`.

#![allow(unsafe_code)]

use core::slice;

use crate::format::component::Numbers;
use crate::format::key_type::{KeyType, Scalar};

/// The type of a fieldless enum, given each variant and its discriminant.
///
/// rustc represents such an enum by its discriminant, but promises that only under a `repr`. So this
/// function checks each variant, and fails the build rather than let a key be misread.
///
/// # Safety
///
/// `E` must be a fieldless enum, and the call must be evaluated at compile time.
pub const unsafe fn enum_type<E>(variants: &[(E, i128)]) -> KeyType {
    if size_of::<E>() == 0 {
        return KeyType::Only(if let [(_, only), ..] = variants { *only } else { 0 });
    }
    let mut candidates = Scalar::ALL;
    while let [of, others @ ..] = candidates {
        let mut unread = variants;
        while let ([(variant, value), rest @ ..], true) = (unread, of.size() <= size_of::<E>()) {
            // SAFETY: The loop's condition shows that the variant has at least `of.size()` bytes. Only the
            // compiler's interpreter reads them, and it stops with an error if one is padding.
            let memory = unsafe { slice::from_raw_parts((variant as *const E).cast(), of.size()) };
            if (Numbers { memory, of: *of }).get(0) != *value {
                break;
            }
            unread = rest;
        }
        if unread.is_empty() {
            return KeyType::Enum(*of, size_of::<E>());
        }
        candidates = others;
    }
    panic!(
        "this enum is not stored as its discriminant: give it a `#[repr]`, such as `#[repr(u32)]`"
    )
}
