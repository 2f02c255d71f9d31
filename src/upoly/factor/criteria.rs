//! Cheap proofs of irreducibility.

use crate::number::{Int, Ratio, primes};
use crate::upoly::ZPoly;

/// The odd primes that Eisenstein's criterion is tried with, beside 2 and the whole content.
const EISENSTEIN_PRIMES: usize = 24;

/// Eisenstein's criterion, for a primitive polynomial or its reverse.
pub(super) fn is_eisenstein(f: &ZPoly) -> bool {
    let (all, n) = (f.coefficients(), f.degree());
    [(&all[..n], &all[0]), (&all[1..], &all[n])].into_iter().any(|(divisible, end)| {
        let content = Int::gcd_of(divisible.iter());
        let candidates = primes::small().take(EISENSTEIN_PRIMES).chain([2]).map(Int::from);
        let is_witness =
            |p: Int| content.is_multiple_of(&p) && !end.is_multiple_of(&(&p * &p)) && p.is_prime();
        !content.is_one() && candidates.chain(content.small().map(Int::from)).any(is_witness)
    })
}

/// Whether `f(x^prime)` is sure to be irreducible for an irreducible f. It is unless a root of f is a power with that
/// exponent in its own field (Capelli), and then so is the root's norm.
pub(super) fn stays_irreducible(f: &ZPoly, prime: usize) -> bool {
    let norm = Ratio::new(f.coefficient(0).clone(), f.leading().clone());
    let is_negative = norm.numerator().is_negative() != (f.degree() % 2 == 1);
    let is_power = |n: Int| n.root(prime as u32).pow(prime as u32) == n;
    (prime == 2 && is_negative) || !is_power(norm.numerator().abs()) || !is_power(norm.denominator().clone())
}
