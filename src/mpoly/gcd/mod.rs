//! The gcd over the integers or a prime field: structural exits, then the images at one point, and only then
//! interpolation. Results are right up to a unit.

mod attempt;
mod ben_or_tiwari;
mod bounds;
mod evaluator;
mod lacunary;
mod problem;
mod remainders;
mod shear;
#[cfg(test)]
mod tests;
mod zippel;

use attempt::Attempt;
use bounds::fills;

use super::poly::exponent_of;
use super::quotient::checked_div;
use super::reshape::{PerVariable, look_up};
use super::{Poly, Var};
use crate::budget::limits;
use crate::number::{Int, Ring, Rng, primes};
use crate::upoly;

/// After so many unlucky points the field has long been as large as it gets.
const MAX_FIELD_ATTEMPTS: usize = 24;
/// From this degree, strides are worth finding before the first image, and one variable is better served densely.
const HIGH_DEGREE: u32 = 64;
/// Among more variables, one less to interpolate does not pay for copying the operands.
const DEHOMOGENIZED_MAX_VARIABLES: usize = 5;

/// A gcd, and the two operands divided by it.
type Cofactors = [Poly; 3];

impl Poly {
    /// A gcd over the integers, of either sign.
    pub(crate) fn gcd(&self, other: &Poly) -> Poly {
        self.gcd_in(other, &Ring::Integers)
    }

    /// A gcd over the integers, of either sign, and the cofactors. At most one operand is zero.
    pub(crate) fn gcd_with_cofactors(&self, other: &Poly) -> Cofactors {
        self.cofactors_in(other, &Ring::Integers)
    }

    /// A gcd over the integers of nonzero polynomials, of either sign.
    pub(crate) fn gcd_of(polys: Vec<Poly>) -> Poly {
        Poly::gcd_of_all(polys, &Ring::Integers)
    }

    /// A least common multiple over the integers, of either sign.
    pub(crate) fn lcm(&self, other: &Poly) -> Poly {
        self.lcm_in(other, &Ring::Integers)
    }

    pub(super) fn gcd_in(&self, other: &Poly, ring: &Ring) -> Poly {
        if self.is_zero() || other.is_zero() {
            return self + other;
        }
        if are_plainly_coprime(self, other) {
            let coefficients = self.terms().chain(other.terms()).map(|(c, _)| c);
            return Poly::constant(if ring.is_integers() { Int::gcd_of(coefficients) } else { Int::ONE });
        }
        let (a, b) = (Stripped::new(self, ring), Stripped::new(other, ring));
        let term = a.common_term(&b);
        match gcd_of_sums(&a.rest, &b.rest, ring) {
            Some([gcd, ..]) => &gcd * &term,
            None => term,
        }
    }

    pub(super) fn cofactors_in(&self, other: &Poly, ring: &Ring) -> Cofactors {
        if self.is_zero() || other.is_zero() {
            let unit = |p: &Poly| if p.is_zero() { Poly::ZERO } else { Poly::one() };
            return [self + other, unit(self), unit(other)];
        }
        let (a, b) = (Stripped::new(self, ring), Stripped::new(other, ring));
        let term = a.common_term(&b);
        let (integer, monomial) = (term.term(0).0, term.monomial_content());
        match gcd_of_sums(&a.rest, &b.rest, ring) {
            Some([gcd, a_part, b_part]) => {
                let restore =
                    |part: &Poly, whole: &Stripped| part * &whole.term().div_term(integer, &monomial);
                [&gcd * &term, restore(&a_part, &a), restore(&b_part, &b)]
            }
            None => [term.clone(), self.div_term(integer, &monomial), other.div_term(integer, &monomial)],
        }
    }

    pub(super) fn gcd_of_all(mut polys: Vec<Poly>, ring: &Ring) -> Poly {
        polys.sort_by_key(Poly::len);
        let mut gcd = Poly::ZERO;
        for (i, p) in polys.iter().enumerate() {
            if gcd.as_constant().is_some_and(|c| c.bits() == 1) {
                break;
            }
            // After two operands the gcd is usually final, and a division confirms that sooner.
            if i < 2 || gcd.len() == 1 || checked_div(p, &gcd, ring).is_none() {
                gcd = gcd.gcd_in(p, ring);
            }
        }
        gcd
    }

    pub(super) fn lcm_in(&self, other: &Poly, ring: &Ring) -> Poly {
        if self.is_zero() { Poly::ZERO } else { self.cofactors_in(other, ring)[1].times(other, ring) }
    }
}

/// True only if the gcd of these nonzero polynomials is an integer.
#[inline]
fn are_plainly_coprime(a: &Poly, b: &Poly) -> bool {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if short.len() == 1 {
        let misses = |slot| long.terms().rev().any(|(_, monomial)| exponent_of(monomial, slot) == 0);
        return short.vars().all(|var| long.slot_of(var).is_none_or(misses));
    }
    // A linear polynomial is irreducible, and a multiple of it has all its variables.
    let is_foreign =
        |p: &Poly, other: &Poly| p.vars().any(|var| other.slot_of(var).is_none()) && p.is_linear();
    is_foreign(short, long) || is_foreign(long, short) || short.vars().all(|var| long.slot_of(var).is_none())
}

/// A nonzero polynomial as `integer * monomial * rest`.
struct Stripped {
    integer: Int,
    monomial: PerVariable,
    rest: Poly,
}

