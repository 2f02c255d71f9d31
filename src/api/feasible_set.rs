//! Finite unions of intervals.

use super::{Interval, Real, or_panic};
use crate::real::{self, Value, interval_set, pick};
use crate::text::print::joined;

/// A finite union of intervals, such as the set where a constraint holds. The default is empty, and any intervals
/// collect into one.
///
/// ```
/// use ferropoly::{FeasibleSet, Interval, Real};
/// let parts = [Interval::new(Real::from(1)..)?, Interval::new(Real::from(0)..Real::from(1))?];
/// assert_eq!(FeasibleSet::from_iter(parts).to_string(), "{ [0, +inf) }");
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct FeasibleSet(pub(crate) Vec<Interval>);

impl FeasibleSet {
    /// The whole line.
    ///
    /// ```
    /// assert_eq!(ferropoly::FeasibleSet::full().to_string(), "{ (-inf, +inf) }");
    /// ```
    pub fn full() -> FeasibleSet {
        FeasibleSet(vec![Interval(real::Interval::open(Value::MinusInfinity, Value::PlusInfinity))])
    }

    /// Its maximal intervals, ascending.
    ///
    /// ```
    /// assert!(ferropoly::FeasibleSet::default().intervals().is_empty());
    /// ```
    pub fn intervals(&self) -> &[Interval] {
        &self.0
    }

    /// Whether the number is in it.
    ///
    /// ```
    /// assert!(ferropoly::FeasibleSet::full().contains(&7.into()));
    /// ```
    pub fn contains(&self, number: &Real) -> bool {
        let value = Value::Finite(number.0.clone());
        or_panic(|| self.0.binary_search_by(|interval| interval.0.compare_to(&value)).is_ok())
    }

    /// The numbers that are in both.
    ///
    /// ```
    /// use ferropoly::{FeasibleSet, Interval, Real};
    /// let below = FeasibleSet::from_iter([Interval::new(..=Real::from(1))?]);
    /// let above = FeasibleSet::from_iter([Interval::new(Real::from(1)..)?]);
    /// assert_eq!(below.intersection(&above).to_string(), "{ [1] }");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn intersection(&self, other: &FeasibleSet) -> FeasibleSet {
        let mut common = Vec::new();
        or_panic(|| interval_set::intersect(self.parts(), other.parts(), |part| common.push(Interval(part))));
        FeasibleSet(common)
    }

    /// The numbers that are in either.
    ///
    /// ```
    /// use ferropoly::FeasibleSet;
    /// assert_eq!(FeasibleSet::default().union(&FeasibleSet::full()), FeasibleSet::full());
    /// ```
    pub fn union(&self, other: &FeasibleSet) -> FeasibleSet {
        self.0.iter().chain(&other.0).cloned().collect()
    }

    /// A simple number in it, unless it is empty: an integer if there is one, or else a rational if there is one.
    ///
    /// ```
    /// use ferropoly::FeasibleSet;
    /// assert_eq!((FeasibleSet::full().pick(), FeasibleSet::default().pick()), (Some(0.into()), None));
    /// ```
    pub fn pick(&self) -> Option<Real> {
        (!self.0.is_empty()).then(|| self.0[or_panic(|| pick::best_interval(self.parts()))].pick())
    }

    fn parts(&self) -> impl ExactSizeIterator<Item = real::Interval<Value>> {
        self.0.iter().map(|interval| interval.0.clone())
    }
}

impl FromIterator<Interval> for FeasibleSet {
    fn from_iter<I: IntoIterator<Item = Interval>>(intervals: I) -> FeasibleSet {
        let parts = intervals.into_iter().map(|interval| interval.0).collect();
        FeasibleSet(or_panic(|| interval_set::unite(parts)).into_iter().map(Interval).collect())
    }
}

show!(FeasibleSet, |set, style| format!("{{ {} }}", joined(set.0.iter().map(|part| part.text(style)), ", ")));
