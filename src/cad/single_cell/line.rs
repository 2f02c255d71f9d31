//! One level of a cell: its polynomials, and their roots next to the sample.

use super::Bound;
use crate::mpoly::{Poly, Var};
use crate::real::{Number, pick};
use crate::sample::Section;

/// From this degree a bound is costly, and may give way to a rational one.
const SIMPLE_BOUND_MIN_DEGREE: u32 = 3;

/// How many more costly bounds may give way to rational ones (Promies, Nalbach, Ábrahám and Wagner, 2025). Each is
/// a new polynomial, so a search ends only because their number is bounded.
#[derive(Clone, Copy, Default, Debug)]
pub(crate) struct SimpleBounds(pub(crate) u64);

/// A polynomial of the current level that does not vanish on the whole line, with its roots around the sample.
pub(super) struct Member {
    pub(super) poly: Poly,
    pub(super) roots: Vec<Number>,
    /// How many of them lie below the sample.
    pub(super) below: usize,
    pub(super) is_zero: bool,
}

impl Member {
    pub(super) fn new(poly: Poly, section: Section, sample: &Number) -> Member {
        let place = section.roots.binary_search(sample);
        let below = place.unwrap_or_else(|gap| gap);
        Member { poly, roots: section.roots.into_vec(), below, is_zero: place.is_ok() }
    }

    /// The index of its nearest root on one side of a sample that is no root.
    pub(super) fn nearest(&self, is_above: bool) -> Option<usize> {
        if is_above {
            (self.below < self.roots.len()).then_some(self.below)
        } else {
            self.below.checked_sub(1)
        }
    }
}

pub(crate) struct Line {
    pub(super) var: Var,
    pub(super) sample: Number,
    /// The cheapest come first.
    pub(super) members: Vec<Member>,
}

impl Line {
    /// The first member that vanishes at the sample.
    pub(super) fn root(&self) -> Option<&Member> {
        self.members.iter().find(|member| member.is_zero)
    }

    /// The root next to the sample on one side, as the first member that has it and its index there.
    fn nearest(&self, is_above: bool) -> Option<(&Member, usize)> {
        let candidates = self.members.iter().filter_map(|member| Some((member, member.nearest(is_above)?)));
        candidates.min_by(|(a, i), (b, j)| {
            let ordering = a.roots[*i].cmp(&b.roots[*j]);
            if is_above { ordering } else { ordering.reverse() }
        })
    }

    /// The lower and the upper end of the largest interval, each with its polynomial. Those of a section are the same.
    pub(crate) fn ends(&self) -> [Option<(&Poly, &Number)>; 2] {
        let root = self.root().map(|root| (root, root.below));
        [false, true].map(|is_above| {
            root.or_else(|| self.nearest(is_above))
                .map(|(member, index)| (&member.poly, &member.roots[index]))
        })
    }

    /// The bound of a sector: the nearest root, or a rational on the way there.
    pub(super) fn bound(&self, is_above: bool, simple: &mut SimpleBounds) -> Option<Bound> {
        let (member, index) = self.nearest(is_above)?;
        let moving =
            self.members.iter().filter(|other| other.poly.table().len() > 1 && !other.roots.is_empty());
        if simple.0 == 0 || member.poly.degree_in(self.var) < SIMPLE_BOUND_MIN_DEGREE || moving.count() < 2 {
            return Some(Bound { poly: member.poly.clone(), index });
        }
        simple.0 -= 1;
        let towards_root = |from: &Number| {
            let root = &member.roots[index];
            if is_above { pick::simplest_dyadic(from, root) } else { pick::simplest_dyadic(root, from) }
        };
        let (numerator, denominator) =
            towards_root(&towards_root(&self.sample).into()).to_ratio().into_parts();
        Some(Bound { poly: &Poly::monomial(denominator, self.var, 1) - &Poly::constant(numerator), index: 0 })
    }
}
