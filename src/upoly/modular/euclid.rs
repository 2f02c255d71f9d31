//! Euclid's algorithm.

use std::mem::swap;

use super::{FieldPoly, div_rem, monic, mul, rem, scale, sub};
use crate::budget::poll;
use crate::number::{Field, WordField};

/// Below this length, scaling the dividend at each step is cheaper than one inversion.
const INVERSION_MIN_LEN: usize = 64;

/// The monic gcd.
pub(crate) fn gcd<F: Field>(field: &F, mut f: FieldPoly<F>, mut g: FieldPoly<F>) -> FieldPoly<F> {
    while !g.is_empty() {
        f = rem(field, &f, &g);
        swap(&mut f, &mut g);
    }
    monic(field, &f)
}

/// `[d, u, v]` with `u f + v g = d`, the monic gcd.
pub(crate) fn extended_gcd<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem]) -> [FieldPoly<F>; 3] {
    let mut previous = [f.to_vec(), vec![field.one()], Vec::new()];
    let mut current = [g.to_vec(), Vec::new(), vec![field.one()]];
    // Of two associates the second is taken, unless the first has the lower degree.
    if f.len() < g.len() {
        swap(&mut previous, &mut current);
    }
    while !current[0].is_empty() {
        let (quotient, remainder) = div_rem(field, &previous[0], &current[0]);
        let [u, v] = [1, 2].map(|i| sub(field, &previous[i], &mul(field, &quotient, &current[i])));
        previous = std::mem::replace(&mut current, [remainder, u, v]);
    }
    let unit = previous[0].last().map_or(field.one(), |leading| field.inverse(leading));
    previous.map(|h| scale(field, &h, &unit))
}

/// Some multiple of the gcd by a unit, computed in place. The operands may have zeros on top.
pub(crate) fn word_gcd<'a>(field: &WordField, f: &'a mut [u64], g: &'a mut [u64]) -> &'a mut [u64] {
    let (mut f, mut g) = (trimmed(f), trimmed(g));
    while g.len() > 1 {
        poll(2 * f.len());
        let (n, leading) = (g.len() - 1, g[g.len() - 1]);
        let inverse = (f.len() >= INVERSION_MIN_LEN).then(|| field.inverse(&leading));
        while f.len() > n {
            let (&mut top, rest) = f.split_last_mut().expect("longer than the divisor");
            let split = rest.len() - n;
            let (low, high) = rest.split_at_mut(split);
            if let Some(inverse) = inverse {
                poll(n);
                let quotient = field.times(top, inverse);
                high.iter_mut().zip(&*g).for_each(|(a, &b)| *a = field.minus(*a, field.times(quotient, b)));
            } else {
                let negated = field.minus(0, top);
                low.iter_mut().for_each(|a| *a = field.times(*a, leading));
                high.iter_mut().zip(&*g).for_each(|(a, &b)| *a = field.two_products(*a, leading, negated, b));
            }
            f = trimmed(rest);
        }
        swap(&mut f, &mut g);
    }
    if g.is_empty() { f } else { g }
}

#[inline]
fn trimmed(f: &mut [u64]) -> &mut [u64] {
    let len = f.iter().rposition(|&c| c != 0).map_or(0, |top| top + 1);
    &mut f[..len]
}
