//! Greatest common divisors: Euclid's algorithm, in leaps by the half-gcd while the operands are long.

use std::mem::swap;

use super::arithmetic::{FieldPoly, monic, scale};
use super::division::into_rem;
use super::half_gcd::{Steps, half_gcd, pays};
use crate::budget::poll;
use crate::number::Field;

/// Below this length, scaling the dividend at each step is cheaper than one inversion.
const INVERSION_MIN_LEN: usize = 64;

/// The monic gcd.
pub(crate) fn gcd<F: Field>(field: &F, mut f: FieldPoly<F>, mut g: FieldPoly<F>) -> FieldPoly<F> {
    while !g.is_empty() {
        if let Some(gcd) = field.packed_gcd(&f, &g) {
            return gcd;
        }
        f = into_rem(field, f, &g);
        swap(&mut f, &mut g);
        // With no cofactors to keep, the plain algorithm holds out longer.
        if pays(field, g.len() / 4) {
            [f, g] = half_gcd(field, [f, g], None, &mut |_, _| {});
        }
    }
    monic(field, &f)
}

/// `[d, u, v]` with `u f + v g = d`, the monic gcd.
pub(crate) fn extended_gcd<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem]) -> [FieldPoly<F>; 3] {
    let (mut pair, mut steps) = ([f.to_vec(), g.to_vec()], Steps::none(field));
    // Of two associates the second is taken, unless the first has the lower degree.
    if f.len() < g.len() {
        pair.swap(0, 1);
        steps.0.swap(0, 1);
    }
    while !pair[1].is_empty() {
        pair = steps.divide(field, pair, &mut |_, _| {});
        if pays(field, pair[1].len()) {
            pair = half_gcd(field, pair, Some(&mut steps), &mut |_, _| {});
        }
    }
    let ([gcd, _], [[u, v], _]) = (pair, steps.0);
    let unit = gcd.last().map_or(field.one(), |leading| field.inverse(leading));
    [gcd, u, v].map(|h| scale(field, &h, &unit))
}

/// Some multiple of the gcd by a unit, computed in place. The operands may have zeros on top.
pub(crate) fn gcd_in_place<'a, F: Field>(
    field: &F,
    f: &'a mut [F::Elem],
    g: &'a mut [F::Elem],
) -> &'a mut [F::Elem] {
    let (mut f, mut g) = (trimmed(field, f), trimmed(field, g));
    if f.len().max(g.len()) >= INVERSION_MIN_LEN && f.len().min(g.len()) > 1 {
        let gcd = gcd(field, f.to_vec(), g.to_vec());
        f[..gcd.len()].clone_from_slice(&gcd);
        return &mut f[..gcd.len()];
    }
    while g.len() > 1 {
        poll(2 * f.len() * field.cost());
        let (n, leading) = (g.len() - 1, g[g.len() - 1].clone());
        while f.len() > n {
            let (top, rest) = f.split_last_mut().expect("longer than the divisor");
            let (negated, split) = (field.neg(top), rest.len() - n);
            let (low, high) = rest.split_at_mut(split);
            low.iter_mut().for_each(|a| *a = field.mul(a, &leading));
            high.iter_mut()
                .zip(&*g)
                .for_each(|(a, b)| *a = field.sum_of_two_products(a, &leading, &negated, b));
            f = trimmed(field, rest);
        }
        swap(&mut f, &mut g);
    }
    if g.is_empty() { f } else { g }
}

#[inline]
fn trimmed<'a, F: Field>(field: &F, f: &'a mut [F::Elem]) -> &'a mut [F::Elem] {
    let len = f.iter().rposition(|c| !field.is_zero(c)).map_or(0, |top| top + 1);
    &mut f[..len]
}
