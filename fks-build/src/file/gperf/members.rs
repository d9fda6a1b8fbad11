//! The members of the struct that a gperf file declares, which are to its rows as a header.

use super::syntax::{fields, without_comments};

pub struct Member {
    pub name: String,
    pub is_pointer: bool,
}

/// What the declarations say of a row's fields.
pub enum Struct {
    None,
    /// `struct word;`, whose members are in some included file.
    Elsewhere,
    Members(Vec<Member>),
}

impl Struct {
    /// `code` is the declarations' C outside `%{ %}`, of which gperf takes the last for the struct.
    pub fn of(code: &str) -> Self {
        let code = without_comments(code);
        let declarations = fields(&code, |c| c == ';');
        let is_struct = |text: &&str| words(text).any(|word| word == "struct" || word == "class");
        let Some(declaration) = declarations.into_iter().rfind(is_struct) else {
            return Self::None;
        };
        let body = declaration.split_once('{').and_then(|(_, rest)| rest.rsplit_once('}'));
        let Some((body, _)) = body else { return Self::Elsewhere };
        // The comma of a template's arguments divides no members.
        let body = body.replace('<', "[").replace('>', "]");
        let lines = fields(&body, |c| c == ';');
        let declarators = lines.into_iter().flat_map(|line| fields(line, |c| c == ','));
        Self::Members(declarators.filter_map(member).collect())
    }
}

/// From `const char *name`, `int size[2]`, `unsigned flag : 1` or `void (*run)(int)`.
fn member(declarator: &str) -> Option<Member> {
    let declarator = declarator.rsplit('}').next()?;
    let declarator = declarator.split("__attribute__").next()?.replace("::", "_");
    let bare = match declarator.split_once('(') {
        Some((_, inner)) if inner.trim_start().starts_with('*') => inner.split(')').next()?,
        _ => &declarator,
    };
    // The last part is the member's own: any before it is a template's.
    let mut parts = bare.split([':', '=']).next()?.split(']');
    let named =
        parts.rfind(|part| words(part.split('[').next().unwrap_or(part)).next().is_some())?;
    let name = words(named.split('[').next()?).next_back()?.to_owned();
    Some(Member { name, is_pointer: named.contains('*') })
}

fn words(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split(|c: char| c != '_' && !c.is_alphanumeric()).filter(|word| !word.is_empty())
}
