//! A quick test of whether a polynomial has a real zero. It may not know, but what it says is proved.
//!
//! Real space is connected, so a polynomial that is positive at the origin has no zero just if it is positive
//! everywhere. That is the question which the parts of this module answer.

mod descent;
mod minorant;
mod vertices;

use crate::mpoly::{Order, Poly};
use crate::real::count_roots;

/// Above this degree in a variable, only the tests that look at single terms are tried.
const MAX_DEGREE: u32 = 256;
/// No square is completed that takes more products of terms than this, unless the polynomial is a quadric.
const MAX_TERM_PRODUCTS: usize = 1 << 12;
/// How deeply the questions about factors and leading coefficients may nest.
const MAX_DEPTH: u32 = 3;

/// Whether `p` vanishes at some real point, if that is found out.
pub(crate) fn has_real_zero(p: &Poly) -> Option<bool> {
    is_positive(positive_at_origin(p), MAX_DEPTH).map(|is_positive| !is_positive)
}

fn positive_at_origin(p: &Poly) -> Poly {
    if p.constant_term().is_negative() { -p } else { p.clone() }
}

/// Whether `p` is positive everywhere.
fn is_positive(mut p: Poly, depth: u32) -> Option<bool> {
    loop {
        if p.constant_term().sign() <= 0 {
            return Some(false);
        }
        if p.terms().all(|(c, monomial)| vertices::is_square(c, monomial)) {
            return Some(true);
        }
        // These are decided by completing squares alone.
        let is_quadric = p.total_degree() <= 2;
        if p.table().iter().any(|entry| entry.degree % 2 == 1)
            || !is_quadric && vertices::is_negative_somewhere(&p)
        {
            return Some(false);
        }
        if p.table().len() == 1 {
            return Some(count_roots(p.to_univariate()?, None) == 0);
        }
        if !is_quadric {
            if p.table().iter().any(|entry| entry.degree > MAX_DEGREE) {
                return None;
            }
            if minorant::proves_positive(&p) {
                return Some(true);
            }
            if descent::finds_zero(&p) {
                return Some(false);
            }
            if let Some(answer) = by_factors(&p, depth) {
                return Some(answer);
            }
        }
        p = without_square(&p, is_quadric, depth)?;
    }
}

fn by_factors(p: &Poly, depth: u32) -> Option<bool> {
    let depth = depth.checked_sub(1)?;
    let mut factors = p.irreducible_factors(Order::BY_ID);
    factors.retain(|(factor, _)| !factor.is_constant());
    if let [(_, 1)] = factors[..] {
        return None;
    }
    let mut answer = Some(true);
    for (factor, _) in &factors {
        match is_positive(positive_at_origin(factor), depth) {
            Some(false) => return Some(false),
            Some(true) => {}
            None => answer = None,
        }
    }
    answer
}

/// A polynomial in fewer variables that is positive everywhere just if `p` is: where `a` is positive,
/// `4a (a x^2 + b x + c) = (2a x + b)^2 + 4ac - b^2`.
fn without_square(p: &Poly, is_quadric: bool, depth: u32) -> Option<Poly> {
    p.table().iter().filter(|entry| entry.degree == 2).find_map(|entry| {
        let [c, b, a] = [0, 1, 2].map(|degree| p.coefficient(entry.var, degree));
        if a.as_constant().is_some_and(|a| a.is_negative()) {
            return Some(a);
        }
        let is_cheap = is_quadric || a.len() * c.len() + b.len() * b.len() <= MAX_TERM_PRODUCTS;
        (is_cheap && (a.is_constant() || is_positive(a.clone(), depth.checked_sub(1)?)?)).then(|| {
            let rest = &(&a * &c).scaled(&4.into()) - &(&b * &b);
            if rest.is_zero() { rest } else { rest.div_int(&rest.integer_content()) }
        })
    })
}
