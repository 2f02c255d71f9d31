//! The minimal leading monomials of a set of polynomials.

use super::{Monomial, Monomials};

#[derive(Clone, Copy)]
pub(in crate::ideal) struct Lead {
    support: u64,
    pub(in crate::ideal) monomial: Monomial,
    /// The index of its polynomial.
    pub(in crate::ideal) source: usize,
}

#[derive(Clone, Default)]
pub(in crate::ideal) struct Leads(Vec<Lead>);

impl Leads {
    /// For monomials of which none divides another.
    pub(in crate::ideal) fn of_minimal(
        table: &Monomials,
        monomials: impl Iterator<Item = Monomial>,
    ) -> Leads {
        let lead = |(source, monomial)| Lead { support: table.support(monomial), monomial, source };
        Leads(monomials.enumerate().map(lead).collect())
    }

    /// Adds a monomial that none of these divides, and drops its multiples.
    pub(in crate::ideal) fn insert(&mut self, table: &Monomials, monomial: Monomial, source: usize) {
        let support = table.support(monomial);
        self.0.retain(|lead| support & !lead.support != 0 || !table.divides(monomial, lead.monomial));
        self.0.push(Lead { support, monomial, source });
    }

    pub(in crate::ideal) fn all(&self) -> &[Lead] {
        &self.0
    }

    /// The oldest that divides `m`.
    #[inline]
    pub(in crate::ideal) fn divisor(&self, table: &Monomials, m: Monomial) -> Option<&Lead> {
        let absent = !table.support(m);
        self.0.iter().find(|lead| lead.support & absent == 0 && table.divides(lead.monomial, m))
    }

    /// Those that have a variable in common with `m`.
    pub(in crate::ideal) fn meeting(&self, table: &Monomials, m: Monomial) -> impl Iterator<Item = &Lead> {
        let support = table.support(m);
        self.0.iter().filter(move |lead| lead.support & support != 0 && !table.are_coprime(lead.monomial, m))
    }
}
