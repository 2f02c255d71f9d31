//! The resultant with a linear polynomial `a x + b`, which is `(-a)^m p(-b / a)`, by Horner's rule.

use super::Domain;
use crate::mpoly::packed::Product;

/// The resultant and the other principal coefficient, for `deg p >= 1`.
pub(super) fn principal_coefficients<D: Domain>(
    domain: &D,
    p: &[D::Elem],
    [b, a]: [&D::Elem; 2],
) -> [D::Elem; 2] {
    let m = p.len() - 1;
    let mut value = domain.sum(&[Product::plus(&p[m], b), Product::minus(&p[m - 1], a)]);
    let (mut lower_power, mut power) = (domain.one(), a.clone());
    for (step, c) in p[..m - 1].iter().rev().enumerate() {
        let next = domain.mul(&power, a);
        lower_power = std::mem::replace(&mut power, next);
        value = domain
            .sum(&[Product::plus(&value, b), Product { factors: [c, &power], is_negated: step % 2 == 1 }]);
    }
    [value, lower_power]
}
