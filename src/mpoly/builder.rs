//! Building polynomials term by term.

use std::sync::Arc;

use smallvec::SmallVec;

use super::poly::{Entry, Poly, Power, Storage, Term, Var};
use crate::budget::{claim_words, limits, poll, poll_every};
use crate::number::Int;

/// For each slot of one table, the slot of the same variable in another.
pub(crate) type SlotMap = SmallVec<[u32; 16]>;

/// Collects terms over a table of variables, not all of which need to be used.
pub(crate) struct Builder(Storage);

impl Builder {
    /// `vars` must ascend.
    #[inline]
    pub(crate) fn new(vars: impl IntoIterator<Item = Var>) -> Builder {
        Builder(Storage {
            table: vars.into_iter().map(|var| Entry { var, degree: 0 }).collect(),
            ..Storage::default()
        })
    }

    /// Over the table of `model`, with room for as many terms.
    #[inline]
    pub(crate) fn like(model: &Poly) -> Builder {
        let mut builder = Builder::new(model.vars());
        builder.reserve(model.len(), model.power_count());
        builder
    }

    #[inline]
    pub(crate) fn reserve(&mut self, terms: usize, powers: usize) {
        claim_words(3 * terms + powers, 1);
        self.0.terms.reserve_exact(terms);
        self.0.powers.reserve_exact(powers);
    }

    /// Appends a term, whose powers must fall by slot. A zero coefficient or exponent is skipped.
    #[inline]
    pub(crate) fn push(&mut self, coefficient: Int, powers: impl IntoIterator<Item = Power>) {
        if coefficient.is_zero() {
            return;
        }
        let start = self.0.powers.len() as u32;
        for power in powers.into_iter().filter(|power| power.exponent() != 0) {
            self.0.powers.push(power);
        }
        let end = limits::check("number of powers", self.0.powers.len() as u64, u32::MAX.into()) as u32;
        self.0.terms.push(Term { coefficient, start, end });
    }

    /// [`push`](Builder::push) for one of very many terms, whose exponents are not zero.
    #[inline]
    pub(super) fn push_slice(&mut self, coefficient: Int, powers: &[Power]) {
        if coefficient.is_zero() {
            return;
        }
        let start = self.0.powers.len();
        self.0.powers.extend_from_slice(powers);
        let end = limits::check("number of powers", (start + powers.len()) as u64, u32::MAX.into()) as u32;
        self.0.terms.push(Term { coefficient, start: start as u32, end });
    }

    /// The polynomial, given that the terms came in strictly falling order.
    #[inline]
    pub(crate) fn finish(mut self) -> Poly {
        let Storage { table, terms, powers } = &mut self.0;
        if terms.is_empty() {
            return Poly::ZERO;
        }
        let entries = table.as_mut_slice();
        for power in powers.iter() {
            let degree = &mut entries[power.slot()].degree;
            *degree = power.exponent().max(*degree);
        }
        if entries.iter().any(|entry| entry.degree == 0) {
            let mut used = 0;
            let slots: SlotMap =
                entries.iter().map(|entry| (used, used += u32::from(entry.degree != 0)).0).collect();
            powers.iter_mut().for_each(|power| *power = remap(&slots, *power));
            table.retain(|entry| entry.degree != 0);
        }
        Poly(Some(Arc::new(self.0)))
    }

    /// The polynomial of these nonzero terms, which fall strictly and are its only ones. Their coefficients are
    /// taken. `fill` writes the powers of a key, of which there are `count`.
    #[inline]
    pub(super) fn finish_with<K>(
        mut self,
        keyed: &mut [(K, Int)],
        count: impl Fn(&K) -> usize,
        fill: impl Fn(&K, &mut [Power]),
    ) -> Poly {
        let mut end = 0;
        let term = |(key, c): &mut (K, Int)| {
            let start = end as u32;
            end += count(key);
            Term { coefficient: std::mem::take(c), start, end: end as u32 }
        };
        claim_words(keyed.len(), 7);
        if keyed.len() <= self.0.terms.inline_size() {
            self.0.terms.extend(keyed.iter_mut().map(term));
        } else {
            self.0.terms = SmallVec::from_vec(keyed.iter_mut().map(term).collect());
        }
        claim_words(
            7 * keyed.len() + limits::check("number of powers", end as u64, u32::MAX.into()) as usize,
            1,
        );
        self.0.powers = SmallVec::from_elem(Power::new(0, 0), end);
        let powers = self.0.powers.as_mut_slice();
        for (i, ((key, _), term)) in keyed.iter().zip(&self.0.terms).enumerate() {
            poll_every(i, 20);
            fill(key, &mut powers[term.start as usize..term.end as usize]);
        }
        self.finish()
    }

