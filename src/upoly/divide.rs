//! Long division, by halves where the operands are long.

use super::multiply::product;
use super::{ZPoly, modular_quotient};
use crate::budget::poll;
use crate::number::{Int, Ring};

/// From this length of both quotient and divisor, products of blocks pay.
const BLOCK_MIN_LEN: usize = 32;
/// Likewise for coefficients of at least so many limbs.
const WIDE_BLOCK_MIN_LEN: usize = 12;
const WIDE_LIMBS: usize = 8;

/// Finds the digits of a long division, and fails at the first that is no integer or too wide.
struct Division<'a> {
    divisor: &'a [Int],
    ring: &'a Ring,
    max_quotient_bits: u64,
}

impl Division<'_> {
    /// Turns all but the first `kept` of the top coefficients of a dividend into the quotient, and updates those.
    fn by_rows(&self, work: &mut [Int], kept: usize) -> Option<()> {
        let (leading, lower) = self.divisor.split_last().expect("the divisor is not zero");
        let words: usize = lower.iter().rev().take(work.len()).map(Int::words).sum();
        for top in (kept..work.len()).rev() {
            let (below, rest) = work.split_at_mut(top);
            let lead = self.ring.reduce(std::mem::take(&mut rest[0]));
            if lead.is_zero() {
                continue;
            }
            rest[0] = self.ring.divide(&lead, leading).filter(|q| q.bits() <= self.max_quotient_bits)?;
            poll(words * rest[0].words());
            for (c, d) in below.iter_mut().rev().zip(lower.iter().rev()) {
                c.sub_mul(&rest[0], d);
            }
        }
        Some(())
    }

    /// Likewise. Cost: O(M(n) log n).
    fn by_halves(&self, work: &mut [Int], kept: usize) -> Option<()> {
        let (len, n) = (work.len().saturating_sub(kept), self.divisor.len() - 1);
        if len.min(n)
            < if self.divisor[n / 2].words() < WIDE_LIMBS { BLOCK_MIN_LEN } else { WIDE_BLOCK_MIN_LEN }
        {
            return self.by_rows(work, kept);
        }
        let (low, high) = work.split_at_mut(if kept > 0 { kept } else { len / 2 });
        self.by_halves(high, 0)?;
        let (reach, digits) = (low.len().min(n), &high[..high.len().min(n)]);
        let top = &self.divisor[n.saturating_sub(reach + digits.len() - 1)..n];
        let terms = product(digits, top);
        low.iter_mut().rev().zip(terms[..top.len()].iter().rev()).for_each(|(c, term)| *c -= term);
        if kept > 0 { Some(()) } else { self.by_halves(low, 0) }
    }
}

impl ZPoly {
    /// Quotient and remainder in `ring`, unless the leading coefficient of the nonzero `divisor` fails to
    /// divide one that is met on the way.
    pub(crate) fn div_rem(&self, divisor: &ZPoly, ring: &Ring) -> Option<(ZPoly, ZPoly)> {
        self.long_division(divisor, ring, u64::MAX)
    }

    /// The quotient over the integers, if the nonzero `divisor` divides this polynomial.
    pub(crate) fn checked_div(&self, divisor: &ZPoly) -> Option<ZPoly> {
        if !self.coefficient(0).is_multiple_of(divisor.coefficient(0)) {
            return None;
        }
        if divisor.degree() >= BLOCK_MIN_LEN
            && let Some(verdict) = modular_quotient::checked_div(self, divisor)
        {
            return verdict;
        }
        // Mignotte's bound on a factor stops a failing division before its numbers explode.
        let bound = self.norm_bits() + self.degree() as u64;
        let (quotient, remainder) = self.long_division(divisor, &Ring::Integers, bound)?;
        remainder.is_zero().then_some(quotient)
    }

    /// The quotient by a known factor, for which the top coefficients suffice.
    pub(crate) fn div_exact(&self, divisor: &ZPoly) -> ZPoly {
        let skipped = divisor.degree().min(self.coefficients().len());
        let mut quotient = self.coefficients()[skipped..].to_vec();
        let division =
            Division { divisor: divisor.coefficients(), ring: &Ring::Integers, max_quotient_bits: u64::MAX };
        division.by_halves(&mut quotient, 0).expect("the divisor is a factor");
        let quotient = ZPoly::new(quotient);
        debug_assert!(crate::budget::suspended(|| &quotient * divisor == *self));
        quotient
    }

    fn long_division(&self, divisor: &ZPoly, ring: &Ring, max_quotient_bits: u64) -> Option<(ZPoly, ZPoly)> {
        let (n, mut work) = (divisor.degree(), self.coefficients().to_vec());
        Division { divisor: divisor.coefficients(), ring, max_quotient_bits }.by_halves(&mut work, n)?;
        let quotient = work.split_off(n.min(work.len()));
        Some((ZPoly::new(quotient), ZPoly::new(work).reduced(ring)))
    }

    /// `(q, r)` with `lc(divisor)^(deg self - deg divisor + 1) * self = q * divisor + r`; `(0, self)` if the
    /// divisor has the higher degree.
    pub(crate) fn pseudo_div_rem(&self, divisor: &ZPoly) -> (ZPoly, ZPoly) {
        let steps = (self.degree() + 1).saturating_sub(divisor.degree());
        let scaled = self.scaled(&divisor.leading().pow(steps as u32));
        scaled.div_rem(divisor, &Ring::Integers).expect("each step has a factor of the leading coefficient")
    }

    pub(crate) fn reduced(self, ring: &Ring) -> ZPoly {
        if ring.is_integers() {
            return self;
        }
        ZPoly::new(self.into_coefficients().into_iter().map(|c| ring.reduce(c)).collect::<Vec<Int>>())
    }
}
