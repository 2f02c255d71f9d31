//! The variables that stand for what is adjoined to the rationals.

use crate::mpoly::{Poly, Var};
use crate::number::Int;

/// A variable is its kind above its index, so that ids ascend as a tower does, whatever the order of creation.
const INDEX_BITS: u32 = 29;
pub(super) const MAX_INDEX: u32 = (1 << INDEX_BITS) - 1;

/// An infinitesimal that is larger than all others and in no element. What lies below it is infinitesimal, and
/// what lies above its inverse is infinite.
pub(super) const GAUGE: Var = Kind::Infinitesimal.var(0);
/// The unknown of a polynomial over a tower.
pub(super) const X: Var = Kind::Rational.var(0);
/// Joins two polynomials into one, to scale both alike.
pub(super) const PAIR: Var = X + 1;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Kind {
    Transcendental,
    Infinitesimal,
    Algebraic,
    /// No generator has this kind.
    Rational,
}

impl Kind {
    /// Generators count from 1.
    pub(super) const fn var(self, index: u32) -> Var {
        (self as u32) << INDEX_BITS | index
    }

    pub(super) fn of(var: Var) -> Kind {
        [Kind::Transcendental, Kind::Infinitesimal, Kind::Algebraic, Kind::Rational]
            [(var >> INDEX_BITS) as usize]
    }
}

/// How many generators of its kind came before this one.
pub(super) fn index_of(var: Var) -> u32 {
    (var & MAX_INDEX) - 1
}

pub(super) fn variable(var: Var) -> Poly {
    Poly::monomial(Int::ONE, var, 1)
}

pub(super) fn top_variable(p: &Poly) -> Option<Var> {
    p.table().last().map(|entry| entry.var)
}

/// Puts `X` for a root.
pub(super) fn in_x(p: &Poly, root: Var) -> Poly {
    p.renamed(|var| if var == root { X } else { var })
}
