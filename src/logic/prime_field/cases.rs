//! Case distinctions.

use std::cmp::Reverse;

use super::bit_sums::{heaviest_bit, is_bit_sum};
use super::constraint::{Constraint, bits, occurrences};
use super::functions::is_solvable_for;
use super::origins::Origin;
use super::workspace::Workspace;
use crate::mpoly::{Poly, Var};
use crate::number::Int;

/// Polynomials, each with whether it vanishes.
pub(super) type Case = Vec<(Poly, bool)>;

/// Cases of which one must hold.
pub(super) struct Cases {
    /// Why there are no others.
    pub(super) origin: Origin,
    remaining: Remaining,
}

enum Remaining {
    Listed(std::vec::IntoIter<Case>),
    /// The variable takes `count` more values, from `next` up.
    Values {
        var: Var,
        next: Int,
        count: Int,
    },
}

impl Cases {
    fn listed(cases: Vec<Case>, origin: Origin) -> Cases {
        Cases { origin, remaining: Remaining::Listed(cases.into_iter()) }
    }

    /// Every value of a variable. Small ones often do and read well, but can also be the only bad ones, so later
    /// rounds start anywhere half of the time.
    pub(super) fn values(var: Var, work: &mut Workspace) -> Cases {
        let count = work.functions.prime.clone();
        let from_zero = work.round == 0 || work.rng.below(2) == 0;
        let next = if from_zero { Int::ZERO } else { work.rng.bits(count.bits()) };
        Cases { origin: Origin::NONE, remaining: Remaining::Values { var, next, count } }
    }

    /// The values of a variable that likely settles many others: one that no equation can be solved for,
    /// as the inputs of a circuit, and that occurs most. Later rounds take any half of the time.
    pub(super) fn guess(system: &[Constraint], work: &mut Workspace) -> Cases {
        let mut candidates: Vec<(Var, Vec<usize>)> = occurrences(system).into_iter().collect();
        if work.round > 0 && work.rng.below(2) == 0 {
            candidates = vec![candidates.swap_remove(work.rng.below(candidates.len() as u64) as usize)];
        }
        let rank = |(var, places): &(Var, Vec<usize>)| {
            let defines =
                |&place: &usize| system[place].is_equation && is_solvable_for(&system[place].poly, *var);
            (places.iter().any(defines), Reverse(places.len()), *var)
        };
        let (.., var) = candidates.iter().map(rank).min().expect("a constraint has a variable");
        Cases::values(var, work)
    }

    /// Which factor of an equation is the first to vanish.
    fn factors(equation: Constraint) -> Cases {
        let factors = equation.factors.expect("the system is simplified");
        let case = |zero: usize| (0..=zero).map(|i| (factors[i].clone(), i == zero)).collect();
        Cases::listed((0..factors.len()).map(case).collect(), equation.origin)
    }

    pub(super) fn next(&mut self, work: &Workspace) -> Option<Case> {
        match &mut self.remaining {
            Remaining::Listed(cases) => cases.next(),
            Remaining::Values { count, .. } if count.is_zero() => None,
            Remaining::Values { var, next, count } => {
                let case = vec![(work.functions.vanishing_at(*var, next), true)];
                *next += &Int::ONE;
                *count -= &Int::ONE;
                Some(case)
            }
        }
    }
}

/// Takes out the equation with the fewest factors, if one has several and is not that of a bit.
pub(super) fn of_product(system: &mut Vec<Constraint>) -> Option<Cases> {
    let size = |(place, constraint): (usize, &Constraint)| {
        let factors = constraint.factors.as_ref().filter(|factors| factors.len() > 1)?;
        let is_non_linear = factors.iter().any(|factor| !factor.is_linear());
        constraint.bit().is_none().then_some((is_non_linear, factors.len(), constraint.poly.len(), place))
    };
    let (.., place) = system.iter().enumerate().filter_map(size).min()?;
    Some(Cases::factors(system.remove(place)))
}

/// Takes out an equation `a x + b = 0` whose `x` occurs nowhere else: either `a` is not zero, or both are.
pub(super) fn of_quotient(system: &mut Vec<Constraint>, work: &mut Workspace) -> Option<Cases> {
    let places = occurrences(system);
    let (place, var) = system.iter().enumerate().filter(|(_, c)| c.is_equation).find_map(|(place, c)| {
        let private =
            c.poly.table().iter().find(|entry| entry.degree == 1 && places[&entry.var].len() == 1)?;
        Some((place, private.var))
    })?;
    let equation = system.remove(place);
    let [b, a] = [0, 1].map(|degree| equation.poly.coefficient(var, degree));
    let cases = Cases::listed(vec![vec![(a.clone(), false)], vec![(a, true), (b, true)]], equation.origin);
    work.definitions.push((var, equation));
    Some(cases)
}

/// Takes out the equation of a bit: the heaviest of the shortest sum, or else the most frequent.
pub(super) fn of_bit(system: &mut Vec<Constraint>, work: &Workspace) -> Option<Cases> {
    let bits = bits(system);
    let bit = match system.iter().filter(|c| is_bit_sum(c, &bits)).min_by_key(|c| c.poly.len()) {
        Some(sum) => heaviest_bit(&sum.poly, work.functions),
        None => {
            let places = occurrences(system);
            bits.into_keys().max_by_key(|bit| (places[bit].len(), *bit))?
        }
    };
    let place = system.iter().position(|constraint| constraint.bit() == Some(bit))?;
    Some(Cases::factors(system.remove(place)))
}
