//! An integer that is a machine word until it overflows into GMP.

use std::cmp::Ordering;
use std::fmt;

use rug::Integer;
use rug::ops::{DivRounding, NegAssign, Pow};

use super::{Sign, float, mpz};
use crate::budget::{limits, require};

/// `Big` never holds a value that fits `Small`, so derived equality and hashing are by value.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Int {
    Small(i64),
    Big(Integer),
}

use Int::{Big, Small};

/// GMP cannot be interrupted, so under a budget a larger power is taken one squaring at a time.
const UNPOLLED_POWER_BITS: u64 = 1 << 16;

impl Int {
    pub(crate) const ZERO: Int = Small(0);
    pub(crate) const ONE: Int = Small(1);

    #[inline]
    pub(crate) fn small(&self) -> Option<i64> {
        match self {
            Small(value) => Some(*value),
            Big(_) => None,
        }
    }

    /// Calls `f` with this number as a GMP integer, without allocating.
    #[inline]
    pub(crate) fn with_big<R>(&self, f: impl FnOnce(&Integer) -> R) -> R {
        match self {
            Small(value) => mpz::lend(*value, f),
            Big(value) => f(value),
        }
    }

    #[inline]
    pub(super) fn with_both<R>(&self, other: &Int, f: impl FnOnce(&Integer, &Integer) -> R) -> R {
        self.with_big(|a| other.with_big(|b| f(a, b)))
    }

    /// Changes the number in place as a GMP integer, keeping its buffer.
    #[inline]
    pub(super) fn update_big(&mut self, f: impl FnOnce(&mut Integer)) {
        if let Small(value) = self {
            *self = Big(Integer::from(*value));
        }
        if let Big(value) = self {
            f(value);
            if let Some(word) = as_word(value) {
                *self = Small(word);
            }
        }
    }

