//! Roots over the samples of a decomposition, which have more structure than a solver's points.
//!
//! The norm over independent coordinates has the product of their degrees as a factor of its own degree. A lifted
//! coordinate is a root of a polynomial over the lower ones, usually of far lower degree than its minimal
//! polynomial. A resultant with that relation is still a multiple of the operand at the point, so it serves as well.
//! And every real conjugate of a sample is a sample too, so each norm is needed several times.

use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::Lazard;
use crate::mpoly::{Poly, Var};
use crate::real::{Number, Roots, irreducible_roots, real_roots};
use crate::sample::section::Line;
use crate::sample::{Cache, Point, Section, norm, substitute};
use crate::upoly::ZPoly;

/// The norms are forgotten when they take more words than this: 16 MiB.
const NORM_WORDS: usize = 1 << 21;
/// What an entry, and each root in it, takes beside its polynomials.
const ENTRY_WORDS: usize = 64;

/// The real roots of norms, by the polynomial and the minimal polynomials of its coordinates.
#[derive(Default)]
pub(crate) struct Norms(Mutex<KnownNorms>);

#[derive(Default)]
struct KnownNorms {
    roots: FxHashMap<(Poly, Vec<ZPoly>), Roots>,
    words: usize,
}

impl Norms {
    /// For a polynomial in irrational coordinates and `free`.
    fn roots(&self, p: Poly, free: Var, point: &Point) -> Roots {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let coordinates = p.vars().filter(|&var| var != free);
        let minimal: Vec<_> =
            coordinates.map(|var| point.irrational(var).minimal_polynomial().clone()).collect();
        let key = (p, minimal);
        if let Some(roots) = lock().roots.get(&key) {
            return roots.clone();
        }
        let (p, minimal) = &key;
        let norm = norm::norm(p, free, point);
        let words = p.words() + minimal.iter().map(ZPoly::words).sum::<usize>() + 2 * norm.words();
        // The norm of a linear polynomial over one field is a power of an irreducible one.
        let is_pure_power = p.degree_in(free) == 1 && minimal.len() == 1;
        let roots = if is_pure_power { irreducible_roots(norm.into_square_free()) } else { real_roots(norm) };
        let mut known = lock();
        if known.words > NORM_WORDS {
            *known = KnownNorms::default();
        }
        known.words += words + ENTRY_WORDS * (roots.len() + 1);
        known.roots.insert(key, roots.clone());
        roots
    }
}

impl Lazard {
    /// Pushes a root of `f`, whose other variables are coordinates.
    pub(crate) fn push_root(&mut self, var: Var, root: Number, f: &Poly) {
        let relation = root.as_irrational().and_then(|root| {
            let relation = substitute::to_poly(f, &Point::new(f, None, self)).0;
            let is_shorter = (1..root.polynomial().degree()).contains(&(relation.degree_in(var) as usize));
            (is_shorter && relation.table().len() > 1).then_some((var, relation))
        });
        self.push(var, root);
        self.relations.extend(relation);
    }

    /// [`section`](Lazard::section), where the coordinates are the variables 0, 1, ... and the next one is free.
    pub(crate) fn lifted_section(&self, f: &Poly, cache: &Cache, norms: &Norms) -> Section {
        let (free, point) = (self.coordinates.len() as Var, Point::new(f, None, self));
        if !point.has_irrational() {
            return self.section(f, cache);
        }
        let p = substitute::to_poly(f, &point).0;
        if p.table().len() < 2 || p.slot_of(free).is_none() {
            return self.section(&p, cache);
        }
        if norm::needs_tower(&p, Some(free), &point) {
            return self.section(&p, cache);
        }
        cache.section(&p, free, &point, || {
            let line = Line::new(&p, free, &point);
            match line.constant_sign() {
                Some(sign) => Section::constant(sign),
                None => {
                    let multiple = self.eliminate_by_relations(line.poly.clone(), free, &point);
                    line.sift(norms.roots(multiple, free, &point))
                }
            }
        })
    }

    /// A polynomial in fewer coordinates if possible, which at the point is a nonzero multiple of `p`.
    fn eliminate_by_relations(&self, p: Poly, free: Var, point: &Point) -> Poly {
        let mut multiple = norm::reduce(p, Some(free), point);
        for (var, relation) in self.relations.iter().rev() {
            if relation.vars().all(|var| multiple.slot_of(var).is_some()) {
                // It vanishes if `p` does so identically over another root of the relation.
                let eliminated = Some(relation.resultant(&multiple, *var)).filter(|q| !self.vanishes(q));
                multiple = eliminated.map_or(multiple, |q| norm::reduce(q, Some(free), point));
            }
        }
        multiple
    }
}
