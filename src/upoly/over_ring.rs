//! Operations whose meaning depends on the coefficient [`Ring`]. Coefficients are symmetric residues.

use super::ZPoly;
use super::modular::{self, lift, reduce};
use crate::budget::{invalid, limits, poll, poll_every, require};
use crate::number::{AnyField, Field, Int, PrimeField, Ring, with_field};

/// From this degree, converting to a field's own elements pays for a product or a division.
const CONVERSION_MIN_DEGREE: usize = 8;

/// Above this degree, Horner's rule over the integers is slower than halving.
const HORNER_MAX_DEGREE: usize = 64;

/// A constant times powers of polynomials.
pub(crate) struct Factors {
    pub(crate) constant: Int,
    pub(crate) powers: Vec<(ZPoly, usize)>,
}

/// The ring as a field, if it is one and operands of this degree are worth converting.
fn field_for(degree: usize, ring: &Ring) -> Option<&AnyField> {
    if degree >= CONVERSION_MIN_DEGREE { ring.as_prime_field() } else { None }
}

pub(crate) fn mul(f: &ZPoly, g: &ZPoly, ring: &Ring) -> ZPoly {
    let Some(field) = field_for(f.degree().min(g.degree()), ring) else { return (f * g).reduced(ring) };
    limits::dense_degree((f.degree() + g.degree()) as u64);
    with_field!(field, |field| lift(field, &modular::mul(field, &reduce(field, f), &reduce(field, g))))
}

pub(crate) fn pow(f: &ZPoly, exponent: u64, ring: &Ring) -> ZPoly {
    if ring.is_integers() {
        return f.pow(exponent);
    }
    match field_for(limits::dense_degree((f.degree() as u64).saturating_mul(exponent)), ring) {
        Some(field) => {
            with_field!(field, |field| lift(field, &modular::pow(field, &reduce(field, f), exponent)))
        }
        None => f.pow_by_squaring(exponent, |product| product.reduced(ring)),
    }
}

pub(crate) fn value_at(f: &ZPoly, x: &Int, ring: &Ring) -> Int {
    if let Some(field) = field_for(f.degree(), ring) {
        return with_field!(field, |field| {
            let (x, coefficients) = (field.reduce(x), f.coefficients().iter().enumerate().rev());
            field.lift_symmetric(&coefficients.fold(field.zero(), |value, (i, c)| {
                poll_every(i, field.cost());
                field.add(&field.mul(&value, &x), &field.reduce(c))
            }))
        });
    }
    if ring.is_integers() && f.degree() > HORNER_MAX_DEGREE {
        // Pairs of terms are the coefficients of a polynomial in x^2, and so the long products are balanced (Estrin).
        let runs = f.coefficients().chunks(2).map(|pair| horner(pair, x, ring));
        return value_at(&ZPoly::new(runs.collect()), &x.pow(2), ring);
    }
    horner(f.coefficients(), x, ring)
}

fn horner(coefficients: &[Int], x: &Int, ring: &Ring) -> Int {
    coefficients.iter().rev().fold(Int::ZERO, |value, c| {
        poll(value.words() * x.words());
        ring.reduce(value * x + c)
    })
}

pub(crate) fn div_rem(f: &ZPoly, divisor: &ZPoly, ring: &Ring) -> (ZPoly, ZPoly) {
    require(!divisor.is_zero(), "division by zero");
    checked_div_rem(f, divisor, ring).unwrap_or_else(|| invalid("the division is not exact"))
}

fn checked_div_rem(f: &ZPoly, divisor: &ZPoly, ring: &Ring) -> Option<(ZPoly, ZPoly)> {
    let Some(field) = field_for(f.degree(), ring) else { return f.div_rem(divisor, ring) };
    with_field!(field, |field| {
        let (quotient, remainder) = modular::div_rem(field, &reduce(field, f), &reduce(field, divisor));
        Some((lift(field, &quotient), lift(field, &remainder)))
    })
}

pub(crate) fn div_exact(f: &ZPoly, divisor: &ZPoly, ring: &Ring) -> ZPoly {
    let (quotient, remainder) = div_rem(f, divisor, ring);
    require(remainder.is_zero(), "the division is not exact");
    quotient
}

pub(crate) fn div_constant(f: &ZPoly, divisor: &Int, ring: &Ring) -> ZPoly {
    require(!ring.reduce(divisor.clone()).is_zero(), "division by zero");
    match ring.modulus().and_then(|modulus| divisor.inverse_modulo(modulus)) {
        Some(inverse) => f.scaled(&inverse).reduced(ring),
        None => f.map(|c| ring.divide_exactly(c, divisor)),
    }
}

pub(crate) fn monic(f: &ZPoly, ring: &Ring) -> ZPoly {
    if f.is_zero() { ZPoly::default() } else { div_constant(f, f.leading(), ring) }
}

pub(crate) fn divides(divisor: &ZPoly, f: &ZPoly, ring: &Ring) -> bool {
    if divisor.is_zero() {
        return f.is_zero();
    }
    if ring.is_integers() {
        return f.checked_div(divisor).is_some();
    }
    checked_div_rem(f, divisor, ring).is_some_and(|(_, remainder)| remainder.is_zero())
}

/// A gcd of nonzero polynomials up to a constant, and both quotients by it, unless they are coprime.
pub(crate) fn common_factor(f: &ZPoly, g: &ZPoly, ring: &Ring) -> Option<[ZPoly; 3]> {
    if ring.is_integers() {
        return f.common_factor(g);
    }
    let gcd = Some(gcd(f, g, ring)).filter(|gcd| gcd.degree() > 0)?;
    let [f_part, g_part] = [f, g].map(|p| div_rem(p, &gcd, ring).0);
    Some([gcd, f_part, g_part])
}

