//! Signed remainder sequences over a tower, by primitive pseudo-remainders.

use super::generator::{X, variable};
pub(super) use super::location::Chain;
use super::location::Range;
use super::reduce::pseudo_divide;
use super::tower::Tower;
use crate::budget::poll;
use crate::mpoly::Poly;
use crate::number::{Dyadic, Int, Sign};

/// A quotient whose denominator is positive, or zero for an infinity.
pub(super) struct Point {
    pub(super) numerator: Poly,
    pub(super) denominator: Poly,
}

impl From<&Dyadic> for Point {
    fn from(value: &Dyadic) -> Point {
        Point {
            numerator: Poly::constant(value.numerator().clone()),
            denominator: Poly::constant(&Int::ONE << value.shift()),
        }
    }
}

impl Point {
    pub(super) fn infinity(sign: Sign) -> Point {
        Point { numerator: Poly::constant(sign.into()), denominator: Poly::ZERO }
    }

    pub(super) fn ends(range: &Range) -> [Point; 2] {
        [(&range.lo, -1), (&range.hi, 1)]
            .map(|(end, sign)| end.as_ref().map_or_else(|| Point::infinity(sign), Point::from))
    }

    pub(super) fn linear_factor(&self) -> Poly {
        &(&self.denominator * &variable(X)) - &self.numerator
    }

    /// The sign here of the polynomial with these coefficients, the last of which is positive.
    pub(super) fn sign_of(&self, tower: &Tower, coefficients: &[Poly]) -> Sign {
        if self.denominator.is_zero() {
            return if coefficients.len() % 2 == 1 { 1 } else { self.numerator.constant_term().sign() };
        }
        let (mut value, mut scale) = (Poly::ZERO, Poly::one());
        for c in coefficients.iter().rev() {
            poll(value.words());
            value = &(&value * &self.numerator) + &(c * &scale);
            scale = &scale * &self.denominator;
        }
        tower.sign(&value)
    }
}

impl Chain {
    /// `f` must be normalized.
    pub(super) fn new(tower: &Tower, f: &Poly, g: Poly) -> Chain {
        let mut chain = Chain { members: vec![(f.coefficients(X), 1)], last: f.clone() };
        let (mut next, mut next_sign) = (tower.reduce(g), 1);
        loop {
            poll(next.words());
            // Reducing here would hide the factors that the theory of subresultants promises in the contents, and
            // the coefficients would grow exponentially.
            let (member, sign) = tower.primitive(next, X);
            if sign == 0 {
                if !tower.is_reduced(&chain.last) {
                    chain.last = tower.normalize(chain.last, X).0;
                }
                return chain;
            }
            let previous_sign = chain.members[chain.members.len() - 1].1;
            chain.members.push((tower.reduce(member.clone()).coefficients(X), sign * next_sign));
            next =
                if member.is_one() { Poly::ZERO } else { pseudo_divide(&chain.last, &member, X).remainder };
            (chain.last, next_sign) = (member, -previous_sign);
        }
    }

    /// The sequence whose variations count the roots of `f`.
    pub(super) fn sturm(tower: &Tower, f: &Poly) -> Chain {
        Chain::new(tower, f, f.derivative(X))
    }

    /// The normalized gcd of the two polynomials.
    pub(super) fn gcd(&self) -> &Poly {
        &self.last
    }

    /// The sign of the first member at a point, and the changes of sign along all of them.
    pub(super) fn variations(&self, tower: &Tower, point: &Point) -> (Sign, i64) {
        let mut signs: Vec<Sign> =
            self.members.iter().map(|(p, sign)| sign * point.sign_of(tower, p)).collect();
        let first = signs[0];
        signs.retain(|&sign| sign != 0);
        (first, signs.windows(2).filter(|pair| pair[0] != pair[1]).count() as i64)
    }

    /// The Cauchy index of `g/f` (Sturm's theorem). For `g = f' q` it is the Tarski query: the sum of the signs
    /// of `q` at the roots of `f` in the range.
    pub(super) fn cauchy_index(&self, tower: &Tower, range: &Range) -> i64 {
        if self.members.len() == 1 {
            return 0;
        }
        let [lo, hi] = Point::ends(range).map(|end| self.variations(tower, &end).1);
        lo - hi
    }
}

impl Tower {
    /// The normalized quotient of a polynomial in `X` by a normalized factor.
    pub(super) fn quotient(&self, f: &Poly, factor: &Poly) -> Poly {
        self.normalize(pseudo_divide(f, factor, X).quotient, X).0
    }
}
