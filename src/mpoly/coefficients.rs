//! A polynomial seen as univariate in one of its variables.

use smallvec::SmallVec;

use super::poly::exponent_of;
use super::{Builder, Poly, Power, Var};
use crate::budget::{limits, poll};
use crate::number::Int;
use crate::upoly::ZPoly;

impl Poly {
    /// The coefficient of `var^degree`.
    pub(crate) fn coefficient(&self, var: Var, degree: u32) -> Poly {
        let Some(slot) = self.slot_of(var) else {
            return if degree == 0 { self.clone() } else { Poly::ZERO };
        };
        self.gather(slot, self.terms().filter(|(_, monomial)| exponent_of(monomial, slot) == degree))
    }

    pub(crate) fn leading_coefficient(&self, var: Var) -> Poly {
        self.coefficient(var, self.degree_in(var))
    }

    /// The given terms, with the slot taken out of each.
    fn gather<'a>(&self, slot: usize, terms: impl Iterator<Item = (&'a Int, &'a [Power])>) -> Poly {
        let mut result = Builder::new(self.vars());
        for (c, monomial) in terms {
            result.push(c.clone(), monomial.iter().copied().filter(|power| power.slot() != slot));
        }
        result.finish()
    }

    /// The nonzero coefficients in `var` with their degrees, from the top down.
    pub(crate) fn sparse_coefficients(&self, var: Var) -> Vec<(u32, Poly)> {
        let Some(slot) = self.slot_of(var) else {
            return if self.is_zero() { Vec::new() } else { vec![(0, self.clone())] };
        };
        poll(20 * self.len());
        let mut keyed: Vec<_> =
            self.terms().enumerate().map(|(i, (_, m))| (!exponent_of(m, slot), i as u32)).collect();
        keyed.sort_unstable();
        let runs = keyed.chunk_by(|a, b| a.0 == b.0);
        runs.map(|run| (!run[0].0, self.gather(slot, run.iter().map(|&(_, i)| self.term(i as usize)))))
            .collect()
    }

    /// The nonzero coefficients in all the variables that are not kept, in time near linear in the terms.
    pub(super) fn coefficients_outside(&self, is_kept: impl Fn(Var) -> bool) -> Vec<Poly> {
        poll(40 * self.len());
        let kept: SmallVec<[bool; 16]> = self.vars().map(is_kept).collect();
        let part = |i: usize, side: bool| {
            let kept = &kept;
            self.term(i).1.iter().filter(move |power| kept[power.slot()] == side)
        };
        let mut indices: Vec<usize> = (0..self.len()).collect();
        indices.sort_by(|&i, &j| part(i, false).cmp(part(j, false)));
        let coefficient = |run: &[usize]| {
            let mut slots: SmallVec<[usize; 16]> =
                run.iter().flat_map(|&i| part(i, true)).map(|p| p.slot()).collect();
            slots.sort_unstable();
            slots.dedup();
            let mut result = Builder::new(slots.iter().map(|&slot| self.table()[slot].var));
            let own = |power: &Power| {
                Power::new(slots.partition_point(|&slot| slot < power.slot()), power.exponent())
            };
            run.iter().for_each(|&i| result.push(self.term(i).0.clone(), part(i, true).map(own)));
            result.finish()
        };
        indices.chunk_by(|&i, &j| part(i, false).eq(part(j, false))).map(coefficient).collect()
    }

    /// All coefficients in `var` from the constant up; none for zero.
    pub(crate) fn coefficients(&self, var: Var) -> Vec<Poly> {
        let len = limits::dense_degree(self.degree_in(var).into()) + usize::from(!self.is_zero());
        let mut dense = vec![Poly::ZERO; len];
        self.sparse_coefficients(var).into_iter().for_each(|(degree, c)| dense[degree as usize] = c);
        dense
    }

    /// The sum of `coefficient * var^degree`, for coefficients that are free of `var`.
    pub(crate) fn from_coefficients<'a>(
        var: Var,
        coefficients: impl IntoIterator<Item = (u32, &'a Poly)>,
    ) -> Poly {
        let parts = coefficients.into_iter().filter(|(_, c)| !c.is_zero());
        Poly::sum(parts.map(|(degree, c)| c * &Poly::monomial(Int::ONE, var, degree)).collect())
    }

    /// Adds in a balanced tree, so that each term is copied a logarithmic number of times.
    pub(crate) fn sum(mut parts: Vec<Poly>) -> Poly {
        while parts.len() > 1 {
            parts =
                parts.chunks(2).map(|pair| pair.iter().fold(Poly::ZERO, |sum, part| &sum + part)).collect();
        }
        parts.pop().unwrap_or_default()
    }

    /// The terms whose degree in `var` is below `bound`.
    pub(crate) fn truncated(&self, var: Var, bound: u32) -> Poly {
        let slot = self.slot_of(var);
        let mut result = Builder::like(self);
        for (c, monomial) in self.terms().filter(|(_, m)| slot.map_or(0, |slot| exponent_of(m, slot)) < bound)
        {
            result.push(c.clone(), monomial.iter().copied());
        }
        result.finish()
    }

    pub(crate) fn from_univariate(f: &ZPoly, var: Var) -> Poly {
        let mut result = Builder::new([var]);
        for (degree, c) in f.coefficients().iter().enumerate().rev() {
            result.push(c.clone(), [Power::new(0, degree as u32)]);
        }
        result.finish()
    }

    /// As a dense polynomial, if it has at most one variable.
    pub(crate) fn to_univariate(&self) -> Option<ZPoly> {
        let degree = match self.table() {
            [] => 0,
            [entry] => limits::dense_degree(entry.degree.into()),
            _ => return None,
        };
        let mut dense = vec![Int::ZERO; degree + 1];
        self.terms().for_each(|(c, monomial)| dense[exponent_of(monomial, 0) as usize] = c.clone());
        Some(ZPoly::new(dense))
    }
}
