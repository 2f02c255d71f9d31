//! Equations that must hold, used to take a variable out of all other constraints or to lower its degree.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Reach;
use super::signs::Signs;
use crate::budget::poll;
use crate::cad::single_cell::Projections;
use crate::logic::search::boolean::{Clause, Lit, Origins};
use crate::logic::search::problem::Problem;
use crate::mpoly::pseudo_division::{Scaling, divide_in};
use crate::mpoly::{Order, Poly, Var};
use crate::number::Ring;

/// A variable is not replaced if that could add more terms than this to the problem.
const MAX_NEW_TERMS: f64 = 400.0;

/// An equation whose leading coefficient in `var` is positive wherever the problem's constraints hold.
#[derive(Clone)]
pub(super) struct Rule {
    pub(super) var: Var,
    pub(super) equation: Poly,
    origins: Origins,
}

impl Rule {
    /// Whether it takes its variable out. The others are equations in that variable alone.
    pub(super) fn is_definition(&self) -> bool {
        self.equation.degree_in(self.var) == 1
    }
}

/// Rules none of which has the variable of another.
pub(super) struct Rules(FxHashMap<Var, Rule>);

/// For each variable, how many terms have each power of it from the first up.
fn count_powers(problem: &Problem) -> Vec<FxHashMap<u32, usize>> {
    let mut counts = vec![FxHashMap::default(); problem.real_count];
    for p in problem.polys() {
        poll(10 * p.power_count());
        for power in p.terms().flat_map(|(_, monomial)| monomial) {
            *counts[p.table()[power.slot()].var as usize].entry(power.exponent()).or_default() += 1;
        }
    }
    counts
}

impl Rules {
    pub(super) fn new(problem: &mut Problem, signs: &Signs, reach: Reach, known: &Projections) -> Rules {
        let counts = count_powers(problem);
        let mut is_in_product = vec![false; problem.real_count];
        for p in problem.polys().into_iter().filter(|p| !p.is_linear()) {
            for power in p.terms().flat_map(|(_, monomial)| {
                monomial.iter().filter(move |power| monomial.len() > 1 || power.exponent() > 1)
            }) {
                is_in_product[p.table()[power.slot()].var as usize] = true;
            }
        }
        let mut candidates = Vec::new();
        for (constraint, origins) in problem.units().filter(|(constraint, _)| constraint.is_equation()) {
            let p = constraint.poly;
            for entry in p.table() {
                let (var, powers) = (entry.var, &counts[entry.var as usize]);
                let growth = match entry.degree {
                    1 => new_terms(powers, p.len() - 1),
                    _ if p.table().len() == 1
                        && powers.iter().any(|(&k, &n)| k > entry.degree || k == entry.degree && n > 1) =>
                    {
                        0.0
                    }
                    _ => continue,
                };
                let is_plain =
                    p.table().len() == 1 || p.is_linear() && (p.len() <= 2 || !is_in_product[var as usize]);
                if growth <= MAX_NEW_TERMS && (is_plain || reach == Reach::Nonlinear) {
                    let degree = p
                        .terms()
                        .map(|(_, monomial)| monomial.iter().map(|power| power.exponent()).sum::<u32>())
                        .max();
                    candidates.push((
                        (!is_plain, degree, growth as i64),
                        Rule { var, equation: p.clone(), origins },
                    ));
                }
            }
        }
        candidates.sort_by_key(|candidate| candidate.0);
        let (mut rules, mut met) = (FxHashMap::default(), FxHashSet::default());
        let mut has_plain = false;
        for ((is_heavy, ..), rule) in candidates {
            let is_independent =
                !met.contains(&rule.var) && rule.equation.vars().all(|var| !rules.contains_key(&var));
            if is_independent
                && !(is_heavy && has_plain)
                && let Some(rule) = with_positive_lead(rule, problem, signs, known)
            {
                has_plain |= !is_heavy;
                met.extend(rule.equation.vars());
                rules.insert(rule.var, rule);
            }
        }
        Rules(rules)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn into_vec(self) -> Vec<Rule> {
        self.0.into_values().collect()
    }

    /// The literal with its polynomial replaced by a remainder.
    pub(super) fn rewritten(&self, lit: Lit, is_unit: bool, problem: &mut Problem) -> Option<Clause> {
        let constraint = problem.atoms.constraint(lit)?;
        let (mut p, mut origins) = (constraint.poly.clone(), 0);
        for rule in constraint.poly.vars().filter_map(|var| self.0.get(&var)) {
            if is_unit && constraint.is_equation() && rule.equation == p && !rule.is_definition() {
                return None;
            }
            p = divide_in(&p, &rule.equation, rule.var, Scaling::Sparse, Order::BY_ID, &Ring::Integers)
                .remainder;
            origins |= rule.origins;
        }
        (p != constraint.poly)
            .then(|| Clause { lits: vec![problem.atoms.sign(&p, constraint.condition)], origins })
    }
}

/// About how many terms come in if a sum of `length` terms is put in for a variable.
fn new_terms(powers: &FxHashMap<u32, usize>, length: usize) -> f64 {
    let monomials =
        |exponent: u32| (1..length).fold(1.0, |count, i| count * (f64::from(exponent) + i as f64) / i as f64);
    powers.iter().map(|(&exponent, &count)| count as f64 * (monomials(exponent) - 1.0)).sum()
}

/// None unless the sign of each factor of the leading coefficient is known.
fn with_positive_lead(
    mut rule: Rule,
    problem: &mut Problem,
    signs: &Signs,
    known: &Projections,
) -> Option<Rule> {
    let lead = rule.equation.leading_coefficient(rule.var);
    let factors = known.factors(&lead);
    let facts: Vec<_> =
        factors.iter().map(|(f, _)| signs.strict(f, &mut problem.atoms)).collect::<Option<_>>()?;
    let mut lead_sign = lead.leading_sign(Order::BY_ID);
    for ((sign, fact), (_, multiplicity)) in facts.into_iter().zip(factors.iter()) {
        lead_sign *= sign.pow(multiplicity % 2);
        rule.origins |= fact.origins;
        problem.add(fact);
    }
    Some(Rule { equation: rule.equation.scaled(&lead_sign.into()), ..rule })
}
