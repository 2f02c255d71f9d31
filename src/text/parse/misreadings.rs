//! A product needs no `*`, so texts in other notations may pass for polynomials. These checks refuse them.

use crate::text::lexer::{Lexer, Token};

/// Before an operand, these are hardly the names of variables.
const FUNCTIONS: &[&str] = &[
    "abs", "acos", "arccos", "arcsin", "arctan", "asin", "atan", "cbrt", "ceil", "cos", "cosh", "cot",
    "diff", "exp", "floor", "gcd", "lcm", "ln", "log", "neg", "not", "root", "sgn", "sign", "sin", "sinh",
    "sqr", "sqrt", "tan", "tanh",
];
/// Nor are these, next to one.
const WORD_OPERATORS: &[&str] =
    &["and", "cubed", "div", "minus", "mod", "modulo", "or", "over", "plus", "squared", "times", "xor"];

const PREFIX_NOTATION: &str =
    "this looks like prefix notation, as in SMT-LIB: write operators between their operands";

/// Where an operand follows another with no operator between them.
pub(super) fn check_silent_product(lexer: &Lexer, was_divisor: bool) {
    let is_among = |token: &Token, words: &[&str]| matches!(token, Token::Name(name) if words.iter().any(|word| word.eq_ignore_ascii_case(name)));
    let is_call = matches!((&lexer.previous, &lexer.token), (Token::Name(_), Token::Symbol('(')));
    if was_divisor {
        lexer.fail("this could multiply the divisor or the quotient: write `*` or parentheses");
    } else if is_among(&lexer.previous, FUNCTIONS) || (is_call && !lexer.follows_space()) {
        lexer.fail("functions are not supported; for a product, write `*`");
    } else if is_among(&lexer.previous, WORD_OPERATORS) || is_among(&lexer.token, WORD_OPERATORS) {
        lexer.fail("a word is not an operator of polynomials; for a product, write `*`");
    } else if matches!(lexer.token, Token::Name(name) if name.starts_with('_')) && !lexer.follows_space() {
        lexer.fail("a subscript must follow its name directly, as in `x_1^2`");
    }
}

/// Watches whether a pair of parentheses holds a sign and then operands set apart by spaces, as `(- x y)` does.
#[derive(Default)]
pub(super) struct PrefixForm {
    /// None once the text is known to be infix.
    sign: Option<char>,
    has_second_operand: bool,
}

impl PrefixForm {
    /// At the first token inside the parentheses.
    pub(super) fn opening(lexer: &Lexer) -> PrefixForm {
        match lexer.token {
            Token::Symbol('*' | '/' | '^') if lexer.precedes_space() => lexer.fail(PREFIX_NOTATION),
            Token::Symbol(sign @ ('+' | '-')) if lexer.precedes_space() => {
                PrefixForm { sign: Some(sign), has_second_operand: false }
            }
            _ => PrefixForm::default(),
        }
    }

    /// `(- x^2 y)` is how some systems print a negative term. None prints `(+ x^2 y)` for a product.
    pub(super) fn note_infix(&mut self) {
        self.sign.take_if(|sign| *sign == '-');
    }

    /// A sign that clings to what follows may start an operand, as in `(- x -1)`.
    pub(super) fn note_sign(&mut self, lexer: &Lexer) {
        if lexer.follows_space() && !lexer.precedes_space() {
            self.has_second_operand |= self.sign == Some('-');
        } else {
            self.sign = None;
        }
    }

    pub(super) fn note_operand(&mut self, lexer: &Lexer) {
        // `(- (a)(b))` has two operands too, and `(- 2x)` has one.
        self.has_second_operand |= lexer.follows_space() || lexer.previous == Token::Symbol(')');
    }

    pub(super) fn check(&self, lexer: &Lexer, opened_at: usize) {
        if self.sign.is_some() && self.has_second_operand {
            lexer.fail_at(opened_at, PREFIX_NOTATION);
        }
    }
}
