//! Backtracking over all values, for tiny fields. The variables go in a fixed order that completes constraints
//! early, and each takes only the values that the constraints which it completes allow.

use rustc_hash::FxHashMap;

use super::constraint::{Constraint, occurrences};
use super::workspace::Values;
use crate::budget::poll;
use crate::mpoly::{Poly, Var};
use crate::number::{Field, Int, Rng, WordField};

const MAX_PRIME: i64 = 1 << 12;
/// How many constraints are tried as the start of the order.
const STARTS: usize = 16;

#[cfg(test)]
thread_local! {
    /// Lets a test take the way of large fields in one that it can exhaust.
    pub(super) static IS_DISABLED: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}

/// A constraint as a polynomial in its last variable.
struct Check {
    place: usize,
    is_equation: bool,
    degree: usize,
    terms: Vec<Term>,
    /// The levels of the other variables of the terms, each as often as its exponent says.
    factors: Vec<u32>,
}

struct Term {
    coefficient: u64,
    degree: usize,
    factor_count: usize,
}

pub(super) struct Enumeration {
    field: WordField,
    /// For each level, its variable and the constraints that it completes, the most selective first.
    levels: Vec<(Var, Vec<Check>)>,
    /// The term operations of a whole run, if the constraints were random.
    pub(super) expected_effort: f64,
}

impl Enumeration {
    pub(super) fn suits(prime: &Int) -> bool {
        #[cfg(test)]
        if IS_DISABLED.get() {
            return false;
        }
        prime.small().is_some_and(|prime| prime <= MAX_PRIME)
    }

    pub(super) fn new(system: &[Constraint], prime: &Int) -> Enumeration {
        let field = WordField::new(prime.small().expect("the prime suits") as u64);
        let mut starts: Vec<usize> = (0..system.len()).collect();
        starts.sort_by_key(|&place| (!system[place].is_equation, system[place].poly.table().len()));
        let orders = starts.into_iter().take(STARTS).map(|start| greedy_order(system, start));
        let candidates = orders.map(|order| Enumeration::in_order(system, &order, field));
        candidates
            .min_by(|a, b| a.expected_effort.total_cmp(&b.expected_effort))
            .expect("there is a constraint")
    }

    fn in_order(system: &[Constraint], order: &[Var], field: WordField) -> Enumeration {
        let level_of: FxHashMap<Var, u32> = order.iter().copied().zip(0..).collect();
        let mut levels: Vec<(Var, Vec<Check>)> = order.iter().map(|&var| (var, Vec::new())).collect();
        for (place, constraint) in system.iter().enumerate() {
            let last = constraint.poly.vars().map(|var| level_of[&var]).max().expect("it is not constant");
            let (var, checks) = &mut levels[last as usize];
            checks.push(Check::new(place, constraint, *var, &level_of, &field));
        }
        let (prime, mut nodes, mut expected_effort) = (field.prime() as f64, 1.0, 0.0);
        for (_, checks) in &mut levels {
            checks.sort_by_key(|check| (!check.is_equation, check.degree, check.factors.len()));
            expected_effort += nodes * checks.first().map_or(1, |check| check.effort(&field)) as f64;
            nodes *= checks.iter().filter(|check| check.is_equation).fold(prime, |kept, _| kept / prime);
            // Sparse polynomials vanish far more often than random ones, so no level is taken to be out of reach.
            nodes = nodes.max(1.0);
        }
        Enumeration { field, levels, expected_effort }
    }

    /// A solution, or the places of constraints that have none; neither if the effort runs out.
    pub(super) fn run(&self, effort: &mut u64, rng: &mut Rng) -> Result<Option<Values>, Vec<usize>> {
        let field = &self.field;
        let mut evaluator = Evaluator::new(field, rng);
        let mut used = vec![false; self.levels.iter().map(|level| level.1.len()).sum()];
        let mut values = Vec::with_capacity(self.levels.len());
        let mut untried = vec![Vec::new(); self.levels.len()];
        while let Some((_, checks)) = self.levels.get(values.len()) {
            let work = evaluator.allowed(checks, &values, &mut untried[values.len()], &mut used);
            poll(work);
            *effort = effort.saturating_sub(work as u64);
            while untried[values.len()].is_empty() {
                if values.pop().is_none() {
                    return Err((0..used.len()).filter(|&place| used[place]).collect());
                }
            }
            if *effort == 0 {
                return Ok(None);
            }
            values.extend(untried[values.len()].pop());
        }
        let residues = values.into_iter().map(|value| Int::from(field.symmetric_residue(value)));
        Ok(Some(self.levels.iter().map(|level| level.0).zip(residues).collect()))
    }
}

/// From one constraint on, it completes next the equation that lacks the fewest variables. Of those, the variables
/// in which it is linear come last, since their values are then found by a division.
fn greedy_order(system: &[Constraint], start: usize) -> Vec<Var> {
    let (mut unplaced, mut order) = (occurrences(system), Vec::new());
    let mut missing: Vec<usize> = system.iter().map(|constraint| constraint.poly.table().len()).collect();
    let mut next = Some(start);
    while let Some(place) = next {
        poll(system.len());
        let p: &Poly = &system[place].poly;
        let mut vars: Vec<Var> = p.vars().filter(|var| unplaced.contains_key(var)).collect();
        vars.sort_by_key(|var| std::cmp::Reverse((p.degree_in(*var) > 1, unplaced[var].len())));
        vars.iter().filter_map(|var| unplaced.remove(var)).flatten().for_each(|other| missing[other] -= 1);
        order.append(&mut vars);
        let open = (0..system.len()).filter(|&other| missing[other] > 0);
        next = open.min_by_key(|&other| (!system[other].is_equation, missing[other]));
    }
    order
}

