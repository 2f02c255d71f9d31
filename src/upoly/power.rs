//! Powers over the integers.

use super::ZPoly;
use crate::budget::{claim, limits, poll};
use crate::number::Int;

/// Miller's recurrence pays while the base has no more limbs than this, nor than a few times the exponent.
const RECURRENCE_MAX_WORDS: u64 = 100;
const RECURRENCE_WORDS_PER_EXPONENT: u64 = 2;

impl ZPoly {
    pub(crate) fn pow(&self, exponent: u64) -> ZPoly {
        let degree = limits::dense_degree((self.degree() as u64).saturating_mul(exponent));
        let terms = self.coefficients().iter().filter(|c| !c.is_zero()).count() as u64;
        let bits =
            (self.height_bits() + u64::from(terms.max(1).ilog2())).saturating_sub(1).saturating_mul(exponent);
        let size = limits::bits(bits).saturating_mul(if terms > 1 { degree as u64 } else { 1 });
        limits::check("estimated bit size of a power", size, limits::MAX_POWER_BITS);
        claim(size_of::<Int>() * degree + size as usize / 8);
        let words = self.words() as u64 + terms - self.coefficients().len() as u64;
        if terms > 1
            && exponent > 3
            && words <= RECURRENCE_MAX_WORDS.min(RECURRENCE_WORDS_PER_EXPONENT * exponent)
        {
            return self.pow_by_recurrence(exponent as usize);
        }
        self.pow_by_squaring(exponent, |f| f)
    }

    /// Applies `reduce` to each product.
    pub(super) fn pow_by_squaring(&self, exponent: u64, reduce: impl Fn(ZPoly) -> ZPoly) -> ZPoly {
        (0..64 - exponent.leading_zeros()).rev().fold(reduce(ZPoly::constant(Int::ONE)), |power, bit| {
            let square = reduce(&power * &power);
            if exponent >> bit & 1 == 1 { reduce(&square * self) } else { square }
        })
    }

    /// The power p of f satisfies `f p' = exponent f' p` (J. C. P. Miller). Cost: for each coefficient, one short product
    /// for each term of f.
    fn pow_by_recurrence(&self, exponent: usize) -> ZPoly {
        let (valuation, len) = (self.valuation(), self.degree() * exponent + 1);
        let f = &self.coefficients()[valuation..];
        let terms: Vec<(usize, &Int)> = f.iter().enumerate().skip(1).filter(|(_, c)| !c.is_zero()).collect();
        let mut power = vec![Int::ZERO; valuation * exponent];
        power.push(f[0].pow(exponent as u32));
        for k in 1..len - valuation * exponent {
            let mut sum = Int::ZERO;
            for &(i, c) in terms.iter().take_while(|term| term.0 <= k) {
                sum.add_mul(&(c * &((i * (exponent + 1)) as i64 - k as i64).into()), &power[power.len() - i]);
            }
            poll(sum.words() * terms.len() * f[0].words());
            power.push(sum.div_exact(&(&f[0] * &k.into())));
        }
        ZPoly::new(power)
    }
}
