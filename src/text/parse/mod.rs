//! Reading polynomials. The parser keeps its own stack, since a printed polynomial nests as deep as its variables
//! are many.

mod deferred;
mod misreadings;
mod names;

use std::mem;

use deferred::{Operand, Sums};
use misreadings::PrefixForm;
pub(crate) use names::NameList;

use super::lexer::{Dialect, Lexer, Token};
pub(crate) use super::parse_value::{univariate, value};
use crate::budget::{Error, catch, limits, raise};
use crate::mpoly::{Poly, RationalPoly, Var};
use crate::number::{Int, Ring};

/// A polynomial whose variable i has the i-th name.
pub(crate) struct Parsed<'a> {
    pub(crate) poly: Poly,
    names: NameList<'a>,
}

impl Parsed<'_> {
    /// The polynomial in the caller's variables. New ones should be made in the order in which they are asked for.
    pub(crate) fn resolved(&self, variable: impl FnMut(&str) -> Var) -> Poly {
        let vars: Vec<Var> = self.names.iter().map(variable).collect();
        crate::budget::suspended(|| self.poly.renamed(|var| vars[var as usize]))
    }
}

/// The whole text as a polynomial with coefficients in the ring.
pub(crate) fn polynomial<'a>(text: &'a str, ring: &Ring) -> Parsed<'a> {
    let (poly, names) = whole(text, ring, Dialect::Integers);
    Parsed { poly: poly.numerator().clone(), names }
}

/// The whole text as a polynomial that may have fractions and decimals. Its variable i has the i-th name.
pub(crate) fn rational_polynomial<'a>(text: &'a str, ring: &Ring) -> (RationalPoly, NameList<'a>) {
    whole(text, ring, Dialect::Rationals)
}

fn whole<'a>(text: &'a str, ring: &Ring, dialect: Dialect) -> (RationalPoly, NameList<'a>) {
    let (mut lexer, mut names) = (Lexer::new(text, dialect), NameList::default());
    let poly = expression(&mut lexer, ring, &mut names);
    lexer.expect_end("an operator or the end");
    (poly, names)
}

/// Reads as far as a polynomial can go.
pub(super) fn expression<'a>(lexer: &mut Lexer<'a>, ring: &Ring, names: &mut NameList<'a>) -> RationalPoly {
    let mut parser =
        Parser { lexer, ring, names, sums: Sums::new(ring), outer: Vec::new(), group: Group::default() };
    loop {
        let mut operand = parser.operand();
        // A closing parenthesis makes the finished sum the next operand.
        loop {
            let is_divisor = parser.group.division.is_some();
            parser.take_factor(operand);
            if parser.continues(is_divisor) {
                break;
            }
            let sum = parser.end_group();
            let Some(outer) = parser.outer.pop() else { return parser.sums.value(sum) };
            (parser.group, operand) = (outer, sum);
        }
    }
}

/// A sum that is being read: the whole text, or what follows an open parenthesis.
#[derive(Default)]
struct Group {
    terms: Vec<Operand>,
    /// The factors so far of the current term.
    product: Option<Operand>,
    is_negated: bool,
    /// The position of a `/` that waits for its divisor.
    division: Option<usize>,
    opened_at: usize,
    prefix_form: PrefixForm,
}

struct Parser<'a, 'p> {
    lexer: &'p mut Lexer<'a>,
    ring: &'p Ring,
    names: &'p mut NameList<'a>,
    sums: Sums<'p>,
    outer: Vec<Group>,
    group: Group,
}

impl Parser<'_, '_> {
    /// Reads signs and opening parentheses, and then a number or a name.
    fn operand(&mut self) -> Operand {
        loop {
            let (numerator, denominator) = match self.lexer.token.clone() {
                Token::Symbol(sign @ ('+' | '-')) => {
                    self.group.is_negated ^= sign == '-';
                    self.lexer.advance();
                    continue;
                }
                Token::Symbol('(') => {
                    self.open_group();
                    continue;
                }
                Token::Integer(value) => (Poly::constant(value), Int::ONE),
                Token::Name(name) if name != "∞" => {
                    (Poly::monomial(Int::ONE, self.names.id(name), 1), Int::ONE)
                }
                Token::Decimal(_) if self.lexer.dialect == Dialect::Integers => {
                    self.lexer.fail("coefficients must be integers")
                }
                Token::Decimal(q)
                    if self.ring.is_integers() || self.ring.divides(q.denominator(), &Int::ONE) =>
                {
                    (Poly::constant(q.numerator().clone()), q.denominator().clone())
                }
                Token::Decimal(_) => self.lexer.fail("the denominator has no inverse in the ring"),
                _ => self.lexer.fail_expecting("a number, a name or `(`"),
            };
            self.lexer.advance();
            return Operand::Known(RationalPoly::new(numerator, denominator, self.ring));
        }
    }

