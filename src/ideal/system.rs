//! Lists of polynomials whose terms fall in a monomial order.

use std::sync::Arc;

use super::monomial::{Layout, Leads, Monomial, Monomials, ONE, Powers};
use super::origins::Origins;
use crate::budget::poll;
use crate::number::{Field, Int};

/// A nonzero polynomial.
#[derive(Clone, Debug)]
pub(super) struct Sparse<C = Int> {
    pub(super) monomials: Vec<Monomial>,
    pub(super) coefficients: Vec<C>,
    pub(super) origins: Origins,
}

impl<C> Sparse<C> {
    pub(super) fn lead(&self) -> Monomial {
        self.monomials[0]
    }

    pub(super) fn map<D>(&self, f: impl FnMut(&C) -> D) -> Sparse<D> {
        poll(self.monomials.len());
        let coefficients = self.coefficients.iter().map(f).collect();
        Sparse { monomials: self.monomials.clone(), coefficients, origins: self.origins.clone() }
    }

    pub(super) fn into_map<D>(self, f: impl FnMut(C) -> D) -> Sparse<D> {
        let coefficients = self.coefficients.into_iter().map(f).collect();
        Sparse { monomials: self.monomials, coefficients, origins: self.origins }
    }
}

impl Sparse {
    /// From terms with distinct monomials, in any order.
    pub(super) fn sorted(table: &Monomials, mut terms: Vec<(Monomial, Int)>, origins: Origins) -> Sparse {
        poll(20 * terms.len());
        terms.sort_unstable_by(|a, b| table.compare(b.0, a.0));
        let (monomials, coefficients) = terms.into_iter().unzip();
        Sparse { monomials, coefficients, origins }
    }

    pub(super) fn terms(&self) -> impl Iterator<Item = (Monomial, &Int)> + Clone {
        self.monomials.iter().copied().zip(&self.coefficients)
    }

    pub(super) fn without_zeros(mut self) -> Sparse {
        let mut coefficients = self.coefficients.iter();
        self.monomials.retain(|_| coefficients.next().is_some_and(|c| !c.is_zero()));
        self.coefficients.retain(|c| !c.is_zero());
        self
    }

    /// With a first term that stands for its denominator, which is 1. The polynomial itself may be zero.
    pub(super) fn into_fraction(mut self) -> Sparse {
        self.monomials.insert(0, ONE);
        self.coefficients.insert(0, Int::ONE);
        self
    }
}

/// As a basis, its polynomials are monic or primitive, and ascend by leading monomial.
#[derive(Clone, Debug)]
pub(super) struct System<C = Int> {
    pub(super) table: Monomials,
    pub(super) polys: Vec<Sparse<C>>,
}

impl<C> System<C> {
    pub(super) fn new(layout: Arc<Layout>) -> System<C> {
        System { table: Monomials::new(layout), polys: Vec::new() }
    }

    /// Keeps only the monomials that are in use.
    pub(super) fn compact(table: &Monomials, mut polys: Vec<Sparse<C>>) -> System<C> {
        let (mut compact, mut numbers) = (Monomials::new(table.layout().clone()), vec![ONE; table.len()]);
        for m in polys.iter_mut().flat_map(|p| &mut p.monomials).filter(|m| **m != ONE) {
            if numbers[*m as usize] == ONE {
                numbers[*m as usize] = compact.copy(table, *m);
            }
            *m = numbers[*m as usize];
        }
        System { table: compact, polys }
    }

    pub(super) fn variables(&self) -> usize {
        self.table.layout().variables()
    }

    /// Whether this basis has 1 in it.
    pub(super) fn is_one(&self) -> bool {
        self.polys.first().is_some_and(|p| p.lead() == ONE)
    }

    /// Of a reduced basis.
    pub(super) fn leads(&self) -> Leads {
        Leads::of_minimal(&self.table, self.polys.iter().map(Sparse::lead))
    }

    pub(super) fn lead_powers(&self) -> Vec<Powers> {
        self.polys.iter().map(|p| self.table.powers(p.lead())).collect()
    }

    pub(super) fn origins(&self) -> Origins {
        Origins::union(self.polys.iter().map(|p| &p.origins))
    }
}

impl System {
    pub(super) fn coefficients_in<F: Field>(&self, field: &F) -> Vec<Vec<F::Elem>> {
        let reduce = |p: &Sparse| {
            poll(p.monomials.len() * p.coefficients[0].words() * field.cost());
            p.coefficients.iter().map(|c| field.reduce(c)).collect()
        };
        self.polys.iter().map(reduce).collect()
    }

    pub(super) fn height_bits(&self) -> u64 {
        self.polys.iter().flat_map(|p| &p.coefficients).map(Int::bits).max().unwrap_or(0)
    }

    /// `change` gets the powers of each term, and what its degree lacks to that of its polynomial. The terms of a
    /// polynomial must stay distinct.
    fn transformed(&self, layout: Arc<Layout>, change: impl Fn(&mut Powers, u32)) -> System {
        let mut new = System::new(layout);
        for p in &self.polys {
            let degree = p.monomials.iter().map(|&m| self.table.degree(m)).max().unwrap_or(0);
            let terms = p.terms().map(|(m, coefficient)| {
                let mut powers = self.table.powers(m);
                change(&mut powers, degree - self.table.degree(m));
                (new.table.intern(&powers), coefficient.clone())
            });
            let terms = terms.collect();
            new.polys.push(Sparse::sorted(&new.table, terms, p.origins.clone()));
        }
        new
    }

    /// In another order, which may have more variables.
    pub(super) fn reordered(&self, layout: Arc<Layout>) -> System {
        self.transformed(layout, |_, _| {})
    }

    /// With one more variable, for the homogenized form of an order.
    pub(super) fn homogenized(&self, affine: &Layout) -> System {
        self.transformed(affine.homogenized(), |powers, lack| powers.push((affine.variables(), lack)))
    }

    pub(super) fn dehomogenized(&self, affine: Arc<Layout>) -> System {
        let last = affine.variables();
        self.transformed(affine, |powers, _| powers.retain(|power| power.0 != last))
    }
}