impl Check {
    fn new(
        place: usize,
        constraint: &Constraint,
        last: Var,
        level_of: &FxHashMap<Var, u32>,
        field: &WordField,
    ) -> Check {
        let (p, mut terms, mut factors) = (&constraint.poly, Vec::new(), Vec::new());
        for (c, monomial) in p.terms() {
            let (start, mut degree) = (factors.len(), 0);
            for power in monomial {
                match p.table()[power.slot()].var {
                    var if var == last => degree = power.exponent() as usize,
                    var => factors.extend(std::iter::repeat_n(level_of[&var], power.exponent() as usize)),
                }
            }
            poll(factors.len() - start);
            terms.push(Term { coefficient: field.reduce(c), degree, factor_count: factors.len() - start });
        }
        Check {
            place,
            is_equation: constraint.is_equation,
            degree: p.degree_in(last) as usize,
            terms,
            factors,
        }
    }

    /// Of finding its roots.
    fn effort(&self, field: &WordField) -> usize {
        let scan = if self.degree > 2 { self.degree * field.prime() as usize } else { 0 };
        self.terms.len() + self.factors.len() + scan
    }
}

/// Tables and buffers for the roots of checks.
struct Evaluator<'a> {
    field: &'a WordField,
    /// In a random order but for zero, which is last and so is tried first.
    elements: Vec<u64>,
    /// By element, as elements are below the prime. That of zero is unused.
    inverses: Vec<u64>,
    square_roots: Vec<Option<u64>>,
    coefficients: Vec<u64>,
}

impl<'a> Evaluator<'a> {
    fn new(field: &'a WordField, rng: &mut Rng) -> Evaluator<'a> {
        let mut elements: Vec<u64> = (0..field.prime()).rev().collect();
        (1..elements.len() - 1).for_each(|i| elements.swap(i, rng.below(i as u64 + 1) as usize));
        let mut inverses: Vec<u64> = (0..field.prime()).collect();
        field.invert_each(&mut inverses[1..]);
        let mut square_roots = vec![None; elements.len()];
        elements.iter().for_each(|&x| square_roots[field.times(x, x) as usize] = Some(x));
        Evaluator { field, elements, inverses, square_roots, coefficients: Vec::new() }
    }

    /// Fills `allowed` for the next level, marks the checks that took part, and returns the work.
    fn allowed(
        &mut self,
        checks: &[Check],
        values: &[u64],
        allowed: &mut Vec<u64>,
        used: &mut [bool],
    ) -> usize {
        let (mut is_restricted, mut work) = (false, 1);
        for check in checks {
            self.specialize(check, values);
            work += check.terms.len() + check.factors.len();
            if self.coefficients.len() <= 1 && self.coefficients.is_empty() == check.is_equation {
                continue;
            }
            used[check.place] = true;
            if is_restricted || !check.is_equation || !self.roots_by_formula(allowed) {
                allowed.extend(if is_restricted { &[][..] } else { &self.elements });
                work += allowed.len() * self.coefficients.len();
                allowed.retain(|&x| (self.value_at(x) == 0) == check.is_equation);
            }
            is_restricted = true;
            if allowed.is_empty() {
                break;
            }
        }
        allowed.extend(if is_restricted { &[][..] } else { &self.elements });
        work
    }

    fn specialize(&mut self, check: &Check, values: &[u64]) {
        self.coefficients.clear();
        self.coefficients.resize(check.degree + 1, 0);
        let mut factors = &check.factors[..];
        for term in &check.terms {
            let own;
            (own, factors) = factors.split_at(term.factor_count);
            let product =
                own.iter().fold(term.coefficient, |c, &level| self.field.times(c, values[level as usize]));
            self.coefficients[term.degree] = self.field.plus(self.coefficients[term.degree], product);
        }
        while self.coefficients.last() == Some(&0) {
            self.coefficients.pop();
        }
    }

    fn value_at(&self, x: u64) -> u64 {
        self.coefficients.iter().rev().fold(0, |sum, &c| self.field.plus(self.field.times(sum, x), c))
    }

    /// For a degree up to two. A quadratic has an odd prime, as exponents are reduced.
    fn roots_by_formula(&self, roots: &mut Vec<u64>) -> bool {
        let field = self.field;
        let quotient = |a: u64, b: u64| field.times(a, self.inverses[b as usize]);
        match self.coefficients[..] {
            [_] => {}
            [b, a] => roots.push(quotient(field.neg(&b), a)),
            [c, b, a] => {
                let centre = quotient(field.neg(&b), field.plus(a, a));
                let square = field.minus(field.times(centre, centre), quotient(c, a));
                if let Some(root) = self.square_roots[square as usize] {
                    roots.push(field.plus(centre, root));
                    roots.extend((root != 0).then(|| field.minus(centre, root)));
                }
            }
            _ => return false,
        }
        true
    }
}
