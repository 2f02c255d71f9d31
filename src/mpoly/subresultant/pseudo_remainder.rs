//! Pseudo-division of coefficient vectors. A coefficient of the dividend is scaled once, when the division
//! reaches it.

use smallvec::{SmallVec, smallvec};

use super::domain::{Coefficients, Domain, Results};
use crate::mpoly::packed::Product;

/// The steps of a division, for `deg p >= deg q >= 1`.
pub(super) struct Steps<D: Domain> {
    /// With as many coefficients as the degree of `q`.
    pub(super) remainder: Coefficients<D>,
    /// For each step, its shift of `q` and the coefficient that it cancelled.
    tops: SmallVec<[(usize, D::Elem); 4]>,
    /// The powers of the leading coefficient of `q`, from 0 to one less than the steps at least.
    powers: SmallVec<[D::Elem; 4]>,
}

/// If `skips_zeros`, a leading coefficient that is zero takes no step.
pub(super) fn steps<D: Domain>(domain: &D, p: &[D::Elem], q: &[D::Elem], skips_zeros: bool) -> Steps<D> {
    let (n, count) = (q.len() - 1, p.len() - q.len() + 1);
    let mut window: Coefficients<D> = p[count..].into();
    let (mut tops, mut powers): (SmallVec<_>, SmallVec<_>) = (smallvec![], smallvec![domain.one()]);
    let mut entering = p[count - 1].clone();
    for k in (0..count).rev() {
        window.insert(0, entering);
        let top = window.pop().expect("the window is not empty");
        if !skips_zeros || !D::is_zero(&top) {
            for (c, d) in window.iter_mut().zip(q) {
                *c = domain.sum(&[Product::plus(&q[n], c), Product::minus(&top, d)]);
            }
            tops.push((k, top));
            if k > 0 {
                powers.push(domain.mul(&powers[powers.len() - 1], &q[n]));
            }
        }
        entering = if k > 0 { domain.mul(&powers[tops.len()], &p[k - 1]) } else { D::Elem::default() };
    }
    Steps { remainder: window, tops, powers }
}

/// The multiplier, the quotient and the remainder.
pub(super) fn divide<D: Domain>(domain: &D, p: &[D::Elem], q: &[D::Elem], skips_zeros: bool) -> Results<D> {
    let Steps { remainder, tops, powers } = steps(domain, p, q, skips_zeros);
    let mut quotient: Coefficients<D> = smallvec![D::Elem::default(); p.len() - q.len() + 1];
    for ((shift, top), power) in tops.iter().rev().zip(&powers) {
        quotient[*shift] = domain.mul(top, power);
    }
    smallvec![smallvec![domain.mul(&powers[tops.len() - 1], &q[q.len() - 1])], quotient, remainder]
}
