//! Irrational algebraic numbers.
//!
//! A number is immutable and shared by reference count. What is learnt about it (a ball of doubles, a narrower
//! bracket, its minimal polynomial) is kept beside it, so that every copy gains and none can tell.

mod origin;

use std::cmp::Ordering;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

pub(super) use origin::{Generators, Origin, lineage};

use crate::budget::learn;
use crate::number::{Approx, Dyadic, Enclosure, Int, Ratio, Sign};
use crate::upoly::ZPoly;
use crate::upoly::roots::{self, Bracket};

/// Above this degree a root's polynomial is factored only when an operation needs the minimal one.
pub(super) const MINIMIZED_MAX_DEGREE: usize = 32;

/// A primitive, square-free polynomial, shared among its roots.
#[derive(Debug)]
pub(super) struct Defining {
    poly: ZPoly,
    /// Its irreducible factors; none if it is irreducible itself.
    factors: OnceLock<Vec<ZPoly>>,
}

impl Defining {
    pub(super) fn new(poly: ZPoly, is_irreducible: bool) -> Arc<Defining> {
        Arc::new(Defining { poly, factors: if is_irreducible { Vec::new().into() } else { OnceLock::new() } })
    }
}

#[derive(Debug)]
struct Root {
    defining: Arc<Defining>,
    /// Has no 0 inside.
    bracket: Bracket,
    approx: OnceLock<Approx>,
    refined: Mutex<Option<Box<Bracket>>>,
    /// The index of its minimal polynomial among the factors.
    factor: OnceLock<usize>,
    origin: Option<Arc<Origin>>,
}

