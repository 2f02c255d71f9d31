//! The primitive remainder sequence. It is slow, but needs no primes, no points and no dense arrays.

use crate::mpoly::{Order, Poly, Var};
use crate::number::{Int, Ring};

/// A gcd of operands that have `var` and no integer or monomial factor.
pub(super) fn gcd(a: &Poly, b: &Poly, var: Var, ring: &Ring) -> Poly {
    let [(a_content, mut f), (b_content, mut g)] = [a, b].map(|p| p.split_content(var, Order::BY_ID, ring));
    while g.degree_in(var) > 0 {
        let (degree, lead) = (g.degree_in(var), g.leading_coefficient(var));
        while f.degree_in(var) >= degree {
            let top = &f.leading_coefficient(var) * &Poly::monomial(Int::ONE, var, f.degree_in(var) - degree);
            f = (&f.times(&lead, ring) - &top.times(&g, ring)).reduced(ring);
        }
        if f.is_zero() {
            break;
        }
        // No power of `var` divides the gcd.
        let stripped = f.div_term(&f.scalar_content(ring), &f.monomial_content());
        (f, g) = (g, stripped.split_content(var, Order::BY_ID, ring).1);
    }
    a_content.zip(b_content).map_or(g.clone(), |(p, q)| g.times(&p.gcd_in(&q, ring), ring))
}
