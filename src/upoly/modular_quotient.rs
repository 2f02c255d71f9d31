//! Exact quotients over the integers from their images modulo primes. They cost a few products, where division by
//! halves costs a logarithmic number of them.

use super::{ZPoly, modular};
use crate::budget::poll;
use crate::number::{Crt, primes};

/// Residues this far below the modulus are likely the true coefficients.
const SETTLED_MARGIN_BITS: u64 = 3;
/// More than one prime is taken from this length of both quotient and divisor.
pub(super) const SEVERAL_PRIMES_MIN_LEN: usize = 2000;
/// Reducing and remaindering take time in the square of the limbs, so taller dividends are left to long division.
const SEVERAL_PRIMES_MAX_BITS: u64 = 6000;

/// The result of [`ZPoly::checked_div`], if the primes show it: by a remainder, or by a quotient that settles.
pub(super) fn checked_div(f: &ZPoly, divisor: &ZPoly) -> Option<Option<ZPoly>> {
    let Some(degree) = f.degree().checked_sub(divisor.degree()) else {
        return Some(f.is_zero().then(ZPoly::default));
    };
    let (terms, height) = (degree.min(divisor.degree()) + 1, f.height_bits());
    let is_long = terms >= SEVERAL_PRIMES_MIN_LEN && height <= SEVERAL_PRIMES_MAX_BITS;
    let mut crt = Crt::new(degree + 1);
    for field in primes::large() {
        poll(f.words() + divisor.words());
        let (dividend, image) = (modular::reduce(&field, f), modular::reduce(&field, divisor));
        (image.len() > divisor.degree()).then_some(())?;
        let mut quotient = if crt.modulus().is_one() {
            let (quotient, remainder) = modular::div_rem(&field, &dividend, &image);
            if !remainder.is_empty() {
                return Some(None);
            }
            quotient
        } else {
            modular::quotient(&field, &dividend, &image)
        };
        let is_first = crt.modulus().is_one();
        quotient.resize(degree + 1, 0);
        crt.add(&field, &quotient);
        let bits = crt.values().iter().map(|c| c.bits()).max().unwrap_or(0);
        // With no remainder the product is congruent to the dividend, and congruent integers of so few bits are equal.
        let product_bits = bits + divisor.height_bits() + u64::from(terms.ilog2()) + 1;
        let is_proved = is_first && product_bits.max(height) + 2 <= crt.modulus_bits();
        if is_proved || bits + SETTLED_MARGIN_BITS < crt.modulus_bits() {
            let quotient = ZPoly::new(crt.values().to_vec());
            return (is_proved || &quotient * divisor == *f).then_some(Some(quotient));
        }
        (is_long && crt.modulus_bits() <= height).then_some(())?;
    }
    None
}
