//! An algebraic generator: a polynomial, an interval, and where that is not enough, a Thom encoding.

use std::cmp;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU32, Ordering};

use super::generator::X;
use super::lock;
use super::thom::Encoding;
use super::tower::Tower;
use crate::budget::limits;
use crate::mpoly::{Poly, Var};
use crate::number::{Dyadic, Sign};
use crate::real::Algebraic;

/// The longest chain of roots, each defined over the one before. Signs and enclosures recurse along it.
const MAX_HEIGHT: u64 = 200;

/// An open interval without 0, at whose ends the polynomial does not vanish. A missing end is infinite.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Range {
    pub(super) lo: Option<Dyadic>,
    pub(super) hi: Option<Dyadic>,
}

impl Range {
    pub(super) fn between(lo: Dyadic, hi: Dyadic) -> Range {
        Range { lo: Some(lo), hi: Some(hi) }
    }

    pub(super) fn negated(&self) -> Range {
        Range { lo: self.hi.as_ref().map(|end| -end), hi: self.lo.as_ref().map(|end| -end) }
    }

    pub(super) fn sign(&self) -> Sign {
        if self.lo.as_ref().is_some_and(|lo| lo.sign() >= 0) { 1 } else { -1 }
    }
}

/// Where a root lies among the real numbers.
pub(super) enum Place {
    /// Its polynomial has integer coefficients.
    Real(Algebraic),
    Infinitesimal,
    Infinite,
    /// Between these closed bounds, which narrow as it is refined.
    Finite(Mutex<(Dyadic, Dyadic)>),
}

impl Place {
    pub(super) fn between(lo: &Dyadic, hi: &Dyadic) -> Place {
        Place::Finite(Mutex::new((lo.clone(), hi.clone())))
    }
}

/// What tells a simple root of a polynomial from the others.
pub(super) struct Location {
    pub(super) range: Range,
    pub(super) place: Place,
    /// Present if the range holds other roots.
    pub(super) encoding: Option<Encoding>,
    /// The sign of the polynomial just below the root.
    pub(super) sign_below: Sign,
    /// Whether its standard part is known to be a simple root of the polynomial's standard part.
    pub(super) is_regular: bool,
}

pub(super) struct Root {
    /// The generators in its polynomial, and those below them.
    pub(super) below: Tower,
    /// The polynomial in `X` that it was found with, normalized.
    pub(super) original: Poly,
    pub(super) range: Range,
    pub(super) place: Place,
    pub(super) encoding: Option<Encoding>,
    pub(super) sign_below: Sign,
    /// Whether it and all the roots below it have regular locations.
    pub(super) is_regular: bool,
    /// The smallest infinitesimal below it.
    pub(super) finest: Option<Var>,
    height: u64,
    definition: Mutex<Definition>,
    /// That of the definition, to be read without the lock.
    degree: AtomicU32,
}

/// The least factor of the original polynomial that the root is known to have.
struct Definition {
    in_x: Poly,
    in_own_variable: Option<Poly>,
}

impl Root {
    pub(super) fn new(tower: &Tower, polynomial: &Poly, location: Location) -> Root {
        let below = tower.restricted(&[polynomial]);
        let height = below.roots().map(|(_, root)| root.height).max().unwrap_or(0) + 1;
        Root {
            original: polynomial.clone(),
            range: location.range,
            place: location.place,
            encoding: location.encoding,
            sign_below: location.sign_below,
            is_regular: location.is_regular && below.is_regular(polynomial),
            finest: below.finest(),
            height: limits::check("height of the tower", height, MAX_HEIGHT),
            definition: Mutex::new(Definition { in_x: polynomial.clone(), in_own_variable: None }),
            degree: AtomicU32::new(polynomial.degree_in(X)),
            below,
        }
    }

    /// How it compares with another root, if their ranges or their ranks in one cluster tell.
    pub(super) fn compare_locations(&self, other: &Root) -> Option<cmp::Ordering> {
        let is_below =
            |a: &Range, b: &Range| a.hi.as_ref().zip(b.lo.as_ref()).is_some_and(|(hi, lo)| hi <= lo);
        if is_below(&self.range, &other.range) {
            return Some(cmp::Ordering::Less);
        }
        if is_below(&other.range, &self.range) {
            return Some(cmp::Ordering::Greater);
        }
        let (a, b) = self.encoding.as_ref().zip(other.encoding.as_ref())?;
        (self.range == other.range && self.original == other.original).then(|| a.rank.cmp(&b.rank))
    }

    pub(super) fn degree(&self) -> u32 {
        self.degree.load(Ordering::Acquire)
    }

    /// Its defining polynomial in `X`, normalized. Only complex roots can be multiple.
    pub(super) fn polynomial(&self) -> Poly {
        lock(&self.definition).in_x.clone()
    }

    /// Its defining polynomial in its own variable.
    pub(super) fn polynomial_in(&self, own: Var) -> Poly {
        let known = lock(&self.definition).in_own_variable.clone();
        known.unwrap_or_else(|| {
            let in_x = self.polynomial();
            let renamed = in_x.renamed(|var| if var == X { own } else { var });
            let mut definition = lock(&self.definition);
            if definition.in_x == in_x {
                definition.in_own_variable = Some(renamed.clone());
            }
            renamed
        })
    }

    /// Takes a normalized factor with this root as the definition, unless it has foreign generators: the towers
    /// that hold the root would lack them.
    pub(super) fn shrink(&self, factor: &Poly) {
        if factor.vars().all(|var| var == X || self.below.find(var).is_some()) {
            let mut definition = lock(&self.definition);
            if factor.degree_in(X) < definition.in_x.degree_in(X) {
                *definition = Definition { in_x: factor.clone(), in_own_variable: None };
                self.degree.store(factor.degree_in(X), Ordering::Release);
            }
        }
    }
}

/// Puts `X` for a root.
pub(super) fn in_x(p: &Poly, root: Var) -> Poly {
    p.renamed(|var| if var == root { X } else { var })
}
