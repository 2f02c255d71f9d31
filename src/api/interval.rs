//! Intervals of the real line.

use std::hash::{Hash, Hasher};
use std::ops::{Bound, RangeBounds};

use super::{Real, or_panic};
use crate::budget::{Error, catch};
use crate::number::Int;
use crate::real::{self, Value, pick};
use crate::text::print;

/// A non-empty interval, whose ends are real algebraic numbers or infinite.
///
/// ```
/// use ferropoly::{Interval, Real};
/// assert_eq!(Interval::new(Real::from(1)..)?.to_string(), "[1, +inf)");
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Interval(pub(crate) real::Interval<Value>);

fn to_bound(end: &Value, is_open: bool) -> Bound<Real> {
    match end.as_number().cloned().map(Real) {
        None => Bound::Unbounded,
        Some(end) if is_open => Bound::Excluded(end),
        Some(end) => Bound::Included(end),
    }
}

/// The end, and whether it is open.
fn from_bound(bound: Bound<&Real>, infinity: Value) -> (Value, bool) {
    match bound {
        Bound::Unbounded => (infinity, true),
        Bound::Excluded(end) => (Value::Finite(end.0.clone()), true),
        Bound::Included(end) => (Value::Finite(end.0.clone()), false),
    }
}

impl Interval {
    /// The numbers in a range or between a pair of bounds, unless there are none.
    ///
    /// ```
    /// use ferropoly::{Interval, Real};
    /// use std::ops::Bound::{Excluded, Included};
    /// assert_eq!(Interval::new((Excluded(Real::from(0)), Included(Real::from(1))))?.to_string(), "(0, 1]");
    /// assert!(Interval::new(Real::from(1)..Real::from(1)).is_err());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn new(range: impl RangeBounds<Real>) -> Result<Interval, Error> {
        let (lo, lo_open) = from_bound(range.start_bound(), Value::MinusInfinity);
        let (hi, hi_open) = from_bound(range.end_bound(), Value::PlusInfinity);
        catch(|| Interval(real::Interval::new(lo, lo_open, hi, hi_open)))
    }

    /// Its lower and its upper end.
    ///
    /// ```
    /// use ferropoly::{Interval, Real};
    /// use std::ops::Bound::{Excluded, Unbounded};
    /// assert_eq!(Interval::new(..Real::from(2))?.bounds(), (Unbounded, Excluded(2.into())));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn bounds(&self) -> (Bound<Real>, Bound<Real>) {
        (to_bound(&self.0.lo, self.0.lo_open), to_bound(self.0.hi(), self.0.hi_open))
    }

    /// Whether the number is in it.
    ///
    /// ```
    /// use ferropoly::{Interval, Real};
    /// assert!(Interval::new(Real::from(1)..Real::from(2))?.contains(&Real::from(2).root(2)?));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn contains(&self, number: &Real) -> bool {
        or_panic(|| self.0.contains(&Value::Finite(number.0.clone())))
    }

    /// Whether an integer is in it.
    ///
    /// ```
    /// use ferropoly::{Interval, Real};
    /// assert!(!Interval::new(Real::from(2).root(2)?..Real::from(2))?.contains_integer());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn contains_integer(&self) -> bool {
        or_panic(|| self.0.integer_count()) != Some(Int::ZERO)
    }

    /// A simple number in it: an integer if there is one, or else the interior fraction with the least power of two
    /// for a denominator, or else its only point.
    ///
    /// ```
    /// use ferropoly::{Interval, Real};
    /// assert_eq!(Interval::new(Real::from(2).root(2)?..Real::from(2))?.pick(), "3/2".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn pick(&self) -> Real {
        Real(or_panic(|| pick::from_interval(&self.0).into_number()))
    }

    pub(crate) fn text(&self, style: print::Style) -> String {
        print::interval(&self.0.clone().map(|end| match end {
            Value::MinusInfinity => "-inf".to_owned(),
            Value::Finite(number) => Real(number).text(style),
            Value::PlusInfinity => "+inf".to_owned(),
        }))
    }
}

impl Hash for Interval {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.bounds().hash(state);
    }
}

show!(Interval, |interval, style| interval.text(style));
