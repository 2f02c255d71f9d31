//! The shortest linear recurrence of a sequence (Berlekamp and Massey).

use super::arithmetic::FieldPoly;
use crate::budget::poll;
use crate::number::Field;

/// A recurrence is believed once it has foretold so many values.
const CONFIRMATIONS: usize = 2;

/// For a sequence that may still grow.
pub(crate) struct Recurrence<F: Field> {
    /// The sequence, from its latest term.
    reversed: Vec<F::Elem>,
    /// The factors of a term, of the one before it, and so on, in a sum that vanishes.
    current: Vec<F::Elem>,
    /// Those before the order last rose, the inverse of the sum that they then failed by, and the terms since.
    previous: Vec<F::Elem>,
    previous_inverse: F::Elem,
    gap: usize,
}

impl<F: Field> Recurrence<F> {
    pub(crate) fn new(field: &F) -> Self {
        let (current, previous) = (vec![field.one()], vec![field.one()]);
        Recurrence { reversed: Vec::new(), current, previous, previous_inverse: field.one(), gap: 0 }
    }

    /// So many terms show a recurrence of this order and confirm it.
    pub(crate) fn terms_to_confirm(order: usize) -> usize {
        2 * order + CONFIRMATIONS
    }

    pub(crate) fn order(&self) -> usize {
        self.current.len() - 1
    }

    pub(crate) fn extend(&mut self, field: &F, terms: &[F::Elem]) {
        let known = self.reversed.len();
        self.reversed.splice(..0, terms.iter().rev().cloned());
        for n in known..self.reversed.len() {
            poll(2 * self.current.len() * field.cost());
            self.gap += 1;
            let discrepancy = field.dot_slices(&self.current, &self.reversed[self.reversed.len() - 1 - n..]);
            if !field.is_zero(&discrepancy) {
                self.mend(field, n, &discrepancy);
            }
        }
    }

    /// Makes it hold for term `n` too.
    fn mend(&mut self, field: &F, n: usize, discrepancy: &F::Elem) {
        let order = self.order();
        let replaced = (2 * order <= n).then(|| self.current.clone());
        self.current.resize(order.max(n + 1 - order) + 1, field.zero());
        let factor = field.neg(&field.mul(discrepancy, &self.previous_inverse));
        field.add_multiple(&mut self.current[self.gap..], &factor, &self.previous);
        if let Some(replaced) = replaced {
            (self.previous, self.previous_inverse, self.gap) = (replaced, field.inverse(discrepancy), 0);
        }
    }

    /// It is monic.
    pub(crate) fn polynomial(&self) -> FieldPoly<F> {
        self.current.iter().rev().cloned().collect()
    }
}

/// The monic polynomial of the shortest linear recurrence of a sequence.
pub(crate) fn berlekamp_massey<F: Field>(field: &F, sequence: &[F::Elem]) -> FieldPoly<F> {
    let mut recurrence = Recurrence::new(field);
    recurrence.extend(field, sequence);
    recurrence.polynomial()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{Rng, WordField, primes};
    use crate::testing::for_all;
    use crate::upoly::modular::product;

    #[test]
    fn a_sum_of_geometric_sequences_gives_their_ratios_in_pieces_of_any_length() {
        for_all(200, |g| {
            let (field, rng) = (primes::first_large(), &mut Rng::seeded(g.word()));
            let parts: Vec<[u64; 2]> =
                (0..g.count(1..=20)).map(|_| [(); 2].map(|()| field.random_unit(rng))).collect();
            let term = |n: usize| {
                let terms =
                    parts.iter().map(|&[first, ratio]| field.times(first, field.pow(ratio, n as u64)));
                terms.fold(0, |sum, term| field.plus(sum, term))
            };
            let sequence: Vec<u64> =
                (0..Recurrence::<WordField>::terms_to_confirm(parts.len())).map(term).collect();
            let mut recurrence = Recurrence::new(field);
            sequence.chunks(g.count(1..=7)).for_each(|terms| recurrence.extend(field, terms));
            let linear: Vec<_> = parts.iter().map(|[_, ratio]| vec![field.neg(ratio), field.one()]).collect();
            assert_eq!(recurrence.polynomial(), product(field, &linear));
        });
    }
}
