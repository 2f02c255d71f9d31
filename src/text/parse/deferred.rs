//! Sums that are multiplied out only when their value is needed.
//!
//! Nested forms, such as Horner's and the one that we print, multiply a growing sum by a monomial again and again.
//! Gathering those monomials first touches each term once, so reading takes near-linear time at any depth.

use crate::budget::poll;
use crate::mpoly::{Poly, RationalPoly};
use crate::number::Ring;

/// Each is used once.
pub(super) enum Operand {
    Known(RationalPoly),
    /// A place in [`Sums`].
    Deferred(usize),
}

/// Each deferred sum, as a monomial factor and its parts. They refer to each other by place, so none owns a deep tree.
pub(super) struct Sums<'r> {
    ring: &'r Ring,
    all: Vec<(RationalPoly, Vec<Operand>)>,
}

impl<'r> Sums<'r> {
    pub(super) fn new(ring: &'r Ring) -> Sums<'r> {
        Sums { ring, all: Vec::new() }
    }

    pub(super) fn sum(&mut self, mut parts: Vec<Operand>) -> Operand {
        if parts.len() == 1 {
            return parts.remove(0);
        }
        self.all.push((Poly::one().into(), parts));
        Operand::Deferred(self.all.len() - 1)
    }

    pub(super) fn product(&mut self, a: Operand, b: Operand) -> Operand {
        match (a, b) {
            (Operand::Known(factor), Operand::Deferred(place))
            | (Operand::Deferred(place), Operand::Known(factor))
                if factor.numerator().len() <= 1 =>
            {
                self.all[place].0 = self.all[place].0.times(&factor, self.ring);
                Operand::Deferred(place)
            }
            (a, b) => Operand::Known(self.value(a).times(&self.value(b), self.ring)),
        }
    }

    pub(super) fn value(&mut self, operand: Operand) -> RationalPoly {
        let place = match operand {
            Operand::Known(value) => return value,
            Operand::Deferred(place) => place,
        };
        let (mut terms, mut pending) = (Vec::new(), vec![(RationalPoly::from(Poly::one()), place)]);
        while let Some((outer, place)) = pending.pop() {
            let factor = outer.times(&self.all[place].0, self.ring);
            for part in std::mem::take(&mut self.all[place].1) {
                poll(0);
                match part {
                    Operand::Known(term) => terms.push(term.times(&factor, self.ring)),
                    Operand::Deferred(inner) => pending.push((factor.clone(), inner)),
                }
            }
        }
        RationalPoly::sum(terms, self.ring)
    }
}
