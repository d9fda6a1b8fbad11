#[macro_use]
extern crate fks;

static TABLE: fks::Set<&str> = fks_set![#![ignore_case] "a"];

fn main() {}
