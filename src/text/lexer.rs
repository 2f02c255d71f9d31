//! Tokens of polynomials, numbers and formulas, as the library prints them and as people type them.

use crate::budget::{Error, limits, poll, raise};
use crate::number::{Int, Ratio};

const BYTE_ORDER_MARK: char = '\u{feff}';
const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
/// The largest exponent of ten in a number such as `1e-3`.
const MAX_DECIMAL_EXPONENT: u64 = 1 << 24;

/// Each symbol with its spellings. Documents paste the rarer ones.
const SYMBOLS: &[(char, &[&str])] = &[
    ('^', &["**", "ˆ", "＾"]),
    ('-', &["−", "–", "‐", "‑"]),
    ('*', &["×", "·", "⋅", "∗", "∙"]),
    ('/', &["÷", "∕"]),
];

/// Each word of a formula with its spellings. Of two that start alike, the longer comes first.
const KEYWORDS: &[(&str, &[&str])] = &[
    ("iff", &["iff", "<->", "<=>", "↔", "⇔"]),
    ("implies", &["implies", "->", "==>", "=>", "→", "⇒"]),
    ("<=", &["<=", "≤"]),
    (">=", &[">=", "≥"]),
    ("!=", &["!=", "<>", "≠"]),
    ("<", &["<"]),
    (">", &[">"]),
    ("=", &["==", "="]),
    ("and", &["and", "&&", "&", "∧"]),
    ("or", &["or", "||", "|", "∨"]),
    ("not", &["not", "!", "~", "¬"]),
    ("exists", &["exists", "∃"]),
    ("forall", &["forall", "∀"]),
    (":", &[":", "."]),
    ("true", &["true", "True", "⊤"]),
    ("false", &["false", "False", "⊥"]),
    ("if", &["if"]),
    ("then", &["then"]),
    ("else", &["else"]),
];

/// What a text may hold. Each has all that the one before it has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    Integers,
    Rationals,
    Formulas,
}

#[derive(Clone, PartialEq, Debug)]
pub(super) enum Token<'a> {
    Integer(Int),
    /// A number with a point or an exponent of ten.
    Decimal(Ratio),
    Superscript(Int),
    /// As it was written.
    Name(&'a str),
    /// One of `+ - * / ^ ( ) [ ] { } < > , ;`, whichever way it was written.
    Symbol(char),
    /// A word of [`KEYWORDS`], whichever way it was written.
    Keyword(&'static str),
    End,
}

pub(super) struct Lexer<'a> {
    text: &'a str,
    pub(super) dialect: Dialect,
    pub(super) token: Token<'a>,
    pub(super) previous: Token<'a>,
    /// The bytes that the token spans.
    pub(super) start: usize,
    end: usize,
    /// `2e-3` is in doubt only in a text that has a variable `e`.
    first_exponent_of_ten: Option<usize>,
    has_variable_e: bool,
}

/// Unicode counts raised letters, the caret `ˆ` and fractions such as `½` among the letters and digits.
fn is_mathematics(c: char) -> bool {
    matches!(c, 'ª' | 'º' | '¼'..='¾' | 'ʰ'..='ʸ' | 'ˀ'..='˿' | 'ᴬ'..='ᵡ' | 'ᶛ'..='ᶿ' | 'ⁱ' | 'ⁿ' | '⅐'..='⅟')
        || SUPERSCRIPT_DIGITS.contains(&c)
}

