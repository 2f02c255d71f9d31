//! Adding generators to a basis: the choice of method.

use std::sync::Arc;

use super::attempt::{Effort, attempt};
use super::elimination::{Integers, with_arithmetic};
use super::monomial::MonomialOrder;
use super::space::Space;
use super::system::System;
use super::{Basis, change_of_order, dimension, f4, multimodular};
use crate::mpoly::Poly;

/// Over Q, F4 runs on the integers themselves, which needs no proof, until they are this much longer than the
/// input's.
const DIRECT_MAX_EXTRA_BITS: u64 = 256;
/// Another order than degrevlex is tried directly for this many operations on terms, and this many more for each
/// term of the input, which may be close to a basis.
const UNGRADED_EFFORT: u64 = 100_000;
const UNGRADED_EFFORT_PER_TERM: u64 = 200;
/// Above this degree, changing the order by linear algebra in the quotient takes too much space.
const FGLM_MAX_DEGREE: u64 = 1 << 13;

/// Whether a result over Q that comes from several primes is proved.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Proof {
    Required,
    Skipped,
}

impl Basis {
    pub(crate) fn extended(&self, generators: &[Poly]) -> Basis {
        self.extended_with(generators, Proof::Required)
    }

    /// Gives up after about `effort` operations on terms. It takes what it spent from that allowance.
    pub(crate) fn extended_within(&self, generators: &[Poly], effort: &mut u64) -> Option<Basis> {
        let (input, mut left) = (self.with(generators), Effort(*effort));
        let system =
            attempt(|| with_arithmetic!(&self.space().ring, |a| f4::basis(a, &input, self.len(), &mut left)));
        *effort = left.0;
        Some(Basis::new(
            self.space().clone(),
            system?,
            self.generator_count() + generators.len(),
            self.is_proved(),
        ))
    }

    pub(super) fn extended_with(&self, generators: &[Poly], proof: Proof) -> Basis {
        let count = self.generator_count() + generators.len();
        let completion =
            Completion { space: self.space(), count, proof, is_countable: self.is_zero_dimensional() };
        let basis = completion.basis(&self.with(generators), self.len());
        if self.is_proved() { basis } else { basis.unproved() }
    }

    /// The basis of the same ideal in another order of the same variables.
    pub(super) fn reordered(&self, space: &Arc<Space>, proof: Proof) -> Basis {
        let completion = Completion { space, count: self.generator_count(), proof, is_countable: false };
        let basis = completion.convert(self);
        if self.is_proved() { basis } else { basis.unproved() }
    }

    /// Its elements, and then the generators.
    pub(super) fn with(&self, generators: &[Poly]) -> System {
        let mut input = self.system().clone();
        self.space().append(&mut input, generators, self.generator_count());
        input
    }

    fn unproved(self) -> Basis {
        Basis::new(self.space().clone(), self.system().clone(), self.generator_count(), false)
    }
}

/// What is asked of a basis, and known about it.
struct Completion<'a> {
    space: &'a Arc<Space>,
    /// The number of generators.
    count: usize,
    proof: Proof,
    /// Whether the input is homogeneous, or includes the basis of a zero-dimensional ideal.
    is_countable: bool,
}

impl Completion<'_> {
    fn result(&self, system: System, is_proved: bool) -> Basis {
        Basis::new(self.space.clone(), system, self.count, is_proved)
    }

    /// The first `known` polynomials are a basis.
    fn basis(&self, input: &System, known: usize) -> Basis {
        if self.space.is_graded() {
            let (system, is_proved) = self.by_degrees(input, known);
            return self.result(system, is_proved);
        }
        let terms: usize = input.polys.iter().map(|p| p.monomials.len()).sum();
        let effort = Effort(UNGRADED_EFFORT + UNGRADED_EFFORT_PER_TERM * terms as u64);
        if let Some(system) = self.direct(input, known, effort) {
            return self.result(system, true);
        }
        let space = &self.space.with_order(MonomialOrder::DegRevLex);
        let graded = Completion { space, ..*self }.basis(&input.reordered(space.layout.clone()), 0);
        graded.reordered(self.space, self.proof)
    }

    fn direct(&self, input: &System, known: usize, mut effort: Effort) -> Option<System> {
        if self.space.ring.is_integers() {
            let integers = Integers { max_bits: DIRECT_MAX_EXTRA_BITS + 2 * input.height_bits() };
            return attempt(|| f4::basis(&integers, input, known, &mut effort));
        }
        attempt(|| with_arithmetic!(&self.space.ring, |a| f4::basis(a, input, known, &mut effort)))
    }

    /// For an order that compares degrees first. Tells whether the result is proved.
    fn by_degrees(&self, input: &System, known: usize) -> (System, bool) {
        match (self.direct(input, known, Effort::unlimited()), self.proof) {
            (Some(system), _) => (system, true),
            (None, Proof::Skipped) => (multimodular::likely_basis(input), false),
            (None, Proof::Required) if self.is_countable => (multimodular::counted_basis(input), true),
            (None, Proof::Required) => (multimodular::proved_basis(input), true),
        }
    }

    fn convert(&self, from: &Basis) -> Basis {
        let (layout, source) = (&self.space.layout, from.system());
        if dimension::is_zero(source) && from.degree() <= FGLM_MAX_DEGREE.into() {
            let is_proved = self.proof == Proof::Required || !self.space.ring.is_integers();
            return self.result(change_of_order::fglm(from, self.space, is_proved), is_proved);
        }
        // Homogeneous polynomials are completed degree by degree in any order.
        let counted = Completion { is_countable: true, ..*self };
        let (homogeneous, is_proved) = counted.by_degrees(&source.homogenized(layout), 0);
        let (affine, effort) = (homogeneous.dehomogenized(layout.clone()), &mut Effort::unlimited());
        let reduced =
            with_arithmetic!(&self.space.ring, |a| f4::basis(a, &affine, affine.polys.len(), effort));
        self.result(reduced, is_proved)
    }
}
