//! A tower as a triangular set: each generator with its minimal polynomial over the field of those before it.

use super::Element;
use crate::budget::{invalid, limits, poll, require};
use crate::mpoly::{Order, Poly, Var};
use crate::number::{Int, Ring};
use crate::upoly::modular;

#[derive(Clone, PartialEq, Debug)]
pub(super) struct Level {
    pub(super) var: Var,
    /// The minimal polynomial, times the positive integer that makes it primitive.
    pub(super) poly: Poly,
    /// Its coefficients in `var`, from the constant up.
    coefficients: Vec<Poly>,
}

#[derive(Clone, PartialEq, Debug)]
pub(crate) struct Tower {
    /// The integers stand for the rationals.
    pub(super) ring: Ring,
    pub(super) levels: Vec<Level>,
}

impl Level {
    pub(super) fn degree(&self) -> usize {
        self.coefficients.len() - 1
    }

    /// The remainder of a multiple of `p`. The multiplier, which is positive, goes into `denominator`.
    pub(super) fn remainder(&self, p: Poly, denominator: &mut Int, ring: &Ring) -> Poly {
        let n = self.degree();
        if (p.degree_in(self.var) as usize) < n {
            return p;
        }
        let (mut rest, leading) = (p.coefficients(self.var), self.coefficients[n].constant_term());
        while rest.len() > n {
            let mut top = rest.pop().expect("it is longer than the divisor");
            poll(n * top.words());
            if top.is_zero() {
                continue;
            }
            if !leading.is_one() {
                let common = top.integer_content().gcd(leading);
                let scale = leading.div_exact(&common);
                top = top.div_int(&common);
                if !scale.is_one() {
                    poll(rest.len() * top.words());
                    rest.iter_mut().for_each(|c| *c = c.scaled(&scale));
                    *denominator *= &scale;
                }
            }
            let start = rest.len() - n;
            for (c, m) in rest[start..].iter_mut().zip(&self.coefficients).filter(|(_, m)| !m.is_zero()) {
                *c = (&*c - &(&top * m)).reduced(ring);
            }
        }
        Poly::from_coefficients(self.var, (0..).zip(&rest))
    }
}

impl Tower {
    /// The rationals, or a prime field.
    pub(crate) fn new(ring: Ring) -> Tower {
        require(!matches!(ring, Ring::Modular { is_prime: false, .. }), "the modulus is not prime");
        Tower { ring, levels: Vec::new() }
    }

    /// The tower in which each polynomial defines its top variable. They may come in any order.
    pub(crate) fn of_triangular_set(ring: Ring, mut set: Vec<Poly>, order: Order) -> Tower {
        set.sort_by(|p, q| p.compare_level(q, order));
        let mut tower = Tower::new(ring);
        for p in set {
            let var = p.top_variable(order).unwrap_or_else(|| invalid("a defining polynomial is constant"));
            require(!tower.has_generator(var), "two defining polynomials have the same top variable");
            require(
                p.vars().all(|other| other == var || tower.has_generator(other)),
                "a variable has no defining polynomial",
            );
            let f = tower.coefficients(&tower.element(&p), var);
            require(f.len() > 1, "a defining polynomial is constant over the field below it");
            let f = modular::monic(&tower, &f);
            require(
                matches!(tower.monic_factors(f.clone())[..], [(_, 1)]),
                "a defining polynomial is reducible over the field below it",
            );
            tower.adjoin(var, &f);
        }
        tower
    }

    /// Adds a root of a monic, irreducible polynomial.
    pub(super) fn adjoin(&mut self, var: Var, minimal: &[Element]) {
        let degree = self.degree() * (minimal.len() - 1);
        limits::check("degree of the tower", degree as u64, limits::MAX_FACTORED_DEGREE);
        let poly = self.polynomial(minimal, var).numerator;
        self.levels.push(Level { var, coefficients: poly.coefficients(var), poly });
    }

    /// Its dimension over the prime field.
    pub(crate) fn degree(&self) -> usize {
        self.levels.iter().map(Level::degree).product()
    }

    pub(crate) fn characteristic(&self) -> Int {
        self.ring.modulus().cloned().unwrap_or(Int::ZERO)
    }

    /// The minimal polynomial of each generator over those before it, without denominators.
    pub(crate) fn triangular_set(&self) -> Vec<Poly> {
        self.levels.iter().map(|level| level.poly.clone()).collect()
    }

    pub(super) fn has_generator(&self, var: Var) -> bool {
        self.levels.iter().any(|level| level.var == var)
    }

    /// The variables of `f` that are no generators.
    pub(super) fn free_variables(&self, f: &Element) -> impl Iterator<Item = Var> {
        f.numerator.vars().filter(|&var| !self.has_generator(var))
    }

    pub(super) fn require_scalar(&self, a: &Element) {
        require(self.free_variables(a).next().is_none(), "a variable is not a generator of the tower");
    }

    pub(super) fn fresh_variable(&self) -> Var {
        self.levels.iter().map(|level| level.var + 1).max().unwrap_or(0)
    }
}
