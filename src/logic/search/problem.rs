//! Clauses over Boolean variables, some of which stand for constraints on the real variables 0, 1, ...

use rustc_hash::FxHashMap;

use super::boolean::{Clause, Lit, Origins};
use crate::budget::poll;
use crate::cad::single_cell::Constraint;
use crate::mpoly::{Order, Poly};
use crate::real::{Condition, Number};

/// The conditions that positive literals have. The other three are their negations.
const BASIC_CONDITIONS: [Condition; 3] = [Condition::Less, Condition::Equal, Condition::Greater];

/// What the Boolean variables mean. The polynomial of a sign condition is primitive, with a positive leading term.
#[derive(Clone)]
pub(crate) struct Atoms {
    meanings: Vec<Option<Constraint>>,
    variables: FxHashMap<Constraint, usize>,
}

impl Atoms {
    pub(crate) fn new() -> Atoms {
        Atoms { meanings: vec![None], variables: FxHashMap::default() }
    }

    pub(crate) fn len(&self) -> usize {
        self.meanings.len()
    }

    /// A variable that stands for nothing.
    pub(crate) fn fresh(&mut self) -> Lit {
        self.meanings.push(None);
        Lit::positive(self.len() - 1)
    }

    /// The constraint of the literal's variable, whatever the literal's sign.
    pub(crate) fn atom(&self, lit: Lit) -> Option<&Constraint> {
        self.meanings[lit.variable()].as_ref()
    }

    pub(crate) fn constraint(&self, lit: Lit) -> Option<Constraint> {
        self.atom(lit).map(|atom| atom.clone().negated_if(lit.is_negative()))
    }

    pub(crate) fn sign(&mut self, p: &Poly, condition: Condition) -> Lit {
        if let Some(constant) = p.as_constant() {
            return Lit::FALSE.negated_if(condition.holds(constant.sign()));
        }
        let (unit, content) = (p.leading_sign(Order::BY_ID), p.integer_content());
        let p =
            if content.is_one() { p.clone() } else { p.div_int(&content) }.with_positive_lead(Order::BY_ID);
        let is_negated = !BASIC_CONDITIONS.contains(&condition);
        let sign =
            (-1..=1).position(|sign| condition.holds(unit * sign) != is_negated).expect("one sign differs");
        self.intern(Constraint::sign(p, BASIC_CONDITIONS[sign])).negated_if(is_negated)
    }

    /// A root constraint must not be negated, and must have one of the basic conditions.
    pub(crate) fn literal(&mut self, constraint: Constraint) -> Lit {
        if constraint.root.is_some() {
            self.intern(constraint)
        } else {
            self.sign(&constraint.poly, constraint.condition)
        }
    }

    fn intern(&mut self, atom: Constraint) -> Lit {
        poll(4 * atom.poly.words());
        Lit::positive(*self.variables.entry(atom).or_insert_with_key(|atom| {
            self.meanings.push(Some(atom.clone()));
            self.meanings.len() - 1
        }))
    }
}

#[derive(Clone)]
pub(crate) struct Problem {
    pub(crate) real_count: usize,
    pub(crate) atoms: Atoms,
    pub(crate) clauses: Vec<Clause>,
}

/// A value for each real variable and each Boolean one. Those of atoms mean nothing.
#[derive(Clone, Debug)]
pub(crate) struct Solution {
    pub(crate) reals: Vec<Number>,
    pub(crate) booleans: Vec<bool>,
}

/// A solution, or the assertions that leave none.
pub(crate) type Outcome = Result<Solution, Origins>;

impl Problem {
    pub(crate) fn add(&mut self, clause: Clause) {
        self.clauses.extend(clause.tidied());
    }

    /// The constraints that are clauses by themselves, with their origins.
    pub(crate) fn units(&self) -> impl Iterator<Item = (Constraint, Origins)> {
        let units = self.clauses.iter().filter(|clause| clause.lits.len() == 1);
        units.filter_map(|clause| Some((self.atoms.constraint(clause.lits[0])?, clause.origins)))
    }

    /// The literals that occur, ascending.
    pub(crate) fn occurring(&self) -> Vec<Lit> {
        let mut lits: Vec<Lit> = self.clauses.iter().flat_map(|clause| &clause.lits).copied().collect();
        poll(20 * lits.len());
        lits.sort_unstable();
        lits.dedup();
        lits
    }

    /// The polynomials of the atoms that occur.
    pub(crate) fn polys(&self) -> Vec<&Poly> {
        let mut lits = self.occurring();
        lits.dedup_by_key(|lit| lit.variable());
        lits.into_iter().filter_map(|lit| self.atoms.atom(lit)).map(|atom| &atom.poly).collect()
    }
}
