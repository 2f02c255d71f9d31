//! Elements and their arithmetic.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::{Arc, OnceLock};

use super::field::Field;
use super::generator::variable;
use super::reduce::{map_pair, with_sign};
use super::tower::{Generator, Root, Tower};
use crate::budget::{limits, require};
use crate::mpoly::Poly;
use crate::number::{Ratio, Ring, Sign};

/// A quotient of coprime polynomials, whose denominator has a positive value. With roots in them the form is not
/// unique, and the numerator may be zero without looking so: the sign is found only when it is asked for.
#[derive(Clone)]
pub(crate) struct Element {
    pub(super) field: Field,
    /// No more than the two polynomials need.
    pub(super) tower: Tower,
    pub(super) numerator: Poly,
    pub(super) denominator: Poly,
    sign: OnceLock<Sign>,
}

impl Element {
    pub(super) fn coprime(field: &Field, tower: &Tower, numerator: Poly, denominator: Poly) -> Element {
        let tower = tower.restricted(&[&numerator, &denominator]);
        Element { field: field.clone(), tower, numerator, denominator, sign: OnceLock::new() }
    }

    /// In lowest terms, for a positive denominator.
    pub(super) fn new(field: &Field, tower: &Tower, mut numerator: Poly, mut denominator: Poly) -> Element {
        if !tower.is_reduced(&numerator) || !tower.is_reduced(&denominator) {
            [numerator, denominator] = map_pair(&numerator, &denominator, |both| tower.reduce(both));
        }
        if numerator.is_zero() {
            denominator = Poly::one();
        } else if !denominator.is_one() {
            let [common, above, below] = numerator.gcd_with_cofactors(&denominator);
            let sign = tower.sign(&common);
            [numerator, denominator] = [above, below].map(|p| with_sign(p, sign));
        }
        Element::coprime(field, tower, numerator, denominator)
    }

    pub(super) fn generator(field: &Field, generator: &Arc<Generator>) -> Element {
        Element::new(field, &Tower::closure([generator].into_iter()), variable(generator.var), Poly::one())
    }

    /// A polynomial in the generators of its tower, as an element.
    pub(super) fn sibling(&self, p: Poly) -> Element {
        Element::new(&self.field, &self.tower, p, Poly::one())
    }

    pub(crate) fn field(&self) -> &Field {
        &self.field
    }

    /// Its value, if it is written as a rational.
    pub(crate) fn as_ratio(&self) -> Option<Ratio> {
        Some(Ratio::new(self.numerator.as_constant()?.clone(), self.denominator.as_constant()?.clone()))
    }

    /// The root that it is, if it is written as just that.
    pub(super) fn as_root(&self) -> Option<&Root> {
        let (var, root) = self.tower.roots().next()?;
        (self.numerator.len() == 1 && self.denominator.is_one() && self.numerator == variable(var))
            .then_some(root)
    }

    pub(crate) fn sign(&self) -> Sign {
        // Not `get_or_init`, which would make a thread wait on another's budget.
        self.sign.get().copied().unwrap_or_else(|| {
            let sign = self.tower.sign(&self.numerator);
            *self.sign.get_or_init(|| sign)
        })
    }

    pub(crate) fn compare(&self, other: &Element) -> Ordering {
        let tower = self.common_tower(other);
        if let Some(ordering) = self.as_root().zip(other.as_root()).and_then(|(a, b)| a.compare_locations(b))
        {
            return ordering;
        }
        let difference = if self.denominator == other.denominator {
            &self.numerator - &other.numerator
        } else {
            &(&self.numerator * &other.denominator) - &(&other.numerator * &self.denominator)
        };
        tower.sign(&difference).cmp(&0)
    }

    fn common_tower(&self, other: &Element) -> Tower {
        self.field.require_same(&other.field);
        self.tower.joined(&other.tower)
    }

    pub(crate) fn inverse(&self) -> Element {
        let sign = self.sign();
        require(sign != 0, "division by zero");
        let [above, below] = [&self.denominator, &self.numerator].map(|p| with_sign(p.clone(), sign));
        Element::quotient(&self.field, &self.tower, above, below)
    }

    /// The zeroth power of every number is 1.
    pub(crate) fn pow(&self, exponent: i64) -> Element {
        let size = limits::exponent(exponent.unsigned_abs());
        let base = if exponent < 0 { self.inverse() } else { self.clone() };
        if size == 0 {
            return self.field.rational(Ratio::ONE);
        }
        if base.tower.roots().next().is_none() {
            let [above, below] = [&base.numerator, &base.denominator].map(|p| p.pow(size, &Ring::Integers));
            return Element::coprime(&base.field, &base.tower, above, below);
        }
        (0..size.ilog2()).rev().fold(base.clone(), |power, bit| {
            let height = power.numerator.height_bits().max(power.denominator.height_bits());
            limits::bits(height.saturating_sub(1).saturating_mul(2 << bit));
            let square = &power * &power;
            if size >> bit & 1 == 1 { &square * &base } else { square }
        })
    }

    /// Its numerator and its positive denominator, both with integer coefficients.
    pub(crate) fn split(&self) -> (Element, Element) {
        let simple = self.simplified();
        let part = |p: &Poly| Element::coprime(&self.field, &simple.tower, p.clone(), Poly::one());
        (part(&simple.numerator), part(&simple.denominator))
    }

    /// Rewritten with all that is known: 0 if it is zero, and reduced by the definitions as they are now.
    pub(super) fn simplified(&self) -> Element {
        if self.tower.roots().next().is_none() {
            return self.clone();
        }
        let numerator = if self.sign() == 0 { Poly::ZERO } else { self.numerator.clone() };
        Element::new(&self.field, &self.tower, numerator, self.denominator.clone())
    }
}

impl Add for &Element {
    type Output = Element;
    fn add(self, other: &Element) -> Element {
        let tower = self.common_tower(other);
        if self.denominator == other.denominator {
            return Element::new(
                &self.field,
                &tower,
                &self.numerator + &other.numerator,
                self.denominator.clone(),
            );
        }
        let [common, own, others] = self.denominator.gcd_with_cofactors(&other.denominator);
        let sign = tower.sign(&common);
        let numerator = &(&self.numerator * &others) + &(&other.numerator * &own);
        Element::new(
            &self.field,
            &tower,
            with_sign(numerator, sign),
            with_sign(&self.denominator * &others, sign),
        )
    }
}

impl Sub for &Element {
    type Output = Element;
    fn sub(self, other: &Element) -> Element {
        self + &-other
    }
}

impl Mul for &Element {
    type Output = Element;
    fn mul(self, other: &Element) -> Element {
        let tower = self.common_tower(other);
        Element::new(
            &self.field,
            &tower,
            &self.numerator * &other.numerator,
            &self.denominator * &other.denominator,
        )
    }
}

impl Div for &Element {
    type Output = Element;
    fn div(self, other: &Element) -> Element {
        self.field.require_same(&other.field);
        self.mul(&other.inverse())
    }
}

impl Neg for &Element {
    type Output = Element;
    fn neg(self) -> Element {
        let sign = self.sign.get().map_or_else(OnceLock::new, |sign| OnceLock::from(-sign));
        Element { numerator: -&self.numerator, sign, ..self.clone() }
    }
}
