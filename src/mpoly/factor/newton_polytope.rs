//! What the Newton polytope shows of a polynomial with no integer or monomial factor. That of a product is the sum
//! of those of the factors (Ostrowski).

use crate::budget::{limits, poll};
use crate::mpoly::{Builder, Poly, Power, exponent_of};
use crate::number::{Int, Ring, word_gcd};
use crate::upoly::{ZPoly, over_ring};

fn gcd(exponents: impl Iterator<Item = u32>) -> u32 {
    exponents.fold(0, |gcd, exponent| word_gcd(gcd, exponent.into())) as u32
}

/// True only if `f` is irreducible. A summand of a segment or a triangle is a scaled copy of it, which has
/// integer vertices only if the exponents have a common divisor.
pub(super) fn is_indecomposable(f: &Poly) -> bool {
    let exponents = f.terms().flat_map(|(_, monomial)| monomial).map(|power| power.exponent());
    (f.len() == 2 || f.len() == 3 && is_triangle(f)) && gcd(exponents) == 1
}

fn is_triangle(trinomial: &Poly) -> bool {
    let edges = |slot: usize| {
        let [a, b, c] = [0, 1, 2].map(|i| i64::from(exponent_of(trinomial.term(i).1, slot)));
        [a - c, b - c]
    };
    let [u, v] = edges(0);
    (1..trinomial.table().len()).map(edges).any(|[s, t]| u * t != v * s)
}

/// The irreducible factors of a square-free `f`, if its polytope is a segment. It is then a form in two coprime
/// monomials, and splits as a univariate polynomial does.
pub(super) fn factors_along_segment(f: &Poly, ring: &Ring) -> Option<Vec<Poly>> {
    let length = gcd(f.table().iter().map(|entry| entry.degree));
    if f.len() > length as usize + 1 {
        return None;
    }
    let top = f.table().len() - 1;
    let step = |slot: usize| f.table()[slot].degree / length;
    let form = |g: &ZPoly| {
        let mut form = Builder::new(f.vars());
        for (k, c) in g.coefficients().iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
            poll(f.table().len() * f.table().len());
            let steps = |slot: usize| if exponent_of(f.term(0).1, slot) > 0 { k } else { g.degree() - k };
            form.push(
                c.clone(),
                (0..=top).rev().map(|slot| Power::new(slot, steps(slot) as u32 * step(slot))),
            );
        }
        form.finish()
    };
    let mut coefficients = vec![Int::ZERO; limits::dense_degree(length.into()) + 1];
    for (c, monomial) in f.terms() {
        coefficients[(exponent_of(monomial, top) / step(top)) as usize] = c.clone();
    }
    let dense = ZPoly::new(coefficients);
    (form(&dense) == *f).then(|| match ring {
        Ring::Integers => dense.into_primitive().irreducible_factors().iter().map(form).collect(),
        _ => over_ring::factor(&dense, ring).powers.iter().map(|(g, _)| form(g)).collect(),
    })
}
