//! Bernstein coefficients on an interval, in doubles with rigorous error bounds.
//!
//! Every step takes combinations with weights in `[0, 1]`. So the rounding error of k operations in a row is at
//! most `k EPSILON` times the same combination of the absolute values, which is carried beside each value.

use super::fixed_point::top_bits;
use crate::budget::poll;
use crate::number::float::{self, EPSILON, pow2};
use crate::number::{Int, Sign};
use crate::upoly::ZPoly;
use crate::upoly::zpoly::sign_variations;

/// The largest coefficient is scaled to about `2^TOP_EXPONENT`.
const TOP_EXPONENT: i64 = 900;
/// The least error bound. It covers underflow and keeps the arithmetic on normal numbers.
const ERROR_FLOOR: f64 = pow2(-900);

pub(super) struct Bernstein {
    /// Each coefficient's value, up to a common positive factor, and a bound on its error.
    coefficients: Vec<[f64; 2]>,
    /// The exact signs of the first and the last, which are the polynomial's at the ends.
    end_signs: [Sign; 2],
}

fn certain_sign([value, error]: [f64; 2]) -> Option<Sign> {
    (value.abs() > error).then_some(if value > 0.0 { 1 } else { -1 })
}

impl Bernstein {
    /// The form of `f` on `(0, 2^bound)`, by Horner's rule with degree elevation.
    pub(super) fn approximate(f: &ZPoly, bound: i64, sign_at_end: impl FnOnce() -> Sign) -> Bernstein {
        let coefficients = Bernstein::by_horner(f.coefficients(), bound);
        let last_sign = certain_sign(coefficients[f.degree()]).unwrap_or_else(sign_at_end);
        Bernstein { coefficients, end_signs: [f.coefficient(0).sign(), last_sign] }
    }

    fn by_horner(f: &[Int], bound: i64) -> Vec<[f64; 2]> {
        let (n, scale) = (f.len() - 1, TOP_EXPONENT - top_bits(f, bound));
        // Stored from the last coefficient down, so that each step appends.
        let mut reversed: Vec<[f64; 2]> = Vec::with_capacity(n + 1);
        for (k, c) in f.iter().rev().enumerate() {
            poll(k);
            let value = c.scaled_f64(scale + bound * (n - k) as i64);
            let term = [value, value.abs() + ERROR_FLOOR / EPSILON];
            let step = 1.0 / k.max(1) as f64;
            for (b, i) in reversed.iter_mut().zip((1..=k as i32).rev()) {
                let weight = f64::from(i) * step;
                *b = [term[0] + weight * b[0], term[1] + weight * b[1]];
            }
            reversed.push(term);
        }
        reversed.reverse();
        let relative_error = (5 * n + 4) as f64 * EPSILON;
        reversed.iter_mut().for_each(|b| b[1] *= relative_error);
        reversed
    }

    /// The form of `f` on `(0, 1)`, rounded from exact values, and the number of its sign variations.
    pub(super) fn exact(f: &ZPoly) -> (Bernstein, usize) {
        let (form, variations, _) = Bernstein::scaled_exact(f);
        (form, variations)
    }

    /// The form on `(0, 1)` of a polynomial of this `degree`, whose coefficients differ from those of `f` by under
    /// `2^error_bits` in all. Each of its Bernstein coefficients then differs by no more.
    pub(super) fn rounded(f: &ZPoly, error_bits: u64, degree: usize, end_signs: [Sign; 2]) -> Bernstein {
        let (Bernstein { mut coefficients, .. }, _, scale) = Bernstein::scaled_exact(f);
        let inherited = float::scale(1.0, error_bits as i64 + scale) + ERROR_FLOOR;
        Bernstein::allow_for_rounding(&mut coefficients, 4 * (degree - f.degree()) + 4);
        for len in f.degree() + 1..=degree {
            poll(len);
            let step = 1.0 / len as f64;
            coefficients.push([0.0; 2]);
            for i in (1..=len).rev() {
                let (below, here) = (coefficients[i - 1], coefficients[i]);
                let (share, rest) = (i as f64 * step, (len - i) as f64 * step);
                coefficients[i] = [0, 1].map(|part| share * below[part] + rest * here[part]);
            }
        }
        coefficients.iter_mut().for_each(|b| b[1] += inherited);
        Bernstein { coefficients, end_signs }
    }

