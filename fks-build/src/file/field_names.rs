//! From the names of columns to the fields of the user's struct.

use unicode_ident::{is_xid_continue, is_xid_start};

use crate::error::quoted;
use crate::message::{Message, message};

/// The words that are a field's name only as raw identifiers.
const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub ref \
    return static struct trait true try type typeof unsafe unsized use virtual where while yield";

/// An identifier for each column. Nothing else of a file's text gets into the code.
pub fn field_names<'t>(columns: impl IntoIterator<Item = &'t str>) -> Result<Vec<String>, Message> {
    let mut fields = Vec::new();
    for column in columns {
        let mut field = snake_case(column);
        if KEYWORDS.split(' ').any(|keyword| keyword == field) {
            field.insert_str(0, "r#");
        }
        let starts_well = field.trim_start_matches('_').starts_with(is_xid_start);
        let fault = if !starts_well || matches!(&*field, "crate" | "self" | "super") {
            "cannot name a field of {@value_struct}"
        } else if fields.contains(&field) {
            "names the same field as an earlier one"
        } else {
            fields.push(field);
            continue;
        };
        let cure = "rename it, or select the other columns with {@value_column}";
        return Err(message!("the column {} ", quoted(column)) + fault + ": " + cure);
    }
    Ok(fields)
}

/// `Port Number`, `port-number` and `portNumber` all give `port_number`.
fn snake_case(name: &str) -> String {
    let (mut field, mut previous, mut gap) = (String::new(), ' ', false);
    for c in name.chars() {
        if is_xid_continue(c) {
            let hump = c.is_uppercase() && (previous.is_lowercase() || previous.is_ascii_digit());
            if (gap || hump) && !field.is_empty() {
                field.push('_');
            }
            field.extend(c.to_lowercase());
            gap = false;
        } else {
            gap = true;
        }
        previous = c;
    }
    field
}
