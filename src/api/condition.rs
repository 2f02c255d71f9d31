//! Conditions on a sign.

use std::cmp::Ordering;
use std::fmt;

use crate::real::Condition;

/// How a value must compare with zero. `!` gives the opposite condition.
///
/// ```
/// use ferropoly::SignCondition;
/// assert_eq!((!SignCondition::Less).to_string(), ">= 0");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum SignCondition {
    /// `< 0`
    Less,
    /// `<= 0`
    LessOrEqual,
    /// `== 0`
    Equal,
    /// `!= 0`
    NotEqual,
    /// `> 0`
    Greater,
    /// `>= 0`
    GreaterOrEqual,
}

impl SignCondition {
    /// Whether a value that compares so with zero meets it.
    ///
    /// ```
    /// use ferropoly::{Real, SignCondition};
    /// assert!(SignCondition::NotEqual.holds(Real::from(-3).sign()));
    /// ```
    pub fn holds(self, sign: Ordering) -> bool {
        Condition::from(self).holds(sign as i32)
    }
}

macro_rules! convert {
    ($($name:ident),*) => {
        impl From<SignCondition> for Condition {
            fn from(condition: SignCondition) -> Condition {
                match condition { $(SignCondition::$name => Condition::$name),* }
            }
        }

        impl From<Condition> for SignCondition {
            fn from(condition: Condition) -> SignCondition {
                match condition { $(Condition::$name => SignCondition::$name),* }
            }
        }
    };
}
convert!(Less, LessOrEqual, Equal, NotEqual, Greater, GreaterOrEqual);

impl std::ops::Not for SignCondition {
    type Output = SignCondition;
    fn not(self) -> SignCondition {
        Condition::from(self).negated_if(true).into()
    }
}

impl fmt::Display for SignCondition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} 0", Condition::from(*self).symbol())
    }
}
