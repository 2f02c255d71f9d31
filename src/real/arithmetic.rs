//! Field operations and roots. Each finds a polynomial that the result satisfies, and picks the result among its
//! roots by enclosures. Results carry their minimal polynomials, and remember their operands.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::Number::{self, Irrational, Rational};
use super::{Algebraic, RealTower, Shape, power_sums, wanted_roots};
use crate::budget::{limits, require};
use crate::mpoly::{Poly, Var};
use crate::number::{Approx, Enclosure, Int, Ratio, WordField, primes, word_gcd};
use crate::upoly::{ZPoly, modular};

/// Primes tried for a proof that one polynomial stays irreducible over a root of another.
const DISJOINTNESS_PRIMES: usize = 16;
/// A higher power is not remembered as one: reducing it in a tower would cost more than it saves.
const MAX_RELATED_EXPONENT: u32 = 256;

/// The variables of the relation between the operands and the result.
const FIRST: Var = 0;
const SECOND: Var = 1;
const RESULT: Var = 2;

/// A polynomial that has the result as a root.
struct Annihilator {
    poly: ZPoly,
    shape: Shape,
}

impl Annihilator {
    fn irreducible(poly: ZPoly) -> Annihilator {
        Annihilator { poly, shape: Shape::Irreducible }
    }

    /// Its one root at which a function vanishes, given the function on balls and on enclosures.
    fn select(
        self,
        on_ball: impl Fn(Approx) -> Approx,
        on_enclosure: impl Fn(Enclosure) -> Enclosure,
    ) -> Number {
        let candidates = wanted_roots(self.poly, self.shape, |x| on_ball(x).sign().is_none());
        select(candidates.into_iter().map(|(root, _)| root).collect(), on_ball, on_enclosure)
    }
}

/// The one candidate at which a function vanishes.
fn select(
    mut left: Vec<Number>,
    on_ball: impl Fn(Approx) -> Approx,
    on_enclosure: impl Fn(Enclosure) -> Enclosure,
) -> Number {
    left.retain(|root| {
        let coarse = root.as_irrational().map(|a| Approx::spanning(&a.bracket().lo, &a.bracket().hi));
        coarse.is_none_or(|ball| on_ball(ball).sign().is_none())
    });
    if left.len() > 1 {
        left.retain(|root| on_ball(root.approx()).sign().is_none());
    }
    let mut precision = 64;
    while left.len() > 1 {
        precision *= 2;
        left.retain(|root| on_enclosure(root.enclosure(precision)).sign().is_none());
    }
    left.pop().expect("the result is a root").minimized()
}

