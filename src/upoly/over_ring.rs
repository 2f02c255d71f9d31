//! Operations whose meaning depends on the coefficient [`Ring`]. Coefficients are symmetric residues.

use super::{ZPoly, modular};
use crate::budget::{invalid, limits, poll, require};
use crate::number::{Field, Int, Ring};

/// A constant times powers of polynomials.
pub(crate) struct Factors {
    pub(crate) constant: Int,
    pub(crate) powers: Vec<(ZPoly, usize)>,
}

fn lift(coefficients: Vec<Int>, ring: &Ring) -> ZPoly {
    ZPoly::new(coefficients).reduced(ring)
}

pub(crate) fn pow(f: &ZPoly, exponent: u64, ring: &Ring) -> ZPoly {
    let degree = limits::dense_degree((f.degree() as u64).saturating_mul(exponent)) as u64;
    if ring.is_integers() {
        let terms = f.coefficients().iter().filter(|c| !c.is_zero()).count() as u64;
        let bits =
            (f.height_bits() + u64::from(terms.max(1).ilog2())).saturating_sub(1).saturating_mul(exponent);
        let size = limits::bits(bits).saturating_mul(if terms > 1 { degree } else { 1 });
        limits::check("estimated bit size of a power", size, limits::MAX_POWER_BITS);
    }
    (0..64 - exponent.leading_zeros()).rev().fold(lift(vec![Int::ONE], ring), |power, bit| {
        let square = (&power * &power).reduced(ring);
        if exponent >> bit & 1 == 1 { (&square * f).reduced(ring) } else { square }
    })
}

pub(crate) fn value_at(f: &ZPoly, x: &Int, ring: &Ring) -> Int {
    f.coefficients().iter().rev().fold(Int::ZERO, |value, c| {
        poll(value.words());
        ring.reduce(value * x + c)
    })
}

pub(crate) fn div_rem(f: &ZPoly, divisor: &ZPoly, ring: &Ring) -> (ZPoly, ZPoly) {
    require(!divisor.is_zero(), "division by zero");
    f.div_rem(divisor, ring).unwrap_or_else(|| invalid("the division is not exact"))
}

pub(crate) fn div_exact(f: &ZPoly, divisor: &ZPoly, ring: &Ring) -> ZPoly {
    let (quotient, remainder) = div_rem(f, divisor, ring);
    require(remainder.is_zero(), "the division is not exact");
    quotient
}

pub(crate) fn div_constant(f: &ZPoly, divisor: &Int, ring: &Ring) -> ZPoly {
    require(!ring.reduce(divisor.clone()).is_zero(), "division by zero");
    f.map(|c| ring.divide_exactly(c, divisor))
}

pub(crate) fn monic(f: &ZPoly, ring: &Ring) -> ZPoly {
    f.map(|c| ring.divide_exactly(c, f.leading()))
}

pub(crate) fn divides(divisor: &ZPoly, f: &ZPoly, ring: &Ring) -> bool {
    if divisor.is_zero() {
        return f.is_zero();
    }
    f.div_rem(divisor, ring).is_some_and(|(_, remainder)| remainder.is_zero())
}

/// With a positive leading coefficient over the integers, and monic over a field.
pub(crate) fn gcd(f: &ZPoly, g: &ZPoly, ring: &Ring) -> ZPoly {
    if ring.is_integers() {
        return f.gcd(g);
    }
    let field = ring.field();
    lift(modular::gcd(&field, modular::reduce(&field, f), modular::reduce(&field, g)), ring)
}

/// `[d, u, v]` with `u f + v g = d`, the monic gcd over a prime field.
pub(crate) fn extended_gcd(f: &ZPoly, g: &ZPoly, ring: &Ring) -> [ZPoly; 3] {
    let field = ring.field();
    modular::extended_gcd(&field, &modular::reduce(&field, f), &modular::reduce(&field, g))
        .map(|h| lift(h, ring))
}

/// `[u, v]` with `u f + v g = r` over a prime field, where `deg u < deg g` unless `g` is zero.
pub(crate) fn solve_bezout(f: &ZPoly, g: &ZPoly, r: &ZPoly, ring: &Ring) -> [ZPoly; 2] {
    let [gcd, u, v] = extended_gcd(f, g, ring);
    require(divides(&gcd, r, ring), "the gcd does not divide the right-hand side");
    let multiple = div_exact(r, &gcd, ring);
    let (u, v) = ((&u * &multiple).reduced(ring), &v * &multiple);
    let (excess, u) = if g.is_zero() { (ZPoly::default(), u) } else { div_rem(&u, g, ring) };
    [u, (&v + &(&excess * f)).reduced(ring)]
}

/// The constant, then square-free factors by rising multiplicity, then the power of x on its own.
pub(crate) fn square_free_factors(f: &ZPoly, ring: &Ring) -> Factors {
    require(!f.is_zero(), "zero has no factorization");
    let rest = f.shifted_down(f.valuation());
    let mut factors = if ring.is_integers() {
        Factors { constant: f.content(), powers: rest.into_primitive().square_free_factors() }
    } else {
        let field = ring.field();
        let powers =
            modular::square_free_factors(&field, modular::monic(&field, &modular::reduce(&field, &rest)));
        Factors {
            constant: f.leading().clone(),
            powers: powers.into_iter().map(|(g, k)| (lift(g, ring), k)).collect(),
        }
    };
    if f.valuation() > 0 {
        factors.powers.push((ZPoly::monomial(Int::ONE, 1), f.valuation()));
    }
    factors
}

/// The irreducible factors, by rising multiplicity and then by [`ZPoly`]'s order.
pub(crate) fn factor(f: &ZPoly, ring: &Ring) -> Factors {
    if !f.is_zero() {
        crate::budget::limits::solved_degree((f.degree() - f.valuation()) as u64);
    }
    let Factors { constant, powers: parts } = square_free_factors(f, ring);
    let mut powers = Vec::new();
    for (part, multiplicity) in parts {
        let irreducibles = if ring.is_integers() {
            part.irreducible_factors()
        } else {
            let field = ring.field();
            let factors = modular::irreducible_factors(&field, modular::reduce(&field, &part));
            factors.into_iter().map(|g| lift(g, ring)).collect()
        };
        powers.extend(irreducibles.into_iter().map(|g| (g, multiplicity)));
    }
    powers.sort_by(|(f, j), (g, k)| (j, f).cmp(&(k, g)));
    Factors { constant, powers }
}

/// The distinct roots of a nonzero polynomial over a prime field, ascending.
pub(crate) fn roots(f: &ZPoly, ring: &Ring) -> Vec<Int> {
    require(!f.is_zero(), "every element is a root of zero");
    let field = ring.field();
    let factors = modular::linear_factors(&field, &modular::reduce(&field, f));
    let mut roots: Vec<Int> = factors.iter().map(|factor| ring.reduce(field.neg(&factor[0]))).collect();
    roots.sort();
    roots
}
