//! Lookups of tuples, in each of the three ways, behind references so that a call could be any.

#![no_std]
#![no_main]

use core::hint::black_box;

use fks::{Set, fks_set};

static ROUTES: Set<(&str, u8)> = fks_set![("get", 2), ("post", 4), ("delete", 9)];
static PATHS: Set<(&str, u8)> = fks_set![#![compact] ("get", 2), ("post", 4)];
static DEVICES: Set<(u16, u16)> = fks_set![#![compact] (1, 2), (300, 4), (5, 999)];

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        black_box(black_box(&ROUTES).contains(&black_box(("put", 1))));
        black_box(black_box(&PATHS).contains(&black_box(("put", 1))));
        black_box(black_box(&DEVICES).contains(&black_box((1, 2))));
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn a_lookup_can_panic() -> !;
    }
    a_lookup_can_panic()
}
