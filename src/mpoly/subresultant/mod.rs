//! Resultants and subresultants. The `j`-th is the usual determinant, with the operand of higher degree first.

mod bezout;
mod collins;
mod domain;
mod ducos;
mod euclid;
mod fourier;
mod grid;
mod horner;
mod newton;
mod residues;
#[cfg(test)]
mod tests;
mod words;

use domain::{Polynomials, Scalars, UNLIMITED, Wanted};

use super::builder::{JointTable, remap};
use super::packed::{Packed, Packing, unpack, with_packing};
use super::poly::exponent_of;
use super::{Poly, Var};
use crate::budget::limits;
use crate::number::Ring;

/// Up to this degree, expansion by minors beats the remainder sequence: it has more products, but short ones,
/// and no division.
const BEZOUT_MAX_DEGREE: u32 = 6;
/// Below these degrees the modular method does not repay its set-up.
const MODULAR_MIN_DEGREE_SUM: u32 = 7;
const MODULAR_MIN_UNIVARIATE_DEGREE: u32 = 12;
/// The sparse methods are given up after one such part of the modular method's cost.
const SPARSE_TRIAL_SHARE: usize = 2;
const DENSE_TRIAL_SHARE: usize = 10;
const MIN_TRIAL: usize = 50_000;

impl Poly {
    /// The resultant in `var`, which both operands have.
    pub(crate) fn resultant(&self, other: &Poly, var: Var) -> Poly {
        resultant(self, other, var, &Ring::Integers)
    }

    /// [`psc`] over the integers.
    pub(crate) fn psc(&self, other: &Poly, var: Var) -> Vec<Poly> {
        psc(self, other, var, &Ring::Integers)
    }

    /// [`subresultants`] over the integers.
    pub(crate) fn subresultants(&self, other: &Poly, var: Var) -> Vec<Poly> {
        subresultants(self, other, var, &Ring::Integers)
    }
}

/// The resultant in `var`, which both operands have.
pub(crate) fn resultant(p: &Poly, q: &Poly, var: Var, ring: &Ring) -> Poly {
    let resultant = compute(p, q, var, Wanted::Resultant, ring).swap_remove(0);
    let (m, n) = (p.degree_in(var), q.degree_in(var));
    if m < n && m & n & 1 == 1 { (-&resultant).reduced(ring) } else { resultant }
}

/// The principal subresultant coefficients in `var`, from the resultant up to the lower of the two degrees.
pub(crate) fn psc(p: &Poly, q: &Poly, var: Var, ring: &Ring) -> Vec<Poly> {
    compute(p, q, var, Wanted::PrincipalCoefficients, ring)
}

/// The subresultants in `var`, from the resultant up to the lower of the two degrees. If the degrees are equal,
/// the last is `q`.
pub(crate) fn subresultants(p: &Poly, q: &Poly, var: Var, ring: &Ring) -> Vec<Poly> {
    compute(p, q, var, Wanted::Chain, ring)
}

fn compute(p: &Poly, q: &Poly, var: Var, wanted: Wanted, ring: &Ring) -> Vec<Poly> {
    let (p, q) = if p.degree_in(var) < q.degree_in(var) { (q, p) } else { (p, q) };
    limits::solved_degree(p.degree_in(var).into());
    let joint = JointTable::new(p, q);
    let main = joint.vars.partition_point(|&v| v < var);
    let [m, n] = joint.degrees[main];
    if needs_no_division(m, n) {
        let bounds = degree_bounds(&joint, main, wanted);
        if let Some(results) = words::subresultants([p, q], &joint, main, wanted, bounds, ring) {
            return results;
        }
    } else if !ring.is_integers() && ring.as_prime_field().is_none() {
        let results = compute(p, q, var, wanted, &Ring::Integers);
        return results.into_iter().map(|result| result.reduced(ring)).collect();
    }
    let is_univariate = joint.vars.len() == 1;
    let may_be_dense = wanted != Wanted::Chain
        && n > 1
        && m + n >= MODULAR_MIN_DEGREE_SUM
        && (!is_univariate || n >= MODULAR_MIN_UNIVARIATE_DEGREE || ring.as_prime_field().is_some());
    if may_be_dense {
        let mut strides = p.common_strides(q);
        strides.retain(|stride| stride.0 != var);
        if !strides.is_empty() {
            let results = compute(&p.deflated(&strides), &q.deflated(&strides), var, wanted, ring);
            return results.into_iter().map(|result| result.inflated(&strides)).collect();
        }
    }
    let direct = |allowance| match is_univariate && (ring.is_integers() || !needs_no_division(m, n)) {
        true => (allowance == UNLIMITED).then(|| over_scalars(p, q, var, wanted, ring)),
        false => over_polynomials([p, q], &joint, main, wanted, ring, allowance),
    };
    // The cost of the dense method is known beforehand and that of the sparse ones is not, so they get a part
    // of it to try with.
    let by_plan = |plan: collins::Plan| {
        let share = if plan.has_dense_operands() { DENSE_TRIAL_SHARE } else { SPARSE_TRIAL_SHARE };
        direct(MIN_TRIAL.max(plan.cost() / share)).or_else(|| plan.run())
    };
    let plan = may_be_dense.then(|| collins::Plan::new([p, q], &joint, main, wanted, ring)).flatten();
    plan.and_then(by_plan).or_else(|| direct(UNLIMITED)).expect("nothing limits the last try")
}

