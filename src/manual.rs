//! The manual. Start with [`macros`], or with [`key_files`] if your keys are in a file.
//!
//! These modules contain no code. They are the Markdown pages in the crate's `docs` folder.

#[cfg(feature = "macros")]
fks_macro::__manual!();

/// Without a procedural macro to rewrite the links between pages, a script does that in the browser.
#[cfg(not(feature = "macros"))]
macro_rules! pages {
    ($($module:ident $file:literal)*) => {$(
        #[doc = include_str!(concat!("../docs/", $file))]
        #[doc = concat!("\n<script>\n", include_str!("manual.js"), "</script>")]
        pub mod $module {}
    )*};
}

#[cfg(not(feature = "macros"))]
pages! {
    architecture "architecture.md"
    benchmarks "benchmarks.md"
    build_time "build-time.md"
    const_macros "const-macros.md"
    file_format "file-format.md"
    firmware "firmware.md"
    from_phf "from-phf.md"
    key_files "key-files.md"
    keyless "keyless.md"
    lexers "lexers.md"
    macros "macros.md"
    names "names.md"
    recipes "recipes.md"
    saved_tables "saved-tables.md"
    standalone "standalone.md"
    theory "theory.md"
    unicode "unicode.md"
}
