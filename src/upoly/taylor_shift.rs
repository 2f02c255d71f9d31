//! The Taylor shift `f(x + c)`.

use super::ZPoly;
use crate::budget::poll;
use crate::number::Int;

/// From this degree, divide and conquer over fast products beats the quadratic rule.
const DIVIDE_AND_CONQUER_DEGREE: usize = 512;

impl ZPoly {
    pub(crate) fn taylor_shifted(self, c: &Int) -> ZPoly {
        if c.is_zero() { self } else { shift(self.into_coefficients(), c, DIVIDE_AND_CONQUER_DEGREE) }
    }
}

/// `(low + x^m high)(x + c) = low(x + c) + (x + c)^m high(x + c)` (von zur Gathen and Gerhard).
pub(super) fn shift(mut low: Vec<Int>, c: &Int, threshold: usize) -> ZPoly {
    if low.len() <= threshold {
        return ruffini(low, c);
    }
    let m = low.len() / 2;
    let high = low.split_off(m);
    &shift(low, c, threshold)
        + &(&ZPoly::new(vec![c.clone(), Int::ONE]).pow(m as u64) * &shift(high, c, threshold))
}

fn ruffini(mut coefficients: Vec<Int>, c: &Int) -> ZPoly {
    for first in 0..coefficients.len().saturating_sub(1) {
        poll((coefficients.len() - first) * c.words() * coefficients[first].words());
        for i in (first..coefficients.len() - 1).rev() {
            let (low, high) = coefficients.split_at_mut(i + 1);
            if c.is_one() { low[i] += &high[0] } else { low[i].add_mul(c, &high[0]) }
        }
    }
    ZPoly::new(coefficients)
}
