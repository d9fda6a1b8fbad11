//! Looks up one key: hashes the query, finds the only slot in which it can be, and compares it with that slot.
//!
//! ```text
//! fingerprint = hash(query)
//! bucket      = buckets[h(fingerprint)]
//! slot        = bucket.offset + hᵢ(fingerprint)      where i = bucket.draw
//! difference  = records[slot] ^ query                zero for a hit
//! ```
//!
//! The code calls a string or a byte string a *text*. The module [`text`] takes these steps for `get("else")`
//! in a table of 200 keys. A table of about 50 keys has no buckets; the manual's architecture page follows one.
//!
//! | step | result |
//! |---|---|
//! | read the string as two words, with its length in the last byte | `0x65736c65, 0x0400000000000000` |
//! | multiply each by a seed, and add | the fingerprint `0xd93c93b45c1ba8b9` |
//! | take its top six bits | bucket 54 of 64 |
//! | load that bucket | offset 65, draw 0 |
//! | rotate the bits below by the draw, and add five of them to the offset | 65 + 23 = slot 88 |
//! | xor the two words with record 88 | zero, so the answer is value 88 |
//!
//! Any other query that came to slot 88 would differ from its record, and miss.
//!
//! | module | contents |
//! |---|---|
//! | [`dispatch`] | the path from a container to its table's lookup function |
//! | [`text`], [`integer`], [`tuple`](mod@tuple) | the whole lookup for one kind of key, from the top down |
//! | [`slot`], [`filter`] | the steps after the fingerprint, which all kinds share |
//! | [`rows`] | the reads of a bucket, a tag and a record |
//! | [`proven`] | the same reads without bounds checks, which only views use |
//! | [`buffer`] | a stack buffer for a query that must first be encoded or folded |
//! | [`found`] | the result of a lookup |
//! | [`many`] | batches, and the search for the longest prefix |
//! | [`constant`] | the lookup in a constant expression |

mod buffer;
mod constant;
pub mod dispatch;
mod filter;
pub mod found;
mod integer;
pub mod many;
mod proven;
mod rows;
mod slot;
mod text;
pub mod tuple;

#[cfg(test)]
mod tests {
    extern crate std;

    use std::format;

    use crate::format::sections::Section;
    use crate::format::table::Table;
    use crate::view::file::SavedFile;

    #[test]
    fn the_worked_example_is_true() {
        let others = (1..200).map(|n| format!("keyword_{n}")).chain(["else".into()]);
        let file = fks_build::Set::from_iter(others).seed(1).to_bytes().unwrap();
        let file = SavedFile::open(&file).unwrap();
        let table: Table<'_, '_> = Table::new(&file.parameters, file.body);

        let words = table.words(b"else").folded;
        let fingerprint = table.hash_words(words);
        let bucket = table.primary(fingerprint);
        let stored = table.number(Section::Buckets, bucket as usize, 2) as u32;
        let (offset, draw) = crate::format::placement::interleaved(stored, 2);
        let place = table.secondary(table.low(fingerprint), draw, 32);
        let found = table.find_text(b"else");
        let steps = [
            format!("{:#x}, {:#018x}", words[0], words[1]),
            format!("{fingerprint:#x}"),
            format!("bucket {bucket} of {}", file.prologue.header.buckets),
            format!("offset {offset}, draw {draw}"),
            format!("{offset} + {place} = slot {}", found.index),
        ];
        let page = include_str!("mod.rs").split("#[cfg(test)]").next().unwrap();
        assert!(found.hit() && steps.iter().all(|step| page.contains(step)), "{steps:#?}");
    }
}
