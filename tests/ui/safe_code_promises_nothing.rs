#![forbid(unsafe_code)]

use std::sync::atomic::AtomicU8;

use fks::__private::{Frozen, Handle};

static COUNTS: [AtomicU8; 1] = [AtomicU8::new(0)];
static TABLE: fks::Map<u8, AtomicU8> = fks::Map::__new(Handle::EMPTY, &COUNTS, Frozen::promised());

fn main() {}
