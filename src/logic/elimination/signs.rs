//! Sets of signs.

use std::ops::{BitAnd, BitOr, Neg, Not};

use crate::number::Sign;
use crate::real::Condition;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(super) struct Signs(u8);

impl Signs {
    pub(super) const NONE: Signs = Signs(0);
    pub(super) const NEGATIVE: Signs = Signs(1);
    pub(super) const ZERO: Signs = Signs(2);
    pub(super) const POSITIVE: Signs = Signs(4);
    pub(super) const NONZERO: Signs = Signs(5);
    pub(super) const NONPOSITIVE: Signs = Signs(3);
    pub(super) const NONNEGATIVE: Signs = Signs(6);
    pub(super) const ALL: Signs = Signs(7);

    pub(super) fn of(sign: Sign) -> Signs {
        Signs(1 << (sign + 1))
    }

    pub(super) fn has(self, sign: Sign) -> bool {
        self & Signs::of(sign) != Signs::NONE
    }

    pub(super) fn is_within(self, other: Signs) -> bool {
        self & other == self
    }

    fn members(self) -> impl Iterator<Item = Sign> + Clone {
        (-1..=1).filter(move |&sign| self.has(sign))
    }

    /// Those of a product.
    pub(super) fn times(self, other: Signs) -> Signs {
        self.members().flat_map(|a| other.members().map(move |b| a * b)).collect()
    }

    /// Those of a sum.
    pub(super) fn plus(self, other: Signs) -> Signs {
        if self == Signs::ZERO || other == Signs::ZERO {
            return if self == Signs::ZERO { other } else { self };
        }
        let strict = (self | other) & Signs::NONZERO;
        if strict == Signs::NONZERO { Signs::ALL } else { strict | (self & other & Signs::ZERO) }
    }

    pub(super) fn pow(self, exponent: u32) -> Signs {
        self.members().map(|sign| if exponent % 2 == 1 { sign } else { sign * sign }).collect()
    }

    /// The condition that some signs meet, but not all.
    pub(super) fn condition(self) -> Condition {
        use Condition::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
        [Less, Equal, LessOrEqual, Greater, NotEqual, GreaterOrEqual][usize::from(self.0) - 1]
    }
}

impl FromIterator<Sign> for Signs {
    fn from_iter<I: IntoIterator<Item = Sign>>(signs: I) -> Signs {
        signs.into_iter().fold(Signs::NONE, |set, sign| set | Signs::of(sign))
    }
}

impl From<Condition> for Signs {
    fn from(condition: Condition) -> Signs {
        (-1..=1).filter(|&sign| condition.holds(sign)).collect()
    }
}

impl BitAnd for Signs {
    type Output = Signs;
    fn bitand(self, other: Signs) -> Signs {
        Signs(self.0 & other.0)
    }
}

impl BitOr for Signs {
    type Output = Signs;
    fn bitor(self, other: Signs) -> Signs {
        Signs(self.0 | other.0)
    }
}

/// The other signs.
impl Not for Signs {
    type Output = Signs;
    fn not(self) -> Signs {
        Signs(self.0 ^ Signs::ALL.0)
    }
}

/// Those of the negated numbers.
impl Neg for Signs {
    type Output = Signs;
    fn neg(self) -> Signs {
        self.times(Signs::NEGATIVE)
    }
}
