//! `fks_match!` does what a `match` does.

#![deny(warnings)]

use std::cell::RefCell;
use std::num::ParseIntError;

use fks::fks_match;

/// Neither `Copy` nor `Clone`.
#[derive(fks::Key, Debug, PartialEq)]
enum Method {
    Get,
    Head,
    Post,
}

/// Asserts that the same arms give the same result in both forms, for each input.
macro_rules! assert_like_match {
    ($inputs:expr, $arms:tt) => {
        for input in $inputs {
            assert_eq!(fks_match!(match input $arms), match input $arms, "for {input:?}");
        }
    };
}

#[test]
fn every_key_finds_its_arm() {
    assert_like_match!(["", "if", "in", "of", "If", "i", "a key of more than fifteen bytes", "else"], {
        | "if" => 1,
        "in" | "of" | "" => 2,
        "a key of more than fifteen bytes" => 3,
        other => 10 + other.len(),
    });
    assert_like_match!('\0'..='\u{200}', { 'a' | 'é' => 1, '\n' => 2, _ => 0 });
    assert_like_match!([true, false], { true => 1, _ => 0 });
    assert_like_match!(0..3u8, { other => other + 1 });
}

#[test]
fn integers_take_the_type_of_the_scrutinee() {
    assert_like_match!(0..=u8::MAX, { 0 | 255 => 1, b'a' => 2, 7 => 3, _ => 0 });
    assert_like_match!(i16::MIN..=i16::MAX, { -32_768 => 1, -1 | 1 => 2, 900 => 3, n => n });
    assert_like_match!([0, 5, u64::MAX], { 0xFFFF_FFFF_FFFF_FFFF => 1, 5 => 2, _ => 0 });
    assert_like_match!([0, 1 << 100, u128::MAX], { 0 => 1, u128::MAX => 2, _ => 0 });
    assert_like_match!(&[1usize, 2, 3], { 1 => 7, 3 => 8, other => *other });
    assert_like_match!(0..4, { 1 => 'a', 2 => 'b', _ => 'c' });
}

#[test]
fn bytes_and_strings() {
    let inputs: [&[u8]; 5] = [b"GET", b"HEAD", b"\xff", b"", b"PUT"];
    assert_like_match!(inputs, { b"GET" => 1, b"HEAD" | b"" => 2, _ => 0 });
    assert_like_match!(inputs, { [255] => 1, [] | [b'G', b'E', b'T'] => 2, b"PUT" => 3, _ => 0 });
    assert_like_match!([[1u8, 2], [2, 1]], { [1, 2] => 1, _ => 0 });
    let mixed = inputs.map(|input| {
        fks_match!(match input {
            "GET" => 1,
            b"\xff" => 2,
            _ => 0,
        })
    });
    assert_eq!(mixed, [1, 0, 2, 0, 0]);
    let strings = inputs.map(|input| {
        fks_match!(match input {
            "PUT" => 1,
            _ => 0,
        })
    });
    assert_eq!(strings, [0, 0, 0, 0, 1]);
}

#[test]
fn constants_enums_and_tuples() {
    const PORT: u16 = 80;
    const MAGIC: [u8; 2] = *b"MZ";
    assert_like_match!(0..=u16::MAX, { 443 | PORT => 1, u16::MAX => 2, 8 | 9 => 3, _ => 0 });
    assert_like_match!([*b"MZ", [0, 0], [0, 1]], { MAGIC => 1, [0, 0] => 2, _ => 0 });
    assert_like_match!(&[Method::Get, Method::Head, Method::Post], {
        Method::Post => 1,
        Method::Get => 2,
        _ => 0,
    });
    assert_like_match!([("http", 80u16), ("http", 81), ("ftp", 21), ("ftp", 80)], {
        ("ftp", 21) => 1,
        ("http", PORT) | ("http", 8080) => 2,
        other => other.1,
    });
    assert_like_match!([(&b"a"[..], 1i8), (b"bc", -1), (b"bc", 1)], {
        (b"a", 1) => 1,
        (b"bc", -1) => 2,
        _ => 0,
    });
    assert_eq!(fks_match!(match 1u64 << 40 { 1 << 40 => 1, 1 << 8 => 2, _ => 0 }), 1);
}