    fn open_group(&mut self) {
        limits::check("nesting depth", self.outer.len() as u64 + 1, limits::MAX_NESTING);
        let opened_at = self.lexer.start;
        self.lexer.advance();
        let inner = Group { opened_at, prefix_form: PrefixForm::opening(self.lexer), ..Group::default() };
        self.outer.push(mem::replace(&mut self.group, inner));
    }

    /// Multiplies or divides the current term by the operand, raised to the exponent that follows, if one does.
    fn take_factor(&mut self, mut factor: Operand) {
        let position = self.lexer.start;
        if let Some(exponent) = self.exponent() {
            self.group.prefix_form.note_infix();
            factor = Operand::Known(self.power(factor, exponent, position));
        }
        self.group.product = Some(match (self.group.product.take(), self.group.division.take()) {
            (None, _) => factor,
            (Some(product), None) => self.sums.product(product, factor),
            (Some(product), Some(position)) => Operand::Known(self.quotient(product, factor, position)),
        });
    }

    fn exponent(&mut self) -> Option<u64> {
        let lexer = &mut *self.lexer;
        let exponent = match lexer.token.clone() {
            Token::Superscript(exponent) => (lexer.advance(), exponent).1,
            Token::Symbol('^') => {
                lexer.advance();
                let brackets =
                    [('(', ')'), ('{', '}')].into_iter().find(|&(opening, _)| lexer.accept(opening));
                let Token::Integer(exponent) = lexer.token.clone() else {
                    lexer.fail_expecting("a non-negative integer exponent")
                };
                lexer.advance();
                if brackets.is_some_and(|(_, closing)| !lexer.accept(closing)) {
                    lexer.fail("an exponent must be one integer in its brackets, not an expression");
                }
                exponent
            }
            _ => return None,
        };
        if matches!(lexer.token, Token::Symbol('^') | Token::Superscript(_)) {
            lexer.fail("a power of a power is ambiguous: write parentheses");
        }
        Some(exponent.small().map_or(u64::MAX, i64::unsigned_abs))
    }

    fn power(&mut self, base: Operand, exponent: u64, position: usize) -> RationalPoly {
        let base = self.sums.value(base);
        catch(|| base.pow(limits::exponent(exponent), self.ring)).unwrap_or_else(|error| match error {
            Error::OverLimit(cause) => {
                raise(Error::OverLimit(self.lexer.error_at(position, cause).to_string()))
            }
            error => raise(error),
        })
    }

    fn quotient(&mut self, dividend: Operand, divisor: Operand, position: usize) -> RationalPoly {
        let (dividend, divisor) = (self.sums.value(dividend), self.sums.value(divisor));
        if divisor.numerator().is_zero() {
            self.lexer.fail_at(position, "division by zero");
        }
        let is_integral = self.lexer.dialect == Dialect::Integers;
        match dividend.checked_div(&divisor, self.ring) {
            Some(quotient) if !is_integral || quotient.denominator().is_one() => quotient,
            _ if is_integral => {
                self.lexer.fail_at(position, "the division is not exact, and coefficients must be integers")
            }
            _ => self.lexer.fail_at(position, "the division is not exact"),
        }
    }

    /// After a factor: takes in the operator, and tells whether another operand of this sum follows.
    fn continues(&mut self, was_divisor: bool) -> bool {
        match self.lexer.token {
            Token::Symbol(operator @ ('*' | '/')) => {
                self.group.prefix_form.note_infix();
                self.group.division = (operator == '/').then_some(self.lexer.start);
                self.lexer.advance();
            }
            Token::Symbol('+' | '-') => {
                self.group.prefix_form.note_sign(self.lexer);
                self.end_term();
            }
            Token::Name(_) | Token::Symbol('(') => {
                self.group.prefix_form.note_operand(self.lexer);
                misreadings::check_silent_product(self.lexer, was_divisor);
            }
            Token::Integer(_) | Token::Decimal(_) => {
                self.group.prefix_form.note_operand(self.lexer);
                return false;
            }
            _ => return false,
        }
        true
    }

    fn end_term(&mut self) {
        let mut term = self.group.product.take().expect("a term has a factor");
        if mem::take(&mut self.group.is_negated) {
            term = self.sums.product(term, Operand::Known(Poly::constant((-1).into()).into()));
        }
        self.group.terms.push(term);
    }

    /// Takes in the closing parenthesis, unless the sum is the outermost.
    fn end_group(&mut self) -> Operand {
        self.group.prefix_form.check(self.lexer, self.group.opened_at);
        if !self.outer.is_empty() && !self.lexer.accept(')') {
            match self.lexer.token {
                Token::End => self.lexer.fail_at(self.group.opened_at, "this parenthesis is not closed"),
                _ => self.lexer.fail_expecting("an operator or `)`"),
            }
        }
        self.end_term();
        self.sums.sum(mem::take(&mut self.group.terms))
    }
}
