//! Which sections a table may lie in.
//!
//! `link_section` is an unsafe attribute, which `table!` writes for a crate that may forbid unsafe code. So
//! it refuses the sections whose bytes a loader or a C runtime would run, interpret or drop.

use core::mem::MaybeUninit;

/// Such sections. `*` stands for any ending. Any other name may go on after a `.`, a `$` or a digit, as in
/// `.init_array.5`, `.CRT$XCU` and `.init3`. Letter case does not count.
const RESERVED: &str = "\
    .init .fini .preinit_array .init_array .fini_array .ctors .dtors .jcr .tm_clone_table \
    .interp .dynamic .dynsym .dynstr .hash .gnu .got .igot .plt .iplt .toc .opd .rel .rela .relr .crel \
    .symtab .strtab .shstrtab .group .note .comment .debug* .zdebug* .stab* .llvm* .deplibs .linker-options \
    .eh_frame* .gcc_except_table .sframe .arm.exidx .arm.extab .arm.attributes .riscv.attributes \
    .mips.abiflags .mips.options \
    .tdata .tbss .bss .sbss .lbss .noinit .uninit .heap .stack* common \
    .vector_table .isr_vector .vectors .trap \
    .crt .tls .idata .didat .edata .pdata .xdata .reloc .rsrc .drectve .rtc$* .sxdata .00cfg \
    .gfids .giats .gljmp .gehcont .rdata_runtime_pseudo_reloc \
    __mod_init_func __mod_term_func __init_offsets __interpose __got __auth_* __la_* __nl_* __stub* \
    __symbol_stub* __picsymbol* __dyld __program_vars __crash_info __thread_* __objc_* __swift* __cfstring \
    __eh_frame __unwind_info __compact_unwind __gcc_except_tab __bss __common __cstring __literal* \
    __debug_* __llvm* __sancov* __libc_* __patchable_function_entries \
    __dwarf __linkedit __pagezero __import __objc __ld";

/// Sections of AVR that lie in other address spaces than the one that a lookup reads.
const ELSEWHERE: &str =
    if cfg!(target_arch = "avr") { ".progmem* .eeprom .fuse .lock .signature" } else { "" };

/// Sections that neither a program nor its loader should write to.
const NEVER_WRITTEN: &str = ".text .rodata .srodata .lrodata __text";

/// Sections that become read-only once the loader has relocated the pointers in them.
const READ_ONLY_ONCE_LOADED: &str = ".rdata .data.rel.ro __data_const __auth_const __const";

/// Whether the section `name` is meant to hold no pointer that a loader must relocate.
#[inline]
pub const fn is_never_written(name: &str) -> bool {
    any_field_is_listed(NEVER_WRITTEN, name)
}

/// Why no table can lie in the section `name`.
#[inline]
pub const fn fault(name: &str) -> Option<&'static str> {
    let (mut rest, mut commas) = (name.as_bytes(), 0);
    while let [byte, others @ ..] = rest {
        if matches!(byte, 0..0x20 | 0x7F | b'"' | b'\\') {
            break;
        }
        (rest, commas) = (others, commas + (*byte == b',') as usize);
    }
    if name.is_empty() || !rest.is_empty() {
        return Some(
            "must be the name of a section, such as `.tables`, or `__DATA,tables` for Apple's targets",
        );
    }
    // Mach-O's third field is the section's type, and only `regular` holds plain data.
    let typed = commas > 1 && !is_listed("regular", field(name.as_bytes(), 2));
    if typed || any_field_is_listed(RESERVED, name) || any_field_is_listed(ELSEWHERE, name) {
        return Some(
            "names a section that a loader or a C runtime runs, interprets or leaves empty: \
             use one of your own, such as `.tables`, or `__DATA,tables` for Apple's targets",
        );
    }
    None
}

/// Fails the build unless a table can lie in the section `name` on this target.
pub const fn check(name: &str) {
    if cfg!(target_family = "wasm") {
        panic!(
            "`link_section` cannot be used on WebAssembly, which does not load custom sections: use `cfg` to remove it for this target"
        );
    }
    // ELF and PE take any name.
    assert!(
        !cfg!(target_vendor = "apple") || suits_mach_o(name),
        "`link_section` on Apple's targets is a segment, a comma and a section of 1 to 16 bytes, \
         such as `__DATA,tables`"
    );
    assert!(
        fault(name).is_none(),
        "`link_section` names a section that cannot hold a table: \
         use one of your own, such as `.tables`, or `__DATA,tables` for Apple's targets"
    );
}

