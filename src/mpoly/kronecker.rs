//! Dense products by Kronecker substitution: all variables become powers of one.

use super::builder::JointTable;
use super::{Builder, Poly, Power};
use crate::budget::{limits, poll_every};
use crate::number::{Int, Ring};
use crate::upoly::ZPoly;

/// Rough nanoseconds for each cell of the product and each of its words, and for a product of terms.
const CELL_COST: u64 = 60;
const CELL_WORD_COST: u64 = 120;
const SMALL_TERM_COST: u64 = 2;
const BIG_TERM_COST: u64 = 25;
const MIN_TERM_PRODUCTS: u64 = 1 << 10;

/// For coefficients of these sizes.
pub(super) fn cost_of_cell([a, b]: [u64; 2]) -> u64 {
    CELL_COST + CELL_WORD_COST * (a / 64 + b / 64 + 1)
}

pub(super) fn cost_of_term_product(bits: [u64; 2]) -> u64 {
    match bits.map(|bits| bits / 64 + 1) {
        [1, 1] => SMALL_TERM_COST,
        [x, y] => BIG_TERM_COST + x * y / 2,
    }
}

/// The product, if the operands are dense enough for this method to be the quickest.
pub(super) fn multiply(a: &Poly, b: &Poly, joint: &JointTable, ring: &Ring) -> Option<Poly> {
    let products = Some(a.len() as u64 * b.len() as u64).filter(|&count| count >= MIN_TERM_PRODUCTS)?;
    let (mut strides, mut cells) = (Vec::new(), 1);
    for [m, n] in &joint.degrees {
        strides.push(cells as usize);
        cells = Some(cells * u64::from(m + n + 1)).filter(|&cells| cells <= limits::MAX_DENSE_DEGREE)?;
    }
    let bits = [a, b].map(Poly::height_bits);
    if cells * cost_of_cell(bits) > products.saturating_mul(cost_of_term_product(bits)) {
        return None;
    }
    let [f, g] = [(a, &joint.slots[0]), (b, &joint.slots[1])].map(|(p, slots)| {
        let offset = |power: &Power| strides[slots[power.slot()] as usize] * power.exponent() as usize;
        let degree = |monomial: &[Power]| monomial.iter().map(offset).sum::<usize>();
        let mut dense = vec![Int::ZERO; degree(p.term(0).1) + 1];
        p.terms().for_each(|(c, monomial)| dense[degree(monomial)] = c.clone());
        ZPoly::new(dense)
    });
    let mut product = Builder::new(joint.vars.iter().copied());
    for (degree, c) in (&f * &g).into_coefficients().into_iter().enumerate().rev() {
        poll_every(degree, 40);
        let mut rest = degree;
        let powers = strides.iter().enumerate().rev().map(|(slot, stride)| {
            let exponent = rest / stride;
            rest %= stride;
            Power::new(slot, exponent as u32)
        });
        product.push(ring.reduce(c), powers);
    }
    Some(product.finish())
}
