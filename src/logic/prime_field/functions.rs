//! Polynomials as functions on a prime field, where only their zeros matter.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::budget::poll;
use crate::mpoly::{Builder, Order, Poly, Var, exponent_of, over_ring};
use crate::number::{Int, Ring};
use crate::upoly;

/// A polynomial in several variables is not factored if it has more terms or a higher degree than this.
const MAX_FACTORED_TERMS: usize = 400;
const MAX_FACTORED_DEGREE: u32 = 32;
/// The factorizations that are remembered before all are forgotten.
const MAX_REMEMBERED: usize = 1 << 14;

pub(super) struct Functions {
    pub(super) ring: Ring,
    pub(super) prime: Int,
    factorizations: FxHashMap<Poly, Rc<[Poly]>>,
}

impl Functions {
    pub(super) fn new(ring: &Ring) -> Functions {
        let prime = ring.modulus().expect("the ring is a prime field").clone();
        Functions { ring: ring.clone(), prime, factorizations: FxHashMap::default() }
    }

    /// The one polynomial for this function whose coefficients and exponents are reduced.
    pub(super) fn reduced(&self, p: Poly) -> Poly {
        over_ring::reduce_exponents(&p.reduced(&self.ring), &self.ring)
    }

    pub(super) fn inverse(&self, a: &Int) -> Int {
        self.ring.reduce(a.inverse_modulo(&self.prime).expect("it is not zero"))
    }

    pub(super) fn scaled(&self, p: &Poly, factor: &Int) -> Poly {
        p.map_coefficients(|c| self.ring.reduce(c * factor))
    }

    pub(super) fn monic(&self, p: &Poly) -> Poly {
        match p.terms().next() {
            Some((lead, _)) if !lead.is_one() => self.scaled(p, &self.inverse(lead)),
            _ => p.clone(),
        }
    }

    /// `var - value`.
    pub(super) fn vanishing_at(&self, var: Var, value: &Int) -> Poly {
        (&Poly::monomial(Int::ONE, var, 1) - &Poly::constant(value.clone())).reduced(&self.ring)
    }

    /// What `var` equals where `p`, which is linear, vanishes.
    pub(super) fn solved_for(&self, p: &Poly, var: Var) -> Poly {
        self.scaled(&p.coefficient(var, 0), &-self.inverse(p.coefficient(var, 1).constant_term()))
    }

    pub(super) fn product<'a>(&self, factors: impl IntoIterator<Item = &'a Poly>) -> Poly {
        factors.into_iter().fold(Poly::one(), |product, factor| over_ring::mul(&product, factor, &self.ring))
    }

    pub(super) fn substituted(&self, p: &Poly, var: Var, value: &Poly) -> Poly {
        if let (Some(slot), Some(value)) = (p.slot_of(var), value.as_constant()) {
            poll(10 * p.len());
            let mut result = Builder::like(p);
            for (c, monomial) in p.terms() {
                let c = match exponent_of(monomial, slot) {
                    0 => c.clone(),
                    1 => c * value,
                    exponent => c * &self.ring.pow(value, exponent),
                };
                result.push(c, monomial.iter().copied().filter(|power| power.slot() != slot));
            }
            return result.finish_unsorted().reduced(&self.ring);
        }
        let parts = p.sparse_coefficients(var).into_iter();
        let parts = parts.map(|(degree, c)| &c * &over_ring::pow(value, degree, &self.ring));
        self.reduced(Poly::sum(parts.collect()))
    }

    /// Distinct monic polynomials whose zeros together are those of `p`, which is not zero. They are irreducible
    /// unless `p` is large, and linear if they have one variable.
    pub(super) fn factors(&mut self, p: &Poly) -> Rc<[Poly]> {
        if p.is_linear() {
            return Rc::new([self.monic(p)]);
        }
        if let Some(known) = self.factorizations.get(p) {
            return known.clone();
        }
        let mut factors = Vec::new();
        for factor in self.split(p) {
            match (factor.table(), factor.is_linear()) {
                ([], _) => {}
                ([entry], false) => {
                    let f = factor.to_univariate().expect("it has one variable");
                    let roots = upoly::over_ring::roots(&f, &self.ring);
                    factors.extend(roots.iter().map(|root| self.vanishing_at(entry.var, root)));
                }
                _ => factors.push(self.monic(&factor)),
            }
        }
        factors.sort_by(|a, b| a.len().cmp(&b.len()).then_with(|| a.compare(b, Order::BY_ID)));
        if self.factorizations.len() == MAX_REMEMBERED {
            self.factorizations.clear();
        }
        self.factorizations.entry(p.clone()).or_insert(factors.into()).clone()
    }

    fn split(&self, p: &Poly) -> Vec<Poly> {
        if p.table().len() < 2 || !is_worth_factoring(p) || p.vars().any(|var| is_solvable_for(p, var)) {
            return vec![p.clone()];
        }
        over_ring::factors(p, Order::BY_ID, &self.ring).into_iter().map(|(factor, _)| factor).collect()
    }
}

fn is_worth_factoring(p: &Poly) -> bool {
    p.len() <= MAX_FACTORED_TERMS && p.table().iter().all(|entry| entry.degree <= MAX_FACTORED_DEGREE)
}

/// Whether `var` occurs only in a term of degree one.
pub(super) fn is_solvable_for(p: &Poly, var: Var) -> bool {
    let Some(slot) = p.slot_of(var).filter(|&slot| p.table()[slot].degree == 1) else { return false };
    p.terms().all(|(_, monomial)| monomial.len() == 1 || exponent_of(monomial, slot) == 0)
}
