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
    let mut impose = |sums: &Bivariate<F>| {
        (width..f[0].len()).for_each(|k| restrict(field, &mut solutions, &series::column::<F>(sums, k)));
        solutions.len()
    };
    // The first value of x is infinity, which every field has.
    let traces =
        lifted.iter().map(|g| scaled_ratio(field, &f[f.len() - 1], [&g[g.len() - 2], &g[g.len() - 1]]));
    let (mut dimension, mut idle) = (impose(&traces.collect::<Option<_>>().expect("the degree is kept")), 0);
    while dimension > 1 && idle < IDLE_POINTS {
        let x = field.random(rng);
        let [_, whole] = slope_and_value(field, f, &x);
        let at_x =
            |g| scaled_ratio(field, &whole, slope_and_value(field, g, &x).each_ref().map(Vec::as_slice));
        let left = lifted.iter().map(at_x).collect::<Option<_>>().map_or(dimension, |sums| impose(&sums));
        (idle, dimension) = (if left == dimension { idle + 1 } else { 0 }, left);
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

/// Appends the factors of `f` that begin with `factors`, up to series in y.
fn lift_all<F: Field>(field: &F, f: Bivariate<F>, factors: &[FieldPoly<F>], lifted: &mut Vec<Bivariate<F>>) {
    if factors.len() == 1 {
        return lifted.push(f);
    }
    let (first, second) = factors.split_at(factors.len() / 2);
    let [g, h] = series::split(field, &f, &modular::product(field, first)).expect("the factors are coprime");
    lift_all(field, g, first, lifted);
    lift_all(field, h, second, lifted);
}

/// The derivative in x and `f` itself, at a value of x.
fn slope_and_value<F: Field>(field: &F, f: &Bivariate<F>, x: &F::Elem) -> [Vec<F::Elem>; 2] {
    poll(2 * f.len() * f[0].len() * field.cost());
    let [mut value, mut slope] = [(); 2].map(|()| vec![field.zero(); f[0].len()]);
    for row in f.iter().rev() {
        for ((value, slope), c) in value.iter_mut().zip(&mut slope).zip(row) {
            *slope = field.add(&field.mul(slope, x), value);
            *value = field.add(&field.mul(value, x), c);
        }
    }
    [slope, value]
}

/// The series `scale * above / below`, unless `below` has no inverse.
fn scaled_ratio<F: Field>(
    field: &F,
    scale: &[F::Elem],
    [above, below]: [&[F::Elem]; 2],
) -> Option<Vec<F::Elem>> {
    let inverse = (!field.is_zero(&below[0])).then(|| field.inverse(&below[0]))?;
    let mut quotient = Vec::with_capacity(below.len());
    for k in 0..below.len() {
        poll(2 * k * field.cost());
        let numerator = field.dot(scale[..=k].iter().zip(above[..=k].iter().rev()));
        let known = field.dot(quotient.iter().zip(below[..=k].iter().rev()));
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
