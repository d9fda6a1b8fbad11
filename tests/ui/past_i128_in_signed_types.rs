//! Each of these numbers has the bits of -1.

#![allow(overflowing_literals)]

use fks::{Filter, Set, fks_filter, fks_set};

static NARROW: Set<i8> = fks_set![1, 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF];
static FIELD: Filter<(&str, i128)> = fks_filter![("a", 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF)];
static ELEMENT: Set<&[i64]> = fks_set![&[1], &[2, 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF]];
static BESIDE_A_CONSTANT: Set<i128> = fks_set![i128::MAX, 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF];

fn main() {}
