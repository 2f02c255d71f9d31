//! Change of order for a zero-dimensional ideal (Faugère, Gianni, Lazard and Mora).

use std::sync::{Arc, OnceLock};

use super::{Multiplication, Projections, variable};
use crate::budget::{claim, learn, poll};
use crate::ideal::monomial::{Layout, Leads, Monomial, ONE};
use crate::ideal::origins::Origins;
use crate::ideal::system::{Sparse, System};
use crate::number::{Field, Rng};
use crate::upoly::modular::berlekamp_massey;

/// Its results list every monomial that might occur, so they have one shape modulo all lucky primes.
pub(in crate::ideal) struct OrderChange<'a> {
    basis: &'a System,
    target: Arc<Layout>,
    by_last_variable: Option<Multiplication>,
    by_variables: OnceLock<Multiplication>,
}

impl<'a> OrderChange<'a> {
    pub(in crate::ideal) fn new(basis: &'a System, target: Arc<Layout>, is_lex: bool) -> Self {
        let last = basis.variables().checked_sub(1).filter(|_| is_lex);
        let by_last_variable = last.map(|last| Multiplication::new(basis, &[vec![variable(last)]]));
        OrderChange { basis, target, by_last_variable, by_variables: OnceLock::new() }
    }

    /// From the coefficients of the monic basis.
    pub(in crate::ideal) fn run<F: Field>(&self, field: &F, basis: &[Vec<F::Elem>]) -> System<F::Elem> {
        self.in_shape_position(field, basis).unwrap_or_else(|| self.by_dependences(field, basis))
    }

    /// The lex basis in quadratic space, if the last variable is seen to generate the quotient.
    fn in_shape_position<F: Field>(&self, field: &F, basis: &[Vec<F::Elem>]) -> Option<System<F::Elem>> {
        let t = self.by_last_variable.as_ref()?.by(field, basis, 0, vec![field.one()]);
        let projections = Projections::new(&t, t.degree(), &mut Rng::new());
        let minimal = Some(berlekamp_massey(field, &projections.powers)).filter(|f| f.len() > t.degree())?;
        let negated = projections.parametrize(field, &minimal, &minimal, &[field.neg(&field.one())]);
        let (mut result, last) = (System::new(self.target.clone()), self.basis.variables() - 1);
        let powers: Vec<Monomial> =
            (0..t.degree() as u32).rev().map(|e| result.table.intern(&[(last, e)])).collect();
        let others = (0..last).rev().map(|i| ((i, 1), &negated[i][..]));
        for (lead, tail) in [((last, t.degree() as u32), &minimal[..t.degree()])].into_iter().chain(others) {
            let monomials = [&[result.table.intern(&[lead])], &powers[..]].concat();
            let coefficients = [field.one()].into_iter().chain(tail.iter().rev().cloned()).collect();
            result.polys.push(Sparse { monomials, coefficients, origins: Origins::default() });
        }
        Some(result)
    }

    /// Walks up the new order, and finds each monomial either independent of those before it or a leading one.
    fn by_dependences<F: Field>(&self, field: &F, basis: &[Vec<F::Elem>]) -> System<F::Elem> {
        let count = self.basis.variables();
        let factors: Vec<_> = (0..count).map(|i| vec![variable(i)]).collect();
        let multiplication = learn(&self.by_variables, || Multiplication::new(self.basis, &factors));
        claim(multiplication.degree().pow(2).saturating_mul(3 * size_of::<F::Elem>()));
        let multipliers: Vec<_> =
            (0..count).map(|i| multiplication.by(field, basis, i, vec![field.one()])).collect();
        let (System { mut table, mut polys }, mut leads) =
            (System::new(self.target.clone()), Leads::default());
        let variables: Vec<Monomial> = (0..count).map(|i| table.intern(&variable(i))).collect();
        let (mut staircase, mut span) = (Vec::<(Monomial, Vec<F::Elem>)>::new(), Span(Vec::new()));
        // Falling, each with the step of the staircase and the variable whose product it is.
        let mut candidates: Vec<(Monomial, Option<(usize, usize)>)> = vec![(ONE, None)];
        while let Some((m, factors)) = candidates.pop() {
            if leads.divisor(&table, m).is_some() {
                continue;
            }
            let vector = match factors {
                Some((step, i)) => multipliers[i].apply(&staircase[step].1),
                None => multipliers[0].unit(),
            };
            if let Some(mut coefficients) = span.insert(field, vector.clone()) {
                coefficients.reverse();
                let monomials = [m].into_iter().chain(staircase.iter().rev().map(|step| step.0)).collect();
                leads.insert(&table, m, polys.len());
                polys.push(Sparse { monomials, coefficients, origins: Origins::default() });
                continue;
            }
            for (i, &x) in variables.iter().enumerate() {
                let next = table.product(m, x);
                if let Err(place) = candidates.binary_search_by(|other| table.compare(next, other.0)) {
                    candidates.insert(place, (next, Some((staircase.len(), i))));
                }
            }
            staircase.push((m, vector));
        }
        System { table, polys }
    }
}

/// Independent vectors in echelon form: the column of each pivot, and its row from there on, followed by the
/// combination of the given vectors that it is.
struct Span<E>(Vec<(usize, Vec<E>)>);

impl<E: Clone> Span<E> {
    /// Takes in a vector, or returns the relation among all vectors so far, in which this one has the factor 1.
    fn insert<F: Field<Elem = E>>(&mut self, field: &F, mut row: Vec<E>) -> Option<Vec<E>> {
        let width = row.len();
        row.resize(width + self.0.len(), field.zero());
        row.push(field.one());
        for (column, pivot) in &self.0 {
            let factor = field.neg(&row[*column]);
            if !field.is_zero(&factor) {
                poll(pivot.len() * field.cost());
                field.add_multiple(&mut row[*column..], &factor, pivot);
            }
        }
        let Some(column) = row[..width].iter().position(|entry| !field.is_zero(entry)) else {
            return Some(row.split_off(width));
        };
        let inverse = field.inverse(&row[column]);
        self.0.push((column, row[column..].iter().map(|entry| field.mul(entry, &inverse)).collect()));
        None
    }
}