/// LLVM stops at any other name, without saying which line wrote it.
const fn suits_mach_o(name: &str) -> bool {
    matches!(field(name.as_bytes(), 1).len(), 1..=16)
}

/// Fails the build if `values` can change, as atomics do, and the section `name` will be read-only. On PE
/// every section is, since a table's keys lie there too.
///
/// A constant cannot read a `static` that has interior mutability, and rustc names this function below
/// that error.
///
/// # Safety
///
/// The call must be evaluated at compile time.
#[allow(unsafe_code)]
pub const unsafe fn values_that_change_need_a_writable_section<V>(name: &str, values: &V) {
    let read_only = cfg!(any(windows, target_os = "uefi"))
        || is_never_written(name)
        || any_field_is_listed(READ_ONLY_ONCE_LOADED, name);
    if read_only {
        // One byte would do, but it may be part of a pointer, which older compilers cannot copy.
        // SAFETY: `values` is a valid reference, and nothing can write to it at compile time. The copy is a
        // `MaybeUninit`, so it is never dropped.
        let _copy = unsafe { (values as *const V).cast::<MaybeUninit<V>>().read() };
    }
}

/// Mach-O names a segment, and after a comma a section.
#[inline]
const fn any_field_is_listed(list: &str, name: &str) -> bool {
    is_listed(list, field(name.as_bytes(), 0)) || is_listed(list, field(name.as_bytes(), 1))
}

#[inline]
const fn field(mut name: &[u8], mut number: usize) -> &[u8] {
    loop {
        let (first, rest) = split(name, b',');
        if number == 0 {
            return first.trim_ascii();
        }
        (name, number) = (rest, number - 1);
    }
}

#[inline]
const fn is_listed(list: &str, name: &[u8]) -> bool {
    let mut list = list.as_bytes();
    while !list.is_empty() {
        let (mut pattern, mut rest);
        ((pattern, list), rest) = (split(list, b' '), name);
        while let ([expected, others @ ..], [byte, more @ ..]) = (pattern, rest) {
            if *expected != byte.to_ascii_lowercase() {
                break;
            }
            (pattern, rest) = (others, more);
        }
        if let ([b'*'], _) | ([], [] | [b'.' | b'$' | b'0'..=b'9', ..]) = (pattern, rest) {
            return true;
        }
    }
    false
}

/// What comes before the first `separator`, and what comes after it.
#[inline]
const fn split(text: &[u8], separator: u8) -> (&[u8], &[u8]) {
    let mut len = 0;
    while len < text.len() && text[len] != separator {
        len += 1;
    }
    match text.split_at(len) {
        (first, [_, rest @ ..]) => (first, rest),
        (first, rest) => (first, rest),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sections_that_are_run_or_interpreted_are_refused() {
        let elf =
            ".init_array .init_array.00099 .ctors .init .init3 .got.plt .tdata .bss.x .ARM.exidx";
        let pe = ".CRT$XCU .tls$ .idata$5 .pdata .drectve";
        let mach_o = "__DATA,__mod_init_func __DATA,__thread_vars __DATA,__x,mod_init_funcs";
        for name in [elf, pe, mach_o].iter().flat_map(|names| names.split(' ')) {
            assert!(fault(name).is_some_and(|cause| cause.contains("a loader")), "{name}");
        }
        assert!(fault("__DATA, __mod_init_func").is_some());
        for name in ["", "a\0", "a\n.text", "a\"b"] {
            assert!(fault(name).is_some_and(|cause| cause.starts_with("must be")), "{name:?}");
        }
    }

    #[test]
    fn mach_o_needs_a_short_section_after_a_comma() {
        for name in ["__DATA,tables", ",x", "__DATA, 0123456789abcdef ", "__DATA,x,regular"] {
            assert!(suits_mach_o(name), "{name}");
        }
        for name in [".tables", "__DATA,", "__DATA, ,regular", "__DATA,0123456789abcdefg"] {
            assert!(!suits_mach_o(name), "{name}");
        }
    }

    #[test]
    fn sections_of_plain_data_are_not() {
        let names = ".tables .rodata.keys .data .initials .relations .hashes .text.tables fks .dram1 \
                     .rtc.data .eeprom .arm.tables \
                     __DATA,__tables __TEXT,__const __DATA,__x,regular,no_dead_strip .rdata$k";
        for name in names.split(' ') {
            assert_eq!(fault(name), None, "{name}");
        }
    }
}
