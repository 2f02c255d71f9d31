//! Reading numbers, infinities and univariate polynomials.

use super::lexer::{Dialect, Lexer, Token};
use super::parse::{NameList, expression};
use crate::budget::{Error, catch, raise};
use crate::number::{Ratio, Ring};
use crate::real::{Interval, Number, Value, root_in};
use crate::upoly::ZPoly;

/// An integer, a fraction, a decimal, an infinity, or `<polynomial, (lo, hi)>` for the only root in an interval.
pub(crate) fn value(text: &str) -> Value {
    let mut lexer = Lexer::new(text, Dialect::Rationals);
    let is_negative = sign(&mut lexer);
    let magnitude = match lexer.token {
        Token::Name("inf" | "∞") => (lexer.advance(), Value::PlusInfinity).1,
        Token::Symbol('<') => Value::Finite(root(&mut lexer)),
        _ => unsigned_ratio(&mut lexer).into(),
    };
    lexer.expect_end("the end");
    if is_negative { -&magnitude } else { magnitude }
}

/// A polynomial in at most one variable, then its ring in brackets unless that is the integers.
pub(crate) fn univariate(text: &str) -> (ZPoly, Ring) {
    let mut lexer = Lexer::new(text, Dialect::Integers);
    let (f, mut ring) = (dense(&mut lexer), Ring::Integers);
    if lexer.accept('[') {
        for word in ["Z", "mod"] {
            if lexer.token != Token::Name(word) {
                lexer.fail_expecting(&format!("`{word}`"));
            }
            lexer.advance();
        }
        match lexer.token.clone() {
            Token::Integer(modulus) if modulus.sign() > 0 => ring = Ring::modular(modulus),
            _ => lexer.fail_expecting("a positive modulus"),
        }
        lexer.advance();
        lexer.expect(']');
    }
    lexer.expect_end("the end");
    (f.reduced(&ring), ring)
}

fn dense(lexer: &mut Lexer) -> ZPoly {
    let start = lexer.start;
    let poly = expression(lexer, &Ring::Integers, &mut NameList::default());
    // A multiple has the same roots, and only the polynomial of a root may have fractions.
    poly.numerator()
        .to_univariate()
        .unwrap_or_else(|| lexer.fail_at(start, "the polynomial has several variables"))
}

/// Whether a minus sign was read.
fn sign(lexer: &mut Lexer) -> bool {
    !lexer.accept('+') && lexer.accept('-')
}

fn unsigned_ratio(lexer: &mut Lexer) -> Ratio {
    let literal = |lexer: &mut Lexer| match lexer.token.clone() {
        Token::Integer(value) => (lexer.advance(), Ratio::from(value)).1,
        Token::Decimal(value) => (lexer.advance(), value).1,
        _ => lexer.fail_expecting("a number"),
    };
    let (numerator, position) = (literal(lexer), lexer.start);
    let denominator = if lexer.accept('/') { literal(lexer) } else { Ratio::ONE };
    if denominator.sign() == 0 {
        lexer.fail_at(position, "division by zero");
    }
    &numerator / &denominator
}

fn root(lexer: &mut Lexer) -> Number {
    lexer.expect('<');
    let f = dense(lexer);
    lexer.expect(',');
    let position = lexer.start;
    let mut end = |before: char| {
        lexer.expect(before);
        Number::Rational(if sign(lexer) { -&unsigned_ratio(lexer) } else { unsigned_ratio(lexer) })
    };
    let (lo, hi) = (end('('), end(','));
    lexer.expect(')');
    lexer.expect('>');
    catch(|| root_in(f, &Interval::new(lo, true, hi, true))).unwrap_or_else(|error| match error {
        Error::InvalidArgument(cause) => lexer.fail_at(position, cause),
        _ => raise(error),
    })
}
