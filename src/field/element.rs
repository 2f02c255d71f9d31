//! The elements of a tower and their arithmetic. One integer polynomial over one denominator makes a product a
//! single multiplication of polynomials, with one gcd at the end.

use super::Tower;
use crate::mpoly::{Poly, Var};
use crate::number::{BigField, Field, Int, Rng};
use crate::upoly::modular;

/// An element of a tower, or if it has variables beside the generators, a polynomial over it. Its degree in each
/// generator is below that of the generator, so equal elements are equal in memory.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Element {
    pub(crate) numerator: Poly,
    /// Positive, and coprime to the numerator. Over a prime field it is 1.
    pub(crate) denominator: Int,
}

impl Tower {
    /// The image of an integer polynomial.
    pub(crate) fn element(&self, p: &Poly) -> Element {
        self.fraction(p.clone(), Int::ONE)
    }

    /// The image of a fraction, whose denominator is positive, and 1 over a prime field.
    pub(super) fn fraction(&self, numerator: Poly, mut denominator: Int) -> Element {
        let mut numerator = numerator.reduced(&self.ring);
        for level in self.levels.iter().rev() {
            numerator = level.remainder(numerator, &mut denominator, &self.ring);
        }
        if !denominator.is_one() {
            let common = numerator.integer_content().gcd(&denominator);
            (numerator, denominator) = (numerator.div_int(&common), denominator.div_exact(&common));
        }
        Element { numerator, denominator }
    }

    pub(crate) fn pow(&self, base: &Element, exponent: &Int) -> Element {
        (0..exponent.bits()).rev().fold(self.one(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent.bit(bit) { self.mul(&square, base) } else { square }
        })
    }

    /// Its coefficients in `var` from the constant up; none for zero.
    pub(super) fn coefficients(&self, f: &Element, var: Var) -> Vec<Element> {
        f.numerator.coefficients(var).into_iter().map(|c| self.fraction(c, f.denominator.clone())).collect()
    }

    /// The polynomial in `var` that has these coefficients, which are free of it.
    pub(super) fn polynomial(&self, coefficients: &[Element], var: Var) -> Element {
        let common = coefficients.iter().fold(Int::ONE, |common, c| common.lcm(&c.denominator));
        let scaled: Vec<Poly> = coefficients.iter().map(|c| c.numerator_over(&common)).collect();
        self.fraction(Poly::from_coefficients(var, (0..).zip(&scaled)), common)
    }

    /// `f(x + shift)`, by Horner's rule.
    pub(super) fn shifted(&self, f: &[Element], shift: &Element) -> Vec<Element> {
        let linear = [shift.clone(), self.one()];
        f.iter().rev().fold(Vec::new(), |sum, c| {
            modular::add(self, &modular::mul(self, &sum, &linear), std::slice::from_ref(c))
        })
    }

    /// The quotient by a monic polynomial, if there is no remainder.
    pub(super) fn exact_quotient(&self, f: &[Element], monic: &[Element]) -> Option<Vec<Element>> {
        let (quotient, remainder) = modular::div_rem(self, f, monic);
        remainder.is_empty().then_some(quotient)
    }

    fn combine(&self, a: &Element, b: &Element, operation: impl Fn(&Poly, &Poly) -> Poly) -> Element {
        let common = a.denominator.lcm(&b.denominator);
        self.fraction(operation(&a.numerator_over(&common), &b.numerator_over(&common)), common)
    }
}

impl Element {
    /// Its numerator when it is written over a multiple of its denominator.
    fn numerator_over(&self, common: &Int) -> Poly {
        if *common == self.denominator {
            return self.numerator.clone();
        }
        self.numerator.scaled(&common.div_exact(&self.denominator))
    }
}

/// `order` and `random` are for finite towers alone.
impl Field for Tower {
    type Elem = Element;

    fn order(&self) -> Int {
        self.characteristic().pow(self.degree() as u32)
    }

    fn zero(&self) -> Element {
        Element { numerator: Poly::ZERO, denominator: Int::ONE }
    }

    fn one(&self) -> Element {
        Element { numerator: Poly::one(), denominator: Int::ONE }
    }

    fn reduce(&self, value: &Int) -> Element {
        self.element(&Poly::constant(value.clone()))
    }

    fn random(&self, rng: &mut Rng) -> Element {
        let prime_field = BigField(self.characteristic());
        let coordinates: Vec<Int> = (0..self.degree()).map(|_| prime_field.random(rng)).collect();
        self.element(&self.with_coordinates(&coordinates))
    }

    fn add(&self, a: &Element, b: &Element) -> Element {
        self.combine(a, b, |p, q| p + q)
    }

    fn sub(&self, a: &Element, b: &Element) -> Element {
        self.combine(a, b, |p, q| p - q)
    }

    fn mul(&self, a: &Element, b: &Element) -> Element {
        self.fraction(&a.numerator * &b.numerator, &a.denominator * &b.denominator)
    }

    fn inverse(&self, a: &Element) -> Element {
        self.reciprocal(a)
    }

    fn cost(&self) -> usize {
        100 * self.degree()
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Element, &'a Element)>) -> Element {
        let unreduced = |(a, b): (&Element, &Element)| Element {
            numerator: &a.numerator * &b.numerator,
            denominator: &a.denominator * &b.denominator,
        };
        let products: Vec<Element> = pairs.map(unreduced).collect();
        let common = products.iter().fold(Int::ONE, |common, product| common.lcm(&product.denominator));
        self.fraction(Poly::sum(products.iter().map(|p| p.numerator_over(&common)).collect()), common)
    }
}
