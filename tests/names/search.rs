//! Both ways to find a variant: by comparing with a few names, and by a lookup.

use std::hint::black_box;

use fks::Names;

#[test]
fn from_name_agrees_with_the_table_at_every_size() {
    macro_rules! check {
        ($options:tt) => { check!($options [A] Bb Cat Dogs Eagle Ferret Giraffe Hedgehog Jellyfish KomodoDragonOfTheIsles); };
        ($options:tt [$($variant:ident)*] $($later:ident)*) => {{
            #[derive(Debug, PartialEq, Names)]
            #[fks $options]
            enum Animal { $($variant),* }

            for animal in Animal::ALL {
                let name = animal.name();
                assert_eq!(Animal::from_name(name), Some(animal));
                for query in [&name[1..], &name.to_uppercase(), &format!("{name}\0"), &name.replace('a', "\x01")] {
                    assert_eq!(Animal::from_name(query).as_ref(), Animal::NAMES.get(query), "{query}");
                }
            }
            check!(@grow $options [$($variant)*] $($later)*);
        }};
        (@grow $options:tt $all:tt) => {};
        (@grow $options:tt [$($variant:ident)*] $next:ident $($later:ident)*) => {
            check!($options [$($variant)* $next] $($later)*)
        };
    }
    check!(());
    check!((ignore_ascii_case));
}

#[test]
fn an_enum_that_is_only_printed_links_no_table() {
    macro_rules! with_alias {
        ($name:ident $alias:literal) => {
            #[derive(Names)]
            enum $name {
                #[fks(alias = $alias)]
                A,
                B,
                C,
                D,
                E,
                F,
                G,
                H,
                I,
                J,
            }
        };
    }
    with_alias!(Printed "only-shown");
    with_alias!(Parsed "also-found");
    assert_eq!(black_box(Printed::A).to_string(), "A");
    assert!(Parsed::from_name(black_box("A")).is_some());

    let program = std::fs::read(std::env::current_exe().unwrap()).unwrap();
    let is_linked = |words: [&str; 2]| {
        let alias = black_box(words).join("-");
        program.windows(alias.len()).any(|window| window == alias.as_bytes())
    };
    assert!(is_linked(["also", "found"]) && !is_linked(["only", "shown"]));
}
