//! The worked example in `docs/architecture.md` is true.

use fks::__private::{SavedFile, Store, Table};

const PAGE: &str = include_str!("../docs/architecture.md");
const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for if impl in let loop macro match mod move mut override priv pub \
    ref return self Self static struct super trait true try type typeof unsafe unsized use virtual \
    where while";

#[test]
fn a_keyword_takes_the_steps_on_the_page() {
    let keywords = fks_build::Map::from_iter(KEYWORDS.split(' ').zip(0u8..));
    let bytes = keywords.to_bytes().unwrap();
    let file = SavedFile::open(&bytes).unwrap();
    let (header, table) =
        (&file.prologue.header, <Table<'_, '_>>::new(&file.parameters, file.body));
    assert!(matches!((header.len, header.store, header.buckets), (50, Store::Ends, 0)));

    let words = table.words(b"while").folded;
    let fingerprint = table.hash_words(words);
    let slot = table.primary(fingerprint);
    // The index column follows the records.
    let index = file.body[16 * 50 + slot as usize];
    assert_eq!(table.find_text(b"while").get(), Some(index as usize));
    let steps = [
        format!("`{:#x}`", words[0]),
        format!("`{:#x}`", words[1]),
        format!("`{fingerprint:#x}`"),
        format!("slot {slot} of {}", header.slots),
        format!("index {index}"),
    ];
    assert!(steps.iter().all(|step| PAGE.contains(step)), "{steps:#?}");
}
