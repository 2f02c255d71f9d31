//! The remainder of a polynomial modulo the minimal polynomial of one coordinate.

use crate::budget::{claim_words, limits, poll};
use crate::mpoly::{Builder, Poly, Power, Var, exponent_of};
use crate::number::Int;
use crate::upoly::ZPoly;

/// Up to this degree the remainders of all powers are tabulated, which takes quadratic space.
const TABULATED_MAX_DEGREE: usize = 1 << 9;

/// The remainder modulo `modulus(var)`, times a power of its positive leading coefficient.
pub(super) fn remainder(p: Poly, var: Var, modulus: &ZPoly) -> Poly {
    match p.slot_of(var).map(|slot| (slot, p.table()[slot].degree as usize)) {
        Some((_, degree)) if degree > TABULATED_MAX_DEGREE.max(2 * modulus.degree()) => {
            by_squaring(&p, var, modulus)
        }
        Some((slot, degree)) if degree >= modulus.degree() => by_table(&p, slot, modulus),
        _ => p,
    }
}

fn by_table(p: &Poly, slot: usize, modulus: &ZPoly) -> Poly {
    let (n, degree) = (modulus.degree(), p.table()[slot].degree as usize);
    // Row k is x^(n + k) modulo the polynomial, times the common scale.
    let scale = modulus.leading().pow((degree + 1 - n) as u32);
    claim_words(n * (degree + 1 - n), scale.words());
    let mut rows: Vec<Vec<Int>> = Vec::new();
    let mut row = ZPoly::monomial(scale.clone(), n as u64 - 1).into_coefficients();
    for _ in n..=degree {
        poll(n * row[n - 1].words());
        let quotient = row.pop().expect("n coefficients").div_exact(modulus.leading());
        row.insert(0, Int::ZERO);
        row.iter_mut().zip(modulus.coefficients()).for_each(|(c, m)| c.sub_mul(&quotient, m));
        rows.push(row.clone());
    }
    let mut result = Builder::like(p);
    for (c, monomial) in p.terms() {
        let Some(k) = (exponent_of(monomial, slot) as usize).checked_sub(n) else {
            result.push(c * &scale, monomial.iter().copied());
            continue;
        };
        poll(n * c.words() * scale.words());
        for (factor, exponent) in rows[k].iter().zip(0..) {
            result.push(
                c * factor,
                monomial.iter().map(|&p| if p.slot() == slot { Power::new(slot, exponent) } else { p }),
            );
        }
    }
    result.finish_unsorted()
}

/// With `l` the leading coefficient, `l x` is a root of a monic polynomial, so its powers need no denominator.
fn by_squaring(p: &Poly, var: Var, modulus: &ZPoly) -> Poly {
    let (degree, lead) = (p.degree_in(var), modulus.leading());
    limits::bits(u64::from(degree) * modulus.norm_bits());
    let monic = modulus.dilated(&Int::ONE, lead).into_primitive();
    let power = |exponent: u32| {
        (0..u32::BITS - exponent.leading_zeros()).rev().fold(ZPoly::constant(Int::ONE), |power, bit| {
            let shift = ZPoly::monomial(Int::ONE, (exponent >> bit & 1).into());
            (&(&power * &power) * &shift).pseudo_div_rem(&monic).1
        })
    };
    let terms = p.sparse_coefficients(var).into_iter().map(|(exponent, c)| {
        let reduced = power(exponent).dilated(lead, &Int::ONE).scaled(&lead.pow(degree - exponent));
        &c * &Poly::from_univariate(&reduced, var)
    });
    Poly::sum(terms.collect())
}