    /// The sum of terms that came in any order.
    pub(crate) fn finish_unsorted(self) -> Poly {
        let Storage { table, mut terms, powers } = self.0;
        poll(20 * terms.len());
        let monomial = |term: &Term| &powers[term.start as usize..term.end as usize];
        terms.sort_unstable_by(|a, b| monomial(b).cmp(monomial(a)));
        let mut sorted = Builder(Storage { table, ..Storage::default() });
        sorted.reserve(terms.len(), powers.len());
        for run in terms.chunk_by_mut(|a, b| monomial(a) == monomial(b)) {
            let sum = std::mem::take(&mut run[0].coefficient);
            sorted.push(
                run[1..].iter().fold(sum, |sum, term| sum + &term.coefficient),
                monomial(&run[0]).iter().copied(),
            );
        }
        sorted.finish()
    }
}

#[inline]
pub(crate) fn remap(slots: &[u32], power: Power) -> Power {
    Power::new(slots[power.slot()] as usize, power.exponent())
}

/// Each variable once, ascending. Most are repeats, which a small table of recent ones keeps from the sorting.
pub(super) fn distinct(occurrences: impl Iterator<Item = Var>) -> SmallVec<[Var; 16]> {
    let (mut vars, mut recent) = (SmallVec::new(), [None; 32]);
    for var in occurrences {
        if recent[var as usize % 32].replace(var) != Some(var) {
            vars.push(var);
        }
    }
    vars.sort_unstable();
    vars.dedup();
    vars
}

/// The union of the variables of two polynomials.
pub(crate) struct JointTable {
    pub(crate) vars: SmallVec<[Var; 16]>,
    /// The degree of each polynomial in each variable.
    pub(crate) degrees: SmallVec<[[u32; 2]; 16]>,
    pub(crate) slots: [SlotMap; 2],
}

impl JointTable {
    pub(crate) fn new(a: &Poly, b: &Poly) -> JointTable {
        let mut joint =
            JointTable { vars: SmallVec::new(), degrees: SmallVec::new(), slots: Default::default() };
        let mut rests = [a.table(), b.table()];
        while let Some(var) = rests.iter().filter_map(|rest| rest.first()).map(|entry| entry.var).min() {
            let mut degrees = [0; 2];
            for side in 0..2 {
                if let [entry, rest @ ..] = rests[side]
                    && entry.var == var
                {
                    (degrees[side], rests[side]) = (entry.degree, rest);
                    joint.slots[side].push(joint.vars.len() as u32);
                }
            }
            joint.vars.push(var);
            joint.degrees.push(degrees);
        }
        joint
    }
}

impl Poly {
    pub(crate) fn constant(value: Int) -> Poly {
        let mut builder = Builder::new([]);
        builder.push(value, []);
        builder.finish()
    }

    pub(crate) fn one() -> Poly {
        Poly::constant(Int::ONE)
    }

    /// `coefficient * var^exponent`.
    pub(crate) fn monomial(coefficient: Int, var: Var, exponent: u32) -> Poly {
        let mut builder = Builder::new([var]);
        builder.push(coefficient, [Power::new(0, limits::exponent(exponent.into()))]);
        builder.finish()
    }

    /// With each variable replaced by another.
    pub(crate) fn renamed(&self, rename: impl FnMut(Var) -> Var) -> Poly {
        let vars: Vec<Var> = self.vars().map(rename).collect();
        let in_new = |power: &Power| (vars[power.slot()], power.exponent());
        let powers: Vec<(Var, u32)> = self.terms().flat_map(|(_, monomial)| monomial).map(in_new).collect();
        let mut rest = &powers[..];
        Poly::from_terms(self.terms().map(move |(c, monomial)| {
            (c.clone(), rest.split_off(..monomial.len()).expect("each power was renamed"))
        }))
    }

    /// The sum of terms whose powers come in any order and may repeat a variable.
    pub(crate) fn from_terms<'a>(terms: impl Iterator<Item = (Int, &'a [(Var, u32)])> + Clone) -> Poly {
        let vars = distinct(terms.clone().flat_map(|(_, powers)| powers).map(|&(var, _)| var));
        let mut builder = Builder::new(vars.iter().copied());
        builder.reserve(terms.clone().count(), terms.clone().map(|(_, powers)| powers.len()).sum());
        let mut monomial: SmallVec<[Power; 8]> = SmallVec::new();
        for (coefficient, powers) in terms {
            monomial.clear();
            monomial.extend(powers.iter().map(|&(var, e)| Power::new(vars.partition_point(|&v| v < var), e)));
            monomial.sort_unstable_by(|a, b| b.cmp(a));
            let merged = monomial.chunk_by(|a, b| a.slot() == b.slot()).map(|run| {
                Power::new(
                    run[0].slot(),
                    limits::exponent(run.iter().map(|power| u64::from(power.exponent())).sum()),
                )
            });
            builder.push(coefficient, merged);
        }
        if builder.0.terms.len() == 1 { builder.finish() } else { builder.finish_unsorted() }
    }
}
