//! Turns the [templates](super::lookup) into the functions of one module.
//!
//! | a template has | the module has |
//! |---|---|
//! | `if self.with.compact { a } else { b }`, on one line or as blocks | `a` or `b` |
//! | `self.hash(key)` | `hash(key)`, and that function |
//! | `self.seeds` | `SEEDS` |

use super::lookup::{Choices, TEMPLATES};

const CONDITION: &str = "if self.with.";
const INDENT: &str = "    ";

/// The functions that one entry point needs.
pub struct Functions {
    /// The functions from the top down, indented as in a module.
    pub code: String,
    /// The fields of `Table` that they read, in the order of their first use.
    pub fields: Vec<String>,
}

impl Functions {
    pub fn new(entry: &str, with: Choices) -> Self {
        let (mut pending, mut written) = (vec![entry.to_owned()], Vec::new());
        let mut functions = Self { code: String::new(), fields: Vec::new() };
        while let Some(name) = pending.pop() {
            if written.contains(&name) {
                continue;
            }
            let mut calls = Vec::new();
            functions.code += if written.is_empty() { "" } else { "\n" };
            for line in resolve(&template(&name), with) {
                let line = match line.split_once(&format!("fn {name}(&self, ")) {
                    Some((_, rest)) => {
                        let public = if name == entry { "pub(super) " } else { "" };
                        format!("{INDENT}#[inline]\n{INDENT}{public}fn {name}({rest}")
                    }
                    None => without_self(&line, &mut calls, &mut functions.fields),
                };
                functions.code.extend([&line, "\n"]);
            }
            pending.extend(calls.into_iter().rev());
            written.push(name);
        }
        functions
    }
}

/// The lines of the function `name`, with its comment.
fn template(name: &str) -> Vec<&'static str> {
    let signature = format!("fn {name}(&self, ");
    let file = TEMPLATES.iter().find(|file| file.contains(&signature));
    let lines = Vec::from_iter(file.expect("a template calls only templates").lines());
    let at = lines.iter().position(|line| line.contains(&signature)).unwrap_or_default();
    let comment = lines[..at].iter().rev().take_while(|line| line.starts_with("    ///")).count();
    let body = lines[at..].iter().take_while(|&&line| line != "    }").count();
    lines[at - comment..=at + body].to_vec()
}

/// Replaces each condition on a choice with the branch that it takes.
fn resolve(mut lines: &[&str], with: Choices) -> Vec<String> {
    let mut resolved = Vec::new();
    while let Some((&line, rest)) = lines.split_first() {
        lines = rest;
        let (indent, statement) = line.split_at(line.len() - line.trim_start().len());
        if !statement.starts_with(CONDITION) || !statement.ends_with('{') {
            resolved.push(resolve_inline(line, with));
            continue;
        }
        let (mut opening, mut taken) = (statement, None);
        while opening != "}" {
            let closes =
                |line: &&str| line.strip_prefix(indent).is_some_and(|rest| rest.starts_with('}'));
            let (branch, rest) =
                lines.split_at(lines.iter().take_while(|line| !closes(line)).count());
            let holds =
                opening.split_once(CONDITION).is_none_or(|(_, rest)| with.named(name_at(rest)));
            taken = taken.or(holds.then_some(branch));
            (opening, lines) = (rest[0].trim_start(), &rest[1..]);
        }
        let branch = resolve(taken.unwrap_or_default(), with);
        resolved.extend(branch.iter().map(|line| line.replacen(INDENT, "", 1)));
    }
    resolved
}

/// Resolves the conditions that lie within one line, and whose branches have no braces.
fn resolve_inline(line: &str, with: Choices) -> String {
    let resolved = line.split_once(CONDITION).and_then(|(before, rest)| {
        let (name, rest) = rest.split_once(" { ")?;
        let (then, rest) = rest.split_once(" } else { ")?;
        let (otherwise, after) = rest.split_once(" }")?;
        Some(
            [before, if with.named(name) { then } else { otherwise }, &resolve_inline(after, with)]
                .concat(),
        )
    });
    resolved.unwrap_or_else(|| line.to_owned())
}

/// Makes each method in `line` a function and each field a constant, and notes their names.
fn without_self(line: &str, calls: &mut Vec<String>, fields: &mut Vec<String>) -> String {
    let mut pieces = line.split("self.");
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (name, rest) = piece.split_at(name_at(piece).len());
        if rest.starts_with('(') {
            calls.push(name.to_owned());
            plain += piece;
        } else {
            if !fields.iter().any(|field| field == name) {
                fields.push(name.to_owned());
            }
            plain.extend([&name.to_ascii_uppercase(), rest]);
        }
    }
    plain
}

/// The identifier that `code` starts with.
fn name_at(code: &str) -> &str {
    code.split(|c: char| c != '_' && !c.is_ascii_alphanumeric()).next().unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_first_branch_that_holds_remains() {
        let template = [
            "    if self.with.long_keys {",
            "        a",
            "    } else if self.with.compact {",
            "        if x {",
            "            f(if self.with.tiny_keys { b } else { c })",
            "        }",
            "    } else {",
            "        d",
            "    }",
            "    if self.with.long_keys {",
            "        e",
            "    }",
        ];
        let with = Choices { compact: true, ..Choices::default() };
        assert_eq!(resolve(&template, with), ["    if x {", "        f(c)", "    }"]);
        assert_eq!(resolve(&template, Choices::default()), ["    d"]);
        assert_eq!(resolve(&template, Choices { long_keys: true, ..with }), ["    a", "    e"]);
    }
}
