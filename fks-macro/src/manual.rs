//! Makes each page in `docs` a module of the reference of `fks`. Only rustdoc runs this.
//!
//! A page links to files, which works wherever Markdown is read. In the reference there are no such
//! files, so its links are rewritten:
//!
//! | a link to | becomes |
//! |---|---|
//! | a page, as `key-files.md#limits` | one to its module, which rustdoc checks |
//! | an SVG image | the image itself |
//! | any other file | its text, without the link |

use std::path::Path;
use std::{env, fs, io};

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// The modules, for the crate that is being documented.
pub fn modules() -> TokenStream {
    let folder = Path::new(&env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join("docs");
    pages(&folder).unwrap_or_else(|error| {
        let message = format!("cannot read the manual in {}: {error}", folder.display());
        quote!(::core::compile_error!(#message);)
    })
}

fn pages(folder: &Path) -> io::Result<TokenStream> {
    let mut modules = TokenStream::new();
    for entry in fs::read_dir(folder)? {
        let file = entry?.file_name().to_string_lossy().into_owned();
        // An editor's scratch file is no page.
        let Some(module) = file.strip_suffix(".md").and_then(module) else { continue };
        let page = relinked(&fs::read_to_string(folder.join(&file))?, folder)?;
        modules.extend(quote!(#[doc = #page] pub mod #module {}));
    }
    Ok(modules)
}

/// The module of the page with this name, if a page can have it.
fn module(page: &str) -> Option<Ident> {
    let is_name = page.starts_with(|c: char| c.is_ascii_lowercase())
        && page.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
    is_name.then(|| Ident::new(&page.replace('-', "_"), Span::call_site()))
}

/// `page`, with the links that it needs in the reference.
fn relinked(page: &str, folder: &Path) -> io::Result<String> {
    let (mut out, mut openings, mut in_code) = (String::new(), Vec::new(), false);
    let mut chars = page.chars();
    while let Some(c) = chars.next() {
        // A fence has three, so this holds for blocks too.
        in_code ^= c == '`';
        if c == '[' && !in_code {
            openings.push(out.len());
        }
        let opening = if c == ']' && !in_code { openings.pop() } else { None };
        let link = opening.and_then(|_| chars.as_str().strip_prefix('(')?.split_once(')'));
        let (Some(opening), Some((target, rest))) = (opening, link) else {
            out.push(c);
            continue;
        };
        match retargeted(target, folder)? {
            Some(target) => out += &format!("]({target})"),
            None => _ = out.remove(opening),
        }
        chars = rest.chars();
    }
    Ok(out)
}

fn retargeted(target: &str, folder: &Path) -> io::Result<Option<String>> {
    let (file, heading) = target.split_at(target.find('#').unwrap_or(target.len()));
    Ok(if file.is_empty() || file.contains("://") {
        Some(target.to_owned())
    } else if file.ends_with(".svg") {
        let escaped = fs::read(folder.join(file))?.into_iter().map(|byte| format!("%{byte:02X}"));
        Some(format!("data:image/svg+xml,{}", String::from_iter(escaped)))
    } else {
        let module = file.strip_suffix(".md").and_then(module);
        module.map(|module| format!("crate::manual::{module}{heading}"))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn links_are_rewritten_and_code_is_not() {
        let code =
            "`f[0](a.md)`\n```\ng[1](a.md)\n```\n[a](#b) [c] (d) [e](https://example.org/f.md)";
        for (page, expected) in [
            ("[`#[a]`](key-files.md#limits).", "[`#[a]`](crate::manual::key_files#limits)."),
            ("é [the `b[0]` example](../examples/b), [c](../README.md)", "é the `b[0]` example, c"),
            (code, code),
        ] {
            assert_eq!(relinked(page, Path::new(".")).unwrap(), expected);
        }
    }
}
