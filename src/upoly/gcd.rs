//! The gcd over the integers: modular, unless an evaluation gives it.

use super::{ZPoly, modular_gcd};
use crate::budget::{is_active, poll};
use crate::number::{Int, kronecker, word_gcd};

/// From this degree and up to this height, one gcd of long integers beats the modular images.
const HEURISTIC_MIN_DEGREE: usize = 48;
const HEURISTIC_MAX_BITS: u64 = 128;
/// Room for a chance common factor of the cofactors' values, in each try. The gcd is usually well below the operands'
/// height, which leaves more.
const HEURISTIC_SPARE_BITS: [u64; 2] = [3, 14];
/// GMP cannot be interrupted, so under a budget its gcd is taken of no more bits than this (some tens of milliseconds).
const UNINTERRUPTED_BITS: usize = 1 << 20;

impl ZPoly {
    /// The gcd, with a positive leading coefficient.
    pub(crate) fn gcd(&self, other: &ZPoly) -> ZPoly {
        self.primitive_gcd(other).scaled(&self.content().gcd(&other.content()))
    }

    /// The gcd over the rationals, as a primitive polynomial.
    pub(crate) fn primitive_gcd(&self, other: &ZPoly) -> ZPoly {
        if self.is_zero() || other.is_zero() {
            return (self + other).into_primitive();
        }
        self.common_factor(other).map_or_else(|| ZPoly::constant(Int::ONE), |[gcd, ..]| gcd)
    }

    /// The primitive gcd of nonzero polynomials and both quotients by it, unless they are coprime.
    pub(super) fn common_factor(&self, other: &ZPoly) -> Option<[ZPoly; 3]> {
        if self.degree().min(other.degree()) >= HEURISTIC_MIN_DEGREE {
            let stride = word_gcd(self.stride() as u64, other.stride() as u64) as usize;
            if stride > 1 {
                let found = self.deflated(stride).common_factor(&other.deflated(stride))?;
                return Some(found.map(|f| f.inflated(stride as u64)));
            }
            let candidates =
                HEURISTIC_SPARE_BITS.into_iter().map_while(|bits| self.gcd_of_values(other, bits));
            for candidate in candidates {
                if candidate.degree() == 0 {
                    return None;
                }
                if let Some(found) = self.with_quotients(other, candidate) {
                    return Some(found);
                }
            }
        }
        modular_gcd::common_factor(self, other).unwrap_or_else(|| {
            self.with_quotients(other, Some(self.gcd_by_remainders(other)).filter(|gcd| gcd.degree() > 0)?)
        })
    }

    /// `None` unless the candidate divides both.
    pub(super) fn with_quotients(&self, other: &ZPoly, candidate: ZPoly) -> Option<[ZPoly; 3]> {
        let (own, others) = (self.checked_div(&candidate)?, other.checked_div(&candidate)?);
        Some([candidate, own, others])
    }

    /// Reads a candidate off the gcd of two values (Char, Geddes and Gonnet). The point is above twice the height, so one
    /// that divides both is the greatest.
    fn gcd_of_values(&self, other: &ZPoly, spare_bits: u64) -> Option<ZPoly> {
        let height =
            Some(self.height_bits().max(other.height_bits())).filter(|&bits| bits <= HEURISTIC_MAX_BITS)?;
        let width = (height + spare_bits) as usize;
        let bits = width * self.degree().max(other.degree());
        if bits > UNINTERRUPTED_BITS && is_active() {
            return None;
        }
        poll(bits * bits.isqrt() / 64);
        let [f, g] = [self, other].map(|f| f.clone().into_primitive());
        Some(ZPoly::new(kronecker::gcd_of_values(f.coefficients(), g.coefficients(), width)).into_primitive())
    }

    /// The primitive remainder sequence, which needs no primes.
    fn gcd_by_remainders(&self, other: &ZPoly) -> ZPoly {
        let (mut f, mut g) = (self.clone(), other.clone());
        while !g.is_zero() {
            (g, f) = (f.pseudo_div_rem(&g).1.into_primitive(), g);
        }
        f.into_primitive()
    }
}
