//! A set of generators that includes all that they are defined over, and reduction by their polynomials.

use std::sync::Arc;

use super::generator::{Generator, Kind, PAIR, variable};
use super::root::Root;
use crate::mpoly::pseudo_division::{Division, Scaling, divide_in};
use crate::mpoly::{Order, Poly, Var};
use crate::number::{Ring, Sign};

/// Ascending by variable.
#[derive(Clone, Default)]
pub(super) struct Tower(Arc<[Arc<Generator>]>);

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
    /// The least tower with these generators.
    pub(super) fn closure<'a>(generators: impl Iterator<Item = &'a Arc<Generator>>) -> Tower {
        let with_lower = |generator: &'a Arc<Generator>| {
            generator.as_root().into_iter().flat_map(|root| root.below.generators()).chain([generator])
        };
        Tower::collect(generators.flat_map(with_lower).collect())
    }

    fn collect(mut generators: Vec<&Arc<Generator>>) -> Tower {
        crate::budget::poll(generators.len());
        generators.sort_by_key(|generator| generator.var);
        generators.dedup_by_key(|generator| generator.var);
        Tower(generators.into_iter().cloned().collect())
    }

    pub(super) fn generators(&self) -> &[Arc<Generator>] {
        &self.0
    }

    /// The algebraic generators, from the top down.
    pub(super) fn roots(&self) -> impl Iterator<Item = (Var, &Root)> {
        self.0.iter().rev().map_while(|generator| Some((generator.var, generator.as_root()?)))
    }

    pub(super) fn find(&self, var: Var) -> Option<&Arc<Generator>> {
        self.0.binary_search_by_key(&var, |generator| generator.var).ok().map(|i| &self.0[i])
    }

    pub(super) fn root(&self, var: Var) -> Option<&Root> {
        self.find(var)?.as_root()
    }

    pub(super) fn joined(&self, other: &Tower) -> Tower {
        let includes = |a: &Tower, b: &Tower| b.0.iter().all(|generator| a.find(generator.var).is_some());
        if Arc::ptr_eq(&self.0, &other.0) || includes(self, other) {
            self.clone()
        } else if includes(other, self) {
            other.clone()
        } else {
            Tower::collect(self.0.iter().chain(other.generators()).collect())
        }
    }

    /// The part that these polynomials need.
    pub(super) fn restricted(&self, polys: &[&Poly]) -> Tower {
        let used = self.0.iter().filter(|generator| polys.iter().any(|p| p.slot_of(generator.var).is_some()));
        if used.clone().count() == self.0.len() { self.clone() } else { Tower::closure(used) }
    }

    /// The smallest of its infinitesimals.
    pub(super) fn finest(&self) -> Option<Var> {
        self.0.iter().map(|generator| generator.var).rfind(|&var| Kind::of(var) == Kind::Infinitesimal)
    }

    /// Whether neither the polynomial nor a root in it involves an infinitesimal.
    pub(super) fn is_real(&self, p: &Poly) -> bool {
        p.vars().all(|var| {
            Kind::of(var) != Kind::Infinitesimal && self.root(var).is_none_or(|root| root.finest.is_none())
        })
    }

    /// Whether Newton's method refines all the roots in the polynomial, so that precision is cheap.
    pub(super) fn is_regular(&self, p: &Poly) -> bool {
        p.vars().filter_map(|var| self.root(var)).all(|root| root.is_regular)
    }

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
