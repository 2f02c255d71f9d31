//! Square-free factors, in the grouping and order that solvers are tuned to: the constant, and
//! then for each variable from the lowest up, the factors with that top variable by rising multiplicity.

use smallvec::{SmallVec, smallvec};

use super::image::{Rows, image_in, is_separable};
use super::image_field::{ImageField, bits_for, with_image_field};
use super::power::small_prime;
use super::quotient::div_exact;
use super::reshape::{PerVariable, look_up};
use super::{Order, Poly, Var};
use crate::budget::limits;
use crate::number::{Int, Ring, Rng, primes};
use crate::upoly;

/// With so many terms in one variable, no further apart than this on average, a vector of coefficients serves better.
const DENSE_MIN_TERMS: usize = 48;
const DENSE_MAX_GAP: usize = 16;

/// Factors with their multiplicities. A constant factor 1 is left out.
pub(crate) type Factorization = SmallVec<[(Poly, u32); 4]>;

impl Poly {
    /// [`square_free_factors`] over the integers.
    pub(crate) fn square_free_factors(&self, order: Order) -> Factorization {
        square_free_factors(self, order, &Ring::Integers)
    }
}

/// Coprime, square-free factors over the integers or a prime field. Each but the constant is normalized, and
/// primitive in its top variable.
pub(crate) fn square_free_factors(p: &Poly, order: Order, ring: &Ring) -> Factorization {
    let mut factors = Factorization::new();
    if p.is_constant() {
        factors.extend((!p.is_one()).then(|| (p.clone(), 1)));
        return factors;
    }
    let constant = p.constant_factor(order, ring);
    if p.is_linear() {
        let primitive = p.div_scalar(&constant, ring);
        if !constant.is_one() {
            factors.push((Poly::constant(constant), 1));
        }
        factors.push((primitive, 1));
        return factors;
    }
    let monomial = p.monomial_content();
    let mut rest = (p.len() > 1).then(|| p.stripped(&constant, &monomial, ring));
    while let Some(current) = rest {
        let var = current.top_variable(order).expect("a sum with no monomial factor has a variable");
        let primitive;
        (rest, primitive) = current.split_content(var, order, ring);
        let is_dense = is_long_and_dense(&primitive);
        if !is_dense && is_plainly_square_free(&primitive, var, ring) {
            factors.push((primitive, 1));
            continue;
        }
        let found = match small_prime(ring).filter(|&prime| prime <= primitive.degree_in(var)) {
            Some(_) if is_dense => by_dense_method(&primitive, var, ring),
            Some(prime) => in_small_characteristic(primitive, prime, ring),
            None => by_deflation(&primitive, var, ring),
        };
        factors.extend(found.into_iter().map(|(factor, k)| (factor.normalized(order, ring), k)));
    }
    let sums = factors.len();
    for (var, multiplicity) in monomial {
        let single = Poly::monomial(Int::ONE, var, 1);
        match factors[..sums]
            .iter_mut()
            .find(|(f, k)| *k == multiplicity && f.top_variable(order) == Some(var))
        {
            Some((factor, _)) => *factor = &*factor * &single,
            None => factors.push((single, multiplicity)),
        }
    }
    factors.sort_unstable_by(|(f, j), (g, k)| f.compare_level(g, order).then(j.cmp(k)));
    if !constant.is_one() {
        factors.insert(0, (Poly::constant(constant), 1));
    }
    factors
}

/// True only if `p`, which is primitive in `var` and has no monomial factor, is square-free.
fn is_plainly_square_free(p: &Poly, var: Var, ring: &Ring) -> bool {
    fn has_separable_image<F: ImageField>(field: &F, p: &Poly, slot: usize) -> bool {
        let mut rng = Rng::new();
        let powers = Rows::powers(p, field, |_| field.random_nonzero(&mut rng));
        is_separable(field, &mut image_in(p, field, &powers, slot))
    }
    let slot = p.slot_of(var).expect("its own variable");
    let degree = p.table()[slot].degree;
    // A binomial's derivative is a monomial.
    if degree == 1 || p.len() == 2 && small_prime(ring).is_none_or(|prime| !degree.is_multiple_of(prime)) {
        return true;
    }
    match ring {
        Ring::Integers => has_separable_image(primes::first_large(), p, slot),
        _ if p.table().iter().any(|entry| u64::from(entry.degree) > limits::MAX_DENSE_DEGREE) => false,
        _ => with_image_field!(ring, bits_for(&[p], 0), |field| has_separable_image(field, p, slot)),
    }
}

