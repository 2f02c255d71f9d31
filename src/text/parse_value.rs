//! Reading numbers, infinities and univariate polynomials.

use super::lexer::{Lexer, Token};
use super::parse::expression;
use crate::budget::{Error, catch, raise};
use crate::number::{Int, Ratio, Ring};
use crate::real::{Interval, Number, Value, root_in};
use crate::upoly::ZPoly;

/// An integer, a fraction, a decimal, an infinity, or `<polynomial, (lo, hi)>` for the only root in an interval.
pub(crate) fn value(text: &str) -> Value {
    let mut lexer = Lexer::new(text);
    let is_negative = sign(&mut lexer);
    let magnitude = match lexer.token {
        Token::Name("inf" | "∞") => (lexer.advance(), Value::PlusInfinity).1,
        Token::Symbol('<') => Value::Finite(root(&mut lexer)),
        _ => unsigned_ratio(&mut lexer).into(),
    };
    expect_end(&lexer);
    if is_negative { -&magnitude } else { magnitude }
}

/// A polynomial in at most one variable, then its ring in brackets unless that is the integers.
pub(crate) fn univariate(text: &str) -> (ZPoly, Ring) {
    let mut lexer = Lexer::new(text);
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
    expect_end(&lexer);
    (f.reduced(&ring), ring)
}

fn expect_end(lexer: &Lexer) {
    if lexer.token != Token::End {
        lexer.fail_expecting("the end");
    }
}

fn dense(lexer: &mut Lexer) -> ZPoly {
    let start = lexer.start;
    let poly = expression(lexer, &Ring::Integers).poly;
    poly.to_univariate().unwrap_or_else(|| lexer.fail_at(start, "the polynomial has several variables"))
}

/// Whether a minus sign was read.
fn sign(lexer: &mut Lexer) -> bool {
    !lexer.accept('+') && lexer.accept('-')
}

fn unsigned_ratio(lexer: &mut Lexer) -> Ratio {
    let literal = |lexer: &mut Lexer| match lexer.token.clone() {
        Token::Integer(value) => (lexer.advance(), Ratio::from(value)).1,
        Token::Decimal(digits, places) => (lexer.advance(), Ratio::new(digits, Int::from(10).pow(places))).1,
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