    #[inline]
    pub(crate) fn into_big(self) -> Integer {
        match self {
            Small(value) => Integer::from(value),
            Big(value) => value,
        }
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        matches!(self, Small(0))
    }

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        matches!(self, Small(1))
    }

    #[inline]
    pub(crate) fn sign(&self) -> Sign {
        match self {
            Small(value) => value.signum() as Sign,
            Big(value) => value.cmp0() as Sign,
        }
    }

    #[inline]
    pub(crate) fn is_negative(&self) -> bool {
        self.sign() < 0
    }

    #[inline]
    pub(crate) fn negate(&mut self) {
        match self {
            Small(value) if *value != i64::MIN => *value = -*value,
            _ => self.update_big(NegAssign::neg_assign),
        }
    }

    pub(crate) fn abs(&self) -> Int {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The length of the absolute value in bits; 0 for zero.
    #[inline]
    pub(crate) fn bits(&self) -> u64 {
        match self {
            Small(value) => u64::from(64 - value.unsigned_abs().leading_zeros()),
            Big(value) => {
                let limbs = value.as_limbs();
                64 * limbs.len() as u64 - u64::from(limbs[limbs.len() - 1].leading_zeros())
            }
        }
    }

    /// The length in machine words, at least 1: the unit in which work is counted.
    #[inline]
    pub(crate) fn words(&self) -> usize {
        match self {
            Small(_) => 1,
            Big(value) => value.as_limbs().len(),
        }
    }

    /// The exponent of 2 in a nonzero number.
    #[inline]
    pub(crate) fn trailing_zeros(&self) -> u64 {
        match self {
            Small(value) => u64::from(value.trailing_zeros()),
            Big(value) => {
                let limbs = value.as_limbs();
                let zeros = limbs.iter().take_while(|&&limb| limb == 0).count();
                64 * zeros as u64 + u64::from(limbs[zeros].trailing_zeros())
            }
        }
    }

    /// Bit `index` of a non-negative number.
    pub(crate) fn bit(&self, index: u64) -> bool {
        self.with_big(|value| value.get_bit(index as u32))
    }

    /// `self += a * b`.
    #[inline]
    pub(crate) fn add_mul(&mut self, a: &Int, b: &Int) {
        if let (Small(sum), Small(a), Small(b)) = (&*self, a, b) {
            *self = Int::from(i128::from(*sum) + i128::from(*a) * i128::from(*b));
        } else {
            self.add_mul_big(a, b, false);
        }
    }

    /// `self -= a * b`.
    #[inline]
    pub(crate) fn sub_mul(&mut self, a: &Int, b: &Int) {
        if let (Small(sum), Small(a), Small(b)) = (&*self, a, b) {
            *self = Int::from(i128::from(*sum) - i128::from(*a) * i128::from(*b));
        } else {
            self.add_mul_big(a, b, true);
        }
    }

    fn add_mul_big(&mut self, a: &Int, b: &Int, subtract: bool) {
        if a.is_zero() || b.is_zero() {
            return;
        }
        if let Small(value) = self {
            // Room for the product and a carry, so that a run of these allocates once.
            let mut wide = Integer::with_capacity(64 * (a.words() + b.words() + 1));
            rug::Assign::assign(&mut wide, *value);
            *self = Big(wide);
        }
        a.with_both(b, |a, b| self.update_big(|sum| if subtract { *sum -= a * b } else { *sum += a * b }));
    }

    /// The quotient by a nonzero number that is known to divide this one.
    #[inline]
    pub(crate) fn div_exact(&self, divisor: &Int) -> Int {
        match (self, divisor) {
            (Small(a), Small(b)) if *b != -1 => Small(a / b),
            _ => self.with_both(divisor, |a, b| Integer::from(a.div_exact_ref(b))).into(),
        }
    }

    /// The quotient, if `divisor` is nonzero and divides this number.
    #[inline]
    pub(crate) fn checked_div(&self, divisor: &Int) -> Option<Int> {
        match (self, divisor) {
            (_, Small(0)) => None,
            (_, Small(1)) => Some(self.clone()),
            _ => {
                let (quotient, remainder) = self.div_rem(divisor);
                remainder.is_zero().then_some(quotient)
            }
        }
    }

    /// Whether this number is a multiple of `divisor`; only zero is a multiple of zero.
    pub(crate) fn is_multiple_of(&self, divisor: &Int) -> bool {
        match (self, divisor) {
            (Small(a), Small(b)) => a.unsigned_abs().is_multiple_of(b.unsigned_abs()),
            _ => self.with_both(divisor, Integer::is_divisible),
        }
    }

    /// The quotient rounded towards zero, and the remainder.
    #[inline]
    pub(crate) fn div_rem(&self, divisor: &Int) -> (Int, Int) {
        require(!divisor.is_zero(), "division by zero");
        match (self, divisor) {
            (Small(a), Small(b)) if *b != -1 => (Small(a / b), Small(a % b)),
            _ => {
                let (q, r) = self.with_both(divisor, |a, b| <(Integer, Integer)>::from(a.div_rem_ref(b)));
                (q.into(), r.into())
            }
        }
    }

    /// The quotient by a positive number, rounded down.
    pub(crate) fn div_floor(&self, divisor: &Int) -> Int {
        match (self, divisor) {
            (Small(a), Small(b)) => Small(a.div_euclid(*b)),
            _ => self.with_both(divisor, |a, b| Integer::from(DivRounding::div_floor(a, b))).into(),
        }
    }

    /// The residue in `[0, modulus)` for a positive modulus.
    #[inline]
    pub(crate) fn modulo(&self, modulus: &Int) -> Int {
        match (self, modulus) {
            (Small(a), Small(m)) => Small(a.rem_euclid(*m)),
            _ => self.with_both(modulus, |a, m| Integer::from(rug::ops::RemRounding::rem_euc(a, m))).into(),
        }
    }

    /// The residue in `(-modulus/2, modulus/2]` for a positive modulus.
    #[inline]
    pub(crate) fn symmetric_modulo(&self, modulus: &Int) -> Int {
        let (&Small(value), &Small(modulus)) = (self, modulus) else {
            return self.wide_symmetric_modulo(modulus);
        };
        let residue = value.rem_euclid(modulus);
        Small(if residue > modulus / 2 { residue - modulus } else { residue })
    }

    fn wide_symmetric_modulo(&self, modulus: &Int) -> Int {
        if self.bits() + 1 < modulus.bits() {
            return self.clone();
        }
        let residue = self.modulo(modulus);
        let negative = &residue - modulus;
        if residue.cmp_abs(&negative).is_gt() { negative } else { residue }
    }

    pub(crate) fn inverse_modulo(&self, modulus: &Int) -> Option<Int> {
        self.with_both(modulus, |a, m| a.invert_ref(m).map(Integer::from)).map(Int::from)
    }

    pub(crate) fn cmp_abs(&self, other: &Int) -> Ordering {
        match (self, other) {
            (Small(a), Small(b)) => a.unsigned_abs().cmp(&b.unsigned_abs()),
            _ => self.with_both(other, Integer::cmp_abs),
        }
    }

    /// The non-negative greatest common divisor.
    #[inline]
    pub(crate) fn gcd(&self, other: &Int) -> Int {
        match (self, other) {
            (Small(1 | -1), _) | (_, Small(1 | -1)) => Int::ONE,
            (Small(a), Small(b)) => word_gcd(a.unsigned_abs(), b.unsigned_abs()).into(),
            _ => self.with_both(other, |a, b| Integer::from(a.gcd_ref(b))).into(),
        }
    }

    /// The gcd of all the numbers; zero if there are none.
    pub(crate) fn gcd_of<'a>(numbers: impl Iterator<Item = &'a Int> + Clone) -> Int {
        // Starting from the shortest makes each later step one division.
        let mut gcd =
            numbers.clone().filter(|n| !n.is_zero()).min_by_key(|n| n.bits()).map_or(Int::ZERO, Int::abs);
        for number in numbers {
            if gcd.is_one() {
                break;
            }
            crate::budget::poll_wide(8 * number.words() * gcd.words());
            if !number.is_multiple_of(&gcd) {
                gcd = gcd.gcd(number);
            }
        }
        gcd
    }

    /// The non-negative least common multiple.
    pub(crate) fn lcm(&self, other: &Int) -> Int {
        if self.is_zero() { Int::ZERO } else { (&self.div_exact(&self.gcd(other)) * other).abs() }
    }

    #[inline]
    pub(crate) fn pow(&self, exponent: u32) -> Int {
        if let Some(power) = self.small().and_then(|base| base.checked_pow(exponent)) {
            return Small(power);
        }
        limits::bits((self.bits() - 1) * u64::from(exponent));
        if crate::budget::is_active()
            && self.bits() * u64::from(exponent) > UNPOLLED_POWER_BITS
            && exponent > 1
        {
            let root = self.pow(exponent / 2);
            crate::budget::poll(root.words().pow(2));
            let square = &root * &root;
            return if exponent % 2 == 1 { square * self } else { square };
        }
        self.with_big(|base| Integer::from(base.pow(exponent))).into()
    }

    /// The `n`-th root of a non-negative number, rounded down.
    pub(crate) fn root(&self, n: u32) -> Int {
        match self {
            Small(value) if n == 2 => Small(value.isqrt()),
            _ => self.with_big(|value| Integer::from(value.root_ref(n))).into(),
        }
    }

    pub(crate) fn exact_sqrt(&self) -> Option<Int> {
        self.with_big(Integer::is_perfect_square).then(|| self.root(2))
    }

    pub(crate) fn is_prime(&self) -> bool {
        const MILLER_RABIN_ROUNDS: u32 = 25;
        self.with_big(|value| value.is_probably_prime(MILLER_RABIN_ROUNDS) != rug::integer::IsPrime::No)
    }

    /// `(m, e)` such that `m * 2^e` is within a relative 2^-52 of this number, and `|m| <= 2^64`.
    #[inline]
    pub(crate) fn to_f64_exp(&self) -> (f64, i64) {
        match self {
            Small(value) => (*value as f64, 0),
            Big(value) => {
                let limbs = value.as_limbs();
                let (top, spare) = (limbs.len() - 1, limbs[limbs.len() - 1].leading_zeros());
                let below = if top == 0 { 0 } else { limbs[top - 1].unbounded_shr(64 - spare) };
                let magnitude = (limbs[top] << spare | below) as f64;
                (magnitude * f64::from(self.sign()), 64 * top as i64 - i64::from(spare))
            }
        }
    }

    /// This number times `2^scale`, within a relative 2^-52 unless it overflows or underflows.
    #[inline]
    pub(crate) fn scaled_f64(&self, scale: i64) -> f64 {
        let (mantissa, exponent) = self.to_f64_exp();
        float::scale(mantissa, exponent + scale)
    }
}

