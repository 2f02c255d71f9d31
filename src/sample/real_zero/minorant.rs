//! Positivity from a sum of univariate polynomials that lies below.
//!
//! By the inequality of the means, a monomial `x^a` of degree d is at most `sum (a_i / d) |x_i|^d` in size, and for
//! an odd d, `2 |x|^d <= x^(d - 1) + x^(d + 1)`.

use super::vertices::is_square;
use crate::budget::poll;
use crate::mpoly::{Poly, degree_of};
use crate::number::{Int, Ratio};
use crate::real::range::{over_common_denominator, range};

/// Each minimum is found to within this fraction of the constant term.
const TOLERANCE_BITS: i64 = 40;

/// True only if `p`, whose constant term is positive, is positive everywhere.
pub(super) fn proves_positive(p: &Poly) -> bool {
    let mut least = Ratio::from(p.constant_term().clone());
    let tolerance = least.scaled(-TOLERANCE_BITS);
    separated(p).is_some_and(|parts| {
        parts.iter().all(|part| {
            below_minimum(part, &tolerance).is_some_and(|minimum| {
                least = &least + &minimum;
                least.sign() > 0
            })
        })
    })
}

/// For each variable the coefficients of a polynomial that vanishes at 0. With the constant term of `p`, their sum
/// is at most `p`. `None` if a mixed term outgrows the pure powers.
fn separated(p: &Poly) -> Option<Vec<Vec<Ratio>>> {
    let mut parts: Vec<_> =
        p.table().iter().map(|entry| vec![Ratio::ZERO; entry.degree as usize + 1]).collect();
    for (c, monomial) in p.terms().filter(|(c, monomial)| monomial.len() == 1 || !is_square(c, monomial)) {
        poll(50 * monomial.len() * c.words());
        let degree = degree_of(monomial) as usize;
        for power in monomial {
            let share = match monomial.len() {
                1 => Ratio::new(c.clone(), 2.into()),
                _ => Ratio::new(-(c.abs() * &power.exponent().into()), Int::from(2 * degree)),
            };
            let spread = if monomial.len() == 1 { 0 } else { degree % 2 };
            for index in [degree - spread, degree + spread] {
                let cell = parts[power.slot()].get_mut(index)?;
                *cell = &*cell + &share;
            }
        }
    }
    Some(parts)
}

/// A number just below the least value of a polynomial that vanishes at 0, if it has one.
fn below_minimum(coefficients: &[Ratio], tolerance: &Ratio) -> Option<Ratio> {
    let (f, denominator) = over_common_denominator(coefficients.iter());
    if f.is_zero() {
        return Some(Ratio::ZERO);
    }
    (f.degree() % 2 == 0 && !f.leading().is_negative()).then(|| {
        let radius = f.root_bound(Some(0)).to_ratio();
        &range(&f, &[-&radius, radius], &(tolerance * &denominator))[0] / &denominator
    })
}
