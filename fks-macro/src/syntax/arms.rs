//! Splits a `match` into options, a scrutinee and arms.

use proc_macro2::{Delimiter, Group, TokenTree};

use crate::diagnostic::{Diagnostic, show};
use crate::syntax::cursor::TokenCursor;
use crate::syntax::entries::{self, WrittenEntry, WrittenTable};
use crate::syntax::scan;
use crate::syntax::tokens::{is_punct, is_word, trees, unwrapped};

pub struct WrittenMatch<'a> {
    options: Vec<&'a Group>,
    pub scrutinee: Vec<TokenTree>,
    braces: Group,
    arms: Vec<TokenTree>,
}

impl<'a> WrittenMatch<'a> {
    pub fn parse(tokens: &'a [TokenTree]) -> Result<Self, Diagnostic> {
        let mut cursor = TokenCursor { rest: tokens };
        let options = entries::options(&mut cursor);
        match &unwrapped(cursor.rest)[..] {
            [keyword, scrutinee @ .., TokenTree::Group(braces)]
                if is_word(keyword, "match")
                    && !scrutinee.is_empty()
                    && braces.delimiter() == Delimiter::Brace =>
            {
                let (scrutinee, arms) = (scrutinee.to_vec(), trees(braces.stream()));
                Ok(Self { options, scrutinee, braces: braces.clone(), arms })
            }
            other => Err(Diagnostic::at(
                other,
                "expected a `match`: write `fks_match!(match value { key => ..., _ => ... })`",
            )),
        }
    }

    /// The options, and every arm as an entry.
    pub fn table(&self) -> Result<WrittenTable<'_>, Diagnostic> {
        let mut cursor = TokenCursor { rest: &self.arms };
        let mut table = WrittenTable { options: self.options.clone(), entries: Vec::new() };
        table.options.append(&mut entries::options(&mut cursor));
        while !cursor.rest.is_empty() {
            table.entries.push(arm(&mut cursor)?);
        }
        Ok(table)
    }

    /// Removes the arm that takes every other value from `arms`, those that `#[cfg]` has left.
    pub fn last_arm<'b>(
        &self,
        arms: &mut Vec<WrittenEntry<'b>>,
    ) -> Result<WrittenEntry<'b>, Diagnostic> {
        let last = arms.pop();
        for arm in &*arms {
            // Before the last arm, a bare name is a constant.
            if matches!(catch_all(arm.keys), Some(name) if name == "_" || arm.keys.len() > 1) {
                let pattern = show(arm.keys);
                let message = format!("`{pattern}` matches every value: make this the last arm");
                return Err(Diagnostic::at(arm.keys, &message));
            }
        }
        let message = "the last arm must match every other value: add `_ => ...` or `other => ...`";
        match last {
            Some(last) if catch_all(last.keys).is_some() => Ok(last),
            Some(last) => Err(Diagnostic::at(last.keys, message)),
            None => Err(Diagnostic::at(&[self.braces.clone().into()], message)),
        }
    }
}

fn arm<'a>(cursor: &mut TokenCursor<'a>) -> Result<WrittenEntry<'a>, Diagnostic> {
    let mut arm = entries::attributes(cursor, true)?;
    let end;
    (arm.keys, end) = entries::keys(cursor)?;
    refuse_guard_and_binding(arm.keys)?;
    refuse_nested_alternatives(arm.keys, false)?;
    if end.len() != 2 {
        return Err(entries::missing_arrow(arm.keys));
    }
    if let Some(len) = scan::block_len(cursor.rest) {
        arm.value = cursor.take(len);
        cursor.eat(",");
    } else {
        arm.value = entries::value(arm.keys, end, cursor)?;
    }
    Ok(arm)
}

fn refuse_guard_and_binding(keys: &[TokenTree]) -> Result<(), Diagnostic> {
    for at in 1..keys.len() {
        // An `if` after an operator or an `else` is part of a constant key.
        if is_word(&keys[at], "if")
            && !matches!(&keys[at - 1], TokenTree::Punct(punct) if punct.as_char() != '>')
            && !is_word(&keys[at - 1], "else")
        {
            let message =
                "an arm of `fks_match!` cannot have a guard: move the condition into the arm";
            return Err(Diagnostic::at(&keys[at..], message));
        }
        if is_punct(&keys[at], '@') {
            let message = "an arm with keys cannot bind a name: put the value in a variable first";
            return Err(Diagnostic::at(&keys[..=at], message));
        }
    }
    Ok(())
}

/// In `(1 | 2)` or `Port(80 | 443)`, a `match` sees two patterns, and a key would be a bitwise or.
fn refuse_nested_alternatives(tokens: &[TokenTree], is_nested: bool) -> Result<(), Diagnostic> {
    for (at, token) in tokens.iter().enumerate() {
        if is_nested && is_punct(token, '|') {
            let message =
                "`|` can only join whole keys: write each out, or put a bitwise or in a `const`";
            return Err(Diagnostic::at(&tokens[at..=at], message));
        }
        if let TokenTree::Group(group) = token {
            let is_nested = is_nested || group.delimiter() != Delimiter::None;
            refuse_nested_alternatives(&trees(group.stream()), is_nested)?;
        }
    }
    Ok(())
}

/// `_` or the name that `pattern` binds, if it takes any value. A capital marks a constant.
fn catch_all(pattern: &[TokenTree]) -> Option<String> {
    let pattern = unwrapped(pattern);
    let mut cursor = TokenCursor { rest: &pattern };
    cursor.eat_word("ref");
    cursor.eat_word("mut");
    let [TokenTree::Ident(name)] = cursor.rest else { return None };
    let name = name.to_string();
    (!name.starts_with(char::is_uppercase) && name != "true" && name != "false").then_some(name)
}
