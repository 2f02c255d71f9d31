//! The gcd over the integers: structural exits, then one image modulo a prime, and only then interpolation.

mod evaluator;
pub(super) mod vandermonde;
mod zippel;

use smallvec::SmallVec;

use super::image::{Rows, images};
use super::poly::exponent_of;
use super::reshape::{PerVariable, look_up};
use super::{Order, Poly, Var};
use crate::number::{Int, Rng, WordField, primes, word_gcd};
use crate::upoly::modular;

/// A gcd, and the two operands divided by it.
type Cofactors = [Poly; 3];

impl Poly {
    /// A gcd, of either sign.
    pub(crate) fn gcd(&self, other: &Poly) -> Poly {
        if self.is_zero() || other.is_zero() {
            return self + other;
        }
        if are_plainly_coprime(self, other) {
            return Poly::constant(Int::gcd_of(self.terms().chain(other.terms()).map(|(c, _)| c)));
        }
        let (a, b) = (Stripped::new(self), Stripped::new(other));
        let term = a.common_term(&b);
        match gcd_of_sums(&a.rest, &b.rest) {
            Some([gcd, ..]) => &gcd * &term,
            None => term,
        }
    }

    /// A gcd of either sign, and the cofactors. At most one operand is zero.
    pub(crate) fn gcd_with_cofactors(&self, other: &Poly) -> Cofactors {
        if self.is_zero() || other.is_zero() {
            let unit = |p: &Poly| if p.is_zero() { Poly::ZERO } else { Poly::one() };
            return [self + other, unit(self), unit(other)];
        }
        let (a, b) = (Stripped::new(self), Stripped::new(other));
        let term = a.common_term(&b);
        let (integer, monomial) = (term.term(0).0, term.monomial_content());
        match gcd_of_sums(&a.rest, &b.rest) {
            Some([gcd, a_part, b_part]) => {
                let restore =
                    |part: &Poly, whole: &Stripped| part * &whole.term().div_term(integer, &monomial);
                [&gcd * &term, restore(&a_part, &a), restore(&b_part, &b)]
            }
            None => [term.clone(), self.div_term(integer, &monomial), other.div_term(integer, &monomial)],
        }
    }

    /// A gcd of nonzero polynomials, of either sign.
    pub(crate) fn gcd_of(mut polys: Vec<Poly>) -> Poly {
        polys.sort_by_key(Poly::len);
        let mut gcd = Poly::ZERO;
        for (i, p) in polys.iter().enumerate() {
            if gcd.as_constant().is_some_and(|c| c.bits() == 1) {
                break;
            }
            // After two operands the gcd is usually final, and a division confirms that sooner.
            if i < 2 || gcd.len() == 1 || p.checked_div(&gcd).is_none() {
                gcd = gcd.gcd(p);
            }
        }
        gcd
    }

    /// False only if `divisor` does not divide it.
    pub(super) fn may_be_multiple_of(&self, divisor: &Poly) -> bool {
        let bounds = degree_bounds(self, divisor, primes::first_large(), &mut Rng::new());
        bounds.is_none_or(|bounds| divisor.table().iter().map(|entry| (entry.var, entry.degree)).eq(bounds))
    }

