//! Univariate images of a polynomial at a point of a finite field: the cheap proofs of "coprime" and
//! "square-free", and the bounds on the degrees of a gcd.

use smallvec::{SmallVec, smallvec};

use super::poly::exponent_of;
use super::{Poly, Power};
use crate::budget::{claim_words, limits, poll};
use crate::number::Field;
use crate::upoly::modular::gcd_in_place;

pub(super) type Image<F> = SmallVec<[<F as Field>::Elem; 32]>;

/// One row for each slot of a polynomial, as long as its degree plus one.
pub(super) struct Rows<F: Field> {
    starts: SmallVec<[usize; 16]>,
    cells: SmallVec<[F::Elem; 64]>,
}

impl<F: Field> Rows<F> {
    fn zeros(p: &Poly, field: &F) -> Self {
        let mut starts: SmallVec<_> = smallvec![0];
        for entry in p.table() {
            starts.push(starts[starts.len() - 1] + limits::dense_degree(entry.degree.into()) + 1);
        }
        claim_words(starts[starts.len() - 1], size_of::<F::Elem>().div_ceil(8));
        Rows { cells: smallvec![field.zero(); starts[starts.len() - 1]], starts }
    }

    /// The powers of each coordinate of a point, given by slot.
    pub(super) fn powers(p: &Poly, field: &F, mut coordinate: impl FnMut(usize) -> F::Elem) -> Self {
        let mut rows = Rows::zeros(p, field);
        for slot in 0..p.table().len() {
            let (base, row) = (coordinate(slot), rows.row(slot));
            (row[0], row[1]) = (field.one(), base);
            (2..row.len()).for_each(|e| row[e] = field.mul(&row[e / 2], &row[e - e / 2]));
        }
        rows
    }

    pub(super) fn row(&mut self, slot: usize) -> &mut [F::Elem] {
        &mut self.cells[self.starts[slot]..self.starts[slot + 1]]
    }

    #[inline]
    fn index(&self, power: Power) -> usize {
        self.starts[power.slot()] + power.exponent() as usize
    }

    /// `factor` times the value of a monomial, if these are the powers of a point.
    #[inline]
    pub(super) fn times_monomial(&self, field: &F, factor: F::Elem, monomial: &[Power]) -> F::Elem {
        monomial.iter().fold(factor, |value, &power| field.mul(&value, &self.cells[self.index(power)]))
    }
}

/// The image in one slot: `p` at the point, with that coordinate times x.
pub(super) fn image_in<F: Field>(p: &Poly, field: &F, powers: &Rows<F>, slot: usize) -> Image<F> {
    poll((p.len() + p.power_count()) * field.cost());
    let mut image: Image<F> = smallvec![field.zero(); p.table()[slot].degree as usize + 1];
    for (c, monomial) in p.terms() {
        let cell = &mut image[exponent_of(monomial, slot) as usize];
        *cell = field.add(cell, &powers.times_monomial(field, field.reduce(c), monomial));
    }
    image
}

/// The images in all slots, for the price of one: a term has the same value in each.
pub(super) fn images<F: Field>(p: &Poly, field: &F, powers: &Rows<F>) -> Rows<F> {
    poll((p.len() + 2 * p.power_count()) * field.cost());
    let (mut images, mut total) = (Rows::zeros(p, field), field.zero());
    for (c, monomial) in p.terms() {
        let value = powers.times_monomial(field, field.reduce(c), monomial);
        total = field.add(&total, &value);
        for &power in monomial {
            let cell = &mut images.cells[powers.index(power)];
            *cell = field.add(cell, &value);
        }
    }
    for slot in 0..p.table().len() {
        let row = images.row(slot);
        row[0] = row[1..].iter().fold(total.clone(), |rest, cell| field.sub(&rest, cell));
    }
    images
}

/// Whether the image has its full degree and no repeated root. It is overwritten.
pub(super) fn is_separable<F: Field>(field: &F, image: &mut [F::Elem]) -> bool {
    let mut factor = field.zero();
    let mut derivative: Image<F> = smallvec![];
    for c in &image[1..] {
        factor = field.add(&factor, &field.one());
        derivative.push(field.mul(c, &factor));
    }
    !field.is_zero(&image[image.len() - 1]) && gcd_in_place(field, image, &mut derivative).len() == 1
}
