//! Cyclotomic factors, which have very many factors modulo every prime, and are cheap to find directly.

use crate::budget::poll;
use crate::number::{Int, WordField};
use crate::upoly::{ZPoly, modular};

/// Any prime serves, since a candidate is confirmed by division.
const FIELD: WordField = WordField::new((1 << 31) - 1);

/// `n / phi(n)` is below this for all n under 2 * 10^8.
const MAX_ORDER_PER_DEGREE: usize = 6;

/// The cyclotomic factors of a primitive, square-free polynomial, and their cofactor.
pub(super) fn split_off(f: &ZPoly) -> (Vec<ZPoly>, ZPoly) {
    // Each is its own reverse, up to sign.
    let mut common = modular::gcd(&FIELD, modular::reduce(&FIELD, f), modular::reduce(&FIELD, &f.reversed()));
    let (mut factors, mut rest, mut order) = (Vec::new(), f.clone(), 1);
    while order <= MAX_ORDER_PER_DEGREE * (common.len() - 1) {
        let primes = prime_divisors(order);
        let degree = primes.iter().fold(order, |degree, p| degree / p * (p - 1));
        if degree < common.len() && vanishes_at_order(&common, order, &primes) {
            let factor = cyclotomic(order, degree, &primes);
            if let Some(cofactor) = rest.checked_div(&factor) {
                (common, rest) =
                    (modular::quotient(&FIELD, &common, &modular::reduce(&FIELD, &factor)), cofactor);
                factors.push(factor);
            }
        }
        order += 1;
    }
    (factors, rest)
}

/// The distinct ones, ascending.
pub(super) fn prime_divisors(mut n: usize) -> Vec<usize> {
    let (mut primes, mut p) = (Vec::new(), 2);
    while p * p <= n {
        if n.is_multiple_of(p) {
            primes.push(p);
        }
        while n.is_multiple_of(p) {
            n /= p;
        }
        p += 1;
    }
    primes.extend((n > 1).then_some(n));
    primes
}

/// Whether `f` times all the `x^(order/p) - 1` is a multiple of `x^order - 1`. Most fail at the first coefficient.
fn vanishes_at_order(f: &[u64], order: usize, primes: &[usize]) -> bool {
    let coefficient = |k: usize| {
        poll((f.len() / order + 1) << primes.len());
        (0..1usize << primes.len()).fold(0, |total, subset| {
            let shift: usize =
                (0..primes.len()).filter(|i| subset >> i & 1 == 1).map(|i| order / primes[i]).sum();
            let sum = f.iter().skip((k + shift) % order).step_by(order).fold(0, |sum, &c| FIELD.plus(sum, c));
            if subset.count_ones() % 2 == 0 { FIELD.plus(total, sum) } else { FIELD.minus(total, sum) }
        })
    };
    (0..order).all(|k| coefficient(k) == 0)
}

/// The product of the series `(1 - x^(order/d))^mu(d)` over the square-free divisors d.
fn cyclotomic(order: usize, degree: usize, primes: &[usize]) -> ZPoly {
    let mut series = vec![Int::ZERO; degree + 1];
    series[0] = Int::ONE;
    for subset in 0..1usize << primes.len() {
        poll(degree);
        let step = (0..primes.len()).filter(|i| subset >> i & 1 == 1).fold(order, |step, i| step / primes[i]);
        if subset.count_ones() % 2 == 0 {
            (step..=degree).rev().for_each(|k| series[k] = &series[k] - &series[k - step]);
        } else {
            (step..=degree).for_each(|k| series[k] = &series[k] + &series[k - step]);
        }
    }
    ZPoly::new(series).into_primitive()
}
