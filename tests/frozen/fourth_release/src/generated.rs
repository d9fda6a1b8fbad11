//! Each table of the build script, as it is generated today and as that release generated it.

use fks::{KeylessMap, Map, Set, include_table};

use crate::{SSH, Service, Token};

macro_rules! tables {
    ($($name:ident, $file:literal: $type:ty, |$table:ident| $check:expr;)*) => {$(
        #[test]
        fn $name() {
            const WRITTEN: $type = include_table!($file);
            const SOURCE: $type = include!(concat!(env!("OUT_DIR"), "/", $file, ".rs"));
            const CONSTANT: $type = include!(concat!("../frozen/source/", $file, ".rs"));
            static FROZEN: $type = include!(concat!("../frozen/source/", $file, ".rs"));
            for $table in [WRITTEN, SOURCE, CONSTANT, FROZEN] {
                assert!($check);
            }
        }
    )*};
}

tables! {
    letters, "letters": Map<char, u16>,
        |map| map.len() == 53 && [map[&'Z'], map[&'a'], map[&'ß']] == [0x20, 0xFFE0, 0];
    keyless_letters, "keyless_letters": KeylessMap<char, u16>,
        |map| map[&'q'] == 0xFFE0 && map.get(&'[').is_none();
    status, "status": Map<u16, &str>, |map| map[&418] == "I am a teapot";
    structs, "structs": Map<(&str, u16), Service>, |map| map[&("tcp", 22)] == SSH;
    named_structs, "named_structs": Map<(&str, u16), Service>, |map| map[&("tcp", 22)] == SSH;
    tokens, "tokens": Map<&str, Token>, |map| map["if"] == Token::If;
    nested, "nested": Map<&str, (Option<&str>, [i16; 2], &[char])>,
        |map| map["a"] == (Some("x"), [-1, 2], &['y'][..]) && map["b"].0.is_none();
    slices, "slices": Set<&[u32]>, |set| set.iter().any(|key| key == [70_000, 1]);
}
