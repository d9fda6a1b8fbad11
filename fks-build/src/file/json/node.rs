//! JSON as it stands in the text: a map would hide duplicates, and lose their places.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::error::quoted;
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
    pub fn follow(mut self, pointer: &str) -> Result<Self, String> {
        for step in pointer.split('/').skip(1) {
            self = child(&self.items(), &step.replace("~1", "/").replace("~0", "~"))?;
        }
        Ok(self)
    }
}

/// The member called `name`, in any letter case, or the element with that index.
pub fn child<'t>(items: &[Item<'t>], name: &str) -> Result<Node<'t>, String> {
    let names: Vec<_> =
        items.iter().filter_map(|item| Some(item.name?.text().unwrap_or_default())).collect();
    if names.is_empty() {
        let element = name.parse().ok().and_then(|index: usize| items.get(index));
        return element
            .map(|item| item.value)
            .ok_or_else(|| format!("there is no {}", quoted(name)));
    }
    match named(&names, name)[..] {
        [only] => Ok(items[only].value),
        [] => Err(format!("there is no member {} among {}", quoted(name), list_names(items))),
        _ => Err(format!("several members are named {}", quoted(name))),
    }
}

/// The first names among `items`, for a message.
pub fn list_names(items: &[Item<'_>]) -> String {
    let names = items.iter().filter_map(|item| item.name?.text());
    names.take(10).map(|name| quoted(&*name)).collect::<Vec<_>>().join(", ")
}
