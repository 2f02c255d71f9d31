//! The dimension and the degree of a monomial ideal, by splitting at a pivot (as Bigatti does for the Hilbert series).
//!
//! For a monomial p, the quotient by I is made of the quotients by I + (p) and by I : p. So its dimension is the
//! larger of theirs, and its degree is the sum of the degrees of those that have that dimension.

use rustc_hash::{FxHashMap, FxHashSet};

use super::monomial::Powers;
use super::system::System;
use crate::budget::poll;
use crate::number::Int;

pub(super) const NOT_ZERO: &str = "the ideal is not zero-dimensional";

/// Whether a reduced basis has finitely many solutions, and some.
pub(super) fn is_zero<C>(basis: &System<C>) -> bool {
    !basis.is_one() && basis.lead_powers().iter().filter(|m| m.len() == 1).count() == basis.variables()
}

/// Of a reduced basis; none if it has no solution.
pub(super) fn of<C>(basis: &System<C>) -> Option<usize> {
    if basis.is_one() || is_zero(basis) {
        return (!basis.is_one()).then_some(0);
    }
    let radical = basis.lead_powers().into_iter().map(|m| m.into_iter().map(|(i, _)| (i, 1)).collect());
    let parts = components(minimized(radical.collect()));
    Some(basis.variables() - parts.into_iter().map(|part| measure(part, false).0).sum::<usize>())
}

/// Of the leading monomials of a reduced basis.
pub(super) fn degree<C>(basis: &System<C>) -> Int {
    if basis.is_one() {
        return Int::ZERO;
    }
    components(basis.lead_powers()).into_iter().fold(Int::ONE, |degree, part| degree * &measure(part, true).1)
}

/// The generators in groups that share no variable.
fn components(mut rest: Vec<Powers>) -> Vec<Vec<Powers>> {
    let mut components = Vec::new();
    while let Some(seed) = rest.pop() {
        let (mut component, mut next) = (vec![seed], 0);
        while let Some(m) = component.get(next).cloned() {
            poll(rest.len());
            component.extend(rest.extract_if(.., |other| m.iter().any(|&(i, _)| exponent(other, i) > 0)));
            next += 1;
        }
        components.push(component);
    }
    components
}

fn exponent(m: &Powers, variable: usize) -> u32 {
    m.iter().find(|power| power.0 == variable).map_or(0, |power| power.1)
}

fn total_degree(m: &Powers) -> u64 {
    m.iter().map(|power| u64::from(power.1)).sum()
}

fn minimized(mut generators: Vec<Powers>) -> Vec<Powers> {
    generators.sort_by_key(total_degree);
    let mut minimal: Vec<Powers> = Vec::new();
    for m in generators {
        poll(4 * minimal.len());
        if !minimal.iter().any(|divisor| divisor.iter().all(|&(i, e)| e <= exponent(&m, i))) {
            minimal.push(m);
        }
    }
    minimal
}

/// The number of pairwise coprime generators that a greedy choice finds: the codimension is no less.
fn coprime_count(generators: &mut [Powers]) -> usize {
    generators.sort_by_key(Powers::len);
    let (mut taken, mut count) = (FxHashSet::default(), 0);
    for m in generators.iter() {
        if m.iter().all(|power| !taken.contains(&power.0)) {
            taken.extend(m.iter().map(|power| power.0));
            count += 1;
        }
    }
    count
}

/// The codimension, and if it is wanted, the degree.
fn measure(generators: Vec<Powers>, wants_degree: bool) -> (usize, Int) {
    let (mut least, mut total) = (usize::MAX, Int::ZERO);
    let mut pending = vec![(generators, 0, Int::ONE)];
    while let Some((mut generators, mut codimension, mut degree)) = pending.pop() {
        poll(50 * generators.len());
        if codimension + coprime_count(&mut generators) + usize::from(!wants_degree) > least {
            continue;
        }
        let mut counts: FxHashMap<usize, usize> = FxHashMap::default();
        generators.iter().flatten().for_each(|power| *counts.entry(power.0).or_default() += 1);
        for isolated in generators.extract_if(.., |m| m.iter().all(|power| counts[&power.0] == 1)) {
            codimension += 1;
            degree *= &total_degree(&isolated).into();
        }
        if let Some((&variable, _)) =
            counts.iter().max_by_key(|&(i, count)| (count, i)).filter(|top| *top.1 > 1)
        {
            let [sum, quotient] = split(generators, variable);
            pending.extend([(quotient, codimension, degree.clone()), (sum, codimension, degree)]);
        } else if codimension < least {
            (least, total) = (codimension, degree);
        } else {
            total += &degree;
        }
    }
    (least, total)
}

/// I + (p) and I : p, for the median power p of a variable that several generators have.
fn split(mut generators: Vec<Powers>, variable: usize) -> [Vec<Powers>; 2] {
    let mixed = generators.iter().filter(|m| m.len() > 1);
    let mut exponents: Vec<u32> = mixed.map(|m| exponent(m, variable)).filter(|&e| e > 0).collect();
    exponents.sort_unstable();
    let pivot = exponents[exponents.len() / 2];
    let divided = |m: &Powers| {
        let powers = m.iter().map(|&(i, e)| (i, if i == variable { e.saturating_sub(pivot) } else { e }));
        powers.filter(|power| power.1 > 0).collect()
    };
    let quotient = minimized(generators.iter().map(divided).collect());
    generators.retain(|m| exponent(m, variable) < pivot);
    generators.push([(variable, pivot)].into_iter().collect());
    [generators, quotient]
}
