//! Adding generators to a basis: the choice of method.

use std::sync::Arc;

use super::elimination::{Integers, with_arithmetic};
use super::give_up::unless_given_up;
use super::monomial::MonomialOrder;
use super::space::{Proof, Space};
use super::system::System;
use super::{Basis, change_of_order, f4, multimodular};
use crate::budget;
use crate::mpoly::Poly;

/// Over Q, F4 runs on the integers themselves, which needs no proof, until they are this much longer than the
/// input's.
const DIRECT_MAX_EXTRA_BITS: u64 = 256;
/// Another order than degrevlex is tried directly for this much work, and this much more for each
/// term of the input, which may be close to a basis.
const UNGRADED_WORK: u64 = 500_000;
const UNGRADED_WORK_PER_TERM: u64 = 1000;
/// Above this degree, changing the order by linear algebra in the quotient takes too much space.
const FGLM_MAX_DEGREE: u64 = 1 << 13;

impl Basis {
    pub(crate) fn extended(&self, generators: &[Poly]) -> Basis {
        let count = self.generator_count() + generators.len();
        let completion = Completion { space: self.space(), is_countable: self.is_zero_dimensional() };
        Basis::new(self.space().clone(), completion.basis(&self.with(generators), self.len()), count)
    }

    /// Gives up after this much work. It takes what it spent from that allowance.
    pub(crate) fn extended_within(&self, generators: &[Poly], effort: &mut u64) -> Option<Basis> {
        let input = self.with(generators);
        let complete = || with_arithmetic!(&self.space().ring, |a| f4::basis(a, &input, self.len()));
        let system = budget::attempt_within(effort, complete);
        Some(Basis::new(self.space().clone(), system?, self.generator_count() + generators.len()))
    }

    /// The basis of the same ideal in another order of the same variables.
    pub(super) fn reordered(&self, space: &Arc<Space>) -> Basis {
        Basis::new(space.clone(), convert(self, space), self.generator_count())
    }

    /// Its elements, and then the generators.
    pub(super) fn with(&self, generators: &[Poly]) -> System {
        let mut input = self.system().clone();
        self.space().append(&mut input, generators, self.generator_count());
        input
    }
}

/// The arithmetic in which F4 is tried first over Q.
pub(super) fn bounded_integers(input: &System) -> Integers {
    Integers { max_bits: DIRECT_MAX_EXTRA_BITS + 2 * input.height_bits() }
}

struct Completion<'a> {
    space: &'a Arc<Space>,
    /// Whether the input is homogeneous, or includes the basis of a zero-dimensional ideal.
    is_countable: bool,
}

impl Completion<'_> {
    /// The first `known` polynomials are a basis.
    fn basis(&self, input: &System, known: usize) -> System {
        if self.space.is_graded() {
            return self.by_degrees(input, known);
        }
        let terms: usize = input.polys.iter().map(|p| p.monomials.len()).sum();
        let work = UNGRADED_WORK + UNGRADED_WORK_PER_TERM * terms as u64;
        budget::attempt(work, || self.direct(input, known)).flatten().unwrap_or_else(|| {
            let space = &self.space.with_order(MonomialOrder::DegRevLex);
            let graded = Completion { space, ..*self }.by_degrees(&input.reordered(space.layout.clone()), 0);
            convert(&Basis::new(space.clone(), graded, 0), self.space)
        })
    }

    fn direct(&self, input: &System, known: usize) -> Option<System> {
        if self.space.ring.is_integers() {
            return unless_given_up(|| f4::basis(&bounded_integers(input), input, known));
        }
        Some(with_arithmetic!(&self.space.ring, |a| f4::basis(a, input, known)))
    }

    /// For an order that compares degrees first.
    fn by_degrees(&self, input: &System, known: usize) -> System {
        self.direct(input, known).unwrap_or_else(|| match self.space.proof {
            Proof::Skipped => multimodular::likely_basis(input),
            Proof::Required if self.is_countable => multimodular::counted_basis(input),
            Proof::Required => multimodular::proved_basis(input),
        })
    }
}

fn convert(from: &Basis, space: &Arc<Space>) -> System {
    if !space.vars.is_empty() && from.is_zero_dimensional() && from.degree() <= FGLM_MAX_DEGREE.into() {
        return change_of_order::fglm(from, space);
    }
    // Homogeneous polynomials are completed degree by degree in any order.
    let homogeneous =
        Completion { space, is_countable: true }.by_degrees(&from.system().homogenized(&space.layout), 0);
    let affine = homogeneous.dehomogenized(space.layout.clone());
    with_arithmetic!(&space.ring, |a| f4::basis(a, &affine, affine.polys.len()))
}
