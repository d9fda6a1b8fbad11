//! Finds where an expression ends, and how tightly it holds together.
//!
//! The inside of a bracket has no bearing on either, so the scanner never looks there, and no input
//! makes it recurse. It accepts some code that is not Rust, which rustc then refuses.

use proc_macro2::{Delimiter, TokenTree};

use crate::syntax::cursor::TokenCursor;
use crate::syntax::tokens::{contents, is_punct};

/// How an expression holds together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cohesion {
    /// It means the same in any surroundings, as `f(x).y` does.
    Tight,
    /// It may need parentheses, as `a + b`, `|x| x` and `Point { x }` do.
    Loose,
    /// It is loose, and has a `..`.
    Range,
}

/// The length of the expression that `tokens` start with.
pub fn expression_len(tokens: &[TokenTree]) -> Option<usize> {
    Some(tokens.len() - Scanner::run(tokens, false)?.cursor.rest.len())
}

/// How `tokens` hold together, if they are one expression.
pub fn cohesion(tokens: &[TokenTree]) -> Option<Cohesion> {
    let scanner = Scanner::run(tokens, false)?;
    scanner.cursor.rest.is_empty().then_some(scanner.cohesion)
}

/// The length of the block, `if`, `match` or loop that `tokens` start with, if it would end a
/// statement or an arm: that is, unless `.` or `?` goes on from it.
pub fn block_len(tokens: &[TokenTree]) -> Option<usize> {
    let len = match tokens.first()? {
        TokenTree::Group(fragment) if fragment.delimiter() == Delimiter::None => {
            let inside = contents(fragment);
            if plain_block_len(&inside) == Some(inside.len()) {
                1
            } else {
                plain_block_len(tokens)?
            }
        }
        _ => plain_block_len(tokens)?,
    };
    let after = TokenCursor { rest: &tokens[len..] };
    (!after.sees("?") && (!after.sees(".") || after.sees(".."))).then_some(len)
}

fn plain_block_len(tokens: &[TokenTree]) -> Option<usize> {
    const OPENERS: [&str; 7] = ["if", "match", "while", "for", "loop", "unsafe", "const"];
    let mut start = TokenCursor { rest: tokens };
    while start.eat_attribute().is_some() {}
    let opens = match start.rest.first()? {
        TokenTree::Ident(word) => OPENERS.contains(&&*word.to_string()),
        _ => start.sees_group(Delimiter::Brace) || start.eat_lifetime(),
    };
    let scanner = if opens { Scanner::run(tokens, true)? } else { return None };
    // `for` and `const` can also start a closure.
    (scanner.cohesion == Cohesion::Tight).then_some(tokens.len() - scanner.cursor.rest.len())
}

/// A keyword whose block is still to come.
#[derive(PartialEq)]
enum Awaiting {
    If,
    Other,
    /// None of its own: the value of a `return` or a `break` in a condition may have structs again.
    Jump,
}

struct Scanner<'a> {
    cursor: TokenCursor<'a>,
    awaiting: Vec<Awaiting>,
    cohesion: Cohesion,
    /// Comparisons do not chain, which is what tells the type `A<B>::C` from an expression.
    in_comparison: bool,
}

impl<'a> Scanner<'a> {
    /// Takes an expression, or only its first operand.
    fn run(rest: &'a [TokenTree], one_operand: bool) -> Option<Self> {
        let mut scanner = Self {
            cursor: TokenCursor { rest },
            awaiting: Vec::new(),
            cohesion: Cohesion::Tight,
            in_comparison: false,
        };
        scanner.operand()?;
        while !(one_operand && scanner.awaiting.is_empty()) && scanner.suffix()? {}
        scanner.awaiting.is_empty().then_some(scanner)
    }

    /// Whether braces after a path are the block of a keyword, and not the fields of a struct.
    fn in_condition(&self) -> bool {
        matches!(self.awaiting.last(), Some(Awaiting::If | Awaiting::Other))
    }

    fn loosen(&mut self, to: Cohesion) {
        if self.awaiting.is_empty() && self.cohesion != Cohesion::Range {
            self.cohesion = to;
        }
    }

    /// Takes prefixes, and the literal, bracket or path after them.
    fn operand(&mut self) -> Option<()> {
        loop {
            let more = match self.cursor.rest.first()? {
                TokenTree::Ident(word) => self.word(&word.to_string())?,
                _ if self.cursor.eat_attribute().is_some() => true,
                _ if self.cursor.eat_lifetime() => self.cursor.eat(":").then_some(true)?,
                _ if self.cursor.sees("..") => self.range(),
                _ if self.cursor.eat("|") => self.closure()?,
                TokenTree::Punct(punct) if "-!*&".contains(punct.as_char()) => self.unary(),
                TokenTree::Punct(_) => self.path()?,
                _ if self.cursor.sees_group(Delimiter::None) => self.path()?,
                _ => self.cursor.next().is_none(),
            };
            if !more {
                return Some(());
            }
        }
    }

    // Each of the next six takes one piece, and says whether an operand must follow it.

    fn unary(&mut self) -> bool {
        self.loosen(Cohesion::Loose);
        self.cursor.next();
        let mut raw = self.cursor;
        if raw.eat_word("raw") && (raw.eat_word("const") || raw.eat_word("mut")) {
            self.cursor = raw;
        }
        self.cursor.eat_word("mut");
        true
    }

    fn range(&mut self) -> bool {
        self.loosen(Cohesion::Range);
        self.in_comparison = false;
        !self.cursor.sees("..=>") && self.cursor.eat("..=")
            || self.cursor.eat("..") && self.sees_operand()
    }