/// For a polynomial that is primitive in `var`, has no monomial factor, and has a degree below the characteristic.
fn by_deflation(p: &Poly, var: Var, ring: &Ring) -> Factorization {
    let strides = p.strides();
    let deflated = p.deflated(&strides);
    let factors = match is_long_and_dense(&deflated) {
        true => by_dense_method(&deflated, var, ring),
        false => yun(&deflated, var, true, ring),
    };
    factors.into_iter().map(|(factor, k)| (factor.inflated(&strides), k)).collect()
}

#[inline]
fn is_long_and_dense(p: &Poly) -> bool {
    matches!(p.table(), [only] if p.len() >= DENSE_MIN_TERMS && only.degree as usize <= DENSE_MAX_GAP * p.len())
}

fn by_dense_method(p: &Poly, var: Var, ring: &Ring) -> Factorization {
    let factors =
        upoly::over_ring::square_free_factors(&p.to_univariate().expect("it has one variable"), ring);
    factors
        .powers
        .iter()
        .map(|(f, multiplicity)| (Poly::from_univariate(f, var), *multiplicity as u32))
        .collect()
}

/// Yun's algorithm. Unless `is_complete` promises otherwise, it misses the factors whose derivative vanishes, and
/// finds the multiplicities of the others modulo the characteristic.
fn yun(p: &Poly, var: Var, is_complete: bool, ring: &Ring) -> Factorization {
    let derivative = |f: &Poly| f.derivative(var).reduced(ring);
    let [_, mut rest, mut partner] = p.cofactors_in(&derivative(p), ring);
    let (mut factors, mut multiplicity, mut degree_left) = (Factorization::new(), 1, p.degree_in(var));
    while !rest.is_constant() {
        // All that is left has one multiplicity, if it is the least or if the rest is irreducible.
        let degree = rest.degree_in(var);
        if is_complete && (degree == 1 || degree_left == degree * multiplicity) {
            factors.push((rest, degree_left / degree));
            break;
        }
        let factor;
        [factor, rest, partner] = rest.cofactors_in(&(&partner - &derivative(&rest)).reduced(ring), ring);
        if !factor.is_constant() {
            degree_left -= factor.degree_in(var) * multiplicity;
            factors.push((factor, multiplicity));
        }
        multiplicity += 1;
    }
    factors
}

/// Takes off what Yun's algorithm finds in one variable after another. What is left then is a p-th power
/// (Gianni and Trager; Bernardin).
fn in_small_characteristic(mut rest: Poly, prime: u32, ring: &Ring) -> Factorization {
    let (mut factors, mut unit) = (Factorization::new(), 1);
    while !rest.is_constant() {
        let Some(var) = rest.separating_variables(ring).next().map(|(var, _)| var) else {
            rest = rest.deflated(&rest.vars().map(|var| (var, prime)).collect::<PerVariable>());
            unit *= prime;
            continue;
        };
        for (factor, multiplicity) in yun(&rest, var, false, ring) {
            rest = div_exact(&rest, &factor.pow(multiplicity, ring), ring);
            multiply(&mut factors, factor, multiplicity * unit, ring);
        }
    }
    factors.sort_unstable_by_key(|factor| factor.1);
    let product =
        |run: &[(Poly, u32)]| (run.iter().fold(Poly::one(), |all, (f, _)| all.times(f, ring)), run[0].1);
    factors.chunk_by(|a, b| a.1 == b.1).map(product).collect()
}

/// Multiplies coprime powers by a power of a square-free polynomial, and keeps them coprime.
fn multiply(factors: &mut Factorization, mut base: Poly, exponent: u32, ring: &Ring) {
    let mut shared: Factorization = smallvec![];
    for (factor, multiplicity) in factors.iter_mut() {
        let common;
        [common, *factor, base] = factor.cofactors_in(&base, ring);
        shared.push((common, *multiplicity + exponent));
    }
    factors.extend(shared.into_iter().chain([(base, exponent)]));
    factors.retain(|(factor, _)| !factor.is_constant());
}

impl Poly {
    /// The variables in which the derivative is not zero, with their degrees.
    pub(super) fn separating_variables(&self, ring: &Ring) -> impl Iterator<Item = (Var, u32)> {
        let mut hidden = PerVariable::new();
        if let Some(prime) = small_prime(ring) {
            hidden.extend(self.strides().into_iter().filter(|(_, stride)| stride.is_multiple_of(prime)));
        }
        self.table()
            .iter()
            .map(|entry| (entry.var, entry.degree))
            .filter(move |&(var, _)| look_up(&hidden, var).is_none())
    }
}
