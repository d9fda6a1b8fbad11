//! The scanner agrees with the full parser of `syn` on random expressions.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use syn::parse::{ParseStream, Parser};
use syn::{Arm, Expr};

// A procedural macro cannot be linked as a library, so its modules are compiled in.
#[path = "../src/syntax"]
#[allow(dead_code)]
mod syntax {
    pub mod cursor;
    pub mod scan;
    pub mod tokens;
}
use syntax::scan::{self, Cohesion};
use syntax::tokens::{stream, trees};

// Grammars, with `;;` between their rules. `E`, `T` and `P` stand for an expression, a type and a
// pattern, `OP` for an operator, and `F(...)` for a forwarded fragment. The first three rules end.
const EXPRESSIONS: &str = "a ;; 1 ;; { b } ;; true ;; \"s\" ;; (a, b) ;; [1, 2] ;; ::a::b ;; m!(,) ;; \
    m! { , } ;; a::S { x } ;; S::< T , T > { x } ;; f::< T , T >() ;; V::< T >::new ;; < T >::A ;; \
    < T as R< T , T >>::f::< T , 1> ;; E OP E ;; E OP E ;; E OP E ;; E < E ;; E > E ;; E | E ;; - E ;; \
    ! E ;; * E ;; & E ;; && E ;; &mut E ;; &raw const E ;; &raw ;; E as T ;; E as T ;; E ? ;; E .x ;; \
    E .0 ;; E .await ;; E .f::< T , T >() ;; E (a, b) ;; E [0] ;; E .. E ;; E ..= E ;; E .. ;; .. E ;; \
    .. ;; || E ;; | P , P | E ;; move | P : T , b: T | E ;; |a, b| -> T { a } ;; async move || E ;; \
    for<'a, 'b> |a: &'a T | E ;; if E { a } ;; if E { a } else { b } ;; \
    if E { a } else if E { b } else { c } ;; if let P = E && E { a } ;; match E { _ => 1, } ;; \
    while E {} ;; while let P = E {} ;; for P in E {} ;; loop {} ;; 'a: loop {} ;; 'a: { b } ;; \
    unsafe { a } ;; const { a } ;; async { a } ;; async move { a } ;; return ;; return E ;; break ;; \
    break 'a ;; break 'a E ;; break E ;; continue 'a ;; #[a] E ;; F(a + b) ;; F(a::b) ;; F(|a, b| a)";
const TYPES: &str = "u8 ;; _ ;; (A, B) ;; [u8; 2] ;; ! ;; a::B ;; M< T , T > ;; M::< T >::N ;; \
    M<'a, { 1 }, -1, I = T > ;; & T ;; &'a mut T ;; *const T ;; *mut T ;; fn(A, B) ;; fn(A) -> T ;; \
    for<'a> unsafe extern \"C\" fn() -> T ;; &dyn Fn(A, B) -> T ;; B<dyn R< T , T > + Send> ;; \
    < T as R< T , T >>::A ;; m!(,) ;; F(M<A, B>)";
const PATTERNS: &str = "a ;; _ ;; (a | b, c) ;; & P ;; mut a ;; 1..=2 ;; S { a, b } ;; \
    V::< T , T >(a) ;; < T >::A ;; a @ P";
const OPERATORS: &str = "+ ;; - ;; * ;; / ;; % ;; ^ ;; & ;; && ;; || ;; << ;; >> ;; == ;; != ;; <= ;; \
    >= ;; = ;; += ;; -= ;; *= ;; /= ;; %= ;; ^= ;; &= ;; |= ;; <<= ;; >>=";

fn generate(grammar: &str, depth: u32, random: &mut ChaCha8Rng) -> String {
    let rules: Vec<_> = grammar.split(";;").collect();
    let choices = if depth == 0 && grammar != OPERATORS { 3 } else { rules.len() };
    let rule = rules[random.next_u32() as usize % choices];
    let words = rule.split_whitespace().map(|word| {
        let grammar = match word {
            "E" => EXPRESSIONS,
            "T" => TYPES,
            "P" => PATTERNS,
            "OP" => OPERATORS,
            _ => return word.to_owned(),
        };
        generate(grammar, depth.saturating_sub(1), random)
    });
    words.collect::<Vec<_>>().join(" ")
}

fn lex(text: &str) -> Vec<TokenTree> {
    let mut tokens = Vec::new();
    for token in text.parse::<TokenStream>().unwrap() {
        match (tokens.last_mut(), token) {
            (Some(last), TokenTree::Group(group)) if syntax::tokens::is_word(last, "F") => {
                *last = Group::new(Delimiter::None, group.stream()).into();
            }
            (_, token) => tokens.push(token),
        }
    }
    tokens
}

/// Those of the seeded texts that are an expression, as most are.
fn expressions() -> Vec<(String, Expr)> {
    const TEXTS: u32 = 20_000;
    let mut random = ChaCha8Rng::seed_from_u64(0);
    let texts = (0..TEXTS).map(|i| generate(EXPRESSIONS, 1 + i % 4, &mut random));
    let parsed = |text: String| Some((syn::parse2(stream(lex(&text))).ok()?, text));
    let expressions: Vec<_> = texts.filter_map(parsed).map(|(tree, text)| (text, tree)).collect();
    assert!(expressions.len() > TEXTS as usize / 2);
    expressions
}

#[test]
fn an_expression_ends_where_syn_ends_it() {
    for (text, _) in expressions() {
        for after in ["", ", a > b, c | d", "=> 1"] {
            let len = scan::expression_len(&lex(&format!("{text} {after}")));
            assert_eq!(len, Some(lex(&text).len()), "{text} {after}");
        }
    }
}

#[test]
fn an_operator_makes_an_expression_loose() {
    for (text, tree) in expressions() {
        let allowed: &[_] = match tree {
            Expr::Range(_) => &[Cohesion::Range],
            _ if text.contains("..") => continue,
            Expr::Assign(_) | Expr::Binary(_) | Expr::Cast(_) | Expr::Closure(_) => {
                &[Cohesion::Loose]
            }
            Expr::RawAddr(_) | Expr::Reference(_) | Expr::Unary(_) => &[Cohesion::Loose],
            Expr::Break(_) | Expr::Return(_) | Expr::Struct(_) => &[Cohesion::Loose],
            Expr::Block(_) | Expr::If(_) | Expr::Macro(_) | Expr::Path(_) => &[Cohesion::Tight],
            _ => &[Cohesion::Tight, Cohesion::Loose],
        };
        assert!(
            scan::cohesion(&lex(&text)).is_some_and(|found| allowed.contains(&found)),
            "{text}"
        );
    }
}

#[test]
fn an_arm_needs_a_comma_where_syn_needs_one() {
    let two_arms = |input: ParseStream<'_>| input.parse::<Arm>().and(input.parse::<Arm>());
    for (text, _) in expressions() {
        let body = lex(&text);
        let arms = stream(lex(&format!("_ => {text} x => 0,")));
        let second_is_x =
            |arm: Arm| matches!(arm.pat, syn::Pat::Ident(name) if name.by_ref.is_none());
        let ends = two_arms.parse2(arms).is_ok_and(second_is_x);
        assert_eq!(scan::block_len(&body) == Some(body.len()), ends, "{text}");
    }
}

#[test]
fn what_is_not_one_expression() {
    let texts =
        ["", "1 2", "a +", "V<u8>", "V<u8>::new", "&'a str", "dyn R", "if a", "f::<A", "|a"];
    for text in texts {
        assert_eq!(scan::cohesion(&trees(text.parse().unwrap())), None, "{text}");
    }
}
