//! Clause learning over linear constraints on monomials.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::budget::poll;
use crate::linear::{Column, Reason, Simplex};
use crate::logic::search::boolean::{Cdcl, Clause, Learnt, Lit, Origins};
use crate::logic::search::problem::{Atoms, Problem, Solution};
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ratio};
use crate::real::{Condition, Number};

/// Variables with their exponents, by falling id.
pub(super) type Monomial = SmallVec<[(Var, u32); 3]>;

pub(super) fn monomials(p: &Poly) -> impl Iterator<Item = (&Int, Monomial)> {
    p.terms().map(|(c, powers)| {
        (c, powers.iter().map(|power| (p.table()[power.slot()].var, power.exponent())).collect())
    })
}

pub(super) fn to_poly(monomial: &Monomial) -> Poly {
    Poly::from_terms(std::iter::once((Int::ONE, &monomial[..])))
}

pub(super) fn is_product(monomial: &Monomial) -> bool {
    !matches!(monomial[..], [] | [(_, 1)])
}

/// The monomial with one power less of the variable in this place.
pub(super) fn without(monomial: &Monomial, place: usize) -> Monomial {
    let mut rest = monomial.clone();
    rest[place].1 -= 1;
    rest.retain(|power| power.1 > 0);
    rest
}

/// An atom as a condition on `column - value`.
#[derive(Clone)]
struct Threshold {
    column: Column,
    value: Ratio,
    condition: Condition,
}

pub(super) struct Engine {
    pub(super) atoms: Atoms,
    pub(super) cdcl: Cdcl,
    real_count: usize,
    simplex: Simplex,
    /// Those of single variables are their ids.
    monomial_columns: FxHashMap<Monomial, Column>,
    sum_columns: FxHashMap<Vec<(Column, Int)>, Column>,
    /// By Boolean variable.
    thresholds: Vec<Option<Threshold>>,
    /// The literals that bound a column from above, by the bound and whether it is weak.
    ladders: FxHashMap<Column, BTreeMap<(Ratio, bool), Lit>>,
    /// By literal, whether it occurs in a clause of the problem. The others need not be made true.
    is_needed: Vec<bool>,
    /// Clauses that are yet to be added.
    pending: Vec<Clause>,
    /// For each literal of the trail that has been read, the state of the bounds before it.
    marks: Vec<usize>,
}

impl Engine {
    pub(super) fn new(problem: &Problem) -> Engine {
        let mut simplex = Simplex::default();
        let single = |var| (Monomial::from_slice(&[(var, 1)]), simplex.add_unknown());
        Engine {
            atoms: problem.atoms.clone(),
            cdcl: Cdcl::new(),
            real_count: problem.real_count,
            monomial_columns: (0..problem.real_count as Var).map(single).collect(),
            simplex,
            sum_columns: FxHashMap::default(),
            thresholds: Vec::new(),
            ladders: FxHashMap::default(),
            is_needed: Vec::new(),
            pending: problem.clauses.clone(),
            marks: Vec::new(),
        }
    }

    /// The clause counts from the next search on.
    pub(super) fn add(&mut self, clause: Clause) {
        self.pending.extend(clause.tidied());
    }

    /// To be called after a stop.
    pub(super) fn reset(&mut self) {
        self.cdcl.backtrack(0);
        self.simplex.reset();
        self.marks.clear();
    }

    fn add_pending(&mut self) {
        while let Some(clause) = self.pending.last().cloned() {
            poll(100 * clause.lits.len());
            clause.lits.iter().for_each(|&lit| self.need(lit));
            self.cdcl.add_clause(clause);
            self.pending.pop();
        }
    }

    fn need(&mut self, lit: Lit) {
        if self.is_needed.get(lit.index()) == Some(&true) {
            return;
        }
        let atom = self.atoms.atom(lit).cloned();
        if let Some(atom) = atom.as_ref().filter(|atom| atom.is_equation()) {
            let sides = [Condition::Less, Condition::Greater].map(|side| self.atoms.sign(&atom.poly, side));
            for side in sides {
                self.enter(side);
                self.cdcl
                    .add_clause([Lit::positive(lit.variable()), side].into_iter().map(|lit| !lit).collect());
            }
            if lit.is_negative() {
                sides.iter().for_each(|&side| self.need(side));
                self.cdcl.add_clause([!lit, sides[0], sides[1]].into_iter().collect());
            }
        }
        self.enter(lit);
        self.cdcl.prefer(if atom.is_some() { !lit } else { !Lit::positive(lit.variable()) });
        self.is_needed.resize(2 * self.atoms.len(), false);
        self.is_needed[lit.index()] = true;
        // It may already be true, and have been passed over.
        if self.cdcl.value(lit) == Some(true)
            && let Some(&mark) = self.marks.first()
        {
            self.simplex.undo(mark);
            self.marks.clear();
        }
    }

