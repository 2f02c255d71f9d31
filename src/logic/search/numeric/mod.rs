//! A search for solutions that begins in floating point: descent from a random start finds a point that nearly is
//! one, and the search on cells, led by that point, makes it exact.

mod lbfgs;
mod penalty;

use penalty::{Margins, Penalty};

use super::Memory;
use super::cells::CellSearch;
use super::cells::order::{Heuristic, order};
use super::problem::Outcome;
use super::simplify::{Simplified, Span};
use crate::budget::attempt;
use crate::mpoly::Var;
use crate::number::{Dyadic, Rng, float};
use crate::real::Number;

/// The margins that are tried, as powers of 1/2.
const MARGIN_BITS: [i64; 3] = [5, 8, 12];
/// A coordinate has this many more bits than the margin.
const GUARD_BITS: i64 = 7;
/// The widths of the boxes in which descents start.
const WIDTHS: [f64; 4] = [2.0, 0.5, 2.0, 16.0];
/// The work of making the first point exact. Each later one gets as much more.
const REPAIR_WORK: u64 = 1 << 22;

pub(crate) struct NumericSearch<'a> {
    simplified: &'a Simplified,
    memory: &'a Memory,
    penalty: Penalty,
    descents: usize,
    repairs: u64,
}

impl<'a> NumericSearch<'a> {
    pub(crate) fn new(simplified: &'a Simplified, memory: &'a Memory) -> NumericSearch<'a> {
        NumericSearch {
            simplified,
            memory,
            penalty: Penalty::new(&simplified.problem),
            descents: 0,
            repairs: 0,
        }
    }

    /// Searches on, also after a stop.
    pub(crate) fn run(&mut self) -> Outcome {
        let problem = &self.simplified.problem;
        loop {
            if let Some(point) = self.descend() {
                let repair =
                    || CellSearch::near(problem, order(problem, Heuristic::Degree), point, self.memory).run();
                if let Some(outcome) = attempt(REPAIR_WORK * (1 + self.repairs), repair) {
                    return outcome;
                }
                self.repairs += 1;
            }
            self.descents += 1;
        }
    }

    fn descend(&self) -> Option<Vec<Number>> {
        let (mut rng, bits) =
            (Rng::seeded(self.descents as u64), MARGIN_BITS[self.descents % MARGIN_BITS.len()]);
        let vars = 0..self.simplified.problem.real_count as Var;
        let width = WIDTHS[self.descents % WIDTHS.len()];
        let mut point = vars.map(|var| random_in(self.simplified.bounds.of(var), width, &mut rng)).collect();
        let margin = float::pow2(-bits);
        // Weak inequalities may have no room to spare.
        let margins = if self.descents % 5 < 3 {
            Margins { strict: margin, weak: margin }
        } else {
            Margins { strict: 1.0, weak: 0.0 }
        };
        let goal = margin * margin / 16.0;
        let value = lbfgs::minimize(&mut point, goal, |point| self.penalty.at(point, margins));
        let is_near = value <= goal
            || self.penalty.at(&point, Margins { strict: margin / 4.0, weak: 0.0 }).0
                <= 16.0 * margin * margin;
        (is_near && point.iter().all(|x| x.is_finite()))
            .then(|| point.iter().map(|&x| rounded(x, bits + GUARD_BITS)).collect())
    }
}

/// In the part of the range, of at most this width, that is nearest to zero.
fn random_in(range: Span, width: f64, rng: &mut Rng) -> f64 {
    let (lo, hi) = range.ends();
    let start = (-0.5 * width).min(hi - width).max(lo);
    start + (hi - start).min(width) * (rng.word() as f64 / u64::MAX as f64)
}

fn rounded(x: f64, bits: i64) -> Number {
    Dyadic::new(Dyadic::from_f64(x + float::pow2(-bits - 1)).scaled_floor(bits), -bits).into()
}
