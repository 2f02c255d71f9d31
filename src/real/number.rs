//! Real algebraic numbers. A rational is always stored as one.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use super::{Algebraic, Interval};
use crate::mpoly::{Poly, Var};
use crate::number::{Approx, Dyadic, Enclosure, Int, Ratio, Sign, float};
use crate::upoly::ZPoly;

/// An exported isolating interval lies in one cell of the grid of `2^-CELL_BITS`, so it holds no integer.
const CELL_BITS: u64 = 2;
/// The bits after the point on which the standard hash of an irrational depends.
const HASH_BITS: u64 = 20;

#[derive(Clone, Debug)]
pub(crate) enum Number {
    Rational(Ratio),
    Irrational(Algebraic),
}

use Number::{Irrational, Rational};

impl Number {
    pub(crate) const ZERO: Number = Rational(Ratio::ZERO);

    #[inline]
    pub(crate) fn as_ratio(&self) -> Option<&Ratio> {
        match self {
            Rational(q) => Some(q),
            Irrational(_) => None,
        }
    }

    #[inline]
    pub(crate) fn as_irrational(&self) -> Option<&Algebraic> {
        match self {
            Rational(_) => None,
            Irrational(a) => Some(a),
        }
    }

    pub(crate) fn is_integer(&self) -> bool {
        self.as_ratio().is_some_and(Ratio::is_integer)
    }

    pub(crate) fn sign(&self) -> Sign {
        match self {
            Rational(q) => q.sign(),
            Irrational(a) => a.sign(),
        }
    }

    #[inline]
    pub(crate) fn approx(&self) -> Approx {
        match self {
            Rational(q) => q.into(),
            Irrational(a) => a.approx(),
        }
    }

    pub(crate) fn enclosure(&self, precision: u64) -> Enclosure {
        match self {
            Rational(q) => Enclosure::of_ratio(q, precision),
            Irrational(a) => a.enclosure(precision),
        }
    }

    /// `floor(self * 2^bits)`.
    pub(crate) fn scaled_floor(&self, bits: u64) -> Int {
        match self {
            Rational(q) => q.scaled_floor(bits),
            Irrational(a) => a.scaled_floor(bits),
        }
    }

    pub(crate) fn floor(&self) -> Int {
        self.scaled_floor(0)
    }

    pub(crate) fn ceil(&self) -> Int {
        if self.is_integer() { self.floor() } else { self.floor() + &Int::ONE }
    }

    /// The ends of the cell of width `2^-bits` that it lies in; the upper end is above it.
    pub(crate) fn cell(&self, bits: u64) -> (Dyadic, Dyadic) {
        let floor = self.scaled_floor(bits);
        let above = Dyadic::new(&floor + &Int::ONE, -(bits as i64));
        (Dyadic::new(floor, -(bits as i64)), above)
    }

    /// The cell that an exported interval is cut down to.
    pub(crate) fn coarse_cell(&self) -> (Dyadic, Dyadic) {
        self.cell(CELL_BITS)
    }

    /// A short open interval without integers, which isolates this number among the roots of its polynomial. It
    /// must not be dyadic.
    pub(crate) fn isolating_interval(&self) -> (Dyadic, Dyadic) {
        let (lo, hi) = self.coarse_cell();
        match self {
            Rational(_) => (lo, hi),
            Irrational(a) => (lo.max(a.bracket().lo.clone()), hi.min(a.bracket().hi.clone())),
        }
    }

    pub(crate) fn minimal_polynomial(&self) -> ZPoly {
        match self {
            Rational(q) => ZPoly::with_root(q),
            Irrational(a) => a.minimal_polynomial().clone(),
        }
    }

    /// The same number, defined by its minimal polynomial.
    pub(crate) fn minimized(self) -> Number {
        match self {
            Irrational(a) => Irrational(a.minimized()),
            rational => rational,
        }
    }

