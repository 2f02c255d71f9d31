//! The oracle: Buchberger's algorithm as a textbook has it, on dense exponents and with its own orders.

use std::collections::BTreeMap;

use crate::ideal::MonomialOrder;
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ring};

pub(super) struct Oracle<'a> {
    pub(super) ring: &'a Ring,
    pub(super) vars: &'a [Var],
    pub(super) order: &'a MonomialOrder,
}

fn degrevlex(exponents: &[u32]) -> Vec<i64> {
    let degree = exponents.iter().map(|&e| i64::from(e)).sum();
    [degree].into_iter().chain(exponents.iter().rev().map(|&e| -i64::from(e))).collect()
}

impl Oracle<'_> {
    fn key(&self, exponents: &[u32]) -> Vec<i64> {
        match self.order {
            MonomialOrder::DegRevLex => degrevlex(exponents),
            MonomialOrder::Lex => exponents.iter().map(|&e| e.into()).collect(),
            MonomialOrder::Blocks(sizes) => {
                let mut rest = exponents;
                let blocks = sizes.iter().flat_map(|&size| degrevlex(rest.split_off(..size).unwrap()));
                [blocks.collect(), degrevlex(rest)].concat()
            }
            MonomialOrder::Weights(rows) => {
                let weight =
                    |row: &Vec<u32>| row.iter().zip(exponents).map(|(&w, &e)| i64::from(w * e)).sum();
                rows.iter().map(weight).chain(degrevlex(exponents)).collect()
            }
        }
    }

    /// Ascending.
    fn terms(&self, p: &Poly) -> Vec<(Vec<u32>, Int)> {
        let exponents = |m| {
            let exponent = |&var| p.slot_of(var).map_or(0, |slot| crate::mpoly::exponent_of(m, slot));
            self.vars.iter().map(exponent).collect::<Vec<u32>>()
        };
        let by_key: BTreeMap<_, _> =
            p.terms().map(|(c, m)| (self.key(&exponents(m)), (exponents(m), c.clone()))).collect();
        by_key.into_values().collect()
    }

    pub(super) fn lead(&self, p: &Poly) -> (Vec<u32>, Int) {
        self.terms(p).pop().unwrap()
    }

    /// `coefficient * multiple / divisor`.
    fn term(&self, coefficient: &Int, multiple: &[u32], divisor: &[u32]) -> Poly {
        let powers: Vec<_> = (0..self.vars.len()).map(|i| (self.vars[i], multiple[i] - divisor[i])).collect();
        Poly::from_terms([(coefficient.clone(), &powers[..])].into_iter())
    }

    pub(super) fn normalized(&self, p: Poly) -> Poly {
        if p.is_zero() {
            return p;
        }
        let leading = self.lead(&p).1;
        match self.ring.modulus() {
            Some(prime) => p.scaled(&leading.inverse_modulo(prime).unwrap()).reduced(self.ring),
            None => p.div_int(&(p.integer_content().abs() * &leading.sign().into())),
        }
    }

    /// Normalized.
    pub(super) fn remainder(&self, p: &Poly, basis: &[Poly]) -> Poly {
        let leads: Vec<_> = basis.iter().map(|g| self.lead(g)).collect();
        let mut p = self.normalized(p.clone().reduced(self.ring));
        loop {
            let reducible =
                |(m, c): (Vec<u32>, Int)| Some((leads.iter().position(|lead| divides(&lead.0, &m))?, m, c));
            let Some((i, m, c)) = self.terms(&p).into_iter().rev().find_map(reducible) else { return p };
            let difference = &p.scaled(&leads[i].1) - &(&basis[i] * &self.term(&c, &m, &leads[i].0));
            p = self.normalized(difference.reduced(self.ring));
        }
    }

    /// The reduced basis, unless it takes more than this many pairs.
    pub(super) fn basis(&self, generators: &[Poly], max_pairs: usize) -> Option<Vec<Poly>> {
        let (mut basis, mut pending, mut pairs) = (Vec::new(), generators.to_vec(), BTreeMap::new());
        for round in 0.. {
            while let Some(p) = pending.pop() {
                let p = self.remainder(&p, &basis);
                if round > max_pairs || p.len() > 30 || p.height_bits() > 1500 {
                    return None;
                }
                for (i, g) in basis.iter().enumerate().filter(|_| !p.is_zero()) {
                    let lcm: Vec<u32> =
                        self.lead(g).0.iter().zip(self.lead(&p).0).map(|(&a, b)| a.max(b)).collect();
                    pairs.insert((self.key(&lcm), i, basis.len()), lcm);
                }
                basis.extend(Some(p).filter(|p| !p.is_zero()));
            }
            let Some(((_, i, j), lcm)) = pairs.pop_first() else { break };
            let (a, b) = (self.lead(&basis[i]), self.lead(&basis[j]));
            pending.push(
                &(&basis[i] * &self.term(&b.1, &lcm, &a.0)) - &(&basis[j] * &self.term(&a.1, &lcm, &b.0)),
            );
        }
        basis.sort_by_key(|p| self.key(&self.lead(p).0));
        let mut reduced: Vec<Poly> = Vec::new();
        for p in basis {
            if !reduced.iter().any(|g| divides(&self.lead(g).0, &self.lead(&p).0)) {
                reduced.push(self.remainder(&p, &reduced));
            }
        }
        Some(reduced)
    }
}

pub(super) fn divides(a: &[u32], b: &[u32]) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}
