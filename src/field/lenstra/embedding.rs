//! A number field embedded in the p-adic numbers, to a finite precision.

use crate::budget::{claim_words, poll};
use crate::field::places::Place;
use crate::field::{Element, Tower};
use crate::mpoly::Poly;
use crate::number::Int;
use crate::upoly::ZPoly;
use crate::upoly::roots::lift_simple_root;

pub(super) struct Embedding<'a> {
    tower: &'a Tower,
    pub(super) prime: u64,
    pub(super) exponent: u32,
    pub(super) modulus: Int,
    /// The images of the basis of the tower. The first is 1.
    pub(super) basis: Vec<Int>,
}

impl<'a> Embedding<'a> {
    /// With a modulus of more than `bits` bits.
    pub(super) fn new(tower: &'a Tower, place: &Place, bits: u64) -> Embedding<'a> {
        claim_words(4 * tower.degree(), bits as usize / 64);
        let prime = place.field.prime();
        let bits_of_sixteen = Int::from(prime).pow(16).bits() - 1;
        let exponent = (16 * bits).div_ceil(bits_of_sixteen) as u32;
        let modulus = Int::from(prime).pow(exponent);
        let mut embedding = Embedding { tower, prime, exponent, modulus, basis: vec![Int::ONE] };
        let levels = tower.levels.iter().filter(|level| level.degree() > 1);
        for (level, &(_, residue)) in levels.zip(&place.values) {
            let image = embedding.polynomial(&level.coefficients);
            let root = lift_simple_root(&image, place.field.residue(residue).into(), prime, exponent);
            for below in 0..embedding.basis.len() * (level.degree() - 1) {
                embedding.basis.push(embedding.product(&embedding.basis[below], &root));
            }
        }
        embedding
    }

    /// In symmetric residues.
    pub(super) fn product(&self, a: &Int, b: &Int) -> Int {
        poll(2 * a.words() * b.words());
        (a * b).symmetric_modulo(&self.modulus)
    }

    /// The image of a reduced polynomial in the generators.
    pub(super) fn image(&self, p: &Poly) -> Int {
        poll(p.words() * self.modulus.words());
        let mut sum = Int::ZERO;
        self.tower.sparse_coordinates(p).for_each(|(index, c)| sum.add_mul(c, &self.basis[index]));
        sum.symmetric_modulo(&self.modulus)
    }

    /// The denominator must be a unit.
    pub(super) fn fraction(&self, a: &Element) -> Int {
        let inverse =
            a.denominator.inverse_modulo(&self.modulus).expect("no leading coefficient vanishes there");
        self.product(&self.image(&a.numerator), &inverse)
    }

    pub(super) fn polynomial(&self, coefficients: &[Poly]) -> ZPoly {
        ZPoly::new(coefficients.iter().map(|c| self.image(c)).collect())
    }
}
