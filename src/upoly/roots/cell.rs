//! A cell of the bisection tree, and the renewal of its Bernstein form once doubles have lost its signs.

use std::rc::Rc;

use super::bernstein::Bernstein;
use super::fixed_point::{FixedPoint, error_bits, expand};
use crate::number::{Approx, Dyadic, Int};
use crate::upoly::ZPoly;

/// Below this degree an exact expansion costs little more than a rounded one.
const ROUNDED_MIN_DEGREE: usize = 16;
/// The bits by which a rounded expansion exceeds its error.
const SIGNIFICANT_BITS: u64 = 64;
/// It gets up to this many more, for an end at which the polynomial is far smaller than elsewhere.
const MAX_RANGE_BITS: u64 = 768;

/// The interval `(index, index + 1) * 2^exponent`.
#[derive(Clone)]
pub(super) struct Cell {
    pub(super) index: Int,
    pub(super) exponent: i64,
}

/// A polynomial on a cell.
pub(super) struct Renewal {
    /// A positive multiple of it, with the cell mapped to the unit interval; perhaps rounded.
    pub(super) expansion: ZPoly,
    pub(super) form: Bernstein,
    /// The least number of sign variations that the true form can have, and whether it is the only one.
    pub(super) variations: (usize, bool),
    /// For the parts of the cell.
    pub(super) source: Option<Rc<Source>>,
}

/// A rounded expansion with bits to spare. Those on the parts of its cell are far cheaper to take from it than from
/// the polynomial, as it is short and the worst cancellation is behind it.
pub(super) struct Source {
    cell: Cell,
    expansion: ZPoly,
    /// The precision that it was computed with.
    precision: u64,
}

impl Cell {
    pub(super) fn ends(&self) -> (Dyadic, Dyadic) {
        (Dyadic::new(self.index.clone(), self.exponent), Dyadic::new(&self.index + &Int::ONE, self.exponent))
    }

    pub(super) fn ball(&self) -> Approx {
        let (lo, hi) = self.ends();
        Approx::spanning(&lo, &hi)
    }

    /// One of its `2^depth` equal parts.
    pub(super) fn part(&self, depth: u64, offset: &Int) -> Cell {
        Cell { index: (&self.index << depth) + offset, exponent: self.exponent - depth as i64 }
    }

    /// `f` on this cell, which lies within that of the source, with `extra` bits beyond those that the form needs.
    pub(super) fn renew(&self, f: &ZPoly, source: Option<&Rc<Source>>, extra: u64) -> Renewal {
        if f.degree() < ROUNDED_MIN_DEGREE {
            let expansion = f.dilated_by_power_of_two(self.exponent).taylor_shifted(&self.index);
            let (form, count) = Bernstein::exact(&expansion);
            return Renewal { expansion, form, variations: (count, true), source: None };
        }
        let mut source = source.cloned().unwrap_or_else(|| self.source(f, 4 * SIGNIFICANT_BITS));
        loop {
            let depth = (source.cell.exponent - self.exponent) as u64;
            let offset = &self.index - &(&source.cell.index << depth);
            let expansion = match depth {
                0 => source.expansion.clone(),
                _ => expand(source.expansion.coefficients(), &offset, depth),
            };
            let (top, needed) = (expansion.height_bits(), needed_bits(&expansion, f.degree(), extra));
            if top >= needed {
                let form = self.form(f, &expansion, top - needed);
                return Renewal { variations: form.sign_variations(), expansion, form, source: Some(source) };
            }
            // If nothing is left of it, there is no telling how much is missing.
            let is_noise = top <= error_bits(f.degree());
            let least = source.precision + needed - top + if is_noise { source.precision / 2 } else { 0 };
            source = self.source(f, least + least / 4 + 2 * SIGNIFICANT_BITS);
        }
    }

    fn source(&self, f: &ZPoly, precision: u64) -> Rc<Source> {
        let shift = self.index.bits();
        let fixed = FixedPoint::new(f, self.exponent + shift as i64, precision);
        Rc::new(Source {
            cell: self.clone(),
            expansion: expand(fixed.coefficients(), &self.index, shift),
            precision,
        })
    }

    /// From a rounded expansion, of whose bits the lowest `spare` are not needed.
    fn form(&self, f: &ZPoly, expansion: &ZPoly, spare: u64) -> Bernstein {
        let (short, error, (lo, hi)) = (expansion.map(|c| c >> spare), error_bits(f.degree()), self.ends());
        let sign =
            |value: &Int, end| if value.bits() > error { value.sign() } else { f.value_near(end, 0).sign() };
        let [at_lo, at_hi] = end_values(expansion);
        Bernstein::rounded(&short, error, f.degree(), [sign(&at_lo, &lo), sign(&at_hi, &hi)])
    }
}

fn end_values(expansion: &ZPoly) -> [Int; 2] {
    [expansion.coefficient(0).clone(), expansion.coefficients().iter().fold(Int::ZERO, |sum, c| sum + c)]
}

/// The bits that the largest coefficient of a rounded expansion should have.
fn needed_bits(expansion: &ZPoly, degree: usize, extra: u64) -> u64 {
    let [at_lo, at_hi] = end_values(expansion);
    let range = expansion.height_bits().saturating_sub(at_lo.bits().min(at_hi.bits()));
    error_bits(degree) + SIGNIFICANT_BITS + extra.max(range.min(MAX_RANGE_BITS))
}
