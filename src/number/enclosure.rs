//! Fixed-point ball arithmetic at any precision, for signs that doubles cannot show.

use super::{Dyadic, Int, Ratio, Sign};

/// A real number in `[mid - rad, mid + rad] / 2^precision`. Operands must share their precision.
#[derive(Clone, Debug)]
pub(crate) struct Enclosure {
    pub(crate) mid: Int,
    pub(crate) rad: Int,
    precision: u64,
}

impl Enclosure {
    pub(crate) fn of_int(value: &Int, precision: u64) -> Enclosure {
        Enclosure { mid: value << precision, rad: Int::ZERO, precision }
    }

    pub(crate) fn of_ratio(value: &Ratio, precision: u64) -> Enclosure {
        Enclosure { mid: value.scaled_floor(precision), rad: Int::ONE, precision }
    }

    pub(crate) fn spanning(lo: &Dyadic, hi: &Dyadic, precision: u64) -> Enclosure {
        let mid = lo.scaled_floor(precision as i64);
        Enclosure { rad: hi.scaled_ceil(precision as i64) - &mid, mid, precision }
    }

    pub(crate) fn precision(&self) -> u64 {
        self.precision
    }

    /// The sign of every number in the ball, if they share a nonzero one.
    pub(crate) fn sign(&self) -> Option<Sign> {
        self.mid.cmp_abs(&self.rad).is_gt().then(|| self.mid.sign())
    }

    /// An `e` such that every number in the ball is below `2^e` in size.
    pub(crate) fn magnitude(&self) -> i64 {
        self.mid.bits().max(self.rad.bits()) as i64 + 1 - self.precision as i64
    }

    pub(crate) fn add_assign(&mut self, other: &Enclosure) {
        self.mid += &other.mid;
        self.rad += &other.rad;
    }

    pub(crate) fn minus(mut self, other: &Enclosure) -> Enclosure {
        self.mid -= &other.mid;
        self.rad += &other.rad;
        self
    }

    /// `self += other * factor`, without rounding.
    pub(crate) fn add_multiple(&mut self, other: &Enclosure, factor: &Int) {
        self.mid.add_mul(&other.mid, factor);
        if factor.is_negative() {
            self.rad.sub_mul(&other.rad, factor)
        } else {
            self.rad.add_mul(&other.rad, factor)
        }
    }

    pub(crate) fn mul(&self, other: &Enclosure) -> Enclosure {
        crate::budget::poll(self.mid.words() * other.mid.words());
        let mut mid = &self.mid * &other.mid;
        mid >>= self.precision;
        let mut rad = &self.rad * &other.rad;
        for (center, radius) in [(&self.mid, &other.rad), (&other.mid, &self.rad)] {
            if center.is_negative() { rad.sub_mul(center, radius) } else { rad.add_mul(center, radius) }
        }
        rad >>= self.precision;
        // One unit for each of the two truncations.
        Enclosure { mid, rad: rad + &Int::from(2), precision: self.precision }
    }

    pub(crate) fn pow(&self, exponent: u32) -> Enclosure {
        if exponent == 0 {
            return Enclosure::of_int(&Int::ONE, self.precision);
        }
        (0..exponent.ilog2()).rev().fold(self.clone(), |power, bit| {
            let square = power.mul(&power);
            if exponent >> bit & 1 == 1 { square.mul(self) } else { square }
        })
    }
}
