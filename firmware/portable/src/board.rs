//! How each target starts, prints and stops.

pub use target::print;

#[cfg(bare)]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    print("wrong: a panic\n");
    target::exit()
}

#[cfg(not(bare))]
mod target {
    pub fn print(text: &str) {
        print!("{text}");
    }
}

#[cfg(all(bare, target_arch = "arm", target_endian = "little"))]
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

/// QEMU runs these as Linux processes.
#[cfg(all(bare, any(target_arch = "aarch64", target_arch = "x86", target_endian = "big")))]
mod target {
    use core::arch::asm;

    const WRITE: usize = if cfg!(target_arch = "aarch64") { 64 } else { 4 };
    const EXIT: usize = if cfg!(target_arch = "aarch64") { 93 } else { 1 };

    // A function there expects a return address on the aligned stack.
    #[cfg(target_arch = "x86")]
    core::arch::global_asm!(".globl _start", "_start: call {}", sym start);

    #[cfg_attr(not(target_arch = "x86"), unsafe(export_name = "_start"))]
    extern "C" fn start() -> ! {
        crate::run();
        exit()
    }

    unsafe fn system_call(number: usize, [a, b, c]: [usize; 3]) {
        // SAFETY: the registers are those of Linux, and the caller answers for the call.
        unsafe {
            #[cfg(target_arch = "aarch64")]
            asm!("svc 0", in("x8") number, inout("x0") a => _, in("x1") b, in("x2") c);
            #[cfg(target_arch = "arm")]
            asm!("svc 0", in("r7") number, inout("r0") a => _, in("r1") b, in("r2") c);
            #[cfg(target_arch = "x86")]
            asm!("int 0x80", inout("eax") number => _, in("ebx") a, in("ecx") b, in("edx") c);
        }
    }

    pub fn print(text: &str) {
        // SAFETY: `write` only reads the text.
        unsafe { system_call(WRITE, [1, text.as_ptr() as usize, text.len()]) }
    }

    pub fn exit() -> ! {
        loop {
            // SAFETY: `exit` touches no memory.
            unsafe { system_call(EXIT, [0; 3]) }
        }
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