    /// A least common multiple, of either sign.
    pub(crate) fn lcm(&self, other: &Poly) -> Poly {
        if self.is_zero() { Poly::ZERO } else { &self.gcd_with_cofactors(other)[1] * other }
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
    fn new(p: &Poly) -> Stripped {
        let (integer, monomial) = (p.integer_content(), p.monomial_content());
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
fn gcd_of_sums(a: &Poly, b: &Poly) -> Option<Cofactors> {
    if !a.vars().any(|var| b.slot_of(var).is_some()) {
        return None;
    }
    if a == b {
        return Some([a.clone(), Poly::one(), Poly::one()]);
    }
    if a.is_linear() || b.is_linear() {
        return if a.is_linear() { by_division(a, a, b) } else { by_division(b, a, b) };
    }
    for (attempt, field) in primes::large().enumerate() {
        let mut rng = Rng::seeded(attempt as u64);
        let Some(bounds) = degree_bounds(a, b, &field, &mut rng) else { continue };
        if bounds.is_empty() {
            return None;
        }
        let fills =
            |p: &Poly| p.table().iter().map(|entry| (entry.var, entry.degree)).eq(bounds.iter().copied());
        if let Some(found) = [a, b].into_iter().filter(|p| fills(p)).find_map(|p| by_division(p, a, b)) {
            return Some(found);
        }
        // The gcd is free of some variable, so it divides the coefficients in that variable.
        if let Some(var) = a.vars().chain(b.vars()).find(|&var| look_up(&bounds, var).is_none()) {
            let coefficients = [a, b].into_iter().flat_map(|p| p.sparse_coefficients(var));
            let gcd = Poly::gcd_of(coefficients.map(|(_, c)| c).collect());
            return if gcd.is_constant() { None } else { by_division(&gcd, a, b) };
        }
        let b_strides = b.strides();
        let shared =
            |(var, s): (Var, u32)| Some((var, word_gcd(s.into(), look_up(&b_strides, var)?.into()) as u32));
        let strides: PerVariable =
            a.strides().into_iter().filter_map(shared).filter(|&(_, s)| s > 1).collect();
        if !strides.is_empty() {
            return gcd_of_sums(&a.deflated(&strides), &b.deflated(&strides))
                .map(|all| all.map(|p| p.inflated(&strides)));
        }
        if let Some(found) = by_interpolation(a, b, &bounds, attempt, &mut rng) {
            return (!found[0].is_constant()).then_some(found);
        }
    }
    unreachable!("there are more primes than unlucky ones")
}

fn by_division(candidate: &Poly, a: &Poly, b: &Poly) -> Option<Cofactors> {
    let divide = |p: &Poly| if p == candidate { Some(Poly::one()) } else { p.checked_div(candidate) };
    Some([candidate.clone(), divide(a)?, divide(b)?])
}

/// The nonzero upper bounds on the degrees of the gcd, or `None` if leading coefficients vanish at the point.
fn degree_bounds(a: &Poly, b: &Poly, field: &WordField, rng: &mut Rng) -> Option<PerVariable> {
    let salt = rng.word();
    let [mut of_a, mut of_b] = [a, b].map(|p| {
        let coordinate =
            |slot: usize| field.random_unit(&mut Rng::seeded(salt ^ u64::from(p.table()[slot].var)));
        images(p, field, &Rows::powers(p, field, coordinate))
    });
    let mut bounds = PerVariable::new();
    for (a_slot, var) in a.vars().enumerate() {
        let Some(b_slot) = b.slot_of(var) else { continue };
        let (f, g) = (of_a.row(a_slot), of_b.row(b_slot));
        if f[f.len() - 1] == 0 || g[g.len() - 1] == 0 {
            return None;
        }
        let degree = modular::word_gcd(field, f, g).len() - 1;
        bounds.extend((degree > 0).then_some((var, degree as u32)));
    }
    Some(bounds)
}

/// For operands in the same variables, all of which have a bound. `None` if the attempt was unlucky.
fn by_interpolation(
    a: &Poly,
    b: &Poly,
    bounds: &PerVariable,
    attempt: usize,
    rng: &mut Rng,
) -> Option<Cofactors> {
    // Images are scaled by a leading coefficient, so the shorter those are, the less there is to interpolate.
    let leading_terms = |p: &Poly, slot: usize| {
        p.terms().filter(|(_, monomial)| exponent_of(monomial, slot) == p.table()[slot].degree).count()
    };
    let costs =
        (0..bounds.len()).map(|slot| (leading_terms(a, slot).min(leading_terms(b, slot)), !bounds[slot].1));
    let (_, &(main, _)) = costs.zip(bounds).min()?;

    let [(a_content, a), (b_content, b)] = [a, b].map(|p| p.split_content(main, Order::BY_ID));
    if a_content.is_none() && b_content.is_none() {
        return zippel::gcd(&a, &b, main, bounds, attempt, rng);
    }
    let [a_content, b_content] = [a_content, b_content].map(|content| content.unwrap_or_else(Poly::one));
    let (outer, inner) = (a_content.gcd_with_cofactors(&b_content), a.gcd_with_cofactors(&b));
    let products: SmallVec<[Poly; 3]> = outer.iter().zip(&inner).map(|(p, q)| p * q).collect();
    products.into_inner().ok()
}
