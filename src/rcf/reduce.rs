//! Reduction by the polynomials of a tower.

use super::generator::{PAIR, variable};
use super::tower::Tower;
use crate::mpoly::pseudo_division::{Division, Scaling, divide_in};
use crate::mpoly::{Order, Poly, Var};
use crate::number::{Ring, Sign};

/// The multiplier is a power of the leading coefficient of `b`, so it is positive if that is.
pub(super) fn pseudo_divide(a: &Poly, b: &Poly, var: Var) -> Division {
    divide_in(a, b, var, Scaling::Sparse, Order::BY_ID, &Ring::Integers)
}

pub(super) fn with_sign(p: Poly, sign: Sign) -> Poly {
    if sign < 0 { -&p } else { p }
}

/// Applies to two polynomials a map that is linear up to a factor.
pub(super) fn map_pair(a: &Poly, b: &Poly, map: impl FnOnce(Poly) -> Poly) -> [Poly; 2] {
    let both = map(a + &(b * &variable(PAIR)));
    [0, 1].map(|degree| both.coefficient(PAIR, degree))
}

/// A gcd of the coefficients of a nonzero polynomial, as polynomials in the other variables.
pub(super) fn content(p: &Poly, var: Var) -> Poly {
    Poly::gcd_of(p.sparse_coefficients(var).into_iter().map(|(_, c)| c).collect())
}

impl Tower {
    pub(super) fn is_reduced(&self, p: &Poly) -> bool {
        p.table().iter().all(|entry| self.root(entry.var).is_none_or(|root| entry.degree < root.degree()))
    }

    /// A positive multiple in which each root has a lower degree than in its defining polynomial.
    pub(super) fn reduce(&self, mut p: Poly) -> Poly {
        for (var, root) in self.roots() {
            if p.degree_in(var) >= root.degree() {
                p = pseudo_divide(&p, &root.polynomial_in(var), var).remainder;
            }
        }
        p
    }

    /// Drops the top terms in `var` that vanish. Gives the sign of the leading coefficient that is left.
    pub(super) fn trim(&self, mut p: Poly, var: Var) -> (Poly, Sign) {
        loop {
            let sign = self.sign(&p.leading_coefficient(var));
            if sign != 0 || p.is_zero() {
                return (p, sign);
            }
            p = p.truncated(var, p.degree_in(var));
        }
    }

    /// The reduced, trimmed and primitive multiple of a polynomial in `var` that has a positive leading
    /// coefficient, and the sign of the factor between the two: 0 if the polynomial vanishes.
    pub(super) fn normalize(&self, p: Poly, var: Var) -> (Poly, Sign) {
        self.primitive(self.reduce(p), var)
    }

    /// The same without the reduction.
    pub(super) fn primitive(&self, p: Poly, var: Var) -> (Poly, Sign) {
        let (p, sign) = self.trim(p, var);
        if sign == 0 {
            return (p, 0);
        }
        if p.degree_in(var) == 0 {
            return (Poly::one(), sign);
        }
        let content = content(&p, var);
        let primitive = if content.is_one() { p } else { p.div_exact(&content) };
        (with_sign(primitive, sign * self.sign(&content)), sign)
    }
}
