//! An algebraic generator's making, and its defining polynomial, which shrinks as factors turn up.

use std::cmp;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU32, Ordering};

use super::generator::X;
use super::location::{Location, Range};
use super::lock::lock;
use super::tower::{Definition, Root, Tower};
use crate::budget::limits;
use crate::mpoly::{Poly, Var};

/// The longest chain of roots, each defined over the one before. Signs and enclosures recurse along it.
const MAX_HEIGHT: u64 = 200;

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
