//! A command dispatcher. Both of its tables are in flash, and need no start-up code.
//!
//! With `rustup target add thumbv6m-none-eabi` and QEMU, `cargo run --release` in this folder runs it.

#![no_std]
#![no_main]

use cortex_m_rt::entry;
use cortex_m_semihosting::{debug, hprintln};
use fks::{Map, const_map};

struct Board {
    led: bool,
}

struct Register {
    name: &'static str,
    read: fn(&Board) -> u16,
}

const SENSORS: u16 = 0x4000;

static COMMANDS: Map<&str, fn(&mut Board, &str)> = const_map! {
    #![compact]
    #![ignore_ascii_case]
    #![ordered]
    "led" => led,
    "read" | "peek" => read,
    "help" => help,
};

static REGISTERS: Map<u16, Register> = const_map! {
    #![compact]
    0x0001 => Register { name: "version", read: |_| 3 },
    0x0120 => Register { name: "led", read: |board| board.led.into() },
    SENSORS + 2 => Register { name: "millivolts", read: |_| 3_300 },
};

fn led(board: &mut Board, state: &str) {
    board.led = state == "on";
    hprintln!("the led is {}", if board.led { "on" } else { "off" });
}

fn read(board: &mut Board, address: &str) {
    match u16::from_str_radix(address, 16).ok().and_then(|address| REGISTERS.get(&address)) {
        Some(register) => hprintln!("{} = {}", register.name, (register.read)(board)),
        None => hprintln!("no register at {}", address),
    }
}

fn help(_: &mut Board, _: &str) {
    COMMANDS.keys().for_each(|name| hprintln!("  {}", name));
}

#[entry]
fn main() -> ! {
    let mut board = Board { led: false };
    // A real board would read these lines from a serial port.
    for line in ["help", "LED on", "read 0120", "peek 4002", "read 7", "reboot"] {
        hprintln!("> {}", line);
        let (name, argument) = line.split_once(' ').unwrap_or((line, ""));
        match COMMANDS.get(name) {
            Some(handler) => handler(&mut board, argument),
            None => hprintln!("unknown command"),
        }
    }
    exit(debug::EXIT_SUCCESS)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(debug::EXIT_FAILURE)
}

fn exit(status: debug::ExitStatus) -> ! {
    debug::exit(status);
    loop {
        cortex_m::asm::wfi();
    }
}
