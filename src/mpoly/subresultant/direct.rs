//! The methods that compute with the coefficients as polynomials.

use super::domain::{Allowance, Domain, Polynomials, Results, Scalars, Wanted};
use super::words::Words;
use super::{bezout, ducos, horner, pseudo_remainder};
use crate::mpoly::builder::{JointTable, remap};
use crate::mpoly::packed::{Bits, Packed, Packing, unpack, with_packing};
use crate::mpoly::{Poly, exponent_of};
use crate::number::Ring;

/// Up to this degree, expansion by minors beats the remainder sequence: it has more products, but short ones,
/// and no division.
const BEZOUT_MAX_DEGREE: u32 = 6;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Task {
    Subresultants(Wanted),
    /// The multiplier, the quotient and the remainder.
    PseudoDivision {
        skips_zeros: bool,
    },
}

/// For `deg p >= deg q >= 1` in the variable of the slot `main`.
pub(super) struct Problem<'a> {
    pub(super) operands: [&'a Poly; 2],
    pub(super) joint: &'a JointTable,
    pub(super) main: usize,
    pub(super) task: Task,
    pub(super) ring: &'a Ring,
}

impl Problem<'_> {
    /// The results to find by a remainder sequence, if no method without division serves.
    pub(super) fn by_division(&self) -> Option<Wanted> {
        match (self.task, self.joint.degrees[self.main]) {
            (Task::Subresultants(wanted), [m, n]) if n > 1 && m > BEZOUT_MAX_DEGREE => Some(wanted),
            _ => None,
        }
    }

    fn without_division<D: Domain>(&self, domain: &D, p: &[D::Elem], q: &[D::Elem]) -> Results<D> {
        match (self.task, q) {
            (Task::PseudoDivision { skips_zeros }, _) => pseudo_remainder::divide(domain, p, q, skips_zeros),
            (Task::Subresultants(wanted), [b, a]) => horner::subresultants(domain, p, [b, a], wanted),
            (Task::Subresultants(wanted), _) => bezout::subresultants(domain, p, q, wanted),
        }
    }

    /// For each slot but the main one, the degree that a minor of Sylvester's matrix has at most.
    fn degree_bounds(&self, for_main: u64) -> impl Iterator<Item = u64> + Clone {
        let [m, n] = self.joint.degrees[self.main].map(u64::from);
        let bound = move |(slot, &[a, b]): (usize, &[u32; 2])| {
            if slot == self.main { for_main } else { u64::from(a) * n + u64::from(b) * m }
        };
        self.joint.degrees.iter().enumerate().map(bound)
    }

    /// `None` unless the task needs no division, and the operands and the results are small.
    #[inline]
    pub(super) fn in_words(&self) -> Option<Vec<Poly>> {
        let degrees = self.joint.degrees[self.main];
        let is_principal = matches!(self.task, Task::Subresultants(wanted) if wanted != Wanted::Chain);
        let words = Words::new(self.operands, degrees, self.ring).filter(|_| self.by_division().is_none())?;
        let packing = Bits::<u64>::new(self.degree_bounds(if is_principal { 0 } else { degrees[0].into() }))?;
        let p = words.coefficients(&packing, self.operands[0], self.joint, self.main, 0)?;
        let q = words.coefficients(&packing, self.operands[1], self.joint, self.main, 1)?;
        let results = self.without_division(&words, &p, &q);
        let unpacked = results
            .iter()
            .map(|spans| words.unpack(&packing, spans, self.joint, self.main).reduced(self.ring));
        (!words.has_failed()).then(|| unpacked.collect())
    }

    fn assemble(&self, coefficients: impl Iterator<Item = Poly>) -> Poly {
        let mut coefficients = coefficients.map(|c| c.reduced(self.ring));
        match self.task {
            Task::Subresultants(wanted) if wanted != Wanted::Chain => coefficients.next().unwrap_or_default(),
            _ => Poly::from_coefficients(
                self.joint.vars[self.main],
                (0..).zip(&coefficients.collect::<Vec<_>>()),
            ),
        }
    }

    /// For operands in one variable, over the integers or a prime field.
    pub(super) fn in_scalars(&self, wanted: Wanted) -> Vec<Poly> {
        let [f, g] = self.operands.map(|p| p.to_univariate().expect("it has one variable"));
        let results = ducos::subresultants(&Scalars(self.ring), f.coefficients(), g.coefficients(), wanted);
        results.into_iter().map(|s| self.assemble(s.into_iter().map(Poly::constant))).collect()
    }

    /// `None` if the allowance does not suffice.
    pub(super) fn in_polynomials(
        &self,
        first_limit: usize,
        second_opinion: Option<&dyn Fn() -> usize>,
    ) -> Option<Vec<Poly>> {
        // Ducos multiplies up to three minors.
        let slack = if self.by_division().is_some() { 3 } else { 1 };
        with_packing!(self.degree_bounds(0).map(|bound| bound.saturating_mul(slack)), |packing| {
            let [f, g] = [0, 1].map(|side| self.pack_coefficients(&packing, side));
            let domain = Polynomials::new(
                &packing,
                self.joint.vars.len(),
                self.ring,
                Allowance::new(first_limit, second_opinion),
            );
            let results = match self.by_division() {
                Some(wanted) => ducos::subresultants(&domain, &f, &g, wanted),
                None => self.without_division(&domain, &f, &g),
            };
            let unpacked = |c| unpack(&packing, c, &self.joint.vars);
            let assembled = results.into_iter().map(|s| self.assemble(s.into_iter().map(unpacked)));
            (!domain.is_spent()).then(|| assembled.collect())
        })
    }

    /// An operand's coefficients, from the constant up.
    fn pack_coefficients<P: Packing>(&self, packing: &P, side: usize) -> Vec<Packed<P>> {
        let (p, slots) = (self.operands[side], &self.joint.slots[side]);
        let own = p.slot_of(self.joint.vars[self.main]).expect("both operands have the variable");
        let mut coefficients = vec![Vec::new(); self.joint.degrees[self.main][side] as usize + 1];
        for (c, monomial) in p.terms() {
            let others =
                monomial.iter().filter(|power| power.slot() != own).map(|&power| remap(slots, power));
            coefficients[exponent_of(monomial, own) as usize].push((packing.pack(others), c.clone()));
        }
        coefficients
    }
}
