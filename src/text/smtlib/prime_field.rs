//! The sorts and constants of the theory of finite fields, for one field of prime order.

use super::syntax::Expression;
use super::unknowns::Unknowns;
use super::value::{Fraction, Sort, Value};
use crate::mpoly::Poly;
use crate::number::{Int, Ring};

/// A product with more terms than this, or of a higher degree in a variable, gets variables for its factors.
/// Circuits would otherwise grow exponentially with their depth.
const MAX_EXPANDED_TERMS: usize = 1 << 10;
const MAX_EXPANDED_DEGREE: u32 = 1 << 6;

const MIXED: &str = "reals and a finite field in one script are not supported";

fn integer(text: &str) -> Option<Int> {
    Fraction::literal(text).filter(|_| !text.contains('.'))?.numerator.as_constant().cloned()
}

/// Makes the field of this order the script's.
pub(super) fn enter(order: Expression, unknowns: &mut Unknowns) -> Sort {
    enter_order(integer(order.text()).unwrap_or_else(|| order.fail_expecting("a numeral")), order, unknowns)
}

fn enter_order(order: Int, source: Expression, unknowns: &mut Unknowns) -> Sort {
    match unknowns.ring.modulus() {
        Some(modulus) if *modulus == order => {}
        Some(_) => source.fail("a second finite field in one script is not supported"),
        None if unknowns.has_reals => source.fail(MIXED),
        None if order.sign() > 0 && order.is_prime() => unknowns.ring = Ring::modular(order),
        None => source.fail("a finite field whose order is no prime is not supported"),
    }
    Sort::Field
}

/// Makes the script one over the reals.
pub(super) fn exclude(source: Expression, unknowns: &mut Unknowns) -> Sort {
    if !unknowns.ring.is_integers() {
        source.fail(MIXED);
    }
    unknowns.has_reals = true;
    Sort::Real
}

/// `ff5` or `ff-5`, as it stands in `(as ff5 F)` and `(_ ff5 7)`.
pub(super) fn element(name: Expression) -> Option<Value> {
    Some(Value::number(Poly::constant(integer(name.text().strip_prefix("ff")?)?).into(), Sort::Field))
}

/// `#f5m7`.
pub(super) fn literal(word: Expression, unknowns: &mut Unknowns) -> Option<Value> {
    let (value, order) = word.text().strip_prefix("#f")?.split_once('m')?;
    let value = Poly::constant(integer(value)?).into();
    Some(Value::number(value, enter_order(integer(order)?, word, unknowns)))
}

pub(super) fn product(a: Fraction, b: Fraction, unknowns: &mut Unknowns) -> Fraction {
    let degree = |f: &Fraction| f.numerator.table().iter().map(|entry| entry.degree).max().unwrap_or(0);
    let terms = [&a, &b].map(|f| f.numerator.len());
    let is_large = (terms[0].min(terms[1]) > 1 && terms[0] * terms[1] > MAX_EXPANDED_TERMS)
        || degree(&a) + degree(&b) > MAX_EXPANDED_DEGREE;
    let [a, b] = [a, b].map(|factor| match is_large && (factor.numerator.len() > 1 || degree(&factor) > 1) {
        true => unknowns.abbreviation(factor),
        false => factor,
    });
    a.times(&b).numerator.reduced(&unknowns.ring).into()
}

/// The sum of the digits, of which the first is the lowest, times the powers of two.
pub(super) fn bit_sum(digits: Vec<Fraction>, ring: &Ring) -> Value {
    let weights = std::iter::successors(Some(Int::ONE), |weight| Some(ring.reduce(weight << 1)));
    Value::Field(
        digits.iter().zip(weights).map(|(digit, weight)| digit.numerator.scaled(&weight).into()).collect(),
    )
}
