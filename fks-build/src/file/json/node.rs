//! JSON as it stands in the text: a map would hide duplicates, and lose their places.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::error::quoted;
use crate::file::check::has_stray_tilde;
use crate::file::report::Warnings;
use crate::file::sample::named;

/// Well-formed JSON, as a piece of the file's text.
#[derive(Clone, Copy)]
pub struct Node<'t>(pub &'t str);

/// An element of an array, or a member of an object with its name.
#[derive(Clone, Copy)]
pub struct Item<'t> {
    pub name: Option<Node<'t>>,
    pub value: Node<'t>,
}

struct Collect;

impl<'t> Visitor<'t> for Collect {
    type Value = Vec<Item<'t>>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object or an array")
    }

    fn visit_seq<A: SeqAccess<'t>>(self, mut array: A) -> Result<Self::Value, A::Error> {
        let mut items = Vec::new();
        while let Some(value) = array.next_element::<&RawValue>()? {
            items.push(Item { name: None, value: Node(value.get()) });
        }
        Ok(items)
    }

    fn visit_map<A: MapAccess<'t>>(self, mut object: A) -> Result<Self::Value, A::Error> {
        let mut items = Vec::new();
        while let Some((name, value)) = object.next_entry::<&RawValue, &RawValue>()? {
            items.push(Item { name: Some(Node(name.get())), value: Node(value.get()) });
        }
        Ok(items)
    }
}

/// The items of the object or the array that is all of `text`.
pub fn parse_items(text: &str) -> serde_json::Result<Vec<Item<'_>>> {
    let mut parser = serde_json::Deserializer::from_str(text);
    let items = parser.deserialize_any(Collect)?;
    parser.end().map(|()| items)
}

impl<'t> Node<'t> {
    pub fn parse(text: &'t str) -> serde_json::Result<Self> {
        serde_json::from_str::<&RawValue>(text).map(|value| Self(value.get()))
    }

    pub fn is_object(self) -> bool {
        matches!(self.0.as_bytes(), [b'{', ..])
    }

    pub fn is_array(self) -> bool {
        matches!(self.0.as_bytes(), [b'[', ..])
    }

    /// Only an object or an array has any.
    pub fn items(self) -> Vec<Item<'t>> {
        parse_items(self.0).unwrap_or_default()
    }

    /// The text of a string, unless it has half of a surrogate pair.
    pub fn text(self) -> Option<Cow<'t, str>> {
        match self.0.as_bytes().contains(&b'\\') {
            true => serde_json::from_str(self.0).ok().map(Cow::Owned),
            false => Some(self.0[1..self.0.len() - 1].into()),
        }
    }

    /// What a JSON Pointer leads to from here, or the step at which it leads nowhere.
    pub fn follow(self, pointer: &str) -> Result<Found<'t>, String> {
        if has_stray_tilde(pointer) {
            return Err(format!("{} has a `~` that is neither `~0` nor `~1`", quoted(pointer)));
        }
        let mut found = Found { node: self, is_exact: true };
        for step in pointer.split('/').skip(1) {
            let next = child(&found.node.items(), &step.replace("~1", "/").replace("~0", "~"))?;
            found = Found { is_exact: found.is_exact && next.is_exact, ..next };
        }
        Ok(found)
    }
}

/// What a name or a pointer leads to.
pub struct Found<'t> {
    pub node: Node<'t>,
    /// Whether every name on the way has the letter case that was asked for.
    pub is_exact: bool,
}

impl<'t> Found<'t> {
    /// The node at the end of a pointer, for which RFC 6901 allows no other letter case.
    pub fn pointed_at(self, line: usize, warnings: &mut Warnings) -> Node<'t> {
        if !self.is_exact {
            let cause = "a JSON Pointer matches a member only case-insensitively, and that member \
                         is used: spell the name as the file does";
            warnings.add(line, cause);
        }
        self.node
    }
}

/// The member called `name`, in any letter case, or the element with that index.
pub fn child<'t>(items: &[Item<'t>], name: &str) -> Result<Found<'t>, String> {
    let names: Vec<_> =
        items.iter().filter_map(|item| Some(item.name?.text().unwrap_or_default())).collect();
    if names.is_empty() {
        return match name.parse::<usize>().ok().filter(|&index| index < items.len()) {
            Some(index) if index.to_string() == name => {
                Ok(Found { node: items[index].value, is_exact: true })
            }
            Some(index) => Err(format!("the index {} is written {index}", quoted(name))),
            None => Err(format!("there is no {}", quoted(name))),
        };
    }
    match named(&names, name)[..] {
        [only] => Ok(Found { node: items[only].value, is_exact: names[only] == name }),
        [] => Err(format!("there is no member {} among {}", quoted(name), list_names(items))),
        _ => Err(format!("several members are named {}", quoted(name))),
    }
}

/// The first names among `items`, for a message.
pub fn list_names(items: &[Item<'_>]) -> String {
    let names = items.iter().filter_map(|item| item.name?.text());
    names.take(10).map(|name| quoted(&*name)).collect::<Vec<_>>().join(", ")
}
