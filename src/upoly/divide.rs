//! Long division.

use super::ZPoly;
use crate::budget::poll;
use crate::number::{Int, Ring};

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
        // Mignotte's bound on a factor stops a failing division before its numbers explode.
        let bound = self.norm_bits() + self.degree() as u64;
        let (quotient, remainder) = self.long_division(divisor, &Ring::Integers, bound)?;
        remainder.is_zero().then_some(quotient)
    }

    pub(crate) fn div_exact(&self, divisor: &ZPoly) -> ZPoly {
        self.checked_div(divisor).expect("the divisor is a factor")
    }

    fn long_division(&self, divisor: &ZPoly, ring: &Ring, max_quotient_bits: u64) -> Option<(ZPoly, ZPoly)> {
        let (n, words) = (divisor.degree(), divisor.words());
        let mut work = self.coefficients().to_vec();
        for top in (n..work.len()).rev() {
            let (below, rest) = work.split_at_mut(top);
            let lead = ring.reduce(std::mem::take(&mut rest[0]));
            if lead.is_zero() {
                continue;
            }
            rest[0] = ring.divide(&lead, divisor.leading()).filter(|q| q.bits() <= max_quotient_bits)?;
            poll(words * rest[0].words());
            for (c, d) in below[top - n..].iter_mut().zip(divisor.coefficients()) {
                c.sub_mul(&rest[0], d);
            }
        }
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
