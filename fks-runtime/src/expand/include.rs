//! The way from a build script's output into a crate.

/// Includes a table that a build script generated with `fks_build`. The argument is the name that
/// the script passed to `write`.
///
/// ```no_run
/// // In the `main` of build.rs
/// fks_build::Set::from_iter(["if", "else"]).write("keywords")?;
/// # Ok::<(), fks_build::Error>(())
/// ```
///
/// ```ignore
/// // In the crate
/// static KEYWORDS: fks::Set<&str> = fks::include_table!("keywords");
/// ```
///
/// The declared type must match the table that the script built. If rustc reports that `OUT_DIR` is
/// not defined, the crate has no build script.
#[macro_export]
macro_rules! include_table {
    ($name:expr $(,)?) => {{
        // The file calls this crate by this name, whatever the project calls it.
        mod __fks {
            pub use $crate::__private;
        }
        // rust-analyzer refuses an `env!` that has a message of its own.
        ::core::include!(::core::concat!(::core::env!("OUT_DIR"), "/", $name, ".fks.rs"))
    }};
}
