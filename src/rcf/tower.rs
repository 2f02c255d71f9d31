//! Generators, and sets of them that include all that they are defined over. A root is defined over such a set, so
//! the types are recursive and stand together.

use std::sync::atomic::AtomicU32;
use std::sync::{Arc, Mutex};

use super::generator::Kind;
use super::location::{Encoding, Place, Range};
use super::transcendental::Transcendental;
use crate::mpoly::{Poly, Var};
use crate::number::Sign;

pub(super) struct Generator {
    pub(super) var: Var,
    pub(super) nature: Nature,
}

pub(super) enum Nature {
    Transcendental(String, Transcendental),
    Infinitesimal(String),
    Algebraic(Box<Root>),
}

impl Generator {
    pub(super) fn as_root(&self) -> Option<&Root> {
        if let Nature::Algebraic(root) = &self.nature { Some(root) } else { None }
    }

    pub(super) fn name(&self) -> Option<&str> {
        match &self.nature {
            Nature::Transcendental(name, _) | Nature::Infinitesimal(name) => Some(name),
            Nature::Algebraic(_) => None,
        }
    }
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
    pub(super) height: u64,
    pub(super) definition: Mutex<Definition>,
    /// That of the definition, to be read without the lock.
    pub(super) degree: AtomicU32,
}

/// The least factor of the original polynomial that the root is known to have.
pub(super) struct Definition {
    pub(super) in_x: Poly,
    pub(super) in_own_variable: Option<Poly>,
}

/// Ascending by variable.
#[derive(Clone, Default)]
pub(super) struct Tower(Arc<[Arc<Generator>]>);

impl Tower {
    /// The least tower with these generators.
    pub(super) fn closure<'a>(generators: impl Iterator<Item = &'a Arc<Generator>>) -> Tower {
        let with_lower = |generator: &'a Arc<Generator>| {
            generator.as_root().into_iter().flat_map(|root| root.below.generators()).chain([generator])
        };
        Tower::collect(generators.flat_map(with_lower).collect())
    }

    fn collect(mut generators: Vec<&Arc<Generator>>) -> Tower {
        crate::budget::poll(generators.len());
        generators.sort_by_key(|generator| generator.var);
        generators.dedup_by_key(|generator| generator.var);
        Tower(generators.into_iter().cloned().collect())
    }

    pub(super) fn generators(&self) -> &[Arc<Generator>] {
        &self.0
    }

    /// The algebraic generators, from the top down.
    pub(super) fn roots(&self) -> impl Iterator<Item = (Var, &Root)> {
        self.0.iter().rev().map_while(|generator| Some((generator.var, generator.as_root()?)))
    }

    pub(super) fn find(&self, var: Var) -> Option<&Arc<Generator>> {
        self.0.binary_search_by_key(&var, |generator| generator.var).ok().map(|i| &self.0[i])
    }

    pub(super) fn root(&self, var: Var) -> Option<&Root> {
        self.find(var)?.as_root()
    }

    pub(super) fn joined(&self, other: &Tower) -> Tower {
        let includes = |a: &Tower, b: &Tower| b.0.iter().all(|generator| a.find(generator.var).is_some());
        if Arc::ptr_eq(&self.0, &other.0) || includes(self, other) {
            self.clone()
        } else if includes(other, self) {
            other.clone()
        } else {
            Tower::collect(self.0.iter().chain(other.generators()).collect())
        }
    }

    /// The part that these polynomials need.
    pub(super) fn restricted(&self, polys: &[&Poly]) -> Tower {
        let used = self.0.iter().filter(|generator| polys.iter().any(|p| p.slot_of(generator.var).is_some()));
        if used.clone().count() == self.0.len() { self.clone() } else { Tower::closure(used) }
    }

    /// The smallest of its infinitesimals.
    pub(super) fn finest(&self) -> Option<Var> {
        self.0.iter().map(|generator| generator.var).rfind(|&var| Kind::of(var) == Kind::Infinitesimal)
    }

    /// Whether neither the polynomial nor a root in it involves an infinitesimal.
    pub(super) fn is_real(&self, p: &Poly) -> bool {
        p.vars().all(|var| {
            Kind::of(var) != Kind::Infinitesimal && self.root(var).is_none_or(|root| root.finest.is_none())
        })
    }

    /// Whether Newton's method refines all the roots in the polynomial, so that precision is cheap.
    pub(super) fn is_regular(&self, p: &Poly) -> bool {
        p.vars().filter_map(|var| self.root(var)).all(|root| root.is_regular)
    }
}