/// With a positive leading coefficient over the integers, and monic over a field.
pub(crate) fn gcd(f: &ZPoly, g: &ZPoly, ring: &Ring) -> ZPoly {
    if ring.is_integers() {
        return f.gcd(g);
    }
    with_field!(ring.prime_field(), |field| lift(
        field,
        &modular::gcd(field, reduce(field, f), reduce(field, g))
    ))
}

/// `[d, u, v]` with `u f + v g = d`, the monic gcd over a prime field.
pub(crate) fn extended_gcd(f: &ZPoly, g: &ZPoly, ring: &Ring) -> [ZPoly; 3] {
    with_field!(ring.prime_field(), |field| {
        modular::extended_gcd(field, &reduce(field, f), &reduce(field, g)).map(|h| lift(field, &h))
    })
}

/// [`extended_gcd`], also outside a field if every division on the way happens to be exact, as libpoly allows.
pub(crate) fn extended_gcd_in_any_ring(f: &ZPoly, g: &ZPoly, ring: &Ring) -> [ZPoly; 3] {
    if ring.as_prime_field().is_some() {
        return extended_gcd(f, g, ring);
    }
    fn exact<T>(result: Option<T>) -> T {
        result.unwrap_or_else(|| invalid("the ring is not a prime field"))
    }
    let one = || ZPoly::constant(Int::ONE).reduced(ring);
    let mut rows = [[f.clone(), one(), ZPoly::default()], [g.clone(), ZPoly::default(), one()]];
    if f.coefficients().len() < g.coefficients().len() {
        rows.swap(0, 1);
    }
    while !rows[1][0].is_zero() {
        let (quotient, _) = exact(rows[0][0].div_rem(&rows[1][0], ring));
        rows[0] = [0, 1, 2].map(|i| (&rows[0][i] - &(&quotient * &rows[1][i])).reduced(ring));
        rows.swap(0, 1);
    }
    let [last, _] = rows;
    let leading = if last[0].is_zero() { Int::ONE } else { last[0].leading().clone() };
    last.map(|h| h.map(|c| exact(ring.divide(c, &leading))))
}

/// `[u, v]` with `u f + v g = r` over a prime field, where `deg u < deg g` unless `g` is zero.
pub(crate) fn solve_bezout(f: &ZPoly, g: &ZPoly, r: &ZPoly, ring: &Ring) -> [ZPoly; 2] {
    let [gcd, u, v] = extended_gcd(f, g, ring);
    require(divides(&gcd, r, ring), "the gcd does not divide the right-hand side");
    let multiple = div_exact(r, &gcd, ring);
    let (u, v) = (mul(&u, &multiple, ring), mul(&v, &multiple, ring));
    let (excess, u) = if g.is_zero() { (ZPoly::default(), u) } else { div_rem(&u, g, ring) };
    [u, (&v + &mul(&excess, f, ring)).reduced(ring)]
}

/// The principal subresultant coefficients over a prime field, from the resultant up, for `deg f >= deg g >= 1`.
pub(crate) fn principal_coefficients(f: &ZPoly, g: &ZPoly, ring: &Ring) -> Vec<Int> {
    with_field!(ring.prime_field(), |field| {
        let coefficients = modular::principal_coefficients(field, reduce(field, f), reduce(field, g));
        coefficients.iter().map(|c| field.lift_symmetric(c)).collect()
    })
}

/// The constant, then square-free factors by rising multiplicity, then the power of x on its own.
pub(crate) fn square_free_factors(f: &ZPoly, ring: &Ring) -> Factors {
    require(!f.is_zero(), "zero has no factorization");
    let rest = f.shifted_down(f.valuation());
    let mut factors = if ring.is_integers() {
        Factors { constant: f.content(), powers: rest.into_primitive().square_free_factors() }
    } else {
        let powers = with_field!(ring.prime_field(), |field| square_free_in(field, &rest));
        Factors { constant: f.leading().clone(), powers }
    };
    if f.valuation() > 0 {
        factors.powers.push((ZPoly::monomial(Int::ONE, 1), f.valuation()));
    }
    factors
}

fn square_free_in<F: PrimeField>(field: &F, f: &ZPoly) -> Vec<(ZPoly, usize)> {
    let powers = modular::square_free_factors(field, modular::monic(field, &reduce(field, f)));
    powers.into_iter().map(|(g, multiplicity)| (lift(field, &g), multiplicity)).collect()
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
            with_field!(ring.prime_field(), |field| {
                modular::irreducible_factors(field, reduce(field, &part))
                    .iter()
                    .map(|g| lift(field, g))
                    .collect()
            })
        };
        powers.extend(irreducibles.into_iter().map(|g| (g, multiplicity)));
    }
    powers.sort_by(|(f, j), (g, k)| (j, f).cmp(&(k, g)));
    Factors { constant, powers }
}

/// The distinct roots of a nonzero polynomial over a prime field, ascending.
pub(crate) fn roots(f: &ZPoly, ring: &Ring) -> Vec<Int> {
    require(!f.is_zero(), "every element is a root of zero");
    let mut roots: Vec<Int> = with_field!(ring.prime_field(), |field| {
        let factors = modular::linear_factors(field, &reduce(field, f));
        factors.iter().map(|factor| field.lift_symmetric(&field.neg(&factor[0]))).collect()
    });
    roots.sort();
    roots
}
