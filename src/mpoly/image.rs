//! Univariate images of a polynomial at a point modulo a word prime: the cheap proofs of "coprime" and
//! "square-free", and the bounds on the degrees of a gcd.

use smallvec::{SmallVec, smallvec};

use super::poly::exponent_of;
use super::{Poly, Power};
use crate::budget::{limits, poll};
use crate::number::{Field, WordField};

pub(super) type Image = SmallVec<[u64; 32]>;

/// One row for each slot of a polynomial, as long as its degree plus one.
pub(super) struct Rows {
    starts: SmallVec<[usize; 16]>,
    cells: SmallVec<[u64; 64]>,
}

impl Rows {
    fn zeros(p: &Poly) -> Rows {
        let mut starts: SmallVec<_> = smallvec![0];
        for entry in p.table() {
            starts.push(starts[starts.len() - 1] + limits::dense_degree(entry.degree.into()) + 1);
        }
        Rows { cells: smallvec![0; starts[starts.len() - 1]], starts }
    }

    /// The powers of each coordinate of a point, given by slot.
    pub(super) fn powers(p: &Poly, field: &WordField, mut coordinate: impl FnMut(usize) -> u64) -> Rows {
        let mut rows = Rows::zeros(p);
        for slot in 0..p.table().len() {
            let (base, row) = (coordinate(slot), rows.row(slot));
            (row[0], row[1]) = (field.one(), base);
            (2..row.len()).for_each(|e| row[e] = field.times(row[e / 2], row[e - e / 2]));
        }
        rows
    }

    pub(super) fn row(&mut self, slot: usize) -> &mut [u64] {
        &mut self.cells[self.starts[slot]..self.starts[slot + 1]]
    }

    #[inline]
    fn index(&self, power: Power) -> usize {
        self.starts[power.slot()] + power.exponent() as usize
    }

    /// `factor` times the value of a monomial, if these are the powers of a point.
    #[inline]
    pub(super) fn times_monomial(&self, field: &WordField, factor: u64, monomial: &[Power]) -> u64 {
        monomial.iter().fold(factor, |value, &power| field.times(value, self.cells[self.index(power)]))
    }
}

/// The image in one slot: `p` at the point, with that coordinate times x.
pub(super) fn image_in(p: &Poly, field: &WordField, powers: &Rows, slot: usize) -> Image {
    poll(p.len() + p.power_count());
    let mut image: Image = smallvec![0; p.table()[slot].degree as usize + 1];
    for (c, monomial) in p.terms() {
        let cell = &mut image[exponent_of(monomial, slot) as usize];
        *cell = field.plus(*cell, powers.times_monomial(field, field.reduce(c), monomial));
    }
    image
}

/// The images in all slots, for the price of one: a term has the same value in each.
pub(super) fn images(p: &Poly, field: &WordField, powers: &Rows) -> Rows {
    poll(p.len() + 2 * p.power_count());
    let (mut images, mut total) = (Rows::zeros(p), 0);
    for (c, monomial) in p.terms() {
        let value = powers.times_monomial(field, field.reduce(c), monomial);
        total = field.plus(total, value);
        for &power in monomial {
            let cell = &mut images.cells[powers.index(power)];
            *cell = field.plus(*cell, value);
        }
    }
    for slot in 0..p.table().len() {
        let row = images.row(slot);
        row[0] = row[1..].iter().fold(total, |rest, &cell| field.minus(rest, cell));
    }
    images
}