    /// Widens the errors, so that they hold after this many more roundings in convex combinations.
    fn allow_for_rounding(coefficients: &mut [[f64; 2]], operations: usize) {
        let rounding = operations as f64 * EPSILON;
        for [value, error] in coefficients {
            *error = (*error + rounding * value.abs()) * (1.0 + 2.0 * rounding) + ERROR_FLOOR;
        }
    }

    /// Also returns the exponent by which the form is scaled.
    fn scaled_exact(f: &ZPoly) -> (Bernstein, usize, i64) {
        let n = f.degree();
        // Coefficient n - i of this is the i-th Bernstein coefficient times C(n, i).
        let weighted = f.reversed().taylor_shifted(&Int::ONE);
        let (mut binomial, mut binomial_exponent) = (1.0, 0);
        let mut unscaled = Vec::with_capacity(n + 1);
        for i in 0..=n {
            let (mantissa, exponent) = weighted.coefficient(n - i).to_f64_exp();
            unscaled.push((mantissa / binomial, exponent - binomial_exponent));
            binomial = binomial * (n - i) as f64 / (i + 1) as f64;
            let excess = if binomial > pow2(32) { 32 } else { -32 * i64::from(binomial < 1.0) };
            (binomial, binomial_exponent) = (float::scale(binomial, -excess), binomial_exponent + excess);
        }
        let top =
            unscaled.iter().filter(|(mantissa, _)| *mantissa != 0.0).map(|(_, exponent)| *exponent).max();
        let scale = TOP_EXPONENT - 64 - top.unwrap_or(0);
        let relative_error = (2 * n + 4) as f64 * EPSILON;
        let coefficients = unscaled.iter().map(|&(mantissa, exponent)| {
            let value = float::scale(mantissa, exponent + scale);
            [value, value.abs() * relative_error + ERROR_FLOOR]
        });
        let end_signs = [weighted.coefficient(n).sign(), weighted.coefficient(0).sign()];
        (Bernstein { coefficients: coefficients.collect(), end_signs }, weighted.sign_variations(), scale)
    }

    /// The least number of sign variations that the coefficients can have, and whether it is the only one.
    pub(super) fn sign_variations(&self) -> (usize, bool) {
        let n = self.coefficients.len() - 1;
        let sign = |i: usize| match i {
            0 => Some(self.end_signs[0]),
            _ if i == n => Some(self.end_signs[1]),
            _ => certain_sign(self.coefficients[i]),
        };
        // An unknown sign between two opposite ones changes nothing.
        let is_settled =
            |i: usize| sign(i).is_some() || sign(i - 1).zip(sign(i + 1)).is_some_and(|(a, b)| a * b < 0);
        (sign_variations((0..=n).filter_map(sign)), (1..n).all(is_settled))
    }

    /// The forms on the two halves, by de Casteljau's rule.
    pub(super) fn split(self, sign_at_middle: impl FnOnce() -> Sign) -> (Bernstein, Bernstein) {
        let mut right = self.coefficients;
        let n = right.len() - 1;
        Bernstein::allow_for_rounding(&mut right, n + 4);
        let mut left = Vec::with_capacity(n + 1);
        left.push(right[0]);
        for len in (1..=n).rev() {
            if len % 64 == 1 {
                poll(64 * len);
            }
            let row = right[..=len].as_flattened_mut();
            for i in 0..2 * len {
                row[i] = 0.5 * (row[i] + row[i + 2]);
            }
            left.push(right[0]);
        }
        let middle = certain_sign(right[0]).unwrap_or_else(sign_at_middle);
        (
            Bernstein { coefficients: left, end_signs: [self.end_signs[0], middle] },
            Bernstein { coefficients: right, end_signs: [middle, self.end_signs[1]] },
        )
    }
}
