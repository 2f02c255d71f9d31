//! The real solutions of a zero-dimensional ideal over Q, by a rational univariate representation (Rouillier).

mod boxes;
mod evaluation;
mod parametrization;
mod separating_form;

use std::sync::Arc;

pub(super) use parametrization::Parametrization;

use super::Ideal;
use crate::budget::{Error, catch, invalid, raise};
use crate::mpoly::Poly;
use crate::number::Ratio;
use crate::real::{Condition, Number, isolated_roots, real_roots};
use crate::sample::{Point, sign};
use evaluation::Evaluator;

/// The accuracy of the first boxes. Each round of refinement multiplies it.
const FIRST_BITS: u64 = 64;
const REFINEMENT_FACTOR: u64 = 4;

/// For each variable the ends of a closed interval.
pub(crate) type Bounds = Vec<(Ratio, Ratio)>;

/// Each solution is kept as the value that the separating form has there. Coordinates are made on request.
#[derive(Clone)]
pub(crate) struct Solutions {
    ideal: Arc<Ideal>,
    parametrization: Arc<Parametrization>,
    roots: Vec<Number>,
}

impl Solutions {
    pub(super) fn new(ideal: Arc<Ideal>, parametrization: Option<Parametrization>) -> Solutions {
        let parametrization = Arc::new(parametrization.unwrap_or_else(Parametrization::of_no_points));
        let roots = real_roots(parametrization.polynomial.clone()).into_iter().map(|root| root.0).collect();
        Solutions { ideal, parametrization, roots }
    }

    pub(crate) fn ideal(&self) -> &Ideal {
        &self.ideal
    }

    pub(crate) fn len(&self) -> usize {
        self.roots.len()
    }

    /// Those at which `p` meets the condition.
    pub(crate) fn filtered(&self, p: &Poly, condition: Condition) -> Solutions {
        let (terms, mut kept) = (self.ideal.space().terms(p), self.clone());
        if !kept.roots.is_empty() {
            let value = Poly::from_univariate(&Evaluator::new(&self.parametrization).evaluate(terms), 0);
            kept.roots.retain(|root| {
                condition.holds(sign(&value, &Point::new(&value, None, &|_| Some(root.clone()))))
            });
        }
        kept
    }

    fn boxes_within(&self, bits: u64) -> Vec<Bounds> {
        boxes::enclose(&self.parametrization, &self.roots, bits)
    }

    /// A box around each, with sides of at most `2^-bits`. When time runs out, the best that were finished.
    pub(crate) fn boxes(&self, bits: u64) -> Vec<Bounds> {
        let mut reached = crate::budget::limits::bits(bits).min(FIRST_BITS);
        let mut best = self.boxes_within(reached);
        while reached < bits {
            reached = bits.min(reached * REFINEMENT_FACTOR);
            match catch(|| self.boxes_within(reached)) {
                Ok(boxes) => best = boxes,
                Err(Error::TimedOut) => break,
                Err(error) => raise(error),
            }
        }
        best
    }

    /// The exact coordinates of each. One is the only root of its variable's minimal polynomial in a small box.
    pub(crate) fn points(&self) -> Vec<Vec<Number>> {
        let (space, mut points) = (self.ideal.space(), vec![Vec::new(); self.len()]);
        let (mut bits, mut boxes) = (FIRST_BITS, self.boxes_within(FIRST_BITS));
        for place in 0..space.vars.len() {
            let mut candidates = None;
            for (index, point) in points.iter_mut().enumerate() {
                point.push(loop {
                    let (lo, hi) = boxes[index][place].clone();
                    if lo == hi {
                        break Number::Rational(lo);
                    }
                    if self.parametrization.is_in_terms_of(place) {
                        break self.roots[index].clone();
                    }
                    let candidates = candidates.get_or_insert_with(|| {
                        isolated_roots(self.ideal.minimal_polynomial(&space.variable(place)))
                    });
                    let (lo, hi) = (Number::Rational(lo), Number::Rational(hi));
                    match &candidates
                        [candidates.partition_point(|x| *x < lo)..candidates.partition_point(|x| *x <= hi)]
                    {
                        [only] => break only.clone(),
                        [] => invalid("an unverified result was wrong"),
                        _ => bits *= REFINEMENT_FACTOR,
                    }
                    boxes = self.boxes_within(bits);
                });
            }
        }
        points
    }
}
