//! The peers' tables, which `build.rs` writes.

use sets::{Contender, Keys, RawText, contender};

trait Key: Sized {
    fn all(keys: &'static Keys) -> Vec<Self>;
}

impl Key for &'static str {
    fn all(keys: &'static Keys) -> Vec<Self> {
        if let Keys::Texts(keys) = keys {
            keys.iter().map(String::as_str).collect()
        } else {
            Vec::new()
        }
    }
}

impl Key for u32 {
    fn all(keys: &'static Keys) -> Vec<Self> {
        if let Keys::Integers(keys) = keys { keys.clone() } else { Vec::new() }
    }
}

fn entries<K: Key, C: FromIterator<(K, u32)>>(keys: &'static Keys) -> C {
    K::all(keys).into_iter().zip(1..).collect()
}

macro_rules! gperf {
    ($summing:ident, $branching:ident) => {
        Contender { name: "gperf", summing: gperf!($summing), branching: gperf!($branching) }
    };
    ($name:ident) => {{
        unsafe extern "C" {
            fn $name(texts: *const RawText, count: usize) -> u64;
        }
        // SAFETY: the loop reads `count` texts, each within its length, and these live for ever.
        Box::new(|stream| unsafe { $name(stream.raw_texts.as_ptr(), stream.raw_texts.len()) })
    }};
}

include!(concat!(env!("OUT_DIR"), "/peers.rs"));
