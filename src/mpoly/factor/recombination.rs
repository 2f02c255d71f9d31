//! Which factors of `f(x, 0)` belong to one factor of `f(x, y)`, by linear algebra (Belabas, van Hoeij, Klüners
//! and Steel; Lecerf).
//!
//! Lift the factors to series `f_i`. Over those of a true factor, the sum of `f f_i' / f_i` has no higher degree
//! in y than `f`. That gives linear equations, which the indicator vector of each true factor satisfies at any
//! precision. So factors on which all solutions agree belong together. At a high enough precision no others do.

use super::series::{self, Bivariate};
use crate::budget::poll;
use crate::number::{Field, Rng};
use crate::upoly::modular::{self, FieldPoly};

/// Equations come from values of x, until this many in a row add none.
const IDLE_POINTS: usize = 2;

/// Products of the coprime, monic `factors` of `f(x, 0)`. Each divides the image of one irreducible factor of `f`,
/// whose rows have `width` terms and are then padded to the precision.
pub(super) fn groups<F: Field>(
    field: &F,
    f: &Bivariate<F>,
    width: usize,
    factors: &[FieldPoly<F>],
    rng: &mut Rng,
) -> Vec<FieldPoly<F>> {
    let mut lifted = Vec::new();
    lift_all(field, f.clone(), factors, &mut lifted);
    let unit_vector =
        |i: usize| (0..factors.len()).map(|j| if i == j { field.one() } else { field.zero() }).collect();
    let mut solutions: Vec<Vec<F::Elem>> = (0..factors.len()).map(unit_vector).collect();
    let mut idle = 0;
    while solutions.len() > 1 && idle < IDLE_POINTS {
        let (x, before) = (field.random(rng), solutions.len());
        let [whole, _] = value_and_slope(field, f, &x);
        let sums: Option<Vec<_>> =
            lifted.iter().map(|g| logarithmic_derivative(field, g, &whole, &x)).collect();
        if let Some(sums) = sums {
            (width..f[0].len()).for_each(|k| restrict(field, &mut solutions, &series::column::<F>(&sums, k)));
        }
        idle = if solutions.len() == before { idle + 1 } else { 0 };
    }
    // For each group, what the solutions are on its members.
    let (mut signatures, mut groups) = (Vec::new(), Vec::<FieldPoly<F>>::new());
    for (i, factor) in factors.iter().enumerate() {
        let signature = series::column::<F>(&solutions, i);
        match signatures.iter().position(|known| *known == signature) {
            Some(index) => groups[index] = modular::mul(field, &groups[index], factor),
            None => {
                signatures.push(signature);
                groups.push(factor.clone());
            }
        }
    }
    groups
}

fn product<F: Field>(field: &F, factors: &[FieldPoly<F>]) -> FieldPoly<F> {
    factors.iter().fold(vec![field.one()], |all, factor| modular::mul(field, &all, factor))
}

/// Appends the factors of `f` that begin with `factors`, up to series in y.
fn lift_all<F: Field>(field: &F, f: Bivariate<F>, factors: &[FieldPoly<F>], lifted: &mut Vec<Bivariate<F>>) {
    if factors.len() == 1 {
        return lifted.push(f);
    }
    let (first, second) = factors.split_at(factors.len() / 2);
    let [g, h] = series::split(field, &f, &product(field, first)).expect("the factors are coprime");
    lift_all(field, g, first, lifted);
    lift_all(field, h, second, lifted);
}

/// `f` and its derivative in x, at a value of x.
fn value_and_slope<F: Field>(field: &F, f: &Bivariate<F>, x: &F::Elem) -> [Vec<F::Elem>; 2] {
    poll(2 * f.len() * f[0].len() * field.cost());
    let [mut value, mut slope] = [(); 2].map(|()| vec![field.zero(); f[0].len()]);
    for row in f.iter().rev() {
        for ((value, slope), c) in value.iter_mut().zip(&mut slope).zip(row) {
            *slope = field.add(&field.mul(slope, x), value);
            *value = field.add(&field.mul(value, x), c);
        }
    }
    [value, slope]
}

/// The series `whole * g' / g` at a value of x, unless `g` vanishes there.
fn logarithmic_derivative<F: Field>(
    field: &F,
    g: &Bivariate<F>,
    whole: &[F::Elem],
    x: &F::Elem,
) -> Option<Vec<F::Elem>> {
    let [value, slope] = value_and_slope(field, g, x);
    let inverse = (!field.is_zero(&value[0])).then(|| field.inverse(&value[0]))?;
    let mut quotient = Vec::with_capacity(value.len());
    for k in 0..value.len() {
        poll(2 * k * field.cost());
        let numerator = field.dot(whole[..=k].iter().zip(slope[..=k].iter().rev()));
        let known = field.dot(quotient.iter().zip(value[..=k].iter().rev()));
        quotient.push(field.mul(&field.sub(&numerator, &known), &inverse));
    }
    Some(quotient)
}

/// Leaves a basis of the solutions that satisfy one more equation.
fn restrict<F: Field>(field: &F, solutions: &mut Vec<Vec<F::Elem>>, equation: &[F::Elem]) {
    poll(2 * solutions.len() * equation.len() * field.cost());
    let mut errors: Vec<F::Elem> =
        solutions.iter().map(|solution| field.dot_slices(solution, equation)).collect();
    let Some(index) = errors.iter().position(|error| !field.is_zero(error)) else { return };
    let (pivot, scale) =
        (solutions.swap_remove(index), field.neg(&field.inverse(&errors.swap_remove(index))));
    for (solution, error) in solutions.iter_mut().zip(&errors) {
        field.add_multiple(solution, &field.mul(error, &scale), &pivot);
    }
}
