//! The loop of F4: all pairs of the lowest degree are reduced in one matrix.

use std::cmp::Reverse;

use super::matrix::{Matrix, Multiple, Preprocessor};
use super::pairs::Pairs;
use crate::budget::poll;
use crate::ideal::elimination::{Arithmetic, Echelon, Goal};
use crate::ideal::monomial::{Leads, Monomials, ONE};
use crate::ideal::origins::Origins;
use crate::ideal::system::{Sparse, System};

/// The part of one matrix that did not reduce to zero.
pub(super) struct Step {
    pub(super) goal: Goal,
    pub(super) width: usize,
    pub(super) reducers: Vec<Multiple>,
    pub(super) rows: Vec<Multiple>,
    /// The columns of each polynomial that it gave.
    pub(super) results: Vec<Vec<u32>>,
}

pub(super) struct Run<'a, A: Arithmetic> {
    arithmetic: &'a A,
    table: Monomials,
    /// The input, and then each polynomial that was found.
    polys: Vec<Sparse<A::Coefficient>>,
    leads: Leads,
    pairs: Pairs,
    /// The generators that are yet to be reduced, with their degrees.
    waiting: Vec<(u32, usize)>,
    preprocessor: Preprocessor,
    /// The steps so far, if they are recorded.
    pub(super) steps: Option<Vec<Step>>,
}

impl<'a, A: Arithmetic> Run<'a, A> {
    /// The first `known` polynomials are a normalized Gröbner basis.
    pub(super) fn new(arithmetic: &'a A, input: System<A::Coefficient>, known: usize) -> Self {
        let System { table, polys } = input;
        let mut ascending: Vec<usize> = (0..known).collect();
        ascending.sort_by(|&a, &b| table.compare(polys[a].lead(), polys[b].lead()));
        let mut leads = Leads::default();
        for source in ascending {
            if leads.divisor(&table, polys[source].lead()).is_none() {
                leads.insert(&table, polys[source].lead(), source);
            }
        }
        let waiting = (known..polys.len()).map(|i| (table.degree(polys[i].lead()), i)).collect();
        let (pairs, preprocessor) = Default::default();
        Run { arithmetic, table, polys, leads, pairs, waiting, preprocessor, steps: None }
    }

    /// Forms the pairs of the polynomials that were taken for a basis, so that the run tests whether they are one.
    pub(super) fn doubt(&mut self) {
        for lead in std::mem::take(&mut self.leads).all() {
            self.admit(lead.source);
        }
    }

    fn admit(&mut self, source: usize) {
        let lead = self.polys[source].lead();
        self.pairs.update(&mut self.table, &self.leads, lead, source);
        self.leads.insert(&self.table, lead, source);
    }

    /// Offers each of the last polynomials found to `derive`, and takes what it returns for a new generator.
    pub(super) fn derive(
        &mut self,
        count: usize,
        derive: &mut impl FnMut(&mut Monomials, &Sparse<A::Coefficient>) -> Option<Sparse<A::Coefficient>>,
    ) {
        for index in self.polys.len() - count..self.polys.len() {
            if let Some(p) = derive(&mut self.table, &self.polys[index]) {
                self.waiting.push((self.table.degree(p.lead()), self.polys.len()));
                self.polys.push(p);
            }
        }
    }

    /// Reduces one matrix, if there is one left, and tells how many polynomials it gave.
    pub(super) fn step(&mut self) -> Option<usize> {
        if self.leads.all().first().is_some_and(|lead| lead.monomial == ONE) {
            return None;
        }
        let degree = self.waiting.iter().map(|entry| entry.0).chain(self.pairs.lowest_degree()).min()?;
        let matrix = self.matrix(degree);
        let rows: Vec<_> =
            matrix.rows.iter().map(|row| row.row(&self.polys[row.source].coefficients)).collect();
        let echelon = matrix.eliminator(self.arithmetic, &self.polys).echelon(&rows);
        let mut origins = self.new_origins(&matrix, &echelon);
        if let Some(steps) = self.steps.as_mut().filter(|_| !echelon.rows.is_empty()) {
            let rows = echelon.survivors.iter().map(|&(index, _)| matrix.rows[index].clone()).collect();
            let results = echelon.rows.iter().map(|row| row.0.clone()).collect();
            let used = echelon.history.iter().flat_map(|event| &event.1);
            steps.push(Step::new(Goal::Pivots, &matrix, used, rows, results));
        }
        let count = echelon.rows.len();
        // The leading monomials fall, so none is divisible by one that was admitted before it.
        for (mut monomials, coefficients) in echelon.rows {
            let origins = std::mem::take(&mut origins[monomials[0] as usize]);
            monomials.iter_mut().for_each(|entry| *entry = matrix.monomials[*entry as usize]);

            if !self.table.is_marked(monomials[0]) {
                self.polys.push(Sparse { monomials, coefficients, origins });
                self.admit(self.polys.len() - 1);
            }
        }
        Some(count)
    }

