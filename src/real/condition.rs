//! Conditions on a sign.

use super::{Interval, Value};
use crate::number::Sign;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Condition {
    Less,
    LessOrEqual,
    Equal,
    NotEqual,
    Greater,
    GreaterOrEqual,
}

use Condition::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};

impl Condition {
    #[inline]
    pub(crate) fn holds(self, sign: Sign) -> bool {
        match self {
            Less => sign < 0,
            LessOrEqual => sign <= 0,
            Equal => sign == 0,
            NotEqual => sign != 0,
            Greater => sign > 0,
            GreaterOrEqual => sign >= 0,
        }
    }

    /// Whether it holds for every number in the interval.
    pub(crate) fn holds_throughout(self, interval: &Interval<Value>) -> bool {
        let (lo, hi) = (interval.lo.sign(), interval.hi().sign());
        (lo >= 0 || self.holds(-1))
            && (hi <= 0 || self.holds(1))
            && (self.holds(0) || !interval.contains(&Value::ZERO))
    }

    #[inline]
    pub(crate) fn negated_if(self, negate: bool) -> Condition {
        match self {
            _ if !negate => self,
            Less => GreaterOrEqual,
            LessOrEqual => Greater,
            Equal => NotEqual,
            NotEqual => Equal,
            Greater => LessOrEqual,
            GreaterOrEqual => Less,
        }
    }

    /// Whether it has a meaning in a ring without an order.
    pub(crate) fn is_equational(self) -> bool {
        matches!(self, Equal | NotEqual)
    }

    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Less => "<",
            LessOrEqual => "<=",
            Equal => "==",
            NotEqual => "!=",
            Greater => ">",
            GreaterOrEqual => ">=",
        }
    }
}
