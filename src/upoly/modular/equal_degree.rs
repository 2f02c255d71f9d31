//! Equal-degree factoring by the random splitting of Cantor and Zassenhaus, applied to traces (von zur Gathen and
//! Shoup). A trace is a constant modulo each factor, so one of them serves for as long as it tells factors apart.

use super::arithmetic::{FieldPoly, add, scale, sub, trim};
use super::conjugation::{frobenius_of_x, quadratic_character};
use super::division::quotient;
use super::euclid::gcd;
use super::frobenius::Frobenius;
use super::modulus::Modulus;
use super::quadratic;
use crate::number::{Field, Rng};

/// Splits a monic product of distinct irreducibles that all have this degree.
pub(crate) fn equal_degree_factors<F: Field>(
    field: &F,
    product: FieldPoly<F>,
    degree: usize,
) -> Vec<FieldPoly<F>> {
    let mut rng = Rng::new();
    let (mut factors, mut pending) = (Vec::new(), vec![(product, Vec::new())]);
    while let Some((f, inherited)) = pending.pop() {
        if f.len() <= degree + 1 {
            factors.extend((f.len() > 1).then_some(f));
            continue;
        }
        if let Some(pair) = quadratic::linear_factors(field, &f) {
            factors.extend(pair);
            continue;
        }
        let modulus = Modulus::new(field, &f);
        let mut trace = modulus.reduce(field, inherited);
        while trace.len() <= 1 {
            trace = random_trace(field, &modulus, degree, &mut rng);
        }
        let part = loop {
            let part = gcd(field, f.clone(), splitter(field, &modulus, &trace, &mut rng));
            if 1 < part.len() && part.len() < f.len() {
                break part;
            }
        };
        pending.push((quotient(field, &f, &part), trace.clone()));
        pending.push((part, trace));
    }
    factors
}

/// The sum of `a^(q^k)` for k below `degree`, for a random a. In degree one, x is as good as any.
fn random_trace<F: Field>(field: &F, modulus: &Modulus<F>, degree: usize, rng: &mut Rng) -> FieldPoly<F> {
    if degree == 1 {
        return vec![field.zero(), field.one()];
    }
    let a = trim(field, (0..modulus.degree()).map(|_| field.random(rng)).collect());
    let doublings = degree.ilog2() as usize;
    if Frobenius::prefers_powers(field, modulus.degree(), degree.div_ceil(2 * doublings), 1) {
        return (1..degree)
            .fold(a.clone(), |sum, _| add(field, &a, &modulus.pow(field, &sum, &field.order())));
    }
    // The sum of the first k terms and `x^(q^k)`, as k doubles.
    let (mut sum, mut image, mut k) = (a.clone(), frobenius_of_x(field, modulus), 1);
    let single = Frobenius::new(field, modulus, 1, &image, 2 * degree.count_ones() as usize - 1);
    for bit in (0..doublings).rev() {
        let own = (k > 1).then(|| Frobenius::new(field, modulus, k, &image, 2));
        let leap = own.as_ref().unwrap_or(&single);
        let is_odd = degree >> bit & 1 == 1;
        sum = add(field, &sum, &leap.apply(field, modulus, &sum));
        if is_odd {
            sum = add(field, &a, &single.apply(field, modulus, &sum));
        }
        if bit > 0 {
            image = leap.apply(field, modulus, &image);
            if is_odd {
                image = single.apply(field, modulus, &image);
            }
        }
        k = degree >> bit;
    }
    sum
}

/// Vanishes modulo about half the factors: the quadratic character of a random shift of the trace, less one, or in
/// characteristic two the absolute trace of a random multiple.
fn splitter<F: Field>(field: &F, modulus: &Modulus<F>, trace: &[F::Elem], rng: &mut Rng) -> FieldPoly<F> {
    let (order, random) = (field.order(), field.random(rng));
    if order.bit(0) {
        let shifted = add(field, trace, &[random]);
        return sub(field, &quadratic_character(field, modulus, &shifted), &[field.one()]);
    }
    let a = trim(field, scale(field, trace, &random));
    (1..order.trailing_zeros()).fold(a.clone(), |sum, _| add(field, &modulus.square(field, &sum), &a))
}
