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
/// Equations from the sums of roots beyond one for each factor. Even modulo 2 they leave few false solutions.
const SPARE_TRACE_TERMS: usize = 8;

/// Products of the coprime, monic `factors` of `f(x, 0)`. Each divides the image of one irreducible factor of `f`,
/// whose rows have `width` terms and are then padded to the precision.
pub(super) fn groups<F: Field>(
    field: &F,
    f: &Bivariate<F>,
    width: usize,
    factors: &[FieldPoly<F>],
    rng: &mut Rng,
) -> Vec<FieldPoly<F>> {
    let lifted = lift_all(field, f, factors);
    let mut solutions = solutions_for_traces(field, f, width, &lifted);
    let mut idle = 0;
    while solutions.len() > 1 && idle < IDLE_POINTS {
        let (x, dimension) = (field.random(rng), solutions.len());
        let [_, whole] = slope_and_value(field, f, &x);
        let at_x =
            |g| scaled_ratio(field, &whole, slope_and_value(field, g, &x).each_ref().map(Vec::as_slice));
        if let Some(sums) = lifted.iter().map(at_x).collect() {
            impose(field, &mut solutions, &sums, width);
        }
        idle = if solutions.len() == dimension { idle + 1 } else { 0 };
    }
    joined(field, factors, &solutions)
}

/// The same from the sums of the roots alone, if those need a far lower precision (Sasaki). They part the factors of
/// most polynomials, but not of one in `x^2`, say.
pub(super) fn groups_by_traces<F: Field>(
    field: &F,
    f: &Bivariate<F>,
    width: usize,
    factors: &[FieldPoly<F>],
) -> Option<Vec<FieldPoly<F>>> {
    let trace_width = trace_width(field, f);
    let precision =
        Some(trace_width + factors.len() + SPARE_TRACE_TERMS).filter(|terms| 2 * terms <= width)?;
    let truncated: Bivariate<F> = f.iter().map(|row| row[..precision].to_vec()).collect();
    let lifted = lift_all(field, &truncated, factors);
    Some(joined(field, factors, &solutions_for_traces(field, &truncated, trace_width, &lifted)))
}

/// The most terms in a factor's sum of roots times the leading coefficient of `f`. No root grows faster in y than the
/// steepest side of the Newton polygon says.
fn trace_width<F: Field>(field: &F, f: &Bivariate<F>) -> usize {
    let len = |row: &[F::Elem]| row.iter().rposition(|c| !field.is_zero(c)).map_or(0, |degree| degree + 1);
    let (leading, lower) = f.split_last().expect("it is not zero");
    let leading = len(leading);
    let slopes =
        lower.iter().rev().zip(1..).map(|(row, distance)| len(row).saturating_sub(leading) / distance);
    leading + slopes.max().unwrap_or(0)
}

/// A basis of the solutions of the equations for x at infinity, a value that every field has.
fn solutions_for_traces<F: Field>(
    field: &F,
    f: &Bivariate<F>,
    width: usize,
    lifted: &[Bivariate<F>],
) -> Vec<Vec<F::Elem>> {
    let unit_vector =
        |i: usize| (0..lifted.len()).map(|j| if i == j { field.one() } else { field.zero() }).collect();
    let mut solutions = (0..lifted.len()).map(unit_vector).collect();
    let traces =
        lifted.iter().map(|g| scaled_ratio(field, &f[f.len() - 1], [&g[g.len() - 2], &g[g.len() - 1]]));
    impose(field, &mut solutions, &traces.collect::<Option<_>>().expect("the degree is kept"), width);
    solutions
}

/// Leaves the solutions that combine the series, one for each factor, to a polynomial of `width` terms.
fn impose<F: Field>(field: &F, solutions: &mut Vec<Vec<F::Elem>>, sums: &Bivariate<F>, width: usize) {
    (width..sums[0].len()).for_each(|k| restrict(field, solutions, &series::column::<F>(sums, k)));
}

/// The products of the factors on which all solutions agree.
fn joined<F: Field>(field: &F, factors: &[FieldPoly<F>], solutions: &[Vec<F::Elem>]) -> Vec<FieldPoly<F>> {
    // For each group, what the solutions are on its members.
    let (mut signatures, mut groups) = (Vec::new(), Vec::<FieldPoly<F>>::new());
    for (i, factor) in factors.iter().enumerate() {
        let signature = series::column::<F>(solutions, i);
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

/// The factors of `f` that begin with `factors`, up to series in y.
fn lift_all<F: Field>(field: &F, f: &Bivariate<F>, factors: &[FieldPoly<F>]) -> Vec<Bivariate<F>> {
    if factors.len() == 1 {
        return vec![f.clone()];
    }
    let (first, second) = factors.split_at(factors.len() / 2);
    let [g, h] = series::split(field, f, &modular::product(field, first)).expect("the factors are coprime");
    let mut lifted = lift_all(field, &g, first);
    lifted.extend(lift_all(field, &h, second));
    lifted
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mpoly::Poly;
    use crate::number::{Ring, WordField};
    use crate::testing::for_all;

    #[test]
    fn no_sum_of_roots_is_longer_than_its_bound() {
        for_all(500, |g| {
            let prime = g.pick(&[2, 3, 101]);
            let (field, ring) = (&WordField::new(prime), &Ring::modular(prime.into()));
            let [p, q] = [(); 2].map(|()| g.poly(2, 6, 7, 7).reduced(ring));
            if p.degree_in(0) == 0 || q.is_zero() {
                return;
            }
            let f = p.times(&q, ring);
            let row = |c: Poly| {
                (0..=c.degree_in(1)).map(|j| field.reduce(c.coefficient(1, j).constant_term())).collect()
            };
            let rows: Bivariate<WordField> = (0..=f.degree_in(0)).map(|i| row(f.coefficient(0, i))).collect();
            let sum = p.coefficient(0, p.degree_in(0) - 1).times(&q.coefficient(0, q.degree_in(0)), ring);
            assert!((sum.degree_in(1) as usize) < trace_width(field, &rows));
        });
    }
}
