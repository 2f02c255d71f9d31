//! Changes of exponents that keep the order of the terms: monomial factors and common strides.

use smallvec::SmallVec;

use super::poly::exponent_of;
use super::{Builder, Poly, Power, Var};
use crate::budget::poll;
use crate::number::{Int, word_gcd};

/// A number for each of some variables, ascending by id.
pub(crate) type PerVariable = SmallVec<[(Var, u32); 8]>;

pub(crate) fn look_up(list: &[(Var, u32)], var: Var) -> Option<u32> {
    list.binary_search_by_key(&var, |entry| entry.0).ok().map(|i| list[i].1)
}

impl Poly {
    /// The highest monomial that divides a nonzero polynomial.
    pub(crate) fn monomial_content(&self) -> PerVariable {
        let mut common: SmallVec<[Power; 8]> = self.term(self.len() - 1).1.into();
        for (_, monomial) in self.terms().take(self.len() - 1) {
            if common.is_empty() {
                break;
            }
            common.retain(|power| {
                *power = Power::new(power.slot(), power.exponent().min(exponent_of(monomial, power.slot())));
                power.exponent() > 0
            });
        }
        common.iter().rev().map(|power| (self.table()[power.slot()].var, power.exponent())).collect()
    }

    /// The quotient by `coefficient * monomial`, which must be a factor.
    pub(crate) fn div_term(&self, coefficient: &Int, monomial: &[(Var, u32)]) -> Poly {
        if monomial.is_empty() {
            return self.div_int(coefficient);
        }
        self.reshaped(monomial, 0, |exponent, removed| exponent - removed, |c| c.div_exact(coefficient))
    }

    /// The variables that occur only in powers of some `var^stride`, with `stride > 1`.
    pub(crate) fn strides(&self) -> PerVariable {
        let mut strides: SmallVec<[u32; 16]> = self.table().iter().map(|entry| entry.degree).collect();
        for power in self.terms().flat_map(|(_, monomial)| monomial) {
            let stride = &mut strides[power.slot()];
            if *stride > 1 && !power.exponent().is_multiple_of(*stride) {
                *stride = word_gcd((*stride).into(), power.exponent().into()) as u32;
            }
        }
        self.vars().zip(strides).filter(|&(_, stride)| stride > 1).collect()
    }

    /// The strides that hold for both polynomials.
    pub(crate) fn common_strides(&self, other: &Poly) -> PerVariable {
        let (own, others) = (self.strides(), other.strides());
        let in_other = |var| look_up(&others, var).unwrap_or(u32::from(other.slot_of(var).is_some()));
        let shared =
            own.iter().map(|&(var, stride)| (var, word_gcd(stride.into(), in_other(var).into()) as u32));
        let foreign = others.iter().copied().filter(|&(var, _)| self.slot_of(var).is_none());
        let mut strides: PerVariable = shared.chain(foreign).filter(|&(_, stride)| stride > 1).collect();
        strides.sort_unstable();
        strides
    }

    /// Replaces each `var^stride` by `var`.
    pub(crate) fn deflated(&self, strides: &[(Var, u32)]) -> Poly {
        if strides.is_empty() {
            self.clone()
        } else {
            self.reshaped(strides, 1, |e, stride| e / stride, Int::clone)
        }
    }

    /// Replaces each `var` by `var^stride`.
    pub(crate) fn inflated(&self, strides: &[(Var, u32)]) -> Poly {
        let inflate = |e: u32, stride: u32| crate::budget::limits::exponent(u64::from(e) * u64::from(stride));
        if strides.is_empty() { self.clone() } else { self.reshaped(strides, 1, inflate, Int::clone) }
    }

    fn reshaped(
        &self,
        amounts: &[(Var, u32)],
        neutral: u32,
        exponent: impl Fn(u32, u32) -> u32,
        coefficient: impl Fn(&Int) -> Int,
    ) -> Poly {
        poll(10 * self.len());
        let by_slot: SmallVec<[u32; 16]> =
            self.vars().map(|var| look_up(amounts, var).unwrap_or(neutral)).collect();
        let mut result = Builder::like(self);
        for (c, monomial) in self.terms() {
            let powers =
                monomial.iter().map(|p| Power::new(p.slot(), exponent(p.exponent(), by_slot[p.slot()])));
            result.push(coefficient(c), powers);
        }
        result.finish()
    }
}