    fn matrix(&mut self, degree: u32) -> Matrix {
        let pairs = self.pairs.take(degree);
        let mut multiples: Vec<_> =
            pairs.iter().flat_map(|pair| pair.members.map(|(source, _)| (pair.lcm, source))).collect();
        // The shortest multiple with each leading monomial becomes its reducer.
        multiples.sort_unstable_by_key(|&(lcm, source)| (lcm, self.polys[source].monomials.len(), source));
        multiples.dedup();
        for (lcm, source) in multiples {
            poll(4 * self.polys[source].monomials.len());
            self.preprocessor.add_multiple(&mut self.table, lcm, &self.polys[source].monomials, source);
        }
        for (_, source) in self.waiting.extract_if(.., |entry| entry.0 == degree) {
            self.preprocessor.add_row(&mut self.table, ONE, &self.polys[source].monomials, source);
        }
        let mut matrix = self.preprocessor.finish(&mut self.table, &self.leads, &self.polys);
        // Rows that lead late need the fewest reducers, and neighbours need the same ones.
        matrix.rows.sort_by_key(|row| (Reverse(row.columns[0]), row.columns.len()));
        matrix
    }

    /// The origins of the pivot in each column.
    fn new_origins(&self, matrix: &Matrix, echelon: &Echelon<A::Coefficient>) -> Vec<Origins> {
        let of = |multiple: &Multiple| self.polys[multiple.source].origins.clone();
        let mut origins: Vec<Origins> = matrix.reducers.iter().map(of).collect();
        origins.resize(matrix.monomials.len(), Origins::default());
        for &(index, column) in &echelon.survivors {
            origins[column as usize] = of(&matrix.rows[index]);
        }
        for (column, used) in &echelon.history {
            origins[*column as usize] =
                Origins::union(used.iter().chain([column]).map(|&c| &origins[c as usize]));
        }
        origins
    }

    /// Runs to the end, and returns the reduced basis.
    pub(super) fn complete(&mut self) -> System<A::Coefficient> {
        while self.step().is_some() {}
        let mut minimal = self.leads.all().to_vec();
        minimal.sort_unstable_by(|a, b| self.table.compare(a.monomial, b.monomial));
        for lead in minimal {
            self.preprocessor.add_tail(&mut self.table, &self.polys[lead.source].monomials, lead.source);
        }
        let matrix = self.preprocessor.finish(&mut self.table, &self.leads, &self.polys);
        let rows: Vec<_> =
            matrix.rows.iter().map(|row| row.row(&self.polys[row.source].coefficients)).collect();
        let tails = matrix.eliminator(self.arithmetic, &self.polys).tails(&rows);
        if let Some(steps) = &mut self.steps {
            let results = tails.iter().map(|tail| tail.columns.clone()).collect();
            let used = tails.iter().flat_map(|tail| &tail.used);
            steps.push(Step::new(Goal::Tails, &matrix, used, matrix.rows.clone(), results));
        }
        let reduced = matrix.rows.iter().zip(tails);
        let polys = reduced.map(|(row, tail)| matrix.with_tail(&self.polys[row.source], tail, &self.polys));
        System::compact(&self.table, polys.collect())
    }
}

impl Step {
    fn new<'a>(
        goal: Goal,
        matrix: &Matrix,
        used: impl Iterator<Item = &'a u32>,
        rows: Vec<Multiple>,
        results: Vec<Vec<u32>>,
    ) -> Step {
        let mut is_used = vec![false; matrix.monomials.len()];
        used.for_each(|&column| is_used[column as usize] = true);
        let reducers =
            matrix.reducers.iter().zip(is_used).filter(|entry| entry.1).map(|entry| entry.0.clone());
        Step { goal, width: matrix.monomials.len(), reducers: reducers.collect(), rows, results }
    }
}
