//! Equations as literals, and the lemmas that put values into them.
//!
//! Where `x = c` holds, `p = 0` is equivalent to the equation with `c` for `x`, which is a literal of its own. Values
//! go in one at a time and in one order, so different assignments share literals, as paths share the nodes of a
//! decision diagram. A sum of n bits thus takes some n^2 lemmas instead of 2^n.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::bit_sums;
use super::constraint::bit_of;
use super::functions::Functions;
use super::workspace::Values;
use crate::budget::{claim_words, poll};
use crate::logic::search::boolean::{Cdcl, Clause, Lit};
use crate::logic::search::clausify::Sink;
use crate::mpoly::{Poly, Var};
use crate::real::Condition;

/// An equation with more terms takes all its values in one step, since the steps together need quadratic space.
const MAX_STEPWISE_TERMS: usize = 200;

pub(super) struct Atoms {
    pub(super) functions: Functions,
    pub(super) cdcl: Cdcl,
    /// By Boolean variable, the monic polynomial whose vanishing it stands for; zero for the others.
    polys: Vec<Poly>,
    /// The size of those together.
    words: usize,
    literals: FxHashMap<Poly, Lit>,
    /// For an equation and a value, the equation with that value.
    steps: FxHashMap<(Lit, Lit), Lit>,
    /// For a linear equation, those that it falls into if its variables are bits.
    pieces: FxHashMap<Lit, Vec<Lit>>,
}

/// Literals, with the values that they give to variables put into the others.
pub(super) struct Residue {
    pub(super) values: Values,
    pub(super) open: Vec<Lit>,
}

/// For a variable, the literal that gives it a value.
type Fixed = FxHashMap<Var, Lit>;

impl Sink for Atoms {
    fn fresh(&mut self) -> Lit {
        let lit = self.new_literal(Poly::ZERO);
        self.cdcl.prefer(!lit);
        lit
    }

    fn atom(&mut self, p: &Poly, condition: Condition) -> Lit {
        let lit = self.equation(p);
        self.cdcl.prefer(!lit);
        lit.negated_if(condition == Condition::NotEqual)
    }

    fn add(&mut self, clause: Clause) {
        self.cdcl.add_clause(clause);
    }
}

impl Atoms {
    pub(super) fn new(functions: Functions) -> Atoms {
        let (literals, steps, pieces) = Default::default();
        Atoms { functions, cdcl: Cdcl::new(), polys: vec![Poly::ZERO], words: 0, literals, steps, pieces }
    }

    fn new_literal(&mut self, p: Poly) -> Lit {
        self.words += p.words();
        claim_words(self.words, 1);
        self.polys.push(p);
        Lit::positive(self.polys.len() - 1)
    }

    /// For a reduced polynomial.
    pub(super) fn equation(&mut self, p: &Poly) -> Lit {
        if p.is_constant() {
            return Lit::FALSE.negated_if(p.is_zero());
        }
        let p = self.functions.monic(p);
        if let Some(&known) = self.literals.get(&p) {
            return known;
        }
        let lit = self.new_literal(p.clone());
        self.literals.insert(p, lit);
        lit
    }

    pub(super) fn poly(&self, lit: Lit) -> &Poly {
        &self.polys[lit.variable()]
    }

    /// Adds the lemmas that lead from some literals to their residue; `None` if one leads to falsehood.
    pub(super) fn residue(&mut self, mut literals: Vec<Lit>) -> Option<Residue> {
        let mut fixed = Fixed::default();
        loop {
            let count = fixed.len();
            self.fix_variables(&mut literals, &mut fixed);
            for lit in &mut literals {
                *lit = self.with_values(*lit, &mut fixed);
            }
            if literals.contains(&Lit::FALSE) {
                return None;
            }
            literals.retain(|&lit| lit != Lit::TRUE);
            if fixed.len() == count && !self.cut_bit_sums(&mut literals) {
                let value = |lit| self.functions.ring.reduce(-self.poly(lit).constant_term());
                let values = fixed.into_iter().map(|(var, lit)| (var, value(lit))).collect();
                return Some(Residue { values, open: literals });
            }
        }
    }

