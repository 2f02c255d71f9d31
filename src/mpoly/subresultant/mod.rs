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
#[cfg(test)]
mod tests;
mod words;

use domain::{Dividing, Domain, Integers, Polynomials, UNLIMITED};

use super::builder::{JointTable, remap};
use super::packed::{Packed, Packing, unpack, with_packing};
use super::poly::exponent_of;
use super::reshape::{PerVariable, look_up};
use super::{Poly, Var};
use crate::budget::limits;
use crate::number::word_gcd;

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

#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Resultant,
    PrincipalCoefficients,
    Chain,
}

impl Poly {
    /// The resultant in `var`, which both operands have.
    pub(crate) fn resultant(&self, other: &Poly, var: Var) -> Poly {
        let resultant = compute(self, other, var, Wanted::Resultant).swap_remove(0);
        let (m, n) = (self.degree_in(var), other.degree_in(var));
        if m < n && m & n & 1 == 1 { -&resultant } else { resultant }
    }

    /// The principal subresultant coefficients in `var`, from the resultant up to the lower of the two degrees.
    pub(crate) fn psc(&self, other: &Poly, var: Var) -> Vec<Poly> {
        compute(self, other, var, Wanted::PrincipalCoefficients)
    }

    /// The subresultants in `var`, from the resultant up to the lower of the two degrees. If the degrees are
    /// equal, the last is `other`.
    pub(crate) fn subresultants(&self, other: &Poly, var: Var) -> Vec<Poly> {
        compute(self, other, var, Wanted::Chain)
    }
}

fn compute(p: &Poly, q: &Poly, var: Var, wanted: Wanted) -> Vec<Poly> {
    let (p, q) = if p.degree_in(var) < q.degree_in(var) { (q, p) } else { (p, q) };
    limits::solved_degree(p.degree_in(var).into());
    let joint = JointTable::new(p, q);
    let main = joint.vars.partition_point(|&v| v < var);
    let [m, n] = joint.degrees[main];
    if needs_no_division(m, n, wanted)
        && let Some(results) =
            words::principal_coefficients([p, q], &joint, main, wanted, degree_bounds(&joint, main))
    {
        return results;
    }
    let may_be_dense = wanted != Wanted::Chain && n > 1 && m + n >= MODULAR_MIN_DEGREE_SUM;
    if may_be_dense && let Some(strides) = common_strides(p, q, var) {
        let results = compute(&p.deflated(&strides), &q.deflated(&strides), var, wanted);
        return results.into_iter().map(|result| result.inflated(&strides)).collect();
    }
    let plan = may_be_dense.then(|| collins::Plan::new([p, q], &joint, main, wanted)).flatten();
    // The cost of the dense method is known beforehand and that of the sparse ones is not, so they get a part
    // of it to try with.
    let share =
        |plan: &collins::Plan| if plan.has_dense_operands() { DENSE_TRIAL_SHARE } else { SPARSE_TRIAL_SHARE };
    let allowance = plan.as_ref().map_or(UNLIMITED, |plan| MIN_TRIAL.max(plan.cost() / share(plan)));
    let direct = if joint.vars.len() == 1 {
        (plan.is_none() || n < MODULAR_MIN_UNIVARIATE_DEGREE).then(|| over_integers(p, q, var, wanted))
    } else {
        over_polynomials([p, q], &joint, main, wanted, allowance)
    };
    direct.unwrap_or_else(|| plan.expect("only a plan sets a limit").run())
}

fn needs_no_division(m: u32, n: u32, wanted: Wanted) -> bool {
    wanted != Wanted::Chain && (n == 1 || m <= BEZOUT_MAX_DEGREE)
}

/// For each slot, the degree that a minor of Sylvester's matrix has at most.
fn degree_bounds(joint: &JointTable, main: usize) -> impl Iterator<Item = u64> + Clone {
    let [m, n] = joint.degrees[main].map(u64::from);
    let bound = move |(slot, &[a, b]): (usize, &[u32; 2])| {
        if slot == main { 0 } else { u64::from(a) * n + u64::from(b) * m }
    };
    joint.degrees.iter().enumerate().map(bound)
}

/// The variables other than `var` that occur only as powers of a power, if there are any.
fn common_strides(p: &Poly, q: &Poly, var: Var) -> Option<PerVariable> {
    let of_q = q.strides();
    let stride_in_q = |v: Var| look_up(&of_q, v).unwrap_or(u32::from(q.slot_of(v).is_some()));
    let shared = p.strides().into_iter().map(|(v, s)| (v, word_gcd(s.into(), stride_in_q(v).into()) as u32));
    Some(shared.filter(|&(v, s)| v != var && s > 1).collect::<PerVariable>())
        .filter(|strides| !strides.is_empty())
}

fn assemble(coefficients: Vec<Poly>, var: Var, wanted: Wanted) -> Poly {
    match wanted {
        Wanted::Chain => Poly::from_coefficients(var, (0..).zip(&coefficients)),
        _ => coefficients.into_iter().next().unwrap_or_default(),
    }
}

fn over_integers(p: &Poly, q: &Poly, var: Var, wanted: Wanted) -> Vec<Poly> {
    let [f, g] = [p, q].map(|p| p.to_univariate().expect("it has one variable"));
    let results = ducos::subresultants(&Integers, f.coefficients(), g.coefficients(), wanted);
    results.into_iter().map(|s| assemble(s.into_iter().map(Poly::constant).collect(), var, wanted)).collect()
}

/// `None` if the allowance does not suffice.
fn over_polynomials(
    operands: [&Poly; 2],
    joint: &JointTable,
    main: usize,
    wanted: Wanted,
    allowance: usize,
) -> Option<Vec<Poly>> {
    let (var, [m, n]) = (joint.vars[main], joint.degrees[main]);
    let is_division_free = needs_no_division(m, n, wanted);
    // Ducos multiplies up to three minors.
    let slack = if is_division_free { 1 } else { 3 };
    with_packing!(degree_bounds(joint, main).map(|bound| bound.saturating_mul(slack)), |packing| {
        let [f, g] = [0, 1].map(|side| pack_coefficients(&packing, operands[side], var, &joint.slots[side]));
        let domain = Polynomials::new(&packing, allowance);
        let results = if is_division_free && n == 1 {
            let both = horner::principal_coefficients(&domain, &f, [&g[0], &g[1]]);
            both.into_iter().take(if wanted == Wanted::Resultant { 1 } else { 2 }).map(|c| vec![c]).collect()
        } else if is_division_free {
            bezout::principal_coefficients(&domain, &f, &g, wanted)
        } else {
            ducos::subresultants(&domain, &f, &g, wanted)
        };
        let unpacked = |s: Vec<_>| s.into_iter().map(|c| unpack(&packing, c, &joint.vars)).collect();
        (!domain.is_spent())
            .then(|| results.into_iter().map(|s| assemble(unpacked(s), var, wanted)).collect())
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

/// For each index from 0, the coefficients that are wanted of that subresultant.
type Results<D> = Vec<Vec<<D as Domain>::Elem>>;
