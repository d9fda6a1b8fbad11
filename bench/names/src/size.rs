//! The bytes that forty small enums add to a release binary, beside strum's.

use harness::{Scratch, heading};

const ENUMS: usize = 40;

/// The attribute of an enum, and the start of the one that names a variant.
type Derive = [&'static str; 2];

const FKS: Derive = ["#[derive(fks::Names)]", "fks(rename"];
const STRUM: Derive = ["#[derive(strum::EnumString, strum::Display)]", "strum(serialize"];

/// What a program does with each enum `E`, given a `word` that it cannot foresee.
const USES: [(&str, &str); 4] = [
    ("parsed and printed", "if let Ok(found) = word.parse::<E>() { show(&found) }"),
    (
        "parsed and printed, with the error",
        "match word.parse::<E>() { Ok(found) => show(&found), Err(error) => show(&error) }",
    ),
    ("only parsed", "black_box(word.parse::<E>().ok());"),
    ("only printed", "show(&black_box(E::V0));"),
];

pub fn report() {
    let scratch = Scratch::new(
        "names",
        "[dependencies]\nfks.path = 'CHECKOUT'\nstrum = { version = '0.28.0', features = ['derive'] }",
    );
    let names = sets::spread("words", ENUMS * 8);
    let without = scratch.bytes(&program(&[], FKS, ""));
    heading(&["40 enums of 3 to 8 variants"], &["fks, bytes", "strum, bytes", "fks over strum"]);
    for (title, statement) in USES {
        let [ours, theirs] =
            [FKS, STRUM].map(|derive| scratch.bytes(&program(&names, derive, statement)) - without);
        println!("| {title} | {ours} | {theirs} | {:.2} |", ours as f64 / theirs as f64);
    }
}

/// A program with an enum for each eight of `names`, of which it takes three to eight.
fn program(names: &[&str], [derive, naming]: Derive, statement: &str) -> String {
    let (mut modules, mut calls) = (String::new(), String::new());
    for (number, names) in names.chunks(8).enumerate() {
        let variant = |(n, name): (usize, &&str)| format!("#[{naming} = {name:?})] V{n},\n");
        let variants: String = names.iter().take(3 + number % 6).enumerate().map(variant).collect();
        modules += &format!(
            "mod m{number} {{
                use super::*;
                {derive} enum E {{\n{variants}}}
                #[inline(never)]
                pub fn run(word: &str) {{ {statement} }}
            }}\n"
        );
        calls += &format!("m{number}::run(&word);\n");
    }
    format!(
        "#![allow(unused)]
        use std::hint::black_box;
        {modules}
        #[inline(never)]
        fn show(what: &dyn std::fmt::Display) {{ println!(\"{{what}}\") }}
        fn main() {{ for word in std::env::args() {{ show(&word); {calls} }} }}"
    )
}
