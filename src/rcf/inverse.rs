//! Clearing the roots from a denominator, by the extended Euclidean algorithm.

use super::element::Element;
use super::field::Field;
use super::generator::{X, in_x, top_variable};
use super::location::Chain;
use super::reduce::{map_pair, pseudo_divide, with_sign};
use super::tower::{Root, Tower};
use crate::mpoly::{Poly, Var};

/// An inverse is about as many times longer as the degree of its tower. Above these degrees, for roots of
/// integer polynomials and for others, the roots stay in the denominator.
const MAX_CLEARED_DEGREE_OVER_Q: u64 = 16;
const MAX_CLEARED_DEGREE: u64 = 4;

impl Element {
    /// The quotient by a positive denominator, with its roots cleared if that is cheap.
    pub(super) fn quotient(field: &Field, tower: &Tower, numerator: Poly, denominator: Poly) -> Element {
        let mut x = Element::new(field, tower, numerator, denominator);
        let lower = x.tower.restricted(&[&x.denominator]);
        let degree =
            lower.roots().fold(1u64, |degree, (_, root)| degree.saturating_mul(root.degree().into()));
        let is_over_q = lower.roots().count() == lower.generators().len();
        if degree > if is_over_q { MAX_CLEARED_DEGREE_OVER_Q } else { MAX_CLEARED_DEGREE } {
            return x;
        }
        for (var, root) in lower.roots() {
            if top_variable(&x.denominator) == Some(var) {
                let [cofactor, norm] = lower.invert(var, root, &x.denominator);
                let sign = lower.sign(&norm);
                x = Element::new(
                    field,
                    &x.tower,
                    with_sign(&x.numerator * &cofactor, sign),
                    with_sign(norm, sign),
                );
            }
        }
        x
    }
}

impl Tower {
    /// The defining polynomial of a root without the factors that it shares with `q`, a polynomial in `X` that
    /// does not vanish at the root.
    pub(super) fn coprime_definition(&self, root: &Root, q: &Poly) -> Poly {
        let mut f = root.polynomial();
        loop {
            let chain = Chain::new(self, &f, q.clone());
            if chain.gcd().is_one() {
                root.shrink(&f);
                return f;
            }
            f = self.quotient(&f, chain.gcd());
        }
    }

    /// `[s, r]` with `s q = r` and `r` free of the root, which is the top variable of the nonzero `q`.
    fn invert(&self, var: Var, root: &Root, q: &Poly) -> [Poly; 2] {
        let q = in_x(q, var);
        let row = self
            .eliminate(root.polynomial(), &q)
            .or_else(|| self.eliminate(self.coprime_definition(root, &q), &q));
        row.expect("coprime polynomials have a constant remainder")
            .map(|p| p.renamed(|v| if v == X { var } else { v }))
    }

    /// `[s, r]` with `s q = r` modulo `f` and `r` a nonzero constant, unless the two have a common factor.
    fn eliminate(&self, f: Poly, q: &Poly) -> Option<[Poly; 2]> {
        let (mut previous, mut current) = ([Poly::ZERO, f], [Poly::one(), q.clone()]);
        loop {
            let (remainder, sign) = self.trim(current[1].clone(), X);
            if sign == 0 {
                return None;
            }
            current[1] = remainder;
            if current[1].degree_in(X) == 0 {
                return Some(current);
            }
            let step = pseudo_divide(&previous[1], &current[1], X);
            let cofactor = &(&step.multiplier * &previous[0]) - &(&step.quotient * &current[0]);
            let next = map_pair(&cofactor, &step.remainder, |both| {
                let both = self.reduce(both);
                both.div_int(&both.integer_content())
            });
            previous = std::mem::replace(&mut current, next);
        }
    }
}