#[inline]
pub(crate) fn as_word(value: &Integer) -> Option<i64> {
    match *value.as_limbs() {
        [] => Some(0),
        [limb] if value.cmp0().is_gt() => i64::try_from(limb).ok(),
        [limb] => 0i64.checked_sub_unsigned(limb),
        _ => None,
    }
}

/// One division to even out the sizes, then Stein's binary algorithm.
pub(crate) fn word_gcd(a: u64, b: u64) -> u64 {
    let (low, high) = (a.min(b), a.max(b));
    if low == 0 {
        return high;
    }
    let rest = high % low;
    if rest == 0 {
        return low;
    }
    let twos = (low | rest).trailing_zeros();
    let (mut a, mut b) = (low >> low.trailing_zeros(), rest >> rest.trailing_zeros());
    while a != b {
        let difference = a.abs_diff(b);
        (a, b) = (a.min(b), difference >> difference.trailing_zeros());
    }
    a << twos
}

impl Default for Int {
    fn default() -> Int {
        Int::ZERO
    }
}

impl From<Integer> for Int {
    #[inline]
    fn from(value: Integer) -> Int {
        as_word(&value).map_or(Big(value), Small)
    }
}

impl From<&Integer> for Int {
    #[inline]
    fn from(value: &Integer) -> Int {
        as_word(value).map_or_else(|| Big(value.clone()), Small)
    }
}

macro_rules! from_primitive {
    ($($primitive:ty),*) => {$(
        impl From<$primitive> for Int {
            #[inline]
            #[allow(clippy::unnecessary_fallible_conversions)]
            fn from(value: $primitive) -> Int {
                i64::try_from(value).map_or_else(|_| Big(Integer::from(value)), Small)
            }
        }
    )*};
}
from_primitive!(i32, u32, i64, u64, usize, i128);

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Int) -> Ordering {
        match (self, other) {
            (Small(a), Small(b)) => a.cmp(b),
            _ => self.with_both(other, Integer::cmp),
        }
    }
}

impl PartialOrd for Int {
    #[inline]
    fn partial_cmp(&self, other: &Int) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Small(value) => write!(f, "{value}"),
            Big(value) => write!(f, "{value}"),
        }
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
