//! Tokens of polynomials and numbers, as the library prints them and as people type them.

use crate::budget::{Error, poll, raise};
use crate::number::Int;

const BYTE_ORDER_MARK: char = '\u{feff}';
const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[derive(Clone, PartialEq, Debug)]
pub(super) enum Token<'a> {
    Integer(Int),
    /// All the digits as one integer, and how many of them follow the point.
    Decimal(Int, u32),
    Superscript(Int),
    Name(&'a str),
    /// One of `+ - * / ^ ( ) [ ] { } < > ,`, whichever way it was written.
    Symbol(char),
    End,
}

pub(super) struct Lexer<'a> {
    text: &'a str,
    pub(super) token: Token<'a>,
    /// The bytes that the token spans.
    pub(super) start: usize,
    end: usize,
}

fn continues_name(c: char) -> bool {
    let is_combining_accent = ('\u{300}'..='\u{36f}').contains(&c);
    (c.is_alphanumeric() || c == '_' || c == '\'' || is_combining_accent) && !SUPERSCRIPT_DIGITS.contains(&c)
}

/// Divide and conquer. rug's own parser calls `log2`, and C users link no libm.
pub(super) fn integer(digits: &str) -> Int {
    digits.parse::<i64>().map(Int::from).unwrap_or_else(|_| {
        let (high, low) = digits.split_at(digits.len() / 2);
        &(&integer(high) * &Int::from(10).pow(low.len() as u32)) + &integer(low)
    })
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str) -> Lexer<'a> {
        let mut lexer =
            Lexer { text: text.trim_start_matches(BYTE_ORDER_MARK), token: Token::End, start: 0, end: 0 };
        lexer.advance();
        lexer
    }

    /// Raises a syntax error at this byte.
    pub(super) fn fail_at(&self, position: usize, cause: impl Into<String>) -> ! {
        let before = self.text[..position].replace("\r\n", "\n");
        let (line, column) = before
            .split(['\n', '\r'])
            .zip(1..)
            .map(|(text, line)| (line, text.chars().count() + 1))
            .last()
            .unwrap_or((1, 1));
        raise(Error::Syntax { line, column, cause: cause.into() })
    }

    pub(super) fn fail(&self, cause: impl Into<String>) -> ! {
        self.fail_at(self.start, cause)
    }

    pub(super) fn fail_expecting(&self, expected: &str) -> ! {
        const SHOWN_CHARACTERS: usize = 24;
        let found: String = self.text[self.start..self.end].chars().take(SHOWN_CHARACTERS).collect();
        self.fail(match self.token {
            Token::End => format!("expected {expected}, but the text ends"),
            _ => format!("expected {expected}, but found `{found}`"),
        })
    }

    /// Moves past this symbol, if it is next.
    pub(super) fn accept(&mut self, symbol: char) -> bool {
        (self.token == Token::Symbol(symbol)).then(|| self.advance()).is_some()
    }

    pub(super) fn expect(&mut self, symbol: char) {
        if !self.accept(symbol) {
            self.fail_expecting(&format!("`{symbol}`"));
        }
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let rest = &self.text[self.end..];
        let taken = &rest[..rest.find(|c| !test(c)).unwrap_or(rest.len())];
        self.end += taken.len();
        taken
    }

    /// Moves to the next token, and returns the one it leaves.
    pub(super) fn advance(&mut self) -> Token<'a> {
        poll(0);
        self.take_while(char::is_whitespace);
        self.start = self.end;
        let rest = &self.text[self.start..];
        let next = match rest.chars().next() {
            None => Token::End,
            Some(c)
                if c.is_ascii_digit()
                    || (c == '.' && rest[1..].starts_with(|c: char| c.is_ascii_digit())) =>
            {
                self.number()
            }
            Some(c) if c.is_alphabetic() || c == '_' => Token::Name(self.take_while(continues_name)),
            Some(c) if SUPERSCRIPT_DIGITS.contains(&c) => {
                let digits = self.take_while(|c| SUPERSCRIPT_DIGITS.contains(&c)).chars();
                let plain = digits.filter_map(|c| {
                    char::from_digit(SUPERSCRIPT_DIGITS.iter().position(|&d| d == c)? as u32, 10)
                });
                Token::Superscript(integer(&plain.collect::<String>()))
            }
            Some(c) => {
                self.end += if rest.starts_with("**") { 2 } else { c.len_utf8() };
                match c {
                    '*' if rest.starts_with("**") => Token::Symbol('^'),
                    '−' | '–' => Token::Symbol('-'),
                    '×' | '·' | '⋅' => Token::Symbol('*'),
                    '∞' => Token::Name("∞"),
                    _ if "+-*/^()[]{}<>,".contains(c) => Token::Symbol(c),
                    _ => self.fail(format!("unexpected character `{}`", c.escape_debug())),
                }
            }
        };
        std::mem::replace(&mut self.token, next)
    }

    fn number(&mut self) -> Token<'a> {
        let whole = self.take_while(|c| c.is_ascii_digit());
        let fraction = self.text[self.end..].starts_with('.').then(|| {
            self.end += 1;
            self.take_while(|c| c.is_ascii_digit())
        });
        let rest = &self.text[self.end..];
        let after_e = rest.strip_prefix(['e', 'E']).map(|rest| rest.trim_start_matches(['+', '-', '−']));
        let is_grouped = rest.starts_with('_')
            || (whole == "0"
                && rest.starts_with(['x', 'X'])
                && rest[1..].starts_with(|c: char| c.is_ascii_hexdigit()));
        if is_grouped || after_e.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) {
            self.fail(
                "this could be one number or a product: write plain digits, or put `*` before the name",
            );
        }
        match fraction {
            None => Token::Integer(integer(whole)),
            Some(fraction) => Token::Decimal(
                integer(&format!("{whole}{fraction}")),
                crate::budget::limits::exponent(fraction.len() as u64),
            ),
        }
    }
}
