//! Telling rational roots from irrational ones.

use super::{Bracket, refine};
use crate::number::{Approx, Int, Ratio};
use crate::upoly::ZPoly;

/// A polynomial has no root modulo a random prime with probability about 1/e. The product fits 32 bits.
const SIEVE_PRIMES: [u32; 9] = [2, 3, 5, 7, 11, 13, 17, 19, 23];

/// False if some small prime shows that `f` has no rational root.
pub(crate) fn may_have_rational_root(f: &ZPoly) -> bool {
    let product: u32 = SIEVE_PRIMES.iter().product();
    let residue = |c: &Int| c.with_big(|c| c.mod_u(product));
    let residues: Vec<u32> = f.coefficients().iter().map(residue).collect();
    SIEVE_PRIMES.iter().all(|&p| {
        // On the units, x^(p - 1) is 1.
        let mut folded = [0u32; SIEVE_PRIMES[SIEVE_PRIMES.len() - 1] as usize];
        let folded = &mut folded[..residues.len().min(p as usize - 1)];
        for chunk in residues.chunks(p as usize - 1) {
            folded.iter_mut().zip(chunk).for_each(|(sum, c)| *sum = (*sum + c) % p);
        }
        // A root at zero or at infinity counts too.
        residues[0].is_multiple_of(p)
            || residues[f.degree()].is_multiple_of(p)
            || (1..p).any(|x| folded.iter().rev().fold(0, |value, c| (value * x + c) % p) == 0)
    })
}

/// The root in `bracket`, if it is rational; `approx` is a ball around it, if one is known. The denominator of
/// such a root divides the leading coefficient, which leaves one candidate.
pub(crate) fn rational_root(f: &ZPoly, bracket: &Bracket, approx: Option<Approx>) -> Option<Ratio> {
    let leading = f.leading();
    let multiple = approx.map(|root| root * leading.into());
    if multiple.is_some_and(|multiple| multiple.floor().is_some()) {
        return None;
    }
    let numerator = match multiple {
        Some(Approx { mid, rad }) if rad < 0.25 => Int::from((mid + 0.5f64.copysign(mid)) as i64),
        _ => {
            let mut narrow = approx.map_or_else(|| bracket.clone(), |approx| bracket.narrowed_to(approx));
            if let Some(root) = refine(f, &mut narrow, leading.bits() as i64) {
                return Some(root.into());
            }
            (&narrow.hi * &leading.clone().into()).scaled_ceil(0) - &Int::ONE
        }
    };
    let candidate = Ratio::new(numerator, leading.clone());
    let is_root = f.coefficient(0).is_multiple_of(candidate.numerator())
        && bracket.contains(&candidate)
        && f.sign_at(&candidate) == 0;
    is_root.then_some(candidate)
}
