//! Streams that a branch predictor can learn, as most microbenchmarks and some servers have.

use sets::{Key, Mix, Stream};

/// `repeated` is a short mixed stream, and `sequential` has every key once, in the order of the source.
pub const NAMES: [&str; 2] = ["repeated", "sequential"];

/// The length of the `repeated` stream, which is that of hashify's own benchmark.
const PERIOD: usize = 4_096;

/// Each stream with its name. If they are `recased`, the queries are in mixed case.
pub fn streams<K: Key>(keys: &[K], recased: bool) -> [(&'static str, Stream); 2] {
    let cycled = |stream: Stream, period| {
        if recased { stream.recased() } else { stream }.cycled::<K>(period)
    };
    [
        (NAMES[0], cycled(Stream::new(keys, Mix::Mixed), PERIOD)),
        (NAMES[1], cycled(Stream::of(keys.to_vec()), keys.len())),
    ]
}
