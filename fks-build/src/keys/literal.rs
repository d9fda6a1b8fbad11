//! A key as a Rust literal, for a message or for generated code.

use fks_runtime::__private::{Decoder, KeyType, Scalar};

/// The next key of `decoder`. `text` spells a string or bytes, of the type that it is given.
pub fn literal(
    decoder: &mut Decoder<'_>,
    of: &KeyType,
    text: &dyn Fn(&[u8], &KeyType) -> String,
) -> Option<String> {
    let (open, element) = match *of {
        KeyType::Scalar(of) => return scalar(decoder.integer()?, of),
        KeyType::Str | KeyType::Slice(Scalar::U8) | KeyType::Array(Scalar::U8, _) => {
            return Some(text(decoder.text()?, of));
        }
        KeyType::Tuple(fields) => {
            let mut tuple = String::from("(");
            for (index, (_, field)) in fields.iter().enumerate() {
                tuple += if index > 0 { ", " } else { "" };
                tuple += &literal(decoder, field, text)?;
            }
            return Some(tuple + if fields.len() == 1 { ",)" } else { ")" });
        }
        KeyType::Slice(element) => ("&[", element),
        KeyType::Array(element, _) => ("[", element),
        // No builder takes these.
        KeyType::Enum(..) | KeyType::Only(_) | KeyType::Reference(_) => return None,
    };
    let mut list = String::from(open);
    decoder.numbers(|value| {
        list += if list.len() > open.len() { ", " } else { "" };
        list += &scalar(value, element)?;
        Some(())
    })?;
    Some(list + "]")
}

fn scalar(value: i128, of: Scalar) -> Option<String> {
    Some(match of {
        Scalar::Char => {
            format!("'{}'", char::from_u32(value as u32)?.escape_debug()).replace("\\\"", "\"")
        }
        Scalar::Bool => (value != 0).to_string(),
        Scalar::U128 => (value as u128).to_string(),
        _ => value.to_string(),
    })
}