    /// Replaces the sums of bits that fall into pieces, and tells whether there were any.
    fn cut_bit_sums(&mut self, literals: &mut Vec<Lit>) -> bool {
        let equations = literals.iter().filter(|lit| !lit.is_negative());
        let bits: FxHashMap<Var, Lit> =
            equations.filter_map(|&lit| Some((bit_of(self.poly(lit))?, lit))).collect();
        let mut found = Vec::new();
        literals.retain(|&lit| {
            let p = self.poly(lit);
            if lit.is_negative() || !p.is_linear() || !p.vars().all(|var| bits.contains_key(&var)) {
                return true;
            }
            let pieces = self.pieces_of(lit, &bits);
            found.extend_from_slice(pieces);
            pieces.is_empty()
        });
        literals.extend(&found);
        !found.is_empty()
    }

    fn pieces_of(&mut self, sum: Lit, bits: &FxHashMap<Var, Lit>) -> &[Lit] {
        if !self.pieces.contains_key(&sum) {
            let pieces = match bit_sums::pieces(self.poly(sum), &self.functions) {
                None => vec![Lit::FALSE],
                Some(pieces) if pieces.len() < 2 => Vec::new(),
                Some(pieces) => pieces.iter().map(|piece| self.equation(piece)).collect(),
            };
            let premises: Vec<Lit> = self.poly(sum).vars().map(|var| !bits[&var]).chain([!sum]).collect();
            for &piece in &pieces {
                self.cdcl.add_clause(premises.iter().copied().chain([piece]).collect());
            }
            self.pieces.insert(sum, pieces);
        }
        &self.pieces[&sum]
    }

    /// Puts the values into each literal as soon as it has at most one other variable.
    fn fix_variables(&mut self, literals: &mut [Lit], fixed: &mut Fixed) {
        let (mut places, mut unknowns) = (FxHashMap::<Var, Vec<usize>>::default(), vec![0; literals.len()]);
        for (place, &lit) in literals.iter().enumerate() {
            for var in self.poly(lit).vars().filter(|var| !fixed.contains_key(var)) {
                places.entry(var).or_default().push(place);
                unknowns[place] += 1;
            }
        }
        let mut ready: VecDeque<usize> = (0..literals.len()).filter(|&place| unknowns[place] <= 1).collect();
        while let Some(place) = ready.pop_front() {
            let unknown = self.poly(literals[place]).vars().find(|var| !fixed.contains_key(var));
            literals[place] = self.with_values(literals[place], fixed);
            let learnt = unknown.filter(|var| fixed.contains_key(var));
            for other in learnt.and_then(|var| places.remove(&var)).unwrap_or_default() {
                unknowns[other] -= 1;
                ready.extend((unknowns[other] == 1).then_some(other));
            }
        }
    }

    /// The literal with the values put in. If that gives another value, it is recorded and nothing remains.
    fn with_values(&mut self, mut lit: Lit, fixed: &mut Fixed) -> Lit {
        loop {
            poll(10 * self.poly(lit).table().len());
            let (p, equation) = (self.poly(lit), Lit::positive(lit.variable()));
            let mut values = p.vars().filter_map(|var| fixed.get(&var).copied());
            let Some(first) = values.next() else { break };
            let result = if p.len() > MAX_STEPWISE_TERMS {
                self.step(equation, &[first].into_iter().chain(values).collect::<Vec<_>>())
            } else if let Some(&known) = self.steps.get(&(equation, first)) {
                known
            } else {
                drop(values);
                let result = self.step(equation, &[first]);
                *self.steps.entry((equation, first)).or_insert(result)
            };
            lit = result.negated_if(lit.is_negative());
        }
        match self.poly(lit).table() {
            [entry] if entry.degree == 1 && !lit.is_negative() => {
                fixed.insert(entry.var, lit);
                Lit::TRUE
            }
            _ => lit,
        }
    }

    fn step(&mut self, equation: Lit, values: &[Lit]) -> Lit {
        let with_value = |p: Poly, &value: &Lit| {
            let var = self.poly(value).table()[0].var;
            self.functions.substituted(&p, var, &Poly::constant(-self.poly(value).constant_term()))
        };
        let result = self.equation(&values.iter().fold(self.poly(equation).clone(), with_value));
        for implication in [[!equation, result], [equation, !result]] {
            self.cdcl.add_clause(values.iter().map(|&value| !value).chain(implication).collect());
        }
        result
    }
}
