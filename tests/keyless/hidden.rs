//! No key's bytes are in the program, the generated source or the saved file.

use std::hint::black_box;
use std::{env, fs};

use fks::{KeylessMap, Map, fks_keyless_map, fks_map};

/// This file spells its queries backwards, or the program would have them.
fn forwards(text: &str) -> String {
    black_box(text).chars().rev().collect()
}

fn has(bytes: &[u8], part: &[u8]) -> bool {
    bytes.windows(part.len()).any(|window| window[0] == part[0] && window == part)
}

#[test]
fn not_in_this_program() {
    const CONSTANT: &str = "constant-q7zj";
    const SPREAD: [(&str, u8); 1] = [("spread-q7zj", 1)];
    static KEPT: Map<&str, u8> = fks_map! { "kept-q7zj" => 1 };
    static TEXTS: [KeylessMap<&str, u8>; 6] = [
        fks_keyless_map! { "literal-q7zj" => 1 },
        fks_keyless_map! { CONSTANT => 1, "beside-q7zj" => 1 },
        fks_keyless_map! { ..SPREAD },
        fks_keyless_map! { concat!("joined", "-q7zj") => 1 },
        fks_keyless_map! { #![compact] "compact-q7zj" => 1 },
        fks_keyless_map! { #![ignore_case] "folded-q7zj" => 1 },
    ];
    static PAIRS: KeylessMap<(u8, &str), u8> = fks_keyless_map! { (1, "field-q7zj") => 1 };
    static LISTS: KeylessMap<&[u32], u8> = fks_keyless_map! { &[0x1357_9BDF, 0x2468_ACE0] => 1 };
    static NUMBERS: KeylessMap<u64, u8> = fks_keyless_map! { 0x0F1E_2D3C_4B5A_6978 => 1 };
    let local = fks_keyless_map! { CONSTANT => 1, "local-q7zj" => 1 };

    let program = fs::read(env::current_exe().unwrap()).unwrap();
    let key = |name: &str| format!("{name}{}", forwards("jz7q-"));
    assert!(black_box(KEPT).contains_key(&key("kept")) && has(&program, key("kept").as_bytes()));
    let names = ["literal", "beside", "spread", "joined", "compact", "folded"];
    for (map, name) in black_box(&TEXTS).iter().zip(names).chain([(&local, "local")]) {
        assert_eq!(map.get(&key(name)), Some(&1));
    }
    assert_eq!(black_box(PAIRS).get(&(1, &key("field"))), Some(&1));
    let suffix = key("");
    let places = (0..program.len()).filter(|&at| program[at..].starts_with(suffix.as_bytes()));
    assert!(places.into_iter().all(|at| program[..at].ends_with(b"kept")));

    let list = black_box([!0x1357_9BDFu32, !0x2468_ACE0]).map(|n| !n);
    assert_eq!(black_box(LISTS).get(&&list[..]), Some(&1));
    assert!(!has(&program, &list.map(u32::to_ne_bytes).concat()));
    let number = u64::from_str_radix(&forwards("8796A5B4C3D2E1F0"), 16).unwrap();
    assert_eq!(black_box(NUMBERS).get(&number), Some(&1));
    assert!(!has(&program, &number.to_ne_bytes()));
}

#[test]
fn not_in_source_or_file() {
    for len in [3, 2_000] {
        let texts = fks_build::KeylessMap::from_iter((0..len).map(|n| (format!("secret{n}"), n)));
        for builder in [texts.clone(), texts.clone().compact(), texts.ignore_case().ordered()] {
            assert!(!has(&builder.to_bytes().unwrap(), b"secret"));
            // Other tables say in `base` which letters their keys lack.
            let source = builder.to_source().unwrap();
            assert!(!source.contains("secret") && !source.contains("base:"));
        }
    }
    let lists = fks_build::KeylessMap::from_iter([(&[123_456u32, 7][..], ())]).to_source().unwrap();
    assert!(!lists.replace('_', "").contains("123456"), "{lists}");

    // The target must still be wide enough for them.
    let wide = fks_build::KeylessMap::from_iter([(7_654_321usize, ())]).to_source().unwrap();
    assert!(!wide.contains("7_654_321") && wide.contains("fits usize, 65_536"), "{wide}");
}
