//! A debug build must fit a small board too. A stack that outgrows the RAM stops the emulator.

#![no_std]
#![no_main]

use cortex_m_semihosting::debug;

static UNITS: fks::Map<&str, u8> = fks::fks_map! { #![compact] "mV" => 1, "mA" => 2, "Hz" => 3 };

#[cortex_m_rt::entry]
fn main() -> ! {
    exit(matches!((UNITS.get("mA"), UNITS.get("mW")), (Some(2), None)))
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(false)
}

fn exit(right: bool) -> ! {
    loop {
        debug::exit(if right { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}