/// The terms of a relation, each a coefficient and its powers.
type Terms<'a> = &'a [(Int, &'a [(Var, u32)])];

/// The result of an operation on `operand`, at which these terms sum to zero.
fn related(result: Number, operand: &Algebraic, terms: Terms) -> Number {
    // A quadratic number keeps no origin.
    if result.as_irrational().is_none_or(|a| a.polynomial().degree() == 2) {
        return result;
    }
    result.born_of(&Poly::from_terms(terms.iter().cloned()), RESULT, |_| operand)
}

#[derive(Clone, Copy)]
enum Operation {
    Sum,
    Product,
}

impl Operation {
    /// The root that is the sum or the product of `a` and `b`.
    fn select(self, annihilator: Annihilator, a: &Number, b: &Number) -> Number {
        let exact = |precision: u64| (a.enclosure(precision), b.enclosure(precision));
        let ball = match self {
            Operation::Sum => a.approx() + b.approx(),
            Operation::Product => a.approx() * b.approx(),
        };
        let on_enclosure = |x: Enclosure| match (self, exact(x.precision())) {
            (Operation::Sum, (a, b)) => x.minus(&a).minus(&b),
            (Operation::Product, (a, b)) => x.minus(&a.mul(&b)),
        };
        annihilator.select(|x| x - ball, on_enclosure)
    }

    fn relation(self) -> Poly {
        let result = (Int::from(-1), &[(RESULT, 1)][..]);
        let terms: Terms = match self {
            Operation::Sum => &[result, (Int::ONE, &[(FIRST, 1)]), (Int::ONE, &[(SECOND, 1)])],
            Operation::Product => &[result, (Int::ONE, &[(FIRST, 1), (SECOND, 1)])],
        };
        Poly::from_terms(terms.iter().cloned())
    }

    /// The polynomial whose roots are the results for all pairs of conjugates.
    fn composed(self, f: &ZPoly, g: &ZPoly) -> ZPoly {
        match self {
            Operation::Sum => power_sums::composed_sum(f, g),
            Operation::Product => power_sums::composed_product(f, g),
        }
    }

    /// If the two lie in a field of less than the product of their degrees, the result is found there.
    fn on_irrationals(self, a: &Algebraic, b: &Algebraic) -> Number {
        let (f, g, relation) = (a.minimal_polynomial(), b.minimal_polynomial(), self.relation());
        let operand = |var: Var| if var == FIRST { a } else { b };
        let select = |annihilator| self.select(annihilator, &Irrational(a.clone()), &Irrational(b.clone()));
        let (product, mut are_disjoint) = (f.degree() * g.degree(), are_plainly_disjoint(f, g));
        if !are_disjoint && product >= RealTower::MIN_DEGREE_PRODUCT {
            let carried = RealTower::carry(&relation, Some(RESULT), operand);
            let tower = &carried.tower;
            if tower.degree() < product
                && let Some(poly) = carried.norm()
            {
                // The generators stand in for the operands, so a long computation in one field builds no chain.
                let result = select(Annihilator { poly, shape: Shape::pure_power_if(tower.is_field()) });
                return result.born_of(&carried.poly, RealTower::FREE, |var| tower.generator(var));
            }
            are_disjoint = tower.is_field() && tower.is_product() && tower.degree() == product;
        }
        // For disjoint fields it is the characteristic polynomial of an element of a field.
        let annihilator =
            Annihilator { poly: self.composed(f, g), shape: Shape::pure_power_if(are_disjoint) };
        select(annihilator).born_of(&relation, RESULT, operand)
    }
}

/// True only if each irreducible polynomial stays so over a root of the other.
fn are_plainly_disjoint(f: &ZPoly, g: &ZPoly) -> bool {
    if word_gcd(f.degree() as u64, g.degree() as u64) == 1 {
        return true;
    }
    if let ([c, b, a], [z, y, x]) = (f.coefficients(), g.coefficients()) {
        return ((b * b - &(&(a * c) << 2)) * &(y * y - &(&(x * z) << 2))).exact_sqrt().is_none();
    }
    // A simple root of one modulo p embeds its field in the p-adic numbers, where the other is irreducible.
    let (low, high) = if f.degree() <= g.degree() { (f, g) } else { (g, f) };
    f != g
        && primes::small().take(DISJOINTNESS_PRIMES).map(WordField::new).any(|field| {
            let (inert, split) = (modular::reduce(&field, low), modular::reduce(&field, high));
            let slope = modular::derivative(&field, &split);
            let value =
                |h: &[u64], x: u64| h.iter().rev().fold(0, |value, &c| field.plus(field.times(value, x), c));
            inert.len() > low.degree()
                && (0..field.prime()).all(|x| value(&inert, x) != 0)
                && (0..field.prime()).any(|x| value(&split, x) == 0 && value(&slope, x) != 0)
                && (low.degree() <= 3 || modular::is_irreducible(&field, &inert))
        })
}

impl Add for &Number {
    type Output = Number;
    fn add(self, other: &Number) -> Number {
        let (a, q) = match (self, other) {
            (Rational(p), Rational(q)) => return Rational(p + q),
            (Irrational(a), Irrational(b)) => return Operation::Sum.on_irrationals(a, b),
            (Irrational(a), Rational(q)) | (Rational(q), Irrational(a)) => (a, q),
        };
        if q.sign() == 0 {
            return Irrational(a.clone().minimized());
        }
        let (numerator, denominator) = (q.numerator(), q.denominator());
        let shifted = a.minimal_polynomial().dilated(&Int::ONE, denominator).taylor_shifted(&-numerator);
        let sum = Operation::Sum.select(
            Annihilator::irreducible(shifted.dilated(denominator, &Int::ONE)),
            self,
            other,
        );
        let terms: Terms =
            &[(-denominator, &[(RESULT, 1)]), (denominator.clone(), &[(FIRST, 1)]), (numerator.clone(), &[])];
        related(sum, a, terms)
    }
}

impl Mul for &Number {
    type Output = Number;
    fn mul(self, other: &Number) -> Number {
        let (a, q) = match (self, other) {
            (Rational(p), Rational(q)) => return Rational(p * q),
            (Irrational(a), Irrational(b)) if a.compare(b).is_eq() => return self.pow(2),
            (Irrational(a), Irrational(b)) => return Operation::Product.on_irrationals(a, b),
            (Irrational(a), Rational(q)) | (Rational(q), Irrational(a)) => (a, q),
        };
        if q.sign() == 0 {
            return Number::ZERO;
        }
        let dilated = a.minimal_polynomial().dilated(q.denominator(), q.numerator());
        let product = Operation::Product.select(Annihilator::irreducible(dilated), self, other);
        related(product, a, &[(-q.denominator(), &[(RESULT, 1)]), (q.numerator().clone(), &[(FIRST, 1)])])
    }
}

impl Neg for &Number {
    type Output = Number;
    fn neg(self) -> Number {
        match self {
            Rational(q) => Rational(-q),
            Irrational(a) => {
                related(Irrational(a.negated()), a, &[(Int::ONE, &[(RESULT, 1)]), (Int::ONE, &[(FIRST, 1)])])
            }
        }
    }
}

impl Sub for &Number {
    type Output = Number;
    fn sub(self, other: &Number) -> Number {
        if self == other { Number::ZERO } else { self + &-other }
    }
}

impl Div for &Number {
    type Output = Number;
    #[allow(clippy::suspicious_arithmetic_impl)]
    fn div(self, other: &Number) -> Number {
        self * &other.inverse()
    }
}

impl Number {
    pub(crate) fn inverse(&self) -> Number {
        let a = match self {
            Rational(q) => return Rational(q.inverse()),
            Irrational(a) => a,
        };
        let inverse = Annihilator::irreducible(a.minimal_polynomial().reversed()).select(
            |x| x * a.approx() - Approx::ONE,
            |x| x.mul(&a.enclosure(x.precision())).minus(&Enclosure::of_int(&Int::ONE, x.precision())),
        );
        related(inverse, a, &[(Int::ONE, &[(RESULT, 1), (FIRST, 1)]), (Int::from(-1), &[])])
    }

    pub(crate) fn pow(&self, exponent: u32) -> Number {
        let a: &Algebraic = match self {
            Rational(q) => return Rational(q.pow(exponent)),
            Irrational(_) if exponent == 0 => return Rational(Ratio::ONE),
            Irrational(a) => a,
        };
        limits::bits(a.polynomial().norm_bits() * u64::from(exponent));
        let twos = exponent.trailing_zeros();
        let odd_power =
            power_sums::composed_power(a.minimal_polynomial(), exponent >> twos).into_square_free();
        let minimal = (0..twos).fold(odd_power, |f, _| power_sums::squared_roots(&f).into_square_free());
        let ball = a.approx().pow(exponent);
        let power = Annihilator::irreducible(minimal)
            .select(|x| x - ball, |x| a.enclosure(x.precision()).pow(exponent).minus(&x));
        if exponent > MAX_RELATED_EXPONENT {
            return power;
        }
        related(power, a, &[(Int::from(-1), &[(RESULT, 1)]), (Int::ONE, &[(FIRST, exponent)])])
    }

    /// The non-negative `n`-th root of a non-negative number.
    pub(crate) fn positive_root(&self, n: u32) -> Number {
        require(n > 0, "there is no zeroth root");
        require(self.sign() >= 0, "the radicand is negative");
        let minimal = self.minimal_polynomial();
        limits::solved_degree(minimal.degree() as u64 * u64::from(n));
        let on_ball = |x: Approx| x.pow(n) - self.approx();
        let shape = if is_no_power(&minimal, n) { Shape::Irreducible } else { Shape::Any };
        let candidates = wanted_roots(minimal.inflated(n.into()), shape, |x| on_ball(x).sign().is_none());
        let non_negative = candidates.into_iter().map(|(root, _)| root).filter(|root| root.sign() >= 0);
        let root =
            select(non_negative.collect(), on_ball, |x| x.pow(n).minus(&self.enclosure(x.precision())));
        let Irrational(a) = self else { return root };
        related(root, a, &[(Int::ONE, &[(RESULT, n)]), (Int::from(-1), &[(FIRST, 1)])])
    }
}

/// True only if a positive root of the irreducible `f` is no power in its own field, by any prime that divides `n`:
/// its norm is none. Then `f(x^n)` is irreducible (Capelli).
fn is_no_power(f: &ZPoly, n: u32) -> bool {
    let norm = Ratio::new(f.coefficient(0).abs(), f.leading().abs());
    let is_power = |p: u32| [norm.numerator(), norm.denominator()].iter().all(|m| m.root(p).pow(p) == **m);
    !(2..=n).any(|divisor| n.is_multiple_of(divisor) && is_power(divisor))
}
