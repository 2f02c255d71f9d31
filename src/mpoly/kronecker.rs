//! Dense products and quotients by Kronecker substitution: all variables become powers of one. Forms first lose
//! their lowest variable.

use super::builder::JointTable;
use super::quotient::checked_div;
use super::{Builder, Poly, Power};
use crate::budget::{claim_words, limits, poll_every};
use crate::number::{Int, Ring};
use crate::upoly::{ZPoly, over_ring};

/// Rough nanoseconds for each cell of the product and each 8 of its bits, and for a product of terms.
const CELL_COST: u64 = 30;
const CELL_BYTE_COST: u64 = 9;
const SMALL_TERM_COST: u64 = 2;
const BIG_TERM_COST: u64 = 25;
/// Products of so few bits are summed in an array of single words, at half the cost.
const MAX_TINY_BITS: u64 = 48;
/// And these in one of double words, at three quarters.
const MAX_DOUBLE_BITS: u64 = 110;
const MIN_TERM_PRODUCTS: u64 = 1 << 10;
/// A dense quotient costs this many products.
const DIVISION_COST: u64 = 4;

/// For coefficients of these sizes.
pub(super) fn cost_of_cell([a, b]: [u64; 2]) -> u64 {
    CELL_COST + CELL_BYTE_COST * ((a + b) / 8 + 2)
}

pub(super) fn cost_of_term_product(bits: [u64; 2]) -> u64 {
    match bits.map(|bits| bits / 64 + 1) {
        [1, 1] => SMALL_TERM_COST,
        [x, y] => BIG_TERM_COST + x * y / 2,
    }
}

/// A cell must hold the longest coefficient, but a product of terms costs what its own factors do.
fn typical_bits(p: &Poly, height_bits: u64) -> u64 {
    if height_bits < 64 {
        return height_bits;
    }
    (p.terms().map(|(c, _)| c.bits()).sum::<u64>() / p.len() as u64).max(64)
}

/// The number of monomials within these degrees, unless that is too many for an array.
fn cells(mut degrees: impl Iterator<Item = u32>) -> Option<u64> {
    degrees.try_fold(1, |cells, degree| {
        Some(cells * (u64::from(degree) + 1)).filter(|&cells| cells <= limits::MAX_DENSE_DEGREE)
    })
}

/// For each slot, the power of the one variable that stands for it.
struct Substitution(Vec<usize>);

impl Substitution {
    fn new(degrees: impl Iterator<Item = u32>) -> Substitution {
        Substitution(
            degrees
                .scan(1, |cells, degree| Some(std::mem::replace(cells, *cells * (degree as usize + 1))))
                .collect(),
        )
    }

    fn apply(&self, p: &Poly, slots: &[u32]) -> ZPoly {
        let offset = |power: &Power| self.0[slots[power.slot()] as usize] * power.exponent() as usize;
        let degree = |monomial: &[Power]| monomial.iter().map(offset).sum::<usize>();
        // The packed numbers and the transforms under them take several times the coefficients.
        claim_words(degree(p.term(0).1), 16 * (1 + p.height_bits() as usize / 64));
        let mut dense = vec![Int::ZERO; degree(p.term(0).1) + 1];
        p.terms().for_each(|(c, monomial)| dense[degree(monomial)] = c.clone());
        ZPoly::new(dense)
    }

    fn undo(&self, f: ZPoly, joint: &JointTable) -> Poly {
        let mut result = Builder::new(joint.vars.iter().copied());
        let terms = f.coefficients().iter().filter(|c| !c.is_zero()).count();
        result.reserve(terms, terms * self.0.len());
        for (degree, c) in f.into_coefficients().into_iter().enumerate().rev() {
            poll_every(degree, 40);
            let mut rest = degree as u32;
            let powers = self.0.iter().enumerate().rev().map(|(slot, &stride)| {
                let exponent = rest / stride as u32;
                rest %= stride as u32;
                Power::new(slot, exponent)
            });
            result.push(c, powers);
        }
        result.finish()
    }
}

/// The degrees of two forms in several variables.
fn form_degrees(a: &Poly, b: &Poly, joint: &JointTable) -> Option<[u64; 2]> {
    (joint.vars.len() > 1).then(|| Some([a.form_degree()?, b.form_degree()?]))?
}

