//! Factoring over a finite field: by degree, and then by the random splitting of Cantor and Zassenhaus.

use super::{FieldPoly, add, gcd, monic, mul, pow_mod, quotient, rem, sub, trim};
use crate::budget::{limits, poll};
use crate::number::{Field, Rng};

/// The irreducible factors of a monic, square-free polynomial.
pub(crate) fn irreducible_factors<F: Field>(field: &F, f: FieldPoly<F>) -> Vec<FieldPoly<F>> {
    let classes = distinct_degree_factors(field, f);
    classes.into_iter().flat_map(|(product, degree)| equal_degree_factors(field, product, degree)).collect()
}

/// For a non-constant polynomial. A repeated factor has at most half the degree, so it is found too.
pub(crate) fn is_irreducible<F: Field>(field: &F, f: &[F::Elem]) -> bool {
    distinct_degree_factors(field, monic(field, f))[0].1 == f.len() - 1
}

/// The distinct monic factors of degree one of a nonzero polynomial (Rabin).
pub(crate) fn linear_factors<F: Field>(field: &F, f: &[F::Elem]) -> Vec<FieldPoly<F>> {
    let f = monic(field, f);
    if f.len() <= 2 {
        return equal_degree_factors(field, f, 1);
    }
    let x = [field.zero(), field.one()];
    let field_equation = sub(field, &pow_mod(field, &x, &field.order(), &f), &x);
    equal_degree_factors(field, gcd(field, f, field_equation), 1)
}

/// For each degree that occurs, the product of the irreducible factors of that degree in a monic, square-free
/// polynomial. Cost: O(n^3) field operations and O(n^2) space.
pub(crate) fn distinct_degree_factors<F: Field>(field: &F, f: FieldPoly<F>) -> Vec<(FieldPoly<F>, usize)> {
    limits::check("degree to factor", f.len() as u64 - 1, limits::MAX_FACTORED_DEGREE);
    let x = vec![field.zero(), field.one()];
    let mut classes = Vec::new();
    let (mut power, mut rest, mut degree) = (x.clone(), f.clone(), 1);
    let mut matrix = Vec::new();
    while 2 * degree < rest.len() {
        power = if degree == 1 {
            pow_mod(field, &x, &field.order(), &f)
        } else {
            if matrix.is_empty() {
                matrix = frobenius_matrix(field, &power, &f);
            }
            let image = matrix.iter().map(|row| {
                poll(row.len() * field.cost());
                field.dot(row.iter().zip(&power))
            });
            trim(field, image.collect())
        };
        let class = gcd(field, sub(field, &power, &x), rest.clone());
        if class.len() > 1 {
            rest = quotient(field, &rest, &class);
            classes.push((class, degree));
        }
        degree += 1;
    }
    if rest.len() > 1 {
        let degree = rest.len() - 1;
        classes.push((rest, degree));
    }
    classes
}

/// The rows of the matrix of `g -> g^q` modulo `f`, given `x^q`.
fn frobenius_matrix<F: Field>(field: &F, x_to_q: &[F::Elem], f: &[F::Elem]) -> Vec<Vec<F::Elem>> {
    let n = f.len() - 1;
    let small_order = field.order().small().map(|q| q as usize).filter(|&q| q < n);
    let mut rows = vec![Vec::new(); n];
    let mut column = vec![field.one()];
    for _ in 0..n {
        for (i, row) in rows.iter_mut().enumerate() {
            row.push(column.get(i).cloned().unwrap_or(field.zero()));
        }
        let next = match small_order {
            Some(q) => [vec![field.zero(); q], column].concat(),
            None => mul(field, &column, x_to_q),
        };
        column = rem(field, &next, f);
    }
    rows
}

/// Splits a monic product of distinct irreducibles that all have this degree.
pub(crate) fn equal_degree_factors<F: Field>(
    field: &F,
    product: FieldPoly<F>,
    degree: usize,
) -> Vec<FieldPoly<F>> {
    let mut rng = Rng::new();
    let (mut factors, mut pending) = (Vec::new(), vec![product]);
    while let Some(f) = pending.pop() {
        if f.len() <= degree + 1 {
            factors.extend((f.len() > 1).then_some(f));
            continue;
        }
        let random = trim(field, (1..f.len()).map(|_| field.random(&mut rng)).collect());
        let part = gcd(field, splitter(field, random, degree, &f), f.clone());
        pending.push(quotient(field, &f, &part));
        pending.push(part);
    }
    factors
}

/// A polynomial in `a` that vanishes modulo about half the factors of `f`: the quadratic character less one,
/// or in characteristic two the trace.
fn splitter<F: Field>(field: &F, a: FieldPoly<F>, degree: usize, f: &[F::Elem]) -> FieldPoly<F> {
    let order = field.order().pow(degree as u32);
    if order.bit(0) {
        return sub(field, &pow_mod(field, &a, &(&order >> 1), f), &[field.one()]);
    }
    (1..order.trailing_zeros())
        .fold(a.clone(), |trace, _| add(field, &rem(field, &mul(field, &trace, &trace), f), &a))
}
