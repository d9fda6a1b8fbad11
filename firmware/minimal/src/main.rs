//! Lookups in several compact tables, behind references so that nothing is known of them at the call.

#![no_std]
#![no_main]

use core::hint::black_box;

use fks::{Filter, Map, Set, fks_filter, fks_map, fks_set};

static UNITS: Map<&str, u8> = fks_map! {
    #![compact] #![textbook] #![ignore_ascii_case] #![link_section = ".tables"] #![value_type = u8]
    "mV" => 1, "V" => 2, "mA" | "milliamps" => 3,
};
static SERIALS: Set<u64> = fks_set![#![compact] #![textbook] 1, 0xFFFF_FFFF_FFFF, 77_000];
static OPCODES: Map<u8, u8> = fks_map! { #![compact] 4 => 1, 5 => 2, 6 => 3 };
static DENIED: Filter<&str> = fks_filter![#![compact] "0000", "1234"];

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        black_box(black_box(&UNITS).get(black_box("v")));
        black_box(black_box(&SERIALS).contains(&black_box(1)));
        black_box(black_box(&OPCODES).get(&black_box(1)));
        black_box(black_box(&DENIED).may_contain(black_box("0")));
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn a_lookup_can_panic() -> !;
    }
    a_lookup_can_panic()
}
