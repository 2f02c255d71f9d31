//! A run of F4 that was learnt modulo one prime, and is replayed modulo others (Traverso). The replay forms no
//! pairs, hashes no monomials and skips every row that reduced to zero.

use super::direct::import;
use super::run::{Run, Step};
use crate::ideal::elimination::{Batch, Eliminator, Goal, HalfWord};
use crate::ideal::give_up::give_up;
use crate::ideal::system::System;
use crate::number::WordField;
use crate::number::lanes::Lanes;

pub(in crate::ideal) struct Trace {
    input: System,
    steps: Vec<Step>,
    /// For each polynomial, the last step that reads it.
    last_use: Vec<usize>,
    /// The reduced basis without its coefficients.
    pub(in crate::ideal) shape: System<()>,
}

fn shape<C>(basis: &System<C>) -> System<()> {
    System { table: basis.table.clone(), polys: basis.polys.iter().map(|p| p.map(|_| ())).collect() }
}

impl Trace {
    /// Modulo a prime that divides none of the coefficients.
    pub(in crate::ideal) fn learn(input: &System, field: WordField) -> Trace {
        let arithmetic = HalfWord::of_field(field);
        let mut run = Run::new(&arithmetic, import(&arithmetic, input), 0);
        run.steps = Some(Vec::new());
        let shape = shape(&run.complete());
        let steps = run.steps.unwrap_or_default();
        let mut last_use =
            vec![0; input.polys.len() + steps.iter().map(|step| step.results.len()).sum::<usize>()];
        for (index, step) in steps.iter().enumerate() {
            step.reducers.iter().chain(&step.rows).for_each(|row| last_use[row.source] = index);
        }
        Trace { input: input.clone(), steps, last_use, shape }
    }

    /// A reduced basis over Q needs no steps.
    pub(in crate::ideal) fn of_basis(basis: &System) -> Trace {
        Trace { input: basis.clone(), steps: Vec::new(), last_use: Vec::new(), shape: shape(basis) }
    }

    /// The coefficients of the monic basis. It gives up where the primes take another course than the first.
    pub(in crate::ideal) fn replay(&self, batch: &Batch) -> Vec<Vec<Lanes>> {
        let mut polys = self.input.coefficients_in(batch);
        if self.steps.is_empty() {
            polys.iter_mut().for_each(|p| batch.make_monic(p));
        }
        for (index, step) in self.steps.iter().enumerate() {
            let found = step.replay(batch, &polys);
            let spent = polys.iter_mut().zip(&self.last_use).filter(|(_, last)| **last <= index);
            spent.for_each(|(p, _)| *p = Vec::new());
            polys.extend(found);
        }
        polys.split_off(polys.len() - self.shape.polys.len())
    }
}

impl Step {
    fn replay(&self, batch: &Batch, polys: &[Vec<Lanes>]) -> Vec<Vec<Lanes>> {
        let reducers = self.reducers.iter().map(|reducer| reducer.row(&polys[reducer.source]));
        let mut eliminator = Eliminator::new(batch, self.width, reducers);
        let rows: Vec<_> = self.rows.iter().map(|row| row.row(&polys[row.source])).collect();
        let found = match self.goal {
            Goal::Pivots => eliminator.echelon(&rows).rows,
            Goal::Tails => {
                eliminator.tails(&rows).into_iter().map(|tail| (tail.columns, tail.coefficients)).collect()
            }
        };
        if !found.iter().map(|row| &row.0).eq(&self.results) {
            give_up();
        }
        found.into_iter().map(|row| row.1).collect()
    }
}
