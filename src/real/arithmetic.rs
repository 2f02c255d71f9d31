//! Field operations and roots. Each finds a polynomial that the result satisfies, and picks the result among its
//! roots by enclosures. Results carry their minimal polynomials.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::Number::{self, Irrational, Rational};
use super::{Algebraic, Roots, irreducible_roots, power_sums, real_roots};
use crate::budget::{limits, require};
use crate::number::{Approx, Enclosure, Int, Ratio, WordField, primes, word_gcd};
use crate::upoly::{ZPoly, modular};

/// Primes tried for a proof that one polynomial stays irreducible over a root of another.
const DISJOINTNESS_PRIMES: usize = 16;

/// The one candidate at which a function vanishes, given the function on balls and on enclosures.
fn select(
    candidates: Roots,
    on_ball: impl Fn(Approx) -> Approx,
    on_enclosure: impl Fn(Enclosure) -> Enclosure,
) -> Number {
    let mut left: Vec<Number> = candidates.into_iter().map(|(root, _)| root).collect();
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

/// The root that equals `a + b`, and below, the one that equals `a * b`.
fn select_sum(candidates: Roots, a: &Number, b: &Number) -> Number {
    let sum = a.approx() + b.approx();
    select(
        candidates,
        |x| x - sum,
        |x| x.clone().minus(&a.enclosure(x.precision())).minus(&b.enclosure(x.precision())),
    )
}

fn select_product(candidates: Roots, a: &Number, b: &Number) -> Number {
    let product = a.approx() * b.approx();
    select(
        candidates,
        |x| x - product,
        |x| a.enclosure(x.precision()).mul(&b.enclosure(x.precision())).minus(&x),
    )
}

/// The roots of the composed sum or product `h` of two irreducible polynomials.
fn composed_roots(h: ZPoly, f: &ZPoly, g: &ZPoly) -> Roots {
    // Then `h` is the characteristic polynomial of an element of a field, so a power of an irreducible one.
    if are_plainly_disjoint(f, g) { irreducible_roots(h.into_square_free()) } else { real_roots(h) }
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
        let candidates = match (self, other) {
            (Rational(p), Rational(q)) => return Rational(p + q),
            (Irrational(a), Rational(q)) | (Rational(q), Irrational(a)) => {
                if q.sign() == 0 {
                    return Irrational(a.clone().minimized());
                }
                let shifted = a
                    .minimal_polynomial()
                    .dilated(&Int::ONE, q.denominator())
                    .taylor_shifted(&-q.numerator());
                irreducible_roots(shifted.dilated(q.denominator(), &Int::ONE).into_primitive())
            }
            (Irrational(a), Irrational(b)) => {
                let (f, g) = (a.minimal_polynomial(), b.minimal_polynomial());
                composed_roots(power_sums::composed_sum(f, g), f, g)
            }
        };
        select_sum(candidates, self, other)
    }
}

impl Mul for &Number {
    type Output = Number;
    fn mul(self, other: &Number) -> Number {
        let candidates = match (self, other) {
            (Rational(p), Rational(q)) => return Rational(p * q),
            (Irrational(a), Rational(q)) | (Rational(q), Irrational(a)) => {
                if q.sign() == 0 {
                    return Number::ZERO;
                }
                irreducible_roots(
                    a.minimal_polynomial().dilated(q.denominator(), q.numerator()).into_primitive(),
                )
            }
            (Irrational(a), Irrational(b)) if a.compare(b).is_eq() => return self.pow(2),
            (Irrational(a), Irrational(b)) => {
                let (f, g) = (a.minimal_polynomial(), b.minimal_polynomial());
                composed_roots(power_sums::composed_product(f, g), f, g)
            }
        };
        select_product(candidates, self, other)
    }
}

impl Neg for &Number {
    type Output = Number;
    fn neg(self) -> Number {
        match self {
            Rational(q) => Rational(-q),
            Irrational(a) => Irrational(a.negated()),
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
        match self {
            Rational(q) => Rational(q.inverse()),
            Irrational(a) => select(
                irreducible_roots(a.minimal_polynomial().reversed().into_primitive()),
                |x| x * a.approx() - Approx::ONE,
                |x| x.mul(&a.enclosure(x.precision())).minus(&Enclosure::of_int(&Int::ONE, x.precision())),
            ),
        }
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
        let power = a.approx().pow(exponent);
        select(
            irreducible_roots(minimal),
            |x| x - power,
            |x| a.enclosure(x.precision()).pow(exponent).minus(&x),
        )
    }

    /// The non-negative `n`-th root of a non-negative number.
    pub(crate) fn positive_root(&self, n: u32) -> Number {
        require(n > 0, "there is no zeroth root");
        require(self.sign() >= 0, "the radicand is negative");
        let minimal = self.minimal_polynomial();
        limits::solved_degree(minimal.degree() as u64 * u64::from(n));
        let mut candidates = real_roots(minimal.inflated(n.into()));
        candidates.retain(|(root, _)| root.sign() >= 0);
        select(candidates, |x| x.pow(n) - self.approx(), |x| x.pow(n).minus(&self.enclosure(x.precision())))
    }
}
