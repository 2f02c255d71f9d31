//! A polynomial that is found by sparse interpolation, one variable at a time, along a geometric sequence of
//! points.

use super::Power;
use super::vandermonde::Vandermonde;
use crate::number::Field;

/// A term, in the variables interpolated so far.
pub(super) struct Term<F: Field> {
    /// Rising by slot, and without the main variable.
    pub(super) powers: Vec<Power>,
    /// The value of that monomial at the base of the sequence.
    pub(super) node: F::Elem,
    pub(super) coefficient: F::Elem,
}

impl<F: Field> Term<F> {
    /// With a power of another slot too, which is `value` at the base of the sequence.
    pub(super) fn extended(&self, field: &F, power: Power, value: &F::Elem, coefficient: F::Elem) -> Self {
        let (below, above) =
            self.powers.split_at(self.powers.partition_point(|own| own.slot() < power.slot()));
        let powers =
            below.iter().chain((power.exponent() > 0).then_some(&power)).chain(above).copied().collect();
        Term { powers, node: field.mul(&self.node, value), coefficient }
    }
}

/// For each power of the main variable, the terms of its coefficient.
pub(super) struct Skeleton<F: Field>(pub(super) Vec<Vec<Term<F>>>);

impl<F: Field> Skeleton<F> {
    /// In the main variable alone.
    pub(super) fn new(field: &F, image: &[F::Elem]) -> Self {
        let mut skeleton = Skeleton::dense(field, image);
        skeleton.0.iter_mut().for_each(|terms| terms.retain(|term| !field.is_zero(&term.coefficient)));
        skeleton
    }

    /// The same with a term for each zero too, which in a tiny field may well vanish at this point alone.
    pub(super) fn dense(field: &F, image: &[F::Elem]) -> Self {
        let constant = |c: &F::Elem| Term { powers: Vec::new(), node: field.one(), coefficient: c.clone() };
        Skeleton(image.iter().map(|c| vec![constant(c)]).collect())
    }

    /// The terms of the longest coefficient: so many points determine all coefficients.
    pub(super) fn points(&self) -> usize {
        self.0.iter().map(Vec::len).max().unwrap_or(0)
    }

    pub(super) fn coefficients(&self) -> Vec<F::Elem> {
        self.0.iter().flatten().map(|term| term.coefficient.clone()).collect()
    }

    /// The monomial of each term, by falling slot. The main variable's exponent may be zero.
    pub(super) fn monomials(&self, main_slot: usize) -> impl Iterator<Item = impl Iterator<Item = Power>> {
        let terms =
            self.0.iter().zip(0..).flat_map(|(terms, degree)| terms.iter().map(move |term| (term, degree)));
        terms.map(move |(term, degree)| {
            let (below, above) =
                term.powers.split_at(term.powers.partition_point(|power| power.slot() < main_slot));
            below.iter().copied().chain([Power::new(main_slot, degree)]).chain(above.iter().copied()).rev()
        })
    }

    /// `None` if the sequence does not tell two monomials apart.
    pub(super) fn systems(&self, field: &F) -> Option<Vec<Vandermonde<F>>> {
        Vandermonde::for_each(
            field,
            self.0.iter().map(|terms| terms.iter().map(|term| term.node.clone()).collect()),
        )
    }
}
