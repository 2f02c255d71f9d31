//! A depth-first walk over the cells, which holds one stack for each level and can be resumed after a stop.

use std::collections::BTreeMap;

use super::decomposition::{Input, total};
use super::{Decomposition, Observer, Progress, SignTable, report};
use crate::budget::poll;
use crate::mpoly::Var;
use crate::number::Sign;
use crate::real::Number;
use crate::sample::lazard::Lazard;

/// A cell of the space of the lowest variables, or of all.
#[derive(Clone, Debug)]
pub(crate) struct Cell {
    /// Its place in each stack, from 1. Even places are sections.
    pub(crate) index: Vec<usize>,
    pub(crate) sample: Vec<Number>,
    /// The sign of each input, if the factors of these levels settle it for the whole cylinder over the cell.
    pub(crate) signs: Vec<Option<Sign>>,
}

impl Cell {
    pub(crate) fn dimension(&self) -> usize {
        self.index.iter().filter(|&place| place % 2 == 1).count()
    }
}

#[derive(Clone, Default)]
pub(crate) struct Walk {
    /// The stacks on the way to the current cell, each with the place in it.
    path: Vec<(SignTable, usize)>,
    /// The samples of those places. That of the last may be yet to come.
    sample: Lazard,
    cells: usize,
    is_finished: bool,
}

impl Walk {
    /// The next cell of the whole space.
    pub(crate) fn next(&mut self, cad: &Decomposition, observer: Observer) -> Option<Cell> {
        self.next_settled(cad, observer, |_| false)
    }

    /// The next cell of the whole space, or of a lower one if its signs satisfy `is_settled`. The cells over that
    /// one are then passed over. Each change to the walk comes after the work that it needs, so a stop loses nothing.
    pub(super) fn next_settled(
        &mut self,
        cad: &Decomposition,
        observer: Observer,
        is_settled: impl Fn(&[Option<Sign>]) -> bool,
    ) -> Option<Cell> {
        while !self.is_finished {
            poll(100 * (cad.inputs.len() + self.path.len()));
            let level = self.sample.coordinates().len();
            if let Some((stack, place)) = self.path.get(level) {
                let (var, value, factors) = (level as Var, stack.sample(*place), &cad.levels[level]);
                let roots_of = stack.rows_with_root(*place).map(|row| &factors[row]);
                match roots_of.min_by_key(|f| f.degree_in(var)).filter(|_| level + 1 < cad.levels.len()) {
                    Some(f) => self.sample.push_root(var, value, f),
                    None => self.sample.push(var, value),
                }
            }
            let signs: Vec<_> = cad.inputs.iter().map(|input| self.sign(input)).collect();
            if self.path.len() == cad.levels.len() || is_settled(&signs) {
                let index = self.path.iter().map(|(_, place)| place + 1).collect();
                let sample = self.sample.coordinates().iter().map(|(_, value)| value.clone()).collect();
                self.advance();
                if self.is_finished {
                    self.report(cad, observer);
                }
                return Some(Cell { index, sample, signs });
            }
            self.report(cad, observer);
            let is_point = self.path.iter().all(|(_, place)| place % 2 == 1);
            self.path.push((cad.stack(&self.sample, is_point), 0));
        }
        None
    }

    fn advance(&mut self) {
        self.cells += 1;
        while let Some((stack, place)) = self.path.last_mut() {
            self.sample.pop();
            *place += 1;
            if *place < stack.cell_count() {
                return;
            }
            self.path.pop();
        }
        self.is_finished = true;
    }

    fn sign(&self, input: &Input) -> Option<Sign> {
        let mut product = Some(input.unit);
        for &((level, row), multiplicity) in &input.factors {
            match self.path.get(level).map(|(stack, place)| stack.sign(row, *place)) {
                Some(0) => return Some(0),
                Some(sign) => product = product.map(|product| product * sign.pow(multiplicity % 2)),
                None => product = None,
            }
        }
        product
    }

    fn report(&self, cad: &Decomposition, observer: Observer) {
        let share =
            |inner, (stack, place): &(SignTable, usize)| (*place as f64 + inner) / stack.cell_count() as f64;
        let fraction = self.path.iter().rev().fold(f64::from(self.is_finished), share);
        report(
            observer,
            Progress { is_lifting: true, factors: total(&cad.levels), cells: self.cells, fraction },
        );
    }
}

impl Decomposition {
    /// The first cell with each vector of signs that occurs, in the order of the vectors.
    pub(crate) fn sign_vectors(&self, observer: Observer) -> Vec<Cell> {
        let (mut walk, mut first) = (Walk::default(), BTreeMap::new());
        while let Some(cell) = walk.next(self, observer) {
            first.entry(cell.signs.clone()).or_insert(cell);
        }
        first.into_values().collect()
    }
}
