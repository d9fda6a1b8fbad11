//! How each target starts, prints and stops.

pub use target::print;

#[cfg(target_os = "none")]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    print("wrong: a panic\n");
    target::exit()
}

#[cfg(not(target_os = "none"))]
mod target {
    pub fn print(text: &str) {
        print!("{text}");
    }
}

#[cfg(all(target_os = "none", target_arch = "arm", target_endian = "little"))]
mod target {
    use cortex_m_semihosting::{debug, hprint};

    #[cortex_m_rt::entry]
    fn main() -> ! {
        crate::run();
        exit()
    }

    pub fn print(text: &str) {
        hprint!("{}", text);
    }

    pub fn exit() -> ! {
        debug::exit(debug::EXIT_SUCCESS);
        loop {
            cortex_m::asm::wfi();
        }
    }
}

/// QEMU runs this as a Linux process.
#[cfg(all(target_os = "none", target_arch = "arm", target_endian = "big"))]
mod target {
    use core::arch::asm;

    #[unsafe(no_mangle)]
    extern "C" fn _start() -> ! {
        crate::run();
        exit()
    }

    pub fn print(text: &str) {
        // SAFETY: the system call `write` only reads the text.
        unsafe {
            asm!("svc 0", in("r7") 4, inout("r0") 1 => _, in("r1") text.as_ptr(), in("r2") text.len())
        }
    }

    pub fn exit() -> ! {
        // SAFETY: the system call `exit` does not return.
        unsafe { asm!("svc 0", in("r7") 1, in("r0") 0, options(noreturn)) }
    }
}

#[cfg(target_arch = "avr")]
mod target {
    const STATUS: *mut u8 = 0xC0 as _;
    const CONTROL: *mut u8 = 0xC1 as _;
    const DATA: *mut u8 = 0xC6 as _;

    #[unsafe(no_mangle)]
    extern "C" fn main() -> ! {
        crate::run();
        exit()
    }

    pub fn print(text: &str) {
        // SAFETY: these are the registers of the first UART: enable sending, wait for room, send.
        unsafe {
            CONTROL.write_volatile(1 << 3);
            for byte in text.bytes() {
                while STATUS.read_volatile() & 1 << 5 == 0 {}
                DATA.write_volatile(byte);
            }
        }
    }

    pub fn exit() -> ! {
        loop {
            // SAFETY: the simulator stops when the processor sleeps without interrupts.
            unsafe { core::arch::asm!("cli", "sleep") }
        }
    }
}
