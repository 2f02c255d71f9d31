//! The resultant with a linear polynomial `a x + b`, which is `(-a)^m p(-b / a)`, by Horner's rule.

use smallvec::smallvec;

use super::domain::{Domain, Results, Wanted};
use crate::mpoly::packed::Product;

/// For `deg p >= 1`.
pub(super) fn subresultants<D: Domain>(
    domain: &D,
    p: &[D::Elem],
    [b, a]: [&D::Elem; 2],
    wanted: Wanted,
) -> Results<D> {
    let m = p.len() - 1;
    let mut value = domain.sum(&[Product::plus(&p[m], b), Product::minus(&p[m - 1], a)]);
    // The last three powers of `a`.
    let mut powers = [domain.one(), domain.one(), a.clone()];
    for (step, c) in p[..m - 1].iter().rev().enumerate() {
        powers[0] = domain.mul(&powers[2], a);
        powers.rotate_left(1);
        value = domain.sum(&[
            Product::plus(&value, b),
            Product { factors: [c, &powers[2]], is_negated: step % 2 == 1 },
        ]);
    }
    let [scale, principal, _] = powers;
    match wanted {
        Wanted::Resultant => smallvec![smallvec![value]],
        Wanted::PrincipalCoefficients => smallvec![smallvec![value], smallvec![principal]],
        Wanted::Chain => {
            smallvec![
                smallvec![value],
                smallvec![domain.mul(&scale, b), if m == 1 { a.clone() } else { principal }]
            ]
        }
    }
}
