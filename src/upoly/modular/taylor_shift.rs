//! The Taylor shift: by Horner's rule, or by one product where factorials can be inverted (Aho, Steiglitz and Ullman).

use super::arithmetic::{mul, trim};
use crate::budget::poll;
use crate::number::Field;

/// From this many coefficients of the result, the product repays its factorials.
const CONVOLUTION_MIN_LEN: usize = 40;

/// Replaces `f`, which may have zeros on top, by the first `count` coefficients of `f(x + amount)`.
pub(crate) fn shift<F: Field>(field: &F, f: &mut Vec<F::Elem>, amount: &F::Elem, count: usize) {
    let degree = f.iter().rposition(|c| !field.is_zero(c)).unwrap_or(0);
    if count.min(degree) >= CONVOLUTION_MIN_LEN && field.characteristic() > degree.into() {
        *f = by_convolution(field, &f[..=degree], amount);
    } else {
        by_horner(field, f, degree, amount, count);
    }
    f.resize(count, field.zero());
}

fn by_horner<F: Field>(field: &F, f: &mut [F::Elem], degree: usize, amount: &F::Elem, count: usize) {
    for done in 0..count.min(degree) {
        poll(degree * field.cost());
        (done..degree).rev().for_each(|i| f[i] = field.add(&f[i], &field.mul(amount, &f[i + 1])));
    }
}

/// Coefficient k, times k!, is the sum of `f_i i!` times `amount^(i - k) / (i - k)!`.
fn by_convolution<F: Field>(field: &F, f: &[F::Elem], amount: &F::Elem) -> Vec<F::Elem> {
    let (degree, mut factorials) = (f.len() - 1, vec![field.one()]);
    poll(8 * degree * field.cost());
    for i in 1..=degree {
        factorials.push(field.mul(&factorials[i - 1], &field.reduce(&i.into())));
    }
    let mut inverses = factorials.clone();
    field.invert_each(&mut inverses);
    let termwise =
        |a: &[F::Elem], b: &[F::Elem]| a.iter().zip(b).map(|(a, b)| field.mul(a, b)).collect::<Vec<_>>();
    let mut weighted = termwise(f, &factorials);
    weighted.reverse();
    let exponential = termwise(&field.powers_up_to(amount, degree as u32), &inverses);
    let mut product = mul(field, &trim(field, weighted), &trim(field, exponential));
    product.resize(f.len(), field.zero());
    product.reverse();
    termwise(&product, &inverses)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{Rng, WordField};
    use crate::testing::for_all;

    #[test]
    fn both_methods_agree_up_to_the_characteristic() {
        for_all(200, |g| {
            let (field, rng) =
                (WordField::new(g.pick(&[3, 101, 65537, u64::MAX - 58])), &mut Rng::seeded(g.word()));
            let (degree, count) = (g.pick(&[0, 39, 40, 100, 101, 400]), g.pick(&[1, 40, 120, 500]));
            let mut draw = || if g.one_in(4) { 0 } else { field.random(rng) };
            let (amount, mut f) = (draw(), (0..=degree).map(|_| draw()).collect::<Vec<_>>());
            let mut expected = f.clone();
            by_horner(&field, &mut expected, degree, &amount, degree);
            expected.resize(count, 0);
            shift(&field, &mut f, &amount, count);
            assert_eq!(f, expected);
        });
    }
}
