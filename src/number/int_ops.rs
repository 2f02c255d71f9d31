//! The operators of [`Int`]: a checked word operation, and GMP when that overflows.

use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign};

use rug::Integer;

use super::Int::{self, Small};
use crate::budget::limits;

macro_rules! arithmetic {
    ($Op:ident $op:ident, $OpAssign:ident $op_assign:ident, $checked:ident) => {
        impl $Op<&Int> for &Int {
            type Output = Int;
            #[inline]
            fn $op(self, other: &Int) -> Int {
                #[inline(never)]
                fn wide(a: &Int, b: &Int) -> Int {
                    a.with_both(b, |a, b| Integer::from(a.$op(b))).into()
                }
                match (self, other) {
                    (Small(a), Small(b)) => a.$checked(*b).map_or_else(|| wide(self, other), Small),
                    _ => wide(self, other),
                }
            }
        }

        impl $OpAssign<&Int> for Int {
            #[inline]
            fn $op_assign(&mut self, other: &Int) {
                #[inline(never)]
                fn wide(a: &mut Int, b: &Int) {
                    b.with_big(|b| a.update_big(|a| a.$op_assign(b)));
                }
                match self {
                    Small(_) => *self = (&*self).$op(other),
                    _ => wide(self, other),
                }
            }
        }

        impl $Op<&Int> for Int {
            type Output = Int;
            #[inline]
            fn $op(mut self, other: &Int) -> Int {
                self.$op_assign(other);
                self
            }
        }
    };
}
arithmetic!(Add add, AddAssign add_assign, checked_add);
arithmetic!(Sub sub, SubAssign sub_assign, checked_sub);
arithmetic!(Mul mul, MulAssign mul_assign, checked_mul);

impl Neg for Int {
    type Output = Int;
    #[inline]
    fn neg(mut self) -> Int {
        self.negate();
        self
    }
}

impl Neg for &Int {
    type Output = Int;
    #[inline]
    fn neg(self) -> Int {
        -self.clone()
    }
}

impl Shl<u64> for &Int {
    type Output = Int;
    #[inline]
    fn shl(self, bits: u64) -> Int {
        match self {
            Small(0) => Int::ZERO,
            Small(value) if bits < 64 => Int::from(i128::from(*value) << bits),
            _ => self.with_big(|value| Integer::from(value << limits::bits(bits) as usize)).into(),
        }
    }
}

impl ShlAssign<u64> for Int {
    #[inline]
    fn shl_assign(&mut self, bits: u64) {
        match self {
            Small(_) => *self = &*self << bits,
            _ => self.update_big(|value| *value <<= limits::bits(bits) as usize),
        }
    }
}

/// Rounds down.
impl Shr<u64> for &Int {
    type Output = Int;
    #[inline]
    fn shr(self, bits: u64) -> Int {
        match self {
            Small(value) => Small(value >> bits.min(63)),
            Int::Big(value) => Integer::from(value >> bits as usize).into(),
        }
    }
}

impl ShrAssign<u64> for Int {
    #[inline]
    fn shr_assign(&mut self, bits: u64) {
        match self {
            Small(value) => *value >>= bits.min(63),
            _ => self.update_big(|value| *value >>= bits as usize),
        }
    }
}

impl Int {
    /// This number times `2^exponent`, rounded down.
    #[inline]
    pub(crate) fn scaled(&self, exponent: i64) -> Int {
        if exponent >= 0 { self << exponent.unsigned_abs() } else { self >> exponent.unsigned_abs() }
    }
}
