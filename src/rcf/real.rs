//! To and from the real algebraic numbers, and to doubles.

use super::element::Element;
use super::field::Field;
use super::generator::{X, in_x, variable};
use super::location::{Location, Place, Range};
use super::reduce::content;
use super::tower::{Root, Tower};
use crate::mpoly::Poly;
use crate::number::{Dyadic, Int, Ratio};
use crate::real::{Number, real_roots};
use crate::upoly::ZPoly;

/// Holds the polynomial's unknown while `X` stands for a root that is being eliminated.
const VALUE: crate::mpoly::Var = super::generator::PAIR;
/// The bits after the point at which the candidates for a value are first compared with it.
const FIRST_BITS: u64 = 16;
/// The bits after the point that are enough for a double of ordinary size, and for any.
const DOUBLE_BITS: [u64; 2] = [96, 1140];

impl Field {
    pub(crate) fn real(&self, number: &Number) -> Element {
        let algebraic = match number {
            Number::Rational(q) => return self.rational(q.clone()),
            Number::Irrational(algebraic) => algebraic,
        };
        let (f, bracket) = (algebraic.polynomial(), algebraic.bracket());
        let sign = f.leading().sign();
        let location = Location {
            range: Range::between(bracket.lo.clone(), bracket.hi.clone()),
            place: Place::Real(algebraic.clone()),
            encoding: None,
            sign_below: sign * bracket.sign_at_lo,
            is_regular: true,
        };
        self.adjoin(Root::new(
            &Tower::default(),
            &Poly::from_univariate(&f.scaled(&sign.into()), X),
            location,
        ))
    }
}

impl Element {
    /// The real algebraic number that it equals, if there is one, however it is written.
    pub(crate) fn to_real(&self) -> Option<Number> {
        let x = self.simplified();
        if let Some(q) = x.as_ratio() {
            return Some(Number::Rational(q));
        }
        // In lowest terms, a quotient without roots that is not constant is transcendental.
        x.tower.roots().next()?;
        if let Some(Place::Real(number)) = x.as_root().map(|root| &root.place) {
            return Some(Number::Irrational(number.clone()));
        }
        let (f, is_annihilated) = x.integer_annihilator();
        if !is_annihilated {
            let constant = |c: &Int| x.field.rational(c.clone().into());
            let value = f
                .coefficients()
                .iter()
                .rev()
                .fold(constant(&Int::ZERO), |sum, c| &(&sum * &x) + &constant(c));
            if value.sign() != 0 {
                return None;
            }
        }
        let mut candidates: Vec<Number> = real_roots(f).into_iter().map(|(root, _)| root).collect();
        let mut bits = FIRST_BITS;
        while candidates.len() > 1 {
            let floor = x.scaled_floor(&(&Int::ONE << bits))?;
            candidates.retain(|candidate| candidate.scaled_floor(bits) == floor);
            bits *= 2;
        }
        candidates.pop()
    }

    /// A nonzero integer polynomial that has it as a root if any does, and whether that is known to be so.
    ///
    /// Resultants eliminate the roots. What is left is a polynomial over transcendentals and infinitesimals, and a
    /// minimal polynomial over the rationals stays irreducible over those, so it divides the content.
    fn integer_annihilator(&self) -> (ZPoly, bool) {
        let tower = &self.tower;
        let mut f = &(&self.denominator * &variable(VALUE)) - &self.numerator;
        for (var, root) in tower.roots() {
            f = tower.trim(tower.reduce(f), VALUE).0;
            if f.degree_in(var) > 0 {
                // A conjugate at which all of `f` vanished would make the resultant zero.
                let definition = tower.coprime_definition(root, &in_x(&f.leading_coefficient(VALUE), var));
                f = in_x(&f, var).resultant(&definition, X);
                f = f.div_exact(&content(&f, VALUE));
            }
        }
        let others: Vec<_> = f.vars().filter(|&var| var != VALUE).collect();
        let f = others.iter().fold(f, |f, &var| content(&f, var));
        (f.to_univariate().expect("one variable is left"), others.is_empty())
    }

    /// The nearest double; an infinity for an infinite number.
    pub(crate) fn to_f64(&self) -> f64 {
        let mut value = Ratio::ZERO;
        for bits in DOUBLE_BITS {
            let Some(floor) = self.scaled_floor(&(&Int::ONE << bits)) else {
                return f64::INFINITY * f64::from(self.sign());
            };
            value = Dyadic::new(floor.clone(), -(bits as i64)).into();
            // A point inside the cell rounds as the number does, unless the number is the cell's lower end.
            if self.compare(&self.field.rational(value.clone())).is_gt() {
                value = Dyadic::new((&floor << 1) + &Int::ONE, -(bits as i64) - 1).into();
            }
            if floor.bits() > u64::from(f64::MANTISSA_DIGITS) + 2 {
                break;
            }
        }
        Number::Rational(value).to_f64()
    }
}
