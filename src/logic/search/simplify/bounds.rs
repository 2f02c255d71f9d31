//! A box around all solutions, by interval propagation through the terms of the constraints that must hold.

use super::span::Span;
use crate::budget::poll;
use crate::logic::search::boolean::Origins;
use crate::logic::search::problem::Problem;
use crate::mpoly::{Poly, Power, Var};
use crate::real::Condition;

/// Propagation need not come to rest, so it ends after this many passes.
const MAX_PASSES: usize = 8;
/// The work of one product of intervals.
const PRODUCT_WORK: usize = 40;

/// The range of each variable, and what it follows from.
#[derive(Clone)]
pub(crate) struct Bounds(Vec<(Span, Origins)>);

impl Bounds {
    pub(crate) fn new(problem: &Problem) -> Result<Bounds, Origins> {
        let mut bounds = Bounds(vec![(Span::ALL, 0); problem.real_count]);
        let mut units: Vec<_> = problem.units().collect();
        units.sort_by_key(|(constraint, _)| constraint.poly.len());
        let (mut changed_at, mut used_at, mut now) = (vec![1; problem.real_count], vec![0; units.len()], 1);
        for _ in 0..MAX_PASSES {
            for ((constraint, origins), used_at) in units.iter().zip(&mut used_at) {
                if constraint.poly.vars().any(|var| changed_at[var as usize] > *used_at) {
                    (*used_at, now) = (now, now + 1);
                    let changes = |var: Var| changed_at[var as usize] = now;
                    let origins = origins | bounds.origins(&constraint.poly);
                    bounds.narrow(&constraint.poly, constraint.condition, origins, changes).ok_or(origins)?;
                }
            }
        }
        Ok(bounds)
    }

    pub(crate) fn of(&self, var: Var) -> Span {
        self.0[var as usize].0
    }

    /// What the ranges of its variables follow from.
    pub(crate) fn origins(&self, p: &Poly) -> Origins {
        p.vars().fold(0, |all, var| all | self.0[var as usize].1)
    }

    pub(crate) fn range(&self, p: &Poly) -> Span {
        self.terms(p).fold(Span::point(0.0), |sum, term| sum + term)
    }

    fn terms(&self, p: &Poly) -> impl Iterator<Item = Span> {
        poll(PRODUCT_WORK * (p.len() + p.power_count()));
        p.terms().map(|(c, monomial)| self.product(p, Span::around(c), monomial.iter()))
    }

    fn product<'a>(&self, p: &Poly, start: Span, powers: impl Iterator<Item = &'a Power>) -> Span {
        powers.fold(start, |product, power| {
            product * self.of(p.table()[power.slot()].var).pow(power.exponent())
        })
    }

    /// Each term must make up for all the others. None if the constraint cannot hold.
    fn narrow(
        &mut self,
        p: &Poly,
        condition: Condition,
        origins: Origins,
        mut changes: impl FnMut(Var),
    ) -> Option<()> {
        let terms: Vec<Span> = self.terms(p).collect();
        let mut tails = vec![Span::point(0.0); terms.len() + 1];
        (0..terms.len()).rev().for_each(|i| tails[i] = tails[i + 1] + terms[i]);
        (-1..=1).find(|&sign| condition.holds(sign) && tails[0].has_sign(sign))?;
        let mut wanted = Span::meeting(condition);
        for (i, (c, monomial)) in p.terms().enumerate() {
            let target = wanted + -tails[i + 1];
            wanted = wanted + -terms[i];
            if target.intersection(terms[i])? == terms[i] {
                continue;
            }
            for power in monomial.iter().filter(|power| power.exponent() <= 2) {
                poll(PRODUCT_WORK * monomial.len());
                let others =
                    self.product(p, Span::around(c), monomial.iter().filter(|other| *other != power));
                let Some(inverse) = others.inverse() else { continue };
                let var = p.table()[power.slot()].var;
                let narrowed = match power.exponent() {
                    1 => self.of(var).intersection(target * inverse)?,
                    _ => self.of(var).with_square_in(target * inverse)?,
                };
                if narrowed != self.of(var) {
                    self.0[var as usize] = (narrowed, origins);
                    changes(var);
                }
            }
        }
        Some(())
    }
}
