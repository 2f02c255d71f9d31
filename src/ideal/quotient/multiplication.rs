//! Multiplication in the quotient, kept as a sparse triangular system.
//!
//! No matrix of normal forms is made. The products of the staircase with a polynomial are rows, and symbolic
//! preprocessing supplies the multiples of the basis that reduce them. For the last variable of a generic ideal
//! those are just elements of the basis, as in sparse FGLM (Faugère and Mou).

use crate::budget::{limits, poll};
use crate::ideal::f4::{Matrix, Multiple, Preprocessor};
use crate::ideal::monomial::{Leads, Monomial, Monomials, ONE, Powers};
use crate::ideal::system::System;
use crate::number::Field;

/// What depends only on the monomials of a basis. A vector has an entry for each monomial of the falling
/// staircase, so the last is that of 1.
pub(in crate::ideal) struct Multiplication {
    matrix: Matrix,
    /// The columns of the variables.
    variables: Vec<u32>,
}

pub(in crate::ideal) fn variable(index: usize) -> Powers {
    [(index, 1)].into_iter().collect()
}

/// The falling monomials that no leading monomial divides.
fn staircase(table: &mut Monomials, leads: &Leads, variables: &[Monomial]) -> Vec<Monomial> {
    // Each with the first variable that it may be multiplied by, so that it is reached once.
    let (mut pending, mut staircase) = (vec![(ONE, 0)], Vec::new());
    while let Some((m, first)) = pending.pop() {
        poll(variables.len() * leads.all().len());
        staircase.push(m);
        limits::check("degree of the ideal", staircase.len() as u64, limits::MAX_SOLVED_DEGREE);
        for (i, &x) in variables.iter().enumerate().skip(first) {
            let next = table.product(m, x);
            pending.extend(leads.divisor(table, next).is_none().then_some((next, i)));
        }
    }
    staircase.sort_unstable_by(|&a, &b| table.compare(b, a));
    staircase
}

pub(in crate::ideal) fn standard_monomials(basis: &System) -> Vec<Powers> {
    let table = &mut basis.table.clone();
    let variables: Vec<Monomial> = (0..basis.variables()).map(|i| table.intern(&variable(i))).collect();
    staircase(table, &basis.leads(), &variables).into_iter().map(|m| table.powers(m)).collect()
}

impl Multiplication {
    /// By each of some polynomials, given by their monomials, modulo a proper ideal.
    pub(in crate::ideal) fn new<C>(basis: &System<C>, factors: &[Vec<Powers>]) -> Multiplication {
        let (table, leads, mut preprocessor) =
            (&mut basis.table.clone(), basis.leads(), Preprocessor::default());
        let variables: Vec<Monomial> = (0..basis.variables()).map(|i| table.intern(&variable(i))).collect();
        let staircase = staircase(table, &leads, &variables);
        for factor in factors {
            let terms: Vec<Monomial> = factor.iter().map(|powers| table.intern(powers)).collect();
            for &m in &staircase {
                poll(terms.len());
                preprocessor.add_row(table, m, &terms, 0);
            }
        }
        preprocessor.add_row(table, ONE, &[variables, staircase].concat(), 0);
        let mut matrix = preprocessor.finish(table, &leads, &basis.polys);
        let mut variables = matrix.rows.pop().expect("it was added last").columns;
        variables.truncate(basis.variables());
        Multiplication { matrix, variables }
    }

    /// The dimension of the quotient.
    pub(in crate::ideal) fn degree(&self) -> usize {
        self.matrix.monomials.len() - self.matrix.reducers.len()
    }

    /// By one of the factors, given its coefficients and those of the monic basis.
    pub(in crate::ideal) fn by<'a, F: Field>(
        &'a self,
        field: &'a F,
        basis: &'a [Vec<F::Elem>],
        index: usize,
        factor: Vec<F::Elem>,
    ) -> Multiplier<'a, F> {
        let products = &self.matrix.rows[index * self.degree()..][..self.degree()];
        Multiplier {
            field,
            basis,
            reducers: &self.matrix.reducers,
            products,
            variables: &self.variables,
            factor,
        }
    }
}

pub(in crate::ideal) struct Multiplier<'a, F: Field> {
    pub(super) field: &'a F,
    basis: &'a [Vec<F::Elem>],
    reducers: &'a [Multiple],
    products: &'a [Multiple],
    pub(super) variables: &'a [u32],
    factor: Vec<F::Elem>,
}

impl<F: Field> Multiplier<'_, F> {
    pub(super) fn degree(&self) -> usize {
        self.products.len()
    }

    /// The vector of 1.
    pub(super) fn unit(&self) -> Vec<F::Elem> {
        let mut vector = vec![self.field.zero(); self.degree()];
        vector[self.degree() - 1] = self.field.one();
        vector
    }

    /// The vector times the factor.
    pub(super) fn apply(&self, vector: &[F::Elem]) -> Vec<F::Elem> {
        let field = self.field;
        let mut sums = vec![field.zero(); self.reducers.len() + self.degree()];
        let add = |sums: &mut [F::Elem], scale: F::Elem, row: &Multiple, coefficients: &[F::Elem]| {
            if !field.is_zero(&scale) {
                poll(coefficients.len() * field.cost());
                for (&column, c) in row.columns.iter().zip(coefficients) {
                    sums[column as usize] = field.add(&sums[column as usize], &field.mul(&scale, c));
                }
            }
        };
        for (entry, product) in vector.iter().zip(self.products) {
            add(&mut sums, entry.clone(), product, &self.factor);
        }
        for (column, reducer) in self.reducers.iter().enumerate() {
            let scale = field.neg(&sums[column]);
            add(&mut sums, scale, reducer, &self.basis[reducer.source]);
        }
        sums.split_off(self.reducers.len())
    }

    /// Calls `visit` with the linear forms `v -> form(v * factor^k)` for `k` below `count`, each as its values on all
    /// columns and on the staircase.
    pub(super) fn iterate(
        &self,
        mut form: Vec<F::Elem>,
        count: usize,
        mut visit: impl FnMut(&[F::Elem], &[F::Elem]),
    ) {
        let (field, offset) = (self.field, self.reducers.len());
        let dot = |coefficients: &[F::Elem], columns: &[u32], values: &[F::Elem]| {
            field.dot(coefficients.iter().zip(columns).map(|(c, &column)| (c, &values[column as usize])))
        };
        let work = self.reducers.iter().chain(self.products).map(|row| row.columns.len()).sum::<usize>();
        let (mut values, is_monomial) =
            (vec![field.zero(); offset + self.degree()], self.factor == [field.one()]);
        for _ in 0..count {
            poll(work * field.cost());
            values[offset..].clone_from_slice(&form);
            for (column, reducer) in self.reducers.iter().enumerate().rev() {
                values[column] =
                    field.neg(&dot(&self.basis[reducer.source][1..], &reducer.columns[1..], &values));
            }
            visit(&values, &form);
            for (value, Multiple { columns, .. }) in form.iter_mut().zip(self.products) {
                *value = if is_monomial {
                    values[columns[0] as usize].clone()
                } else {
                    dot(&self.factor, columns, &values)
                };
            }
        }
    }
}