#[test]
fn options() {
    macro_rules! with {
        ($([$($option:tt)*])*) => {$(
            let found = ["a", "b", "c", "d", "e"].map(|word| {
                fks_match!($($option)* match word { "d" => 1, "a" | "c" => 2, "b" => 3, _ => 0 })
            });
            assert_eq!(found, [2, 3, 2, 1, 0]);
        )*};
    }
    with! { [#![seed = 3]] [#![ordered]] [#![compact] #![textbook]] [#![family = "linear"]] }
    assert!(fks_match!(#![ignore_ascii_case] match "hOST" { "Host" => true, _ => false }));
    assert!(fks_match!(
        match "STRASSE" {
            #![ignore_case]
            "straße" => true,
            _ => false,
        }
    ));
}

#[test]
fn a_block_needs_no_comma() {
    const fn pick<const A: i32, const B: i32>() -> i32 {
        A + B
    }
    assert_like_match!(-3..12i32, {
        0 => { let n = 1; n + 1 }
        -1 => if pick::<1, 2>() < 2 { 1 } else if let 1..=5 = pick::<1, 2>() { 2 } else { 3 }
        -2 => match pick::<0, 0>() { 0 => 4, _ => 5 }
        1 => 'found: { if pick::<1, 1>() == 2 { break 'found 6 } 7 }
        2 => const { 8 }
        3 => match 3 { 3 => -9i32, _ => 0 }.abs() + 1,
        4 => { let n = 5; n * 2 },
        #[allow(clippy::never_loop)]
        5 => loop { break 11 }
        6 => pick::<6, 6>(),
        _ => { let n = 2; n - 2 }
    });
}

#[test]
fn arms_leave_their_function_and_their_loops() {
    fn run(words: &[&str]) -> Result<i32, ParseIntError> {
        let mut sum = 0;
        'all: for pair in words.chunks(2) {
            for &word in pair {
                fks_match!(match word {
                    "skip" => continue,
                    "next" => break,
                    "stop" => break 'all,
                    "zero" => return Ok(0),
                    "twice" =>
                        for _ in 0..2 {
                            sum *= 2
                        },
                    number => sum += number.parse::<i32>()?,
                });
                sum += 100;
            }
        }
        Ok(sum)
    }
    assert_eq!(run(&["skip", "1", "next", "2", "twice", "stop", "3"]), Ok(504));
    assert_eq!(run(&["1", "zero", "x"]), Ok(0));
    assert!(run(&["x", "zero"]).is_err());
}

#[test]
fn arms_move_and_assign() {
    let (first, second, late);
    (first, second) = (String::from("first"), String::from("second"));
    let moved = fks_match! {
        match 2 {
            1 => { late = 1; first }
            2 => { late = 2; first + &second }
            _ => { late = 3; second }
        }
    };
    assert_eq!((&*moved, late), ("firstsecond", 2));
}

#[test]
fn only_a_last_arm_that_binds_moves_the_scrutinee() {
    let keep = |method: Method| {
        fks_match!(match method {
            Method::Get => (1, method),
            other => (0, other),
        })
    };
    assert_eq!([keep(Method::Get), keep(Method::Post)], [(1, Method::Get), (0, Method::Post)]);

    let mut state = (Method::Get,);
    for expected in [Method::Head, Method::Post] {
        fks_match!(match state.0 {
            Method::Get => state.0 = Method::Head,
            ref mut other => *other = Method::Post,
        });
        assert_eq!(state.0, expected);
    }
    assert_eq!(
        fks_match!(match 5u8 {
            1 => 0,
            mut n => {
                n += 1;
                n
            }
        }),
        6
    );
}

#[test]
fn the_scrutinee_is_evaluated_once_and_its_temporaries_outlive_the_statement() {
    struct Word<'a>(String, &'a RefCell<Vec<&'static str>>);
    impl Drop for Word<'_> {
        fn drop(&mut self) {
            self.1.borrow_mut().push("dropped");
        }
    }
    let log = RefCell::new(Vec::new());
    let note = |event| log.borrow_mut().push(event);
    let make = |text: &str| {
        note("made");
        Word(text.to_owned(), &log)
    };
    for (text, len) in [("key", 1), ("other", 5)] {
        let found = (
            fks_match!(match make(text).0.as_str() {
                #[cfg(test)]
                "key" => {
                    note("arm");
                    "k"
                }
                other => {
                    note("arm");
                    other
                }
            })
            .len(),
            note("used"),
        );
        assert_eq!((found.0, log.take()), (len, vec!["made", "arm", "used", "dropped"]));
    }
}

#[test]
fn conditions_also_choose_the_last_arm() {
    assert_like_match!(["a", "b", "cd"], {
        #[cfg(not(test))]
        "a" => no_such_function(),
        #[cfg(test)]
        "a" => 7,
        #[cfg(not(test))]
        "b" => 8,
        #[cfg(test)]
        other => other.len(),
        #[cfg(not(test))]
        _ => 9,
    });
    assert_like_match!(["a"], { #[cfg(not(test))] "a" => 1, _ => 2 });
}

#[test]
fn arms_coerce_nest_and_see_their_own_names() {
    fn generic<T: Default + ToString>(word: &str) -> Box<dyn ToString + '_> {
        let (__fks_index, __fks_key) = (1, 2);
        fks_match!(match word {
            "sum" => Box::new(__fks_index + __fks_key),
            "nested" => fks_match!(match word.len() {
                6 => Box::new('6'),
                _ => Box::new(false),
            }),
            "default" => Box::new(T::default().to_string()),
            other => Box::new(other),
        })
    }
    let texts = ["sum", "nested", "default", "x"].map(|word| generic::<u8>(word).to_string());
    assert_eq!(texts, ["3", "6", "0", "x"]);
}

#[test]
fn forwarded_fragments() {
    macro_rules! forward {
        ($value:expr, $key:pat, $block:block, $expression:expr, $last:pat => $body:expr) => {
            fks_match!(match $value * 2 { $key => $block 6 => $expression, $last => $body })
        };
    }
    let run = |n: u8| forward!(n + 1, 4, { 10 }, { u8::from(n > 0) } + 20, other => other);
    assert_eq!([1, 2, 3].map(run), [10, 21, 8]);
}