impl Clone for Root {
    fn clone(&self) -> Root {
        Root {
            defining: self.defining.clone(),
            bracket: self.bracket.clone(),
            approx: self.approx.clone(),
            refined: Mutex::new(self.refined.lock().unwrap_or_else(PoisonError::into_inner).clone()),
            factor: self.factor.clone(),
            origin: self.origin.clone(),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Algebraic(Arc<Root>);

impl Algebraic {
    /// The root in `bracket`, which must be irrational.
    pub(super) fn new(defining: Arc<Defining>, bracket: Bracket, approx: Option<Approx>) -> Algebraic {
        let approx = approx.map_or_else(OnceLock::new, OnceLock::from);
        Algebraic(Arc::new(Root {
            defining,
            bracket,
            approx,
            refined: Mutex::new(None),
            factor: OnceLock::new(),
            origin: None,
        }))
    }

    /// A primitive, square-free polynomial with this root.
    pub(crate) fn polynomial(&self) -> &ZPoly {
        &self.0.defining.poly
    }

    /// Isolates this root of [`polynomial`](Algebraic::polynomial). It never changes.
    pub(crate) fn bracket(&self) -> &Bracket {
        &self.0.bracket
    }

    pub(crate) fn minimal_polynomial(&self) -> &ZPoly {
        let defining = &self.0.defining;
        let factors = learn(&defining.factors, || {
            Some(defining.poly.irreducible_factors()).filter(|factors| factors.len() > 1).unwrap_or_default()
        });
        if factors.is_empty() {
            return &defining.poly;
        }
        let find =
            || factors.iter().position(|f| self.is_root_of_factor(f)).expect("one factor has the root");
        &factors[*learn(&self.0.factor, find)]
    }

    /// The same number, defined by its minimal polynomial.
    pub(crate) fn minimized(self) -> Algebraic {
        let minimal = self.minimal_polynomial();
        if minimal.degree() == self.polynomial().degree() {
            return self;
        }
        let bracket =
            Bracket { sign_at_lo: minimal.sign_at_dyadic(&self.bracket().lo), ..self.bracket().clone() };
        let origin = self.0.origin.clone().filter(|origin| origin.degree() < minimal.degree());
        let mut number =
            Algebraic::new(Defining::new(minimal.clone(), true), bracket, self.0.approx.get().copied());
        Arc::make_mut(&mut number.0).origin = origin;
        number
    }

    /// Its degree if that is cheap to find, and otherwise that of its polynomial.
    pub(crate) fn degree_bound(&self) -> usize {
        match self.polynomial().degree() {
            ..=MINIMIZED_MAX_DEGREE => self.minimal_polynomial().degree(),
            degree => degree,
        }
    }

    pub(super) fn negated(&self) -> Algebraic {
        let (minimal, Bracket { lo, hi, .. }) =
            (self.minimal_polynomial().reflected().into_primitive(), self.bracket());
        let bracket = Bracket { lo: -hi, hi: -lo, sign_at_lo: minimal.sign_at_dyadic(&-hi) };
        Algebraic::new(Defining::new(minimal, true), bracket, self.0.approx.get().map(|&approx| -approx))
    }

    fn is_root_of_factor(&self, factor: &ZPoly) -> bool {
        factor.sign_at_dyadic(&self.bracket().lo) != factor.sign_at_dyadic(&self.bracket().hi)
    }

    pub(crate) fn is_root_of(&self, f: &ZPoly) -> bool {
        let common = self.polynomial().primitive_gcd(f);
        common.degree() > 1 && self.is_root_of_factor(&common)
    }

    pub(crate) fn is_same_object(&self, other: &Algebraic) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    pub(crate) fn sign(&self) -> Sign {
        if self.bracket().lo.sign() >= 0 { 1 } else { -1 }
    }

    /// A ball around it, with a relative radius of at most 2^-32 while it is within the range of doubles.
    #[inline]
    pub(crate) fn approx(&self) -> Approx {
        *learn(&self.0.approx, || {
            roots::approximate(self.polynomial(), self.bracket()).unwrap_or_else(|| {
                let narrow = self.relative_bracket(f64::MANTISSA_DIGITS.into());
                Approx::spanning(&narrow.lo, &narrow.hi)
            })
        })
    }

    /// A bracket of width at most `2^-accuracy`. It may be narrower, depending on what was asked before.
    pub(crate) fn refined(&self, accuracy: i64) -> Bracket {
        let lock = || self.0.refined.lock().unwrap_or_else(PoisonError::into_inner);
        let known = lock().as_deref().cloned();
        let mut bracket = known.unwrap_or_else(|| match self.0.approx.get() {
            Some(&approx) => self.bracket().narrowed_to(approx),
            None => self.bracket().clone(),
        });
        if bracket.accuracy() < accuracy {
            let factor =
                self.0.factor.get().zip(self.0.defining.factors.get()).map(|(&i, factors)| &factors[i]);
            let f = factor.unwrap_or(self.polynomial());
            // A factor is cheaper to evaluate, and may have the other sign.
            let flip = factor.map_or(1, |f| f.sign_at_dyadic(&self.bracket().lo) * bracket.sign_at_lo);
            bracket.sign_at_lo *= flip;
            assert!(roots::refine(f, &mut bracket, accuracy).is_none(), "the root is irrational");
            bracket.sign_at_lo *= flip;
            *lock() = Some(Box::new(bracket.clone()));
        }
        bracket
    }

    /// A bracket whose width is at most `2^-bits` of the number's size.
    pub(crate) fn relative_bracket(&self, bits: i64) -> Bracket {
        let mut bracket = self.refined(i64::MIN);
        loop {
            let (near, far) =
                if self.sign() > 0 { (&bracket.lo, &bracket.hi) } else { (&bracket.hi, &bracket.lo) };
            if near.sign() != 0 && bracket.accuracy() + near.magnitude() > bits {
                return bracket;
            }
            bracket = self.refined((bits + 2 - far.magnitude()).max(bracket.accuracy() + 1));
        }
    }

    pub(crate) fn enclosure(&self, precision: u64) -> Enclosure {
        // The ball is the cheapest way to the first fifty bits.
        self.approx();
        let bracket = self.refined(precision as i64);
        Enclosure::spanning(&bracket.lo, &bracket.hi, precision)
    }

    /// `floor(self * 2^bits)`.
    pub(crate) fn scaled_floor(&self, bits: u64) -> Int {
        let cells = |bracket: &Bracket| {
            (bracket.lo.scaled_floor(bits as i64), bracket.hi.scaled_ceil(bits as i64) - &Int::ONE)
        };
        let (first, last) = cells(self.bracket());
        if first == last {
            return first;
        }
        let scale = Approx { mid: crate::number::float::scale(1.0, bits as i64), rad: 0.0 };
        if let Some(floor) = (self.approx() * scale).floor() {
            return floor.into();
        }
        let (first, last) = cells(&self.refined(bits as i64));
        if self.cmp_ratio(&Dyadic::new(last.clone(), -(bits as i64)).into()).is_gt() { last } else { first }
    }

    pub(crate) fn cmp_ratio(&self, q: &Ratio) -> Ordering {
        if let Some(sign) = self.0.approx.get().and_then(|&approx| (approx - q.into()).sign()) {
            return sign.cmp(&0);
        }
        let bracket = self.bracket();
        if *q <= bracket.lo.to_ratio() {
            Ordering::Greater
        } else if *q >= bracket.hi.to_ratio() {
            Ordering::Less
        } else {
            (self.polynomial().sign_at(q) * bracket.sign_at_lo).cmp(&0)
        }
    }

    pub(crate) fn compare(&self, other: &Algebraic) -> Ordering {
        if self.is_same_object(other) {
            return Ordering::Equal;
        }
        if let Some(sign) = self.0.approx.get().zip(other.0.approx.get()).and_then(|(&a, &b)| (a - b).sign())
        {
            return sign.cmp(&0);
        }
        let apart = |a: &Bracket, b: &Bracket| match (a.hi <= b.lo, b.hi <= a.lo) {
            (false, false) => None,
            (is_below, _) => Some(if is_below { Ordering::Less } else { Ordering::Greater }),
        };
        let (a, b) = (self.bracket(), other.bracket());
        if let Some(ordering) = apart(a, b) {
            return ordering;
        }
        // A root of a common factor in both brackets is both numbers.
        let shares_root =
            |f: &ZPoly| f.sign_at_dyadic((&a.lo).max(&b.lo)) != f.sign_at_dyadic((&a.hi).min(&b.hi));
        let is_same_polynomial = self.polynomial() == other.polynomial();
        if is_same_polynomial && shares_root(self.polynomial()) {
            return Ordering::Equal;
        }
        if let Some(sign) = (self.approx() - other.approx()).sign() {
            return sign.cmp(&0);
        }
        if !is_same_polynomial && shares_root(&self.polynomial().primitive_gcd(other.polynomial())) {
            return Ordering::Equal;
        }
        let mut accuracies = std::iter::successors(Some(64), |bits| Some(2 * bits));
        accuracies
            .find_map(|bits| apart(&self.relative_bracket(bits), &other.relative_bracket(bits)))
            .expect("they differ")
    }
}
