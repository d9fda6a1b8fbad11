//! A derived key beside the tuple of its fields, in tables that `build.rs` writes.

use harness::Row;
use sets::callers::Copied;
use sets::{Contender, Side, named};

#[derive(fks::Key)]
struct Name<'a> {
    space: &'a str,
    id: u8,
}

include!(concat!(env!("OUT_DIR"), "/names.rs"));

#[inline(always)]
fn by_name((space, id): (&str, u8)) -> Option<&'static u32> {
    NAMES.get(&Name { space, id })
}

#[inline(always)]
fn by_tuple((space, id): (&str, u8)) -> Option<&'static u32> {
    TUPLES.get(&(space, id))
}

pub fn report() {
    let contenders = [
        Contender::asking::<Copied, _>("derived key", by_name).on(Side::Ours),
        Contender::asking::<Copied, _>("tuple", by_tuple),
    ];
    let keys = named("services").of::<(&str, u8)>();
    harness::times(&Row::each_mix("services", keys, &contenders).each_ref());
}
