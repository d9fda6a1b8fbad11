//! The tables that are in another crate than their callers.

/// Declares the tables as `static` or `const`. Each place that calls this has tables of its own.
#[macro_export]
macro_rules! tables {
    ($form:tt) => {
        pub $form KEYWORDS: fks::Map<&str, u32> = fks::include_table!("keywords");
        pub $form NAMES: fks::Map<&str, u32> = fks::include_table!("names");
        pub $form INTEGERS: fks::Map<u32, u32> = fks::include_table!("integers");
        pub $form PAIRS: fks::Map<(u16, u16), u32> = fks::include_table!("pairs");
        pub $form TAGGED: fks::Map<(&str, u8), u32> = fks::include_table!("tagged");
    };
}

tables!(static);

pub mod constants {
    tables!(const);

    pub const LONG: fks::Map<&str, u32> = fks::include_table!("long");
}

/// The keys of [`NAMES`] with values of other sizes, and without the keys.
pub static BYTES: fks::Map<&str, u8> = fks::include_table!("bytes");
pub static WORDS: fks::Map<&str, u64> = fks::include_table!("words");
pub static KEYLESS: fks::KeylessMap<&str, u32> = fks::include_table!("keyless");

/// Keys of over 15 bytes. Those of [`WIDE`] are in 32-byte records, and the others are in a pool.
pub static WIDE: fks::Map<&str, u32> = fks::include_table!("wide");
pub static LONG: fks::Map<&str, u32> = fks::include_table!("long");
pub static LONG_CASELESS: fks::Map<&str, u32> = fks::include_table!("long_caseless");
pub static LONG_TAGGED: fks::Map<(&str, u8), u32> = fks::include_table!("long_tagged");

/// Standalone modules, and the keys of two of them.
pub mod standalone {
    pub static FEW: fks::Map<&str, u32> = fks::include_table!("few");
    pub static RUNS: fks::Map<u32, u32> = fks::include_table!("runs");

    pub mod keywords {
        include!(concat!(env!("OUT_DIR"), "/keywords_module.rs"));
    }
    pub mod few {
        include!(concat!(env!("OUT_DIR"), "/few_module.rs"));
    }
    pub mod runs {
        include!(concat!(env!("OUT_DIR"), "/runs_module.rs"));
    }
}