    /// See [`Algebraic::born_of`].
    pub(crate) fn born_of<'a>(
        self,
        relation: &Poly,
        var: Var,
        value_of: impl Fn(Var) -> &'a Algebraic,
    ) -> Number {
        match self {
            Irrational(a) => Irrational(a.born_of(relation, var, value_of)),
            rational => rational,
        }
    }

    /// The nearest double, ties to even.
    pub(crate) fn to_f64(&self) -> f64 {
        match self {
            Rational(q) => float::nearest(q),
            Irrational(a) => {
                a.approx();
                let rounded = |bits: i64| {
                    let bracket = a.relative_bracket(bits);
                    let [lo, hi] = [bracket.lo, bracket.hi].map(|end| float::nearest(&end.into()));
                    (lo == hi).then_some(lo)
                };
                std::iter::successors(Some(60), |bits| Some(2 * bits))
                    .find_map(rounded)
                    .expect("it is no tie")
            }
        }
    }

    /// Itself if it is rational, and otherwise a dyadic just below, within both `2^-bits` and a relative
    /// `2^-bits`.
    pub(crate) fn rational_approximation(&self, bits: u64) -> Ratio {
        if let Rational(q) = self {
            return q.clone();
        }
        let mut precisions =
            std::iter::successors(Some(bits), |precision| Some(precision + precision / 2 + 1));
        let mut cells = precisions.by_ref().map(|precision| (self.scaled_floor(precision), precision));
        let (floor, precision) = cells.find(|(floor, _)| floor.bits() > bits + 1).expect("it is not zero");
        Dyadic::new(floor, -(precision as i64)).into()
    }

    /// An interval around it that takes no work: the point, or the bracket that it was found in.
    pub(crate) fn first_enclosure(&self) -> Interval<Ratio> {
        match self {
            Rational(q) => Interval::point(q.clone()),
            Irrational(a) => Interval::open(a.bracket().lo.to_ratio(), a.bracket().hi.to_ratio()),
        }
    }

    /// Narrows its [`first_enclosure`](Number::first_enclosure) to a width of at most `2^-bits`, in stages, so that
    /// a stop leaves the best one so far.
    pub(crate) fn tighten(&self, enclosure: &mut Interval<Ratio>, bits: u64) {
        let Irrational(a) = self else { return };
        for stage in (0..=bits.max(1).ilog2()).rev().map(|halvings| bits >> halvings) {
            let (lo, hi) = self.cell(stage);
            *enclosure = Interval::open(lo.max(a.bracket().lo.clone()), hi.min(a.bracket().hi.clone()))
                .map(Ratio::from);
        }
    }

    /// A hash of the cell of width `2^-bits` that it lies in. An integer hashes alike at every width.
    pub(crate) fn hash_approx(&self, bits: u64) -> u64 {
        self.cell(bits).0.to_ratio().stable_hash()
    }
}

impl From<Int> for Number {
    #[inline]
    fn from(value: Int) -> Number {
        Rational(value.into())
    }
}

impl From<Dyadic> for Number {
    fn from(value: Dyadic) -> Number {
        Rational(value.into())
    }
}

impl Ord for Number {
    #[inline]
    fn cmp(&self, other: &Number) -> Ordering {
        match (self, other) {
            (Rational(p), Rational(q)) => p.cmp(q),
            (Irrational(a), Rational(q)) => a.cmp_ratio(q),
            (Rational(q), Irrational(a)) => a.cmp_ratio(q).reverse(),
            (Irrational(a), Irrational(b)) => a.compare(b),
        }
    }
}

impl PartialOrd for Number {
    #[inline]
    fn partial_cmp(&self, other: &Number) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Number) -> bool {
        match (self, other) {
            (Rational(p), Rational(q)) => p == q,
            (Irrational(a), Irrational(b)) => a.compare(b).is_eq(),
            _ => false,
        }
    }
}

impl Eq for Number {}

impl Hash for Number {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self {
            Rational(q) => q.hash(state),
            Irrational(a) => a.scaled_floor(HASH_BITS).hash(state),
        }
    }
}
