//! `fks_match!`

use std::num::ParseIntError;

use fks::fks_match;

use crate::{Method, Name, Port};

/// The same arms give the same result in a `match`, for each input.
macro_rules! like_match {
    ($inputs:expr, $arms:tt) => {
        for input in $inputs {
            assert_eq!(fks_match!(match input $arms), match input $arms);
        }
    };
}

#[test]
fn every_type_of_key() {
    const WEB: u16 = 80;
    like_match!(["if", "of", "", "else"], { | "if" => 1, "of" | "" => 2, other => other.len() });
    like_match!([&b"GET"[..], b"\xFF", b"PUT"], { b"GET" => 1, [255] | [] => 2, _ => 0 });
    like_match!([&[1u16, 2][..], &[259]], { [1, 2] => 1, [3] => 2, _ => 0 });
    like_match!([-1i16, 1, 900], { -1 | 900 => 1, n => n });
    like_match!(&[1usize, 2], { 1 => 7, other => *other });
    like_match!([80u16, 81, 65_535], { WEB => 1, u16::MAX => 2, _ => 0 });
    like_match!(['é', 'e'], { 'é' => 1, _ => 0 });
    like_match!([true, false], { true => 1, _ => 0 });
    like_match!([("a", 80u16), ("a", 1)], { ("a", WEB) | ("b", 1) => 1, _ => 0 });
    like_match!([Method::Get, Method::Post], { Method::Post | Method::Head => 1, _ => 0 });
    like_match!([Port(80), Port(81)], { Port(80) | Port(443) => 1, _ => 0 });
    like_match!([1, 2].map(|id| Name { space: "a", id }), { Name { space: "a", id: 1 } => 1, _ => 0 });
    like_match!([0u8], { other => other });
}

#[test]
fn strings_match_any_query() {
    let (text, bytes) = (String::from("a"), &b"a"[..]);
    assert!(fks_match!(match text {
        "a" => text.len() == 1,
        _ => false,
    }));
    assert!(fks_match!(match bytes {
        "a" => true,
        b"\xFF" => false,
        _ => false,
    }));
}

#[test]
fn options_and_attributes() {
    macro_rules! with {
        ($query:literal: $([$($option:tt)*])*) => {$(
            assert_eq!(fks_match!($($option)* match $query { "b" => 1, "ß" | "a" => 2, _ => 0 }), 2);
        )*};
    }
    with!("a": [#![seed = 3] #![ordered]] [#![compact] #![textbook]] [#![family = "linear"]]);
    with!("A": [#![ignore_ascii_case]]);
    with!("SS": [#![ignore_case]]);
    assert!(fks_match!(
        match "A" {
            #![ignore_ascii_case]
            #[cfg(not(test))]
            "a" => no_such_function(),
            #[cfg(test)]
            #[allow(unused_variables)]
            "a" => {
                let unused = 1;
                true
            }
            _ => false,
        }
    ));
}

#[test]
fn arms_leave_their_function_and_their_loops() {
    fn run(words: &[&str]) -> Result<i32, ParseIntError> {
        let mut sum = 0;
        'all: for &word in words {
            fks_match! {
                match word {
                    "skip" => continue,
                    "stop" => break 'all,
                    "zero" => { return Ok(0) }
                    number => sum += number.parse::<i32>()?,
                }
            }
        }
        Ok(sum)
    }
    assert_eq!([run(&["1", "skip", "2", "stop", "3"]), run(&["1", "zero"])], [Ok(3), Ok(0)]);
    assert!(run(&["x"]).is_err());
}

#[test]
fn arms_move_borrow_and_coerce() {
    fn shown<T: Default + ToString>(word: &str) -> Box<dyn ToString + '_> {
        fks_match!(match word {
            "default" => Box::new(T::default().to_string()),
            "nested" => fks_match!(match word.len() {
                6 => Box::new('6'),
                _ => Box::new(false),
            }),
            other => Box::new(other),
        })
    }
    assert_eq!(
        ["default", "nested", "x"].map(|word| shown::<u8>(word).to_string()),
        ["0", "6", "x"]
    );

    let (mut port, text) = (Port(1), String::from("moved"));
    fks_match!(match port {
        Port(2) => port = Port(3),
        ref mut other => other.0 += 1,
    });
    assert_eq!(
        fks_match!(match port {
            Port(2) => text,
            _ => text + "!",
        }),
        "moved"
    );
    // A temporary of the scrutinee lives to the end of the statement.
    assert_eq!(
        fks_match!(match String::from("ab").as_str() {
            "a" => "",
            other => other,
        })
        .len(),
        2
    );
}
