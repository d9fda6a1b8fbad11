//! Has `cargo test` run the code in the READMEs. No published crate can, since its archive lacks the others'.

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../src/README.md")]
#[doc = include_str!("../../fks-build/README.md")]
#[doc = include_str!("../../fks-runtime/README.md")]
struct Readmes;