    /// Gives an atom its threshold, and ties it to the neighbouring ones of its column.
    fn enter(&mut self, lit: Lit) {
        self.thresholds.resize(self.atoms.len(), None);
        let Some(atom) = self.atoms.atom(lit).filter(|_| self.thresholds[lit.variable()].is_none()).cloned()
        else {
            return;
        };
        let (column, scale) = self.column(&atom.poly);
        let value = Ratio::new(-atom.poly.constant_term().clone(), scale);
        if !atom.is_equation() {
            let is_weak = atom.condition == Condition::Greater;
            let (key, upper) = ((value.clone(), is_weak), Lit::positive(lit.variable()).negated_if(is_weak));
            let ladder = self.ladders.entry(column).or_default();
            let below = ladder.range(..&key).next_back().map(|(_, &tighter)| [!tighter, upper]);
            let above = ladder.range(&key..).next().map(|(_, &looser)| [!upper, looser]);
            below.into_iter().chain(above).for_each(|lits| self.cdcl.add_clause(lits.into_iter().collect()));
            ladder.insert(key, upper);
        }
        self.thresholds[lit.variable()] = Some(Threshold { column, value, condition: atom.condition });
    }

    /// The column of which `p`, less its constant term, is this positive multiple.
    fn column(&mut self, p: &Poly) -> (Column, Int) {
        poll(100 * p.len());
        let variable_terms = || monomials(p).filter(|(_, monomial)| !monomial.is_empty());
        let scale = variable_terms().fold(Int::ZERO, |common, (c, _)| common.gcd(c));
        let mut terms = Vec::new();
        for (c, monomial) in variable_terms() {
            terms.push((
                *self.monomial_columns.entry(monomial).or_insert_with(|| self.simplex.add_unknown()),
                c.div_exact(&scale),
            ));
        }
        let column = match terms[..] {
            [(column, _)] => column,
            _ => {
                *self.sum_columns.entry(terms).or_insert_with_key(|terms| self.simplex.add_sum(terms.clone()))
            }
        };
        (column, scale)
    }

    /// Finds values for the monomials that satisfy all clauses.
    pub(super) fn solve(&mut self) -> Result<(), Origins> {
        self.add_pending();
        loop {
            if let Some(conflict) = self.cdcl.propagate().or_else(|| self.check_bounds()) {
                if let Learnt::Refutation(origins) = self.cdcl.learn(conflict, false) {
                    return Err(origins);
                }
            } else if !self.cdcl.restart_if_due() {
                let Some(lit) = self.cdcl.next_decision() else { return Ok(()) };
                self.cdcl.decide(lit);
            }
        }
    }

    /// The reason of a bound is the place of its literal on the trail.
    fn check_bounds(&mut self) -> Option<Clause> {
        let unchanged = self.cdcl.take_unchanged();
        if let Some(&mark) = self.marks.get(unchanged) {
            self.simplex.undo(mark);
            self.marks.truncate(unchanged);
        }
        let conflict: Vec<Reason> = self.read_trail().and_then(|()| self.simplex.check()).err()?;
        Some(conflict.into_iter().map(|place| !self.cdcl.trail()[place]).collect())
    }

    fn read_trail(&mut self) -> Result<(), Vec<Reason>> {
        for (place, &lit) in self.cdcl.trail().iter().enumerate().skip(self.marks.len()) {
            self.marks.push(self.simplex.mark());
            if self.is_needed.get(lit.index()) == Some(&true)
                && let Some(Threshold { column, value, condition }) = &self.thresholds[lit.variable()]
            {
                poll(0);
                self.simplex.constrain(*column, condition.negated_if(lit.is_negative()), value, place)?;
            }
        }
        Ok(())
    }

    /// After a search that succeeded: the value of each monomial that has occurred.
    pub(super) fn values(&self) -> impl Fn(&Monomial) -> Option<Ratio> {
        let solution = self.simplex.solution();
        move |monomial| self.monomial_columns.get(monomial).map(|&column| solution(column))
    }

    /// After a search that succeeded: the values of the variables.
    pub(super) fn solution(&self) -> Solution {
        let value = self.simplex.solution();
        let booleans =
            (0..self.atoms.len()).map(|variable| self.cdcl.value(Lit::positive(variable)) == Some(true));
        Solution {
            reals: (0..self.real_count).map(|var| Number::Rational(value(var))).collect(),
            booleans: booleans.collect(),
        }
    }
}
