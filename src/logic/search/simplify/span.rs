//! Intervals of doubles, rounded outwards in any rounding mode. Exact results stay exact, so open ends prove strict
//! inequalities.

use std::ops::{Add, Mul, Neg};

use crate::number::{Approx, Int, Sign};
use crate::real::Condition;

/// An upper end. An infinite one is open. A lower end is kept as the upper end of the negated interval.
#[derive(Clone, Copy, PartialEq, PartialOrd, Debug)]
struct End {
    value: f64,
    is_closed: bool,
}

impl End {
    const INFINITE: End = End { value: f64::INFINITY, is_closed: false };

    fn rounded(value: f64, is_exact: bool, is_closed: bool) -> End {
        match value {
            _ if value.is_nan() => End::INFINITE,
            _ if is_exact && value.is_finite() => End { value, is_closed },
            _ => End { value: value.next_up(), is_closed: false },
        }
    }

    fn opposite(self) -> End {
        End { value: -self.value, ..self }
    }

    fn plus(self, other: End) -> End {
        let sum = self.value + other.value;
        let is_exact = sum - self.value == other.value && sum - other.value == self.value;
        End::rounded(sum, is_exact, self.is_closed && other.is_closed)
    }

    fn times(self, other: End) -> End {
        if self.value == 0.0 || other.value == 0.0 {
            return End {
                value: 0.0,
                is_closed: [self, other].iter().any(|end| end.value == 0.0 && end.is_closed),
            };
        }
        let product = self.value * other.value;
        let is_exact = is_short(product)
            && significant_bits(self.value) + significant_bits(other.value) <= f64::MANTISSA_DIGITS;
        End::rounded(product, is_exact, self.is_closed && other.is_closed)
    }

    fn max(self, other: End) -> End {
        if other > self { other } else { self }
    }
}

/// Whether it has neither overflowed nor underflowed.
fn is_short(x: f64) -> bool {
    x.is_normal() && x.abs() < f64::MAX
}

fn significant_bits(x: f64) -> u32 {
    f64::MANTISSA_DIGITS - x.to_bits().trailing_zeros().min(f64::MANTISSA_DIGITS - 1)
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub(crate) struct Span {
    below: End,
    above: End,
}

impl Span {
    pub(crate) const ALL: Span = Span { below: End::INFINITE, above: End::INFINITE };

    pub(crate) fn point(value: f64) -> Span {
        let end = End { value, is_closed: true };
        Span { below: end.opposite(), above: end }
    }

    pub(super) fn around(n: &Int) -> Span {
        if let Some(word) = n.small().filter(|_| n.bits() <= u64::from(f64::MANTISSA_DIGITS)) {
            return Span::point(word as f64);
        }
        let Approx { mid, rad } = n.into();
        Span { below: End::rounded(rad - mid, false, false), above: End::rounded(rad + mid, false, false) }
    }

    /// The least interval with all the numbers that meet the condition.
    pub(super) fn meeting(condition: Condition) -> Span {
        let end = |sign| {
            if condition.holds(sign) {
                End::INFINITE
            } else {
                End { value: 0.0, is_closed: condition.holds(0) }
            }
        };
        Span { below: end(-1), above: end(1) }
    }

    pub(crate) fn ends(self) -> (f64, f64) {
        (-self.below.value, self.above.value)
    }

    pub(crate) fn intersection(self, other: Span) -> Option<Span> {
        let least = |a: End, b: End| if a < b { a } else { b };
        let (below, above) = (least(self.below, other.below), least(self.above, other.above));
        let is_empty = -below.value > above.value
            || -below.value == above.value && !(below.is_closed && above.is_closed);
        (!is_empty).then_some(Span { below, above })
    }

    pub(crate) fn has_sign(self, sign: Sign) -> bool {
        match sign {
            0 => self.intersection(Span::point(0.0)).is_some(),
            _ => (if sign < 0 { self.below } else { self.above }).value > 0.0,
        }
    }

    pub(super) fn pow(self, exponent: u32) -> Span {
        match exponent {
            1 => self,
            _ if exponent % 2 == 1 => self * self.pow(exponent - 1),
            _ => {
                let size = self.abs();
                (size * size).pow(exponent / 2)
            }
        }
    }

    fn abs(self) -> Span {
        match (self.has_sign(-1), self.has_sign(1)) {
            (true, true) => Span { above: self.above.max(self.below), ..Span::point(0.0) },
            (true, false) => -self,
            _ => self,
        }
    }

    /// The inverses, unless it holds zero.
    pub(super) fn inverse(self) -> Option<Span> {
        if self.has_sign(-1) {
            return (!self.has_sign(0)).then(|| (-self).inverse()).flatten().map(Span::neg);
        }
        let invert = |end: End| match end.value {
            0.0 => End::INFINITE,
            f64::INFINITY => End { value: 0.0, is_closed: false },
            value => End::rounded(
                -1.0 / value,
                significant_bits(value) == 1 && is_short(value) && is_short(1.0 / value),
                end.is_closed,
            ),
        };
        (!self.has_sign(0)).then(|| Span { below: invert(self.above), above: invert(self.below) })
    }

    /// The part of it whose squares can lie in `squares`.
    pub(super) fn with_square_in(self, squares: Span) -> Option<Span> {
        let squares = squares.intersection(Span::meeting(Condition::GreaterOrEqual))?;
        let root = |end: End| {
            let root = end.value.abs().sqrt();
            let is_exact = root == 0.0 || Span::point(root).pow(2) == Span::point(end.value.abs());
            End::rounded(root.copysign(end.value), is_exact, end.is_closed)
        };
        let positive = Span { below: root(squares.below), above: root(squares.above) };
        match (self.intersection(-positive), self.intersection(positive)) {
            (Some(left), Some(right)) => {
                Some(Span { below: left.below.max(right.below), above: left.above.max(right.above) })
            }
            (left, right) => left.or(right),
        }
    }
}

impl Neg for Span {
    type Output = Span;
    fn neg(self) -> Span {
        Span { below: self.above, above: self.below }
    }
}

impl Add for Span {
    type Output = Span;
    fn add(self, other: Span) -> Span {
        Span { below: self.below.plus(other.below), above: self.above.plus(other.above) }
    }
}

impl Mul for Span {
    type Output = Span;
    fn mul(self, other: Span) -> Span {
        let greatest = |a: Span, b: Span| {
            let ends =
                [a.below.opposite(), a.above].map(|x| x.times(b.below.opposite()).max(x.times(b.above)));
            ends[0].max(ends[1])
        };
        Span { below: greatest(-self, other), above: greatest(self, other) }
    }
}