fn continues_name(c: char) -> bool {
    let is_combining_accent = ('\u{300}'..='\u{36f}').contains(&c);
    (c.is_alphanumeric() || c == '_' || c == '\'' || is_combining_accent) && !is_mathematics(c)
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

/// Divide and conquer. rug's own parser calls `log2`, and C users link no libm.
pub(super) fn integer(digits: &str) -> Int {
    digits.parse::<i64>().map(Int::from).unwrap_or_else(|_| {
        let (high, low) = digits.split_at(digits.len() / 2);
        &(&integer(high) * &Int::from(10).pow(low.len() as u32)) + &integer(low)
    })
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str, dialect: Dialect) -> Lexer<'a> {
        let mut lexer = Lexer {
            text: text.trim_start_matches(BYTE_ORDER_MARK),
            dialect,
            token: Token::End,
            previous: Token::End,
            start: 0,
            end: 0,
            first_exponent_of_ten: None,
            has_variable_e: false,
        };
        lexer.advance();
        lexer
    }

    /// A syntax error at this byte.
    pub(super) fn error_at(&self, position: usize, cause: impl Into<String>) -> Error {
        let before = self.text[..position].replace("\r\n", "\n");
        let (line, column) = before
            .split(['\n', '\r'])
            .zip(1..)
            .map(|(text, line)| (line, text.chars().count() + 1))
            .last()
            .unwrap_or((1, 1));
        Error::Syntax { line, column, cause: cause.into() }
    }

    pub(super) fn fail_at(&self, position: usize, cause: impl Into<String>) -> ! {
        raise(self.error_at(position, cause))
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

    /// Many systems end a statement with `;`.
    pub(super) fn expect_end(&mut self, expected: &str) {
        let is_closed = self.accept(';');
        match self.token {
            Token::End => {}
            _ if is_closed => self.fail("the text goes on after `;`: read one item at a time"),
            Token::Symbol('<' | '>') => self.fail(RELATION),
            _ => self.fail_expecting(expected),
        }
    }

    pub(super) fn follows_space(&self) -> bool {
        self.text[..self.start].ends_with(char::is_whitespace)
    }

    pub(super) fn precedes_space(&self) -> bool {
        self.rest().starts_with(char::is_whitespace)
    }

    fn rest(&self) -> &'a str {
        &self.text[self.end..]
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !test(c)).unwrap_or(rest.len())];
        self.end += taken.len();
        taken
    }

    fn take(&mut self, spelling: &str) -> bool {
        self.rest().starts_with(spelling).then(|| self.end += spelling.len()).is_some()
    }

    /// The meaning of the first spelling in the table that is next.
    fn take_any<T: Copy>(&mut self, table: &[(T, &[&str])]) -> Option<T> {
        table
            .iter()
            .find(|(_, spellings)| spellings.iter().any(|spelling| self.take(spelling)))
            .map(|entry| entry.0)
    }

    /// Moves to the next token.
    pub(super) fn advance(&mut self) {
        poll(0);
        self.take_while(char::is_whitespace);
        self.start = self.end;
        let next = match self.rest().chars().next() {
            None => Token::End,
            Some(c) if c.is_ascii_digit() || (c == '.' && starts_with_digit(&self.rest()[1..])) => {
                self.number()
            }
            Some(c) if (c.is_alphabetic() || c == '_') && !is_mathematics(c) => self.word(),
            Some(c) if SUPERSCRIPT_DIGITS.contains(&c) => self.superscript(),
            Some(c) => self.symbol(c),
        };
        if let Some(position) = self.first_exponent_of_ten.filter(|_| self.has_variable_e) {
            self.fail_at(position, NUMBER_OR_PRODUCT);
        }
        self.previous = std::mem::replace(&mut self.token, next);
    }

    fn word(&mut self) -> Token<'a> {
        let stem = self.take_while(continues_name);
        if stem.ends_with('_')
            && self.take("{")
            && (self.take_while(continues_name).is_empty() || !self.take("}"))
        {
            self.fail("a subscript in braces may hold only letters and digits");
        }
        let name = &self.text[self.start..self.end];
        self.has_variable_e |= name.eq_ignore_ascii_case("e");
        let keywords = if self.dialect == Dialect::Formulas { KEYWORDS } else { &[] };
        let keyword = keywords.iter().find(|(_, spellings)| spellings.contains(&name));
        keyword.map_or(Token::Name(name), |&(word, _)| Token::Keyword(word))
    }

    fn superscript(&mut self) -> Token<'a> {
        let raised = self.take_while(|c| SUPERSCRIPT_DIGITS.contains(&c)).chars();
        let plain = |c| char::from_digit(SUPERSCRIPT_DIGITS.iter().position(|&d| d == c)? as u32, 10);
        Token::Superscript(integer(&raised.filter_map(plain).collect::<String>()))
    }

    fn symbol(&mut self, first: char) -> Token<'a> {
        if self.dialect == Dialect::Formulas
            && let Some(word) = self.take_any(KEYWORDS)
        {
            return Token::Keyword(word);
        }
        if let Some(symbol) = self.take_any(SYMBOLS) {
            return Token::Symbol(symbol);
        }
        self.end += first.len_utf8();
        match first {
            '∞' => Token::Name("∞"),
            _ if "+-*/^()[]{}<>,;".contains(first) => Token::Symbol(first),
            '=' | '≠' | '≤' | '≥' => self.fail(RELATION),
            _ => self.fail(format!("unexpected character `{}`", first.escape_debug())),
        }
    }

    fn number(&mut self) -> Token<'a> {
        let whole = self.take_while(|c| c.is_ascii_digit());
        let fraction = self.take(".").then(|| self.take_while(|c| c.is_ascii_digit()));
        let after_base = self.rest().strip_prefix(['x', 'X', 'b', 'o']).filter(|_| whole == "0");
        if self.rest().starts_with('_')
            || after_base.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_hexdigit()))
        {
            self.fail(NUMBER_OR_PRODUCT);
        }
        let exponent = self.exponent_of_ten();
        if fraction.is_none() && exponent.is_none() {
            return Token::Integer(integer(whole));
        }
        let fraction = fraction.unwrap_or("");
        let (digits, shift) =
            (integer(&format!("{whole}{fraction}")), exponent.unwrap_or(0) - fraction.len() as i64);
        let power = Int::from(10).pow(limits::exponent(shift.unsigned_abs()));
        Token::Decimal(if shift < 0 { Ratio::new(digits, power) } else { (digits * &power).into() })
    }

    fn exponent_of_ten(&mut self) -> Option<i64> {
        let signed = self.rest().strip_prefix(['e', 'E'])?;
        let unsigned = signed.strip_prefix(['+', '-', '−']).unwrap_or(signed);
        if !starts_with_digit(unsigned) {
            return None;
        }
        if self.dialect == Dialect::Integers {
            self.fail(NUMBER_OR_PRODUCT);
        }
        self.first_exponent_of_ten.get_or_insert(self.start);
        self.end = self.text.len() - unsigned.len();
        let size = self.take_while(|c| c.is_ascii_digit()).parse().unwrap_or(u64::MAX);
        let size = limits::check("exponent of ten", size, MAX_DECIMAL_EXPONENT) as i64;
        Some(if signed.starts_with(['-', '−']) { -size } else { size })
    }
}

const NUMBER_OR_PRODUCT: &str =
    "this could be one number or a product: write plain digits, or put `*` before the name";
const RELATION: &str = "a relation makes a formula, not a polynomial: for `p = q` write `p - (q)`";
