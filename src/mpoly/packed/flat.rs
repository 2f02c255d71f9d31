//! Products that fill a fair part of the box of their degrees. Each monomial of the box has a number, and the sums
//! are taken in an array, for one band of those numbers at a time. Nothing is hashed or sorted.

use super::accumulator::{ONE_WORD_BITS, TWO_WORD_BITS, ThreeWords, WordAccumulator};
use crate::budget::{claim_words, poll, poll_wide};
use crate::mpoly::builder::JointTable;
use crate::mpoly::{Builder, Poly, Power};
use crate::number::Ring;

/// So that the array stays in the cache.
const BAND_CELLS: usize = 1 << 14;
/// Passing over an empty cell takes about this part of the time of hashing and sorting a product.
const MAX_CELLS_PER_PRODUCT: usize = 8;
const MIN_PRODUCTS: usize = 1 << 12;

/// The number of each monomial, falling, with its coefficient.
type Terms = Vec<(usize, i64)>;

/// The product, if the coefficients are words and the box is small enough for this method to be the quickest.
pub(super) fn multiply(long: &Poly, short: &Poly, joint: &JointTable, ring: &Ring) -> Option<Poly> {
    let products = Some(long.len() * short.len()).filter(|&count| count >= MIN_PRODUCTS)?;
    let (mut strides, mut cells) = (Vec::new(), 1usize);
    for [m, n] in &joint.degrees {
        strides.push(cells);
        cells = cells
            .checked_mul((m + n) as usize + 1)
            .filter(|&cells| cells <= MAX_CELLS_PER_PRODUCT * products)?;
    }
    let terms = [numbered(long, &joint.slots[0], &strides)?, numbered(short, &joint.slots[1], &strides)?];
    let product = Builder::new(joint.vars.iter().copied());
    Some(match long.height_bits() + short.height_bits() + u64::from(short.len().ilog2()) {
        ..ONE_WORD_BITS => by_bands::<i64>(terms, &strides, ring, product),
        ONE_WORD_BITS..TWO_WORD_BITS => by_bands::<i128>(terms, &strides, ring, product),
        _ => by_bands::<ThreeWords>(terms, &strides, ring, product),
    })
}

fn numbered(p: &Poly, slots: &[u32], strides: &[usize]) -> Option<Terms> {
    let offset = |power: &Power| strides[slots[power.slot()] as usize] * power.exponent() as usize;
    p.terms().map(|(c, monomial)| Some((monomial.iter().map(offset).sum(), c.small()?))).collect()
}

fn by_bands<A: WordAccumulator>(
    [long, short]: [Terms; 2],
    strides: &[usize],
    ring: &Ring,
    mut product: Builder,
) -> Poly {
    // For each term of the short factor, those of the long one that it has yet to meet.
    let mut rests = vec![&long[..]; short.len()];
    let (mut end, mut found) = (long[0].0 + short[0].0 + 1, 0);
    let mut sums = vec![A::default(); end.min(BAND_CELLS)];
    let mut digits = Digits::new(strides);
    while end > 0 {
        let start = end.saturating_sub(BAND_CELLS);
        poll(end - start + short.len());
        for (&(offset, c), rest) in short.iter().zip(&mut rests) {
            let mut met = 0;
            for &(number, d) in rest.iter().take_while(|term| offset + term.0 >= start) {
                sums[offset + number - start].add_words(c, d);
                met += 1;
            }
            poll_wide(met);
            *rest = &rest[met..];
        }
        for (cell, sum) in
            sums[..end - start].iter_mut().enumerate().rev().filter(|(_, sum)| **sum != A::default())
        {
            product.push_slice(std::mem::take(sum).into_element(ring), digits.powers(start + cell));
            found += 1;
        }
        claim_words(2 * found, 3 + strides.len());
        end = start;
    }
    product.finish()
}

/// Turns falling numbers back into monomials. Neighbours differ in the lowest variable alone, and need no division.
struct Digits<'a> {
    strides: &'a [usize],
    /// Those of the last monomial, with one for its lowest variable even if the exponent is zero.
    powers: Vec<Power>,
    /// Its number without that variable.
    base: usize,
}

impl<'a> Digits<'a> {
    fn new(strides: &'a [usize]) -> Self {
        Digits { strides, powers: Vec::new(), base: usize::MAX }
    }

    #[inline]
    fn powers(&mut self, number: usize) -> &[Power] {
        if number < self.base {
            self.start_line(number);
        }
        let (last, exponent) = (self.powers.len() - 1, (number - self.base) as u32);
        self.powers[last] = Power::new(0, exponent);
        &self.powers[..last + usize::from(exponent > 0)]
    }

    fn start_line(&mut self, number: usize) {
        let mut rest = number;
        self.powers.clear();
        for (slot, &stride) in self.strides.iter().enumerate().skip(1).rev() {
            self.powers.extend((rest >= stride).then(|| Power::new(slot, (rest / stride) as u32)));
            rest %= stride;
        }
        self.powers.push(Power::new(0, 0));
        self.base = number - rest;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::field_tests::any_prime;
    use crate::testing::for_all;

    #[test]
    fn a_product_by_bands_is_the_sum_of_its_rows() {
        for_all(60, |g| {
            let ring = &if g.one_in(2) { Ring::Integers } else { Ring::modular(any_prime(g)) };
            let ((vars, degree), bits) =
                (g.pick(&[(1, 20_000), (2, 100), (3, 15), (5, 3)]), g.pick(&[1, 28, 31, 60, 63]));
            let [p, q] = [900, 400].map(|terms| g.poly(vars, degree, terms, bits).reduced(ring));
            let Some(product) = multiply(&p, &q, &JointTable::new(&p, &q), ring) else {
                return assert!(p.height_bits().max(q.height_bits()) > 63 || q.len() < 250);
            };
            let row = |(c, monomial): (&_, &[Power])| {
                let mut term = Builder::new(q.vars());
                term.push(Clone::clone(c), monomial.iter().copied());
                &p * &term.finish()
            };
            assert!(product.is_well_formed(ring));
            assert_eq!(product, Poly::sum(q.terms().map(row).collect()).reduced(ring));
        });
    }
}