impl Stripped {
    fn new(p: &Poly, ring: &Ring) -> Stripped {
        let (integer, monomial) = (p.scalar_content(ring), p.monomial_content());
        Stripped { rest: p.div_term(&integer, &monomial), integer, monomial }
    }

    fn term(&self) -> Poly {
        Poly::from_terms([(self.integer.clone(), &self.monomial[..])].into_iter())
    }

    fn common_term(&self, other: &Stripped) -> Poly {
        let shared =
            self.monomial.iter().filter_map(|&(var, e)| Some((var, e.min(look_up(&other.monomial, var)?))));
        let integer = self.integer.gcd(&other.integer);
        if self.monomial.is_empty() {
            return Poly::constant(integer);
        }
        Poly::from_terms([(integer, &shared.collect::<PerVariable>()[..])].into_iter())
    }
}

/// For operands with no integer or monomial factor; `None` if they are coprime.
fn gcd_of_sums(a: &Poly, b: &Poly, ring: &Ring) -> Option<Cofactors> {
    let shared = a.vars().find(|&var| b.slot_of(var).is_some())?;
    if a == b {
        return Some([a.clone(), Poly::one(), Poly::one()]);
    }
    if let Some(linear) = [a, b].into_iter().find(|p| p.is_linear()) {
        return by_division(linear, a, b, ring);
    }
    let degree = a.table().iter().chain(b.table()).map(|entry| entry.degree).max()?;
    let is_dense_possible = ring.is_integers() || u64::from(degree) <= limits::MAX_DENSE_DEGREE;
    if degree >= HIGH_DEGREE {
        if let Some(found) = by_deflation(a, b, ring) {
            return found;
        }
        if a.table().len() == 1 && b.table().len() == 1 && is_dense_possible {
            return by_dense_method(a, b, shared, ring);
        }
    }
    let found = is_dense_possible.then(|| by_images(a, b, ring)).flatten();
    found.unwrap_or_else(|| by_division(&remainders::gcd(a, b, shared, ring), a, b, ring))
}

/// `None` if the primes or the attempts ran out.
fn by_images(a: &Poly, b: &Poly, ring: &Ring) -> Option<Option<Cofactors>> {
    let mut supply = primes::large();
    for number in 0.. {
        let prime = match ring {
            Ring::Integers => Some(supply.next()?),
            _ if number == MAX_FIELD_ATTEMPTS => break,
            _ => None,
        };
        let mut attempt = Attempt { ring, number, prime, rng: Rng::seeded(number as u64) };
        let Some(bounds) = attempt.degree_bounds(a, b) else { continue };
        if bounds.is_empty() {
            return Some(None);
        }
        let mut candidates = [a, b].into_iter().filter(|p| fills(p, &bounds));
        if let Some(found) = candidates.find_map(|p| by_division(p, a, b, ring)) {
            return Some(Some(found));
        }
        // The gcd is free of some variables, so it divides the coefficients in them.
        if bounds.len() < a.table().len().max(b.table().len()) {
            let is_kept = |var: Var| look_up(&bounds, var).is_some();
            let coefficients = [a, b].into_iter().flat_map(|p| p.coefficients_outside(is_kept));
            return Some(by_division(&Poly::gcd_of_all(coefficients.collect(), ring), a, b, ring));
        }
        if let Some(found) = by_deflation(a, b, ring).or_else(|| by_dehomogenizing(a, b, ring)) {
            return Some(found);
        }
        if let Some(found) = attempt.interpolate(a, b, &bounds) {
            return Some((!found[0].is_constant()).then_some(found));
        }
    }
    None
}

/// `None` if the candidate is constant or does not divide both.
fn by_division(candidate: &Poly, a: &Poly, b: &Poly, ring: &Ring) -> Option<Cofactors> {
    let divide = |p: &Poly| if p == candidate { Some(Poly::one()) } else { checked_div(p, candidate, ring) };
    if candidate.is_constant() { None } else { Some([candidate.clone(), divide(a)?, divide(b)?]) }
}

/// `None` if there are no common strides.
fn by_deflation(a: &Poly, b: &Poly, ring: &Ring) -> Option<Option<Cofactors>> {
    let strides = Some(a.common_strides(b)).filter(|strides| !strides.is_empty())?;
    let found = gcd_of_sums(&a.deflated(&strides), &b.deflated(&strides), ring);
    Some(found.map(|all| all.map(|p| p.inflated(&strides))))
}

/// For operands in the same variables. `None` unless they are forms in a few.
fn by_dehomogenizing(a: &Poly, b: &Poly, ring: &Ring) -> Option<Option<Cofactors>> {
    (2..=DEHOMOGENIZED_MAX_VARIABLES).contains(&a.table().len()).then_some(())?;
    let var = a.form_degree().and(b.form_degree()).and(a.vars().next())?;
    let found = gcd_of_sums(&a.dehomogenized(var), &b.dehomogenized(var), ring);
    Some(found.map(|all| all.map(|p| p.homogenized(var, p.total_degree()))))
}

fn by_dense_method(a: &Poly, b: &Poly, var: Var, ring: &Ring) -> Option<Cofactors> {
    let [f, g] = [a, b].map(|p| p.to_univariate().expect("it has one variable"));
    Some(upoly::over_ring::common_factor(&f, &g, ring)?.map(|p| Poly::from_univariate(&p, var)))
}
