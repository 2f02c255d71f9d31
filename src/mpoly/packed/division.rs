//! Exact division. The remainder lives in a hash table, and only the monomials that the dividend lacks need a
//! heap. A long dividend is taken in bands of keys, so that the table stays in the cache.

use std::collections::BinaryHeap;

use super::accumulator::{Accumulator, TWO_WORD_BITS, ThreeWords, height_bits, inverse, times};
use super::four_words::{FACTOR_BITS, FourWords, SUM_BITS};
use super::products::gallop;
use super::table::Table;
use super::{Packed, Packing};
use crate::budget::{claim_words, poll};
use crate::number::{Int, Ring};

/// Terms of the dividend in a band.
const BAND_TERMS: usize = 1 << 13;

/// A factor is hardly ever this much taller than the product, while an inexact quotient grows without end.
const SUSPICIOUS_GROWTH_BITS: u64 = 1 << 10;

enum Failure {
    Inexact,
    /// The quotient outgrew the accumulator.
    TooWide,
}

/// The quotient over the integers by a nonzero divisor, if it is exact. `limit` is a monomial that all the
/// quotient's must divide; it keeps an inexact division within the layout. `may_be_exact` is asked if the
/// coefficients run away.
pub(super) fn divide<P: Packing>(
    packing: &P,
    dividend: Packed<P>,
    divisor: &Packed<P>,
    limit: Option<&P::Key>,
    may_be_exact: &dyn Fn() -> bool,
) -> Option<Packed<P>> {
    if let [(key, c)] = &divisor[..] {
        poll(10 * dividend.len());
        if c.is_one() && *key == P::Key::default() {
            return Some(dividend);
        }
        let divide = |d: Int| if limit.is_none() { Some(d.div_exact(c)) } else { d.checked_div(c) };
        return dividend
            .into_iter()
            .map(|(m, d)| Some((packing.checked_div(&m, key)?, divide(d)?)))
            .collect();
    }
    let Some((last_key, last)) = dividend.last() else { return Some(dividend) };
    let (divisor_key, divisor_last) = divisor.last()?;
    packing.checked_div(last_key, divisor_key).filter(|_| last.is_multiple_of(divisor_last))?;

    let divisor_bits = height_bits(divisor);
    let lead = &divisor[0].1;
    if divisor_bits < 64 && height_bits(&dividend) < TWO_WORD_BITS {
        let max_bits = (TWO_WORD_BITS - 1 - divisor_bits - u64::from(divisor.len().ilog2())).min(63);
        match long_division(packing, &dividend, divisor, limit, by_integer::<i128>(lead, max_bits)) {
            Err(Failure::TooWide) => {}
            outcome => return outcome.ok(),
        }
    }
    // The quotient is about as tall as the difference of the heights.
    let dividend_bits = height_bits(&dividend);
    if divisor_bits <= FACTOR_BITS && dividend_bits < SUM_BITS.min(divisor_bits + FACTOR_BITS) {
        let max_bits = (SUM_BITS - 1 - divisor_bits - u64::from(divisor.len().ilog2())).min(FACTOR_BITS);
        match long_division(packing, &dividend, divisor, limit, by_integer::<FourWords>(lead, max_bits)) {
            Err(Failure::TooWide) => {}
            outcome => return outcome.ok(),
        }
    }
    let divide =
        |max_bits| long_division(packing, &dividend, divisor, limit, by_integer::<Int>(lead, max_bits));
    match divide(dividend_bits + SUSPICIOUS_GROWTH_BITS) {
        Err(Failure::TooWide) if may_be_exact() => divide(u64::MAX).ok(),
        outcome => outcome.ok(),
    }
}

/// [`divide`] over a prime field.
pub(super) fn divide_in_field<P: Packing>(
    packing: &P,
    dividend: Packed<P>,
    divisor: &Packed<P>,
    limit: Option<&P::Key>,
    ring: &Ring,
) -> Option<Packed<P>> {
    let prime = ring.modulus().expect("the ring is a prime field");
    let inverse = &inverse(&divisor[0].1, ring);
    if let [(key, _)] = &divisor[..] {
        poll(10 * dividend.len());
        let divide = |(m, c)| Some((packing.checked_div(&m, key)?, times(&c, inverse, ring)));
        return dividend.into_iter().map(divide).collect();
    }
    let Some((last_key, _)) = dividend.last() else { return Some(dividend) };
    packing.checked_div(last_key, &divisor.last()?.0)?;
    // A symmetric residue is a bit shorter than the prime.
    let sum_bits = 2 * prime.bits() + u64::from(divisor.len().ilog2());
    let quotient = if sum_bits < TWO_WORD_BITS {
        long_division(packing, &dividend, divisor, limit, by_unit::<i128>(inverse, ring))
    } else if prime.bits() <= 64 {
        long_division(packing, &dividend, divisor, limit, by_unit::<ThreeWords>(inverse, ring))
    } else {
        long_division(packing, &dividend, divisor, limit, by_unit::<Int>(inverse, ring))
    };
    quotient.ok()
}

