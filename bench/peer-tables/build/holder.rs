//! The two ways to hold a table.

/// Beyond this rustc takes minutes and gigabytes to read the entries of phf and quickphf, so their
/// generators run at start-up.
pub const MAX_SOURCE: usize = 50_000;

/// A function `name` that gives a `static` table.
pub fn in_source(name: &str, of: &str, table: &str) -> String {
    format!(
        "#[inline] pub fn {name}() -> impl Table<{of}> {{ static TABLE: {of} = {table}; || &TABLE }}\n"
    )
}

/// A function `name` that gives a table which `build` makes once.
pub fn at_start_up(name: &str, of: &str, build: &str) -> String {
    format!(
        "pub fn {name}() -> impl Table<{of}> {{ static TABLE: LazyLock<{of}> = LazyLock::new(|| {build}); held(&*TABLE) }}\n"
    )
}
