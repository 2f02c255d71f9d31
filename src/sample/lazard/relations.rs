//! Roots over a point whose coordinates are known to be related.
//!
//! The norm over independent coordinates has the product of their degrees as a factor of its own degree. A lifted
//! coordinate is a root of a polynomial over the lower ones, usually of far lower degree than its minimal
//! polynomial. A resultant with that relation is still a multiple of the operand at the point, so it serves as well.

use super::Lazard;
use crate::mpoly::{Poly, Var};
use crate::real::Number;
use crate::sample::section::Line;
use crate::sample::{Cache, Point, Section, norm, substitute};

impl Lazard {
    /// The section of `p` in `free`, unless no relation helps.
    pub(super) fn section_by_relations(
        &self,
        p: &Poly,
        free: Var,
        point: &Point,
        cache: &Cache,
    ) -> Option<Section> {
        if !self.relations.iter().any(|(var, _)| p.slot_of(*var).is_some()) {
            return None;
        }
        let p = substitute::to_poly(p, point).0;
        let is_within = |relation: &Poly, q: &Poly| relation.vars().all(|var| q.slot_of(var).is_some());
        if !self.relations.iter().any(|(_, relation)| is_within(relation, &p)) || p.slot_of(free).is_none() {
            return None;
        }
        let line = Line::new(&p, free, point);
        if let Some(sign) = line.constant_sign() {
            return Some(Section::constant(sign));
        }
        let mut multiple = norm::reduce(line.poly.clone(), Some(free), point);
        for (var, relation) in self.relations.iter().rev() {
            if is_within(relation, &multiple) {
                // It vanishes if `p` does so identically over another root of the relation.
                let eliminated = Some(relation.resultant(&multiple, *var)).filter(|q| !self.vanishes(q));
                multiple = eliminated.map_or(multiple, |q| norm::reduce(q, Some(free), point));
            }
        }
        Some(line.sift(cache.real_roots(norm::norm(&multiple, free, point))))
    }

    /// Pushes a root of `f`, whose other variables are coordinates.
    pub(crate) fn push_root(&mut self, var: Var, root: Number, f: &Poly) {
        let relation = root.as_irrational().map(|_| substitute::to_poly(f, &Point::new(f, None, self)).0);
        let degree = root.as_irrational().map_or(1, |root| root.polynomial().degree());
        let helps = |r: &Poly| r.table().len() > 1 && (1..degree).contains(&(r.degree_in(var) as usize));
        self.push(var, root);
        self.relations.extend(relation.filter(helps).map(|relation| (var, relation)));
    }
}