/// From a coefficient of the remainder to that of the quotient, which may have `max_bits`.
fn by_integer<A: Accumulator>(lead: &Int, max_bits: u64) -> impl Fn(A) -> Result<Int, Failure> {
    move |sum| match sum.into_int() {
        sum if sum.is_zero() => Ok(sum),
        sum => Some(sum.checked_div(lead).ok_or(Failure::Inexact)?)
            .filter(|c| c.bits() <= max_bits)
            .ok_or(Failure::TooWide),
    }
}

fn by_unit<A: Accumulator>(inverse: &Int, ring: &Ring) -> impl Fn(A) -> Result<Int, Failure> {
    move |sum| Ok(times(&sum.into_element(ring), inverse, ring))
}

/// The part of the remainder that lies in the current band.
struct Remainder<P: Packing, A> {
    table: Table<P, A>,
    /// The entries that are not from the dividend.
    extra: BinaryHeap<(P::Key, usize)>,
}

impl<P: Packing, A: Accumulator> Remainder<P, A> {
    /// Adds the products of a term with those of `rest` down to the key `edge`, and returns the others.
    #[inline]
    fn add_row<'a>(
        &mut self,
        key: &P::Key,
        c: &Int,
        rest: &'a [(P::Key, Int)],
        edge: Option<&P::Key>,
    ) -> &'a [(P::Key, Int)] {
        let len = match (edge, rest.first()) {
            (Some(edge), Some(first)) if P::mul(key, &first.0) < *edge => return rest,
            (Some(edge), _) => gallop(rest, |term| P::mul(key, &term.0) >= *edge),
            (None, _) => rest.len(),
        };
        poll(len * c.words().pow(2));
        self.table.reserve(len);
        let known = self.table.entries.len();
        for (other, d) in &rest[..len] {
            let index = self.table.index(P::mul(key, other));
            self.table.entries[index].1.add_product(c, d);
        }
        self.extra
            .extend(self.table.entries.iter().enumerate().skip(known).map(|(i, entry)| (entry.0.clone(), i)));
        &rest[len..]
    }
}

fn long_division<P: Packing, A: Accumulator>(
    packing: &P,
    dividend: &Packed<P>,
    divisor: &Packed<P>,
    limit: Option<&P::Key>,
    divide_by_lead: impl Fn(A) -> Result<Int, Failure>,
) -> Result<Packed<P>, Failure> {
    let lead_key = &divisor[0].0;
    // The negated quotient, and for each of its terms the part of the divisor that is still to be multiplied.
    let mut quotient = Packed::<P>::new();
    let mut rests: Vec<&[(P::Key, Int)]> = Vec::new();
    let bands = dividend.len().div_ceil(BAND_TERMS);
    let mut remainder = Remainder::<P, A> {
        table: Table::with_capacity(dividend.len().min(BAND_TERMS)),
        extra: BinaryHeap::new(),
    };
    for (number, band) in dividend.chunks(BAND_TERMS).enumerate() {
        let edge = (number + 1 < bands).then(|| &band[band.len() - 1].0);
        for (key, c) in band {
            let index = remainder.table.index(key.clone());
            remainder.table.entries[index].1 = A::from_int(c);
        }
        for ((key, c), rest) in quotient.iter().zip(&mut rests) {
            *rest = remainder.add_row(key, c, rest, edge);
        }
        let mut next = 0;
        loop {
            let index = match (band.get(next), remainder.extra.peek()) {
                (Some(own), Some(extra)) if own.0 > extra.0 => (next, next += 1).0,
                (Some(_), None) => (next, next += 1).0,
                (_, Some(&(_, index))) => (index, remainder.extra.pop()).0,
                (None, None) => break,
            };
            let (key, sum) = &mut remainder.table.entries[index];
            let c = -divide_by_lead(std::mem::take(sum))?;
            if c.is_zero() {
                continue;
            }
            let within_limit = |key: &P::Key| limit.is_none_or(|limit| packing.divides(key, limit));
            let key = packing.checked_div(key, lead_key).filter(within_limit).ok_or(Failure::Inexact)?;
            rests.push(remainder.add_row(&key, &c, &divisor[1..], edge));
            claim_words(2 * quotient.len() + remainder.table.entries.len(), 4 + c.words());
            quotient.push((key, c));
        }
        if edge.is_some() {
            remainder.table.clear();
        }
    }
    quotient.iter_mut().for_each(|(_, c)| c.negate());
    Ok(quotient)
}