/// The product, if the operands are dense enough for this method to be the quickest.
pub(super) fn multiply(a: &Poly, b: &Poly, joint: &JointTable, ring: &Ring) -> Option<Poly> {
    (a.len() as u64 * b.len() as u64 >= MIN_TERM_PRODUCTS).then_some(())?;
    if let Some([m, n]) = form_degrees(a, b, joint) {
        repays_product(a, b, &joint.degrees[1..]).then_some(())?;
        let var = joint.vars[0];
        return Some(a.dehomogenized(var).times(&b.dehomogenized(var), ring).homogenized(var, m + n));
    }
    repays_product(a, b, &joint.degrees).then_some(())?;
    let substitution = Substitution::new(joint.degrees.iter().map(|[m, n]| m + n));
    let f = substitution.apply(a, &joint.slots[0]);
    let g = (a != b).then(|| substitution.apply(b, &joint.slots[1]));
    Some(substitution.undo(over_ring::mul(&f, g.as_ref().unwrap_or(&f), ring), joint))
}

fn repays_product(a: &Poly, b: &Poly, degrees: &[[u32; 2]]) -> bool {
    let Some(cells) = cells(degrees.iter().map(|[m, n]| m + n)) else { return false };
    let bits = [a, b].map(Poly::height_bits);
    let each_product = cost_of_term_product([typical_bits(a, bits[0]), typical_bits(b, bits[1])]);
    let by_terms = (a.len() as u64 * b.len() as u64).saturating_mul(each_product);
    let by_terms = match bits[0] + bits[1] {
        sum if sum <= MAX_TINY_BITS => by_terms / 2,
        sum if sum <= MAX_DOUBLE_BITS && bits[0].max(bits[1]) < 64 => by_terms / 4 * 3,
        _ => by_terms,
    };
    cells * cost_of_cell(bits) <= by_terms
}

/// Whether [`divide`] is the quickest method. The quotient is taken to be between the two operands in density.
pub(super) fn repays_division(a: &Poly, b: &Poly, joint: &JointTable) -> bool {
    let is_quicker = || {
        let degrees = &joint.degrees[usize::from(form_degrees(a, b, joint).is_some())..];
        let [whole, part] = [0, 1].map(|share| cells(degrees.iter().map(|[m, n]| m - share * n)));
        let as_dividend = a.len() as u64 * part? / whole?;
        let as_divisor = b.len() as u64 * part? / cells(degrees.iter().map(|[_, n]| *n))?;
        let products = b.len() as u64 * (as_dividend * as_divisor.min(as_dividend)).isqrt();
        let of_factors = |[a, b]: [u64; 2]| [a.saturating_sub(b).max(b.min(a / 2)), b];
        let bits = [a, b].map(Poly::height_bits);
        let each_product =
            cost_of_term_product(of_factors([typical_bits(a, bits[0]), typical_bits(b, bits[1])]));
        Some(
            DIVISION_COST * whole? * cost_of_cell(of_factors(bits))
                < products.saturating_mul(2 * each_product),
        )
    };
    a.len() as u64 * b.len() as u64 >= DIVISION_COST * MIN_TERM_PRODUCTS && is_quicker() == Some(true)
}

/// The quotient over the integers or a prime field, if it is exact. No degree of the divisor is above the
/// dividend's.
pub(super) fn divide(a: &Poly, b: &Poly, joint: &JointTable, ring: &Ring) -> Option<Poly> {
    if let Some([m, n]) = form_degrees(a, b, joint) {
        let (var, degree) = (joint.vars[0], m.checked_sub(n)?);
        let quotient = checked_div(&a.dehomogenized(var), &b.dehomogenized(var), ring)?;
        return (quotient.total_degree() <= degree).then(|| quotient.homogenized(var, degree));
    }
    let substitution = Substitution::new(joint.degrees.iter().map(|[m, _]| *m));
    let (f, g) = (substitution.apply(a, &joint.slots[0]), substitution.apply(b, &joint.slots[1]));
    let dense = match ring {
        Ring::Integers => f.checked_div(&g)?,
        _ => Some(over_ring::div_rem(&f, &g, ring)).filter(|(_, remainder)| remainder.is_zero())?.0,
    };
    // Within these degrees, the product has no carry from one variable to the next.
    let quotient = substitution.undo(dense, joint);
    joint
        .vars
        .iter()
        .zip(&joint.degrees)
        .all(|(&var, [m, n])| quotient.degree_in(var) <= m - n)
        .then_some(quotient)
}
