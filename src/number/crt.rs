//! Incremental Chinese remaindering of a vector of integers (Garner).

use super::{Field, Int, WordField};
use crate::budget::poll;

pub(crate) struct Crt {
    /// The symmetric residues modulo `modulus`.
    values: Vec<Int>,
    modulus: Int,
}

impl Crt {
    pub(crate) fn new(len: usize) -> Crt {
        Crt { values: vec![Int::ZERO; len], modulus: Int::ONE }
    }

    /// Takes in the images modulo one more prime.
    pub(crate) fn add(&mut self, field: &WordField, images: &[u64]) {
        let inverse =
            if self.modulus.is_one() { field.one() } else { field.inverse(&field.reduce(&self.modulus)) };
        for (values, images) in self.values.chunks_mut(256).zip(images.chunks(256)) {
            poll(values.len() * self.modulus.words());
            for (value, &image) in values.iter_mut().zip(images) {
                let digit = field.times(field.minus(image, field.reduce(value)), inverse);
                value.add_mul(&self.modulus, &field.symmetric_residue(digit).into());
            }
        }
        self.modulus *= &field.order();
    }

    /// Whether the values are so far below the modulus that they are likely the true ones.
    pub(crate) fn looks_settled(&self) -> bool {
        const MARGIN_BITS: u64 = 10;
        self.values.iter().all(|value| value.bits() + MARGIN_BITS < self.modulus.bits())
    }

    pub(crate) fn modulus(&self) -> &Int {
        &self.modulus
    }

    pub(crate) fn modulus_bits(&self) -> u64 {
        self.modulus.bits()
    }

    pub(crate) fn values(&self) -> &[Int] {
        &self.values
    }
}
