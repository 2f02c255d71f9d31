//! Symbolic preprocessing: the multiples of a basis that it takes to reduce some rows.

use crate::budget::{claim, poll, poll_wide};
use crate::ideal::elimination::{Arithmetic, Eliminator, Remainder, Row};
use crate::ideal::monomial::{Leads, Monomial, Monomials, ONE};
use crate::ideal::origins::Origins;
use crate::ideal::system::Sparse;

const UNSEEN: u32 = u32::MAX;
/// What a column takes here and in the elimination, beside its entries.
const COLUMN_BYTES: usize = 200;

/// A polynomial times a monomial. It shares the coefficients of its source.
#[derive(Clone)]
pub(in crate::ideal) struct Multiple {
    pub(in crate::ideal) source: usize,
    pub(in crate::ideal) columns: Vec<u32>,
}

impl Multiple {
    pub(in crate::ideal) fn row<'a, C: Clone>(&'a self, coefficients: &'a [C]) -> Row<'a, C> {
        Row::new(&self.columns, coefficients)
    }
}

/// The columns that have a reducer come first, and then the free ones; the monomials fall in each part.
pub(in crate::ideal) struct Matrix {
    pub(in crate::ideal) monomials: Vec<Monomial>,
    /// One for each of the first columns.
    pub(in crate::ideal) reducers: Vec<Multiple>,
    pub(in crate::ideal) rows: Vec<Multiple>,
}

impl Matrix {
    pub(super) fn eliminator<'a, A: Arithmetic>(
        &'a self,
        arithmetic: &'a A,
        basis: &'a [Sparse<A::Coefficient>],
    ) -> Eliminator<'a, A> {
        let reducers = self.reducers.iter().map(|reducer| reducer.row(&basis[reducer.source].coefficients));
        Eliminator::new(arithmetic, self.monomials.len(), reducers)
    }

    /// The polynomial that `original` has become, whose first term was kept aside.
    pub(super) fn with_tail<C>(
        &self,
        original: &Sparse<C>,
        tail: Remainder<C>,
        basis: &[Sparse<C>],
    ) -> Sparse<C> {
        let rest = tail.columns[1..].iter().map(|&column| self.monomials[column as usize]);
        let used = tail.used.iter().map(|&column| &basis[self.reducers[column as usize].source].origins);
        Sparse {
            monomials: [original.lead()].into_iter().chain(rest).collect(),
            coefficients: tail.coefficients,
            origins: Origins::union(used.chain([&original.origins])),
        }
    }
}

/// Until it finishes, columns are numbered as their monomials were met.
#[derive(Default)]
pub(in crate::ideal) struct Preprocessor {
    column_of: Vec<u32>,
    seen: Vec<(Monomial, Option<Multiple>)>,
    rows: Vec<Multiple>,
}

impl Preprocessor {
    fn multiple(
        &mut self,
        table: &mut Monomials,
        factor: Monomial,
        terms: &[Monomial],
        source: usize,
    ) -> Multiple {
        let mut columns = table.products(factor, terms);
        self.column_of.resize(table.len(), UNSEEN);
        for entry in &mut columns {
            let column = &mut self.column_of[*entry as usize];
            if *column == UNSEEN {
                *column = self.seen.len() as u32;
                self.seen.push((*entry, None));
            }
            *entry = *column;
        }
        Multiple { source, columns }
    }

    pub(in crate::ideal) fn add_row(
        &mut self,
        table: &mut Monomials,
        factor: Monomial,
        terms: &[Monomial],
        source: usize,
    ) {
        let row = self.multiple(table, factor, terms, source);
        self.rows.push(row);
    }

    /// A row whose first term is to be kept aside, and so needs no reducer.
    pub(super) fn add_tail(&mut self, table: &mut Monomials, terms: &[Monomial], source: usize) {
        self.add_row(table, ONE, &[&[ONE], &terms[1..]].concat(), source);
    }

    /// The multiple of a polynomial that leads with `lead`: a reducer if it is the first such, or else a row.
    pub(super) fn add_multiple(
        &mut self,
        table: &mut Monomials,
        lead: Monomial,
        terms: &[Monomial],
        source: usize,
    ) {
        let factor = table.quotient(lead, terms[0]);
        let multiple = self.multiple(table, factor, terms, source);
        match &mut self.seen[multiple.columns[0] as usize].1 {
            Some(_) => self.rows.push(multiple),
            vacant => *vacant = Some(multiple),
        }
    }

    /// Finds a reducer for every monomial that has one, and leaves the preprocessor ready for another matrix.
    pub(in crate::ideal) fn finish<C>(
        &mut self,
        table: &mut Monomials,
        leads: &Leads,
        basis: &[Sparse<C>],
    ) -> Matrix {
        let (mut next, mut entries) = (0, self.rows.iter().map(|row| row.columns.len()).sum::<usize>());
        while let Some((m, reducer)) = self.seen.get(next) {
            if reducer.is_none()
                && !table.is_marked(*m)
                && let Some(lead) = leads.divisor(table, *m)
            {
                let terms = &basis[lead.source].monomials;
                poll(4 * terms.len() + leads.all().len());
                entries += terms.len();
                claim(size_of::<u32>() * entries + COLUMN_BYTES * self.seen.len());
                self.add_multiple(table, *m, terms, lead.source);
            }
            next += 1;
        }
        self.sort_columns(table)
    }

    fn sort_columns(&mut self, table: &Monomials) -> Matrix {
        let mut seen = std::mem::take(&mut self.seen);
        let (mut order, mut free): (Vec<u32>, Vec<u32>) =
            (0..seen.len() as u32).partition(|&old| seen[old as usize].1.is_some());
        for part in [&mut order, &mut free] {
            part.sort_unstable_by(|&a, &b| table.compare(seen[b as usize].0, seen[a as usize].0));
        }
        order.append(&mut free);
        let mut renumbered = vec![0; order.len()];
        let mut matrix =
            Matrix { monomials: Vec::new(), reducers: Vec::new(), rows: std::mem::take(&mut self.rows) };
        for (old, new) in order.into_iter().zip(0..) {
            let (monomial, reducer) = &mut seen[old as usize];
            (renumbered[old as usize], self.column_of[*monomial as usize]) = (new, UNSEEN);
            matrix.monomials.push(*monomial);
            matrix.reducers.extend(reducer.take());
        }
        for row in matrix.reducers.iter_mut().chain(&mut matrix.rows) {
            poll_wide(row.columns.len());
            row.columns.iter_mut().for_each(|column| *column = renumbered[*column as usize]);
        }
        matrix
    }
}