    fn closure(&mut self) -> Option<bool> {
        self.loosen(Cohesion::Loose);
        self.in_comparison = false;
        while !is_punct(self.cursor.next()?, '|') {}
        if !self.cursor.eat("->") {
            return Some(true);
        }
        self.cursor.skip_type()?;
        while self.cursor.eat("+") {
            if !self.cursor.eat_lifetime() {
                self.cursor.skip_type()?;
            }
        }
        self.cursor.eat_block().then_some(false)
    }

    fn jump(&mut self, keyword: &str) -> bool {
        self.loosen(Cohesion::Loose);
        self.in_comparison = false;
        let mut label = self.cursor;
        if label.eat_lifetime() && (!label.sees(":") || label.sees("::")) {
            self.cursor = label;
        }
        let has_value = keyword != "continue" && self.sees_operand()
            || keyword == "return" && self.cursor.sees_group(Delimiter::Brace);
        if has_value && self.in_condition() {
            self.awaiting.push(Awaiting::Jump);
        }
        has_value
    }

    fn path(&mut self) -> Option<bool> {
        let start = self.cursor.rest;
        self.cursor.skip_path(false)?;
        let names_struct = match &start[start.len() - self.cursor.rest.len() - 1] {
            TokenTree::Group(end) => end.delimiter() == Delimiter::None && self.awaiting.is_empty(),
            _ => !self.in_condition(),
        };
        if names_struct && self.cursor.eat_group(Delimiter::Brace) {
            self.loosen(Cohesion::Loose);
        }
        Some(false)
    }

    fn word(&mut self, word: &str) -> Option<bool> {
        let start = self.cursor;
        self.cursor.next();
        match word {
            "if" => self.awaiting.push(Awaiting::If),
            "match" | "while" => self.awaiting.push(Awaiting::Other),
            "for" if self.sees_binder() => self.cursor.skip_angles()?,
            "for" => {
                while !self.cursor.eat_word("in") {
                    self.cursor.next()?;
                }
                self.awaiting.push(Awaiting::Other);
            }
            "let" => self.cursor.skip_pattern()?,
            "loop" | "unsafe" => return self.cursor.eat_block().then_some(false),
            "const" | "async" | "move" | "static" => return Some(!self.cursor.eat_block()),
            "return" | "break" | "continue" => return Some(self.jump(word)),
            "true" | "false" => return Some(false),
            _ => {
                self.cursor = start;
                return self.path();
            }
        }
        self.in_comparison = false;
        Some(true)
    }

    /// Whether the `<'a>` of a closure is next, and not a pattern such as `<T>::A`.
    fn sees_binder(&self) -> bool {
        let mut after = self.cursor;
        after.eat("<") && (after.eat_lifetime() || after.sees(">"))
    }

    /// Whether an operand that could be left out is there.
    fn sees_operand(&self) -> bool {
        let cursor = &self.cursor;
        match cursor.rest.first() {
            None => false,
            Some(TokenTree::Punct(punct)) => {
                let assigns_or_compares = cursor.sees(&format!("{punct}=")) || cursor.sees("<<=");
                cursor.sees("..") || "-!*&|<:'#".contains(punct.as_char()) && !assigns_or_compares
            }
            _ if cursor.sees_group(Delimiter::Brace) => !self.in_condition(),
            _ => !cursor.sees_word("as"),
        }
    }

    /// Takes one thing that goes on from an operand, and says whether there was one.
    fn suffix(&mut self) -> Option<bool> {
        let cursor = &mut self.cursor;
        if cursor.rest.is_empty() || cursor.sees(",") || cursor.sees("=>") {
            return Some(false);
        } else if cursor.sees("..") {
            if self.range() {
                self.operand()?;
            }
        } else if cursor.eat(".") {
            cursor.next()?;
            if cursor.eat("::") {
                cursor.skip_angles()?;
            }
        } else if cursor.eat_word("as") {
            cursor.skip_type()?;
            self.loosen(Cohesion::Loose);
        } else if !self.awaiting.is_empty() && cursor.eat_block() {
            self.in_comparison = false;
            if self.awaiting.last() == Some(&Awaiting::Jump) {
                self.awaiting.pop();
            }
            if self.awaiting.pop() == Some(Awaiting::If) && cursor.eat_word("else") {
                if cursor.sees_word("if") {
                    self.operand()?;
                } else if !cursor.eat_block() {
                    return None;
                }
            }
        } else if !(cursor.eat("?")
            || cursor.eat_group(Delimiter::Parenthesis)
            || cursor.eat_group(Delimiter::Bracket))
        {
            return self.binary();
        }
        Some(true)
    }

    fn binary(&mut self) -> Option<bool> {
        // Each comes before the shorter ones that it starts with.
        const OPERATORS: [&str; 29] = [
            "||", "|=", "|", "<<=", "<<", "<=", "<", ">>=", ">>", ">=", ">", "&&", "&=", "&", "==",
            "=", "!=", "+=", "+", "-=", "-", "*=", "*", "/=", "/", "%=", "%", "^=", "^",
        ];
        for &operator in &OPERATORS {
            if self.cursor.eat(operator) {
                match operator {
                    "<" | ">" | "<=" | ">=" | "==" | "!=" if self.in_comparison => return None,
                    "<" | ">" | "<=" | ">=" | "==" | "!=" => self.in_comparison = true,
                    "<<" | ">>" | "|" | "+" | "-" | "*" | "/" | "%" | "^" | "&" => {}
                    _ => self.in_comparison = false,
                }
                self.loosen(Cohesion::Loose);
                self.operand()?;
                return Some(true);
            }
        }
        Some(false)
    }
}