fn needs_no_division(m: u32, n: u32) -> bool {
    n == 1 || m <= BEZOUT_MAX_DEGREE
}

/// For each slot, the degree that a result has at most.
fn degree_bounds(joint: &JointTable, main: usize, wanted: Wanted) -> impl Iterator<Item = u64> + Clone {
    let [m, n] = joint.degrees[main].map(u64::from);
    let bound = move |(slot, &[a, b]): (usize, &[u32; 2])| match (slot == main, wanted) {
        (true, Wanted::Chain) => n,
        (true, _) => 0,
        (false, _) => u64::from(a) * n + u64::from(b) * m,
    };
    joint.degrees.iter().enumerate().map(bound)
}

fn assemble(coefficients: impl Iterator<Item = Poly>, var: Var, wanted: Wanted, ring: &Ring) -> Poly {
    let mut coefficients = coefficients.map(|c| c.reduced(ring));
    match wanted {
        Wanted::Chain => Poly::from_coefficients(var, (0..).zip(&coefficients.collect::<Vec<_>>())),
        _ => coefficients.next().unwrap_or_default(),
    }
}

fn over_scalars(p: &Poly, q: &Poly, var: Var, wanted: Wanted, ring: &Ring) -> Vec<Poly> {
    let [f, g] = [p, q].map(|p| p.to_univariate().expect("it has one variable"));
    let results = ducos::subresultants(&Scalars(ring), f.coefficients(), g.coefficients(), wanted);
    results.into_iter().map(|s| assemble(s.into_iter().map(Poly::constant), var, wanted, ring)).collect()
}

/// `None` if the allowance does not suffice.
fn over_polynomials(
    operands: [&Poly; 2],
    joint: &JointTable,
    main: usize,
    wanted: Wanted,
    ring: &Ring,
    allowance: usize,
) -> Option<Vec<Poly>> {
    let (var, [m, n]) = (joint.vars[main], joint.degrees[main]);
    let is_division_free = needs_no_division(m, n);
    // Ducos multiplies up to three minors.
    let slack = if is_division_free { 1 } else { 3 };
    let bounds = degree_bounds(joint, main, Wanted::Resultant);
    with_packing!(bounds.map(|bound| bound.saturating_mul(slack)), |packing| {
        let [f, g] = [0, 1].map(|side| pack_coefficients(&packing, operands[side], var, &joint.slots[side]));
        let domain = Polynomials::new(&packing, ring, allowance);
        let results = match &g[..] {
            [b, a] => horner::subresultants(&domain, &f, [b, a], wanted),
            _ if is_division_free => bezout::subresultants(&domain, &f, &g, wanted),
            _ => ducos::subresultants(&domain, &f, &g, wanted),
        };
        let unpacked = |c| unpack(&packing, c, &joint.vars);
        let assembled = results.into_iter().map(|s| assemble(s.into_iter().map(unpacked), var, wanted, ring));
        (!domain.is_spent()).then(|| assembled.collect())
    })
}

/// The coefficients in `var` from the constant up.
fn pack_coefficients<P: Packing>(packing: &P, p: &Poly, var: Var, slots: &[u32]) -> Vec<Packed<P>> {
    let main = p.slot_of(var).expect("both operands have the variable");
    let mut coefficients = vec![Vec::new(); p.degree_in(var) as usize + 1];
    for (c, monomial) in p.terms() {
        let others = monomial.iter().filter(|power| power.slot() != main).map(|&power| remap(slots, power));
        coefficients[exponent_of(monomial, main) as usize].push((packing.pack(others), c.clone()));
    }
    coefficients
}
