//! The values of the lowest variables, and what is known of polynomials over them.

use rustc_hash::FxHashMap;

use crate::cad::single_cell::{Constraint, Site};
use crate::logic::search::Memory;
use crate::mpoly::{Order, Poly, Var};
use crate::number::Sign;
use crate::real::Number;
use crate::sample::Section;

/// A polynomial with its last section and sign, and the times at which they were found.
struct Line {
    poly: Poly,
    /// The place of its top variable in the order.
    stage: usize,
    section: Option<(u64, Section)>,
    sign: Option<(u64, Sign)>,
}

/// A variable keeps its value when it is taken back, and what was found holds on until the value changes.
pub(super) struct Sample<'a> {
    memory: &'a Memory,
    pub(super) order: Vec<Var>,
    positions: Vec<i32>,
    pub(super) values: Vec<Number>,
    changed_at: Vec<u64>,
    now: u64,
    lines: Vec<Line>,
    places: FxHashMap<Poly, usize>,
}

impl<'a> Sample<'a> {
    pub(super) fn new(order: Vec<Var>, values: Vec<Number>, memory: &'a Memory) -> Sample<'a> {
        let mut positions = vec![-1; values.len()];
        order.iter().zip(0..).for_each(|(&var, position)| positions[var as usize] = position);
        let changed_at = vec![0; values.len()];
        Sample {
            memory,
            order,
            positions,
            values,
            changed_at,
            now: 0,
            lines: Vec::new(),
            places: FxHashMap::default(),
        }
    }

    pub(super) fn with_site<T>(&self, work: impl FnOnce(&Site) -> T) -> T {
        let Memory { cache, projections } = self.memory;
        let assignment = &|var: Var| Some(self.values[var as usize].clone());
        work(&Site { order: Order(&self.positions), assignment, cache, projections })
    }

    pub(super) fn set(&mut self, var: Var, value: Number) {
        self.now += 1;
        (self.values[var as usize], self.changed_at[var as usize]) = (value, self.now);
    }

    /// The index of the polynomial's line.
    pub(super) fn line(&mut self, p: &Poly) -> usize {
        *self.places.entry(p.clone()).or_insert_with(|| {
            let stage = p.vars().map(|var| self.positions[var as usize]).max().expect("it is not constant");
            self.lines.push(Line { poly: p.clone(), stage: stage as usize, section: None, sign: None });
            self.lines.len() - 1
        })
    }

    pub(super) fn stage(&self, line: usize) -> usize {
        self.lines[line].stage
    }

    fn known_section(&self, line: usize) -> Option<&Section> {
        let Line { poly, stage, section, .. } = &self.lines[line];
        let (time, section) = section.as_ref()?;
        poly.vars()
            .all(|var| self.changed_at[var as usize] <= *time || var == self.order[*stage])
            .then_some(section)
    }

    pub(super) fn section(&mut self, line: usize) -> &Section {
        if self.known_section(line).is_none() {
            let Line { poly, stage, .. } = &self.lines[line];
            let section = self.with_site(|site| site.section(poly, self.order[*stage]));
            self.lines[line].section = Some((self.now, section));
        }
        &self.lines[line].section.as_ref().expect("it was just found").1
    }

    fn sign(&mut self, line: usize) -> Sign {
        let Line { poly, stage, sign, .. } = &self.lines[line];
        if let Some((_, sign)) =
            sign.filter(|(time, _)| poly.vars().all(|var| self.changed_at[var as usize] <= *time))
        {
            return sign;
        }
        let sign = match self.known_section(line) {
            Some(section) => {
                let place = section.roots.binary_search(&self.values[self.order[*stage] as usize]);
                place.map_or_else(|gap| section.signs[gap], |_| 0)
            }
            None => self.with_site(|site| site.sign(poly)),
        };
        self.lines[line].sign = Some((self.now, sign));
        sign
    }

    /// The truth of a constraint on the polynomial of a line, all of whose variables have values.
    pub(super) fn satisfies(&mut self, atom: &Constraint, line: usize) -> bool {
        let Some(index) = atom.root else { return atom.condition.holds(self.sign(line)) };
        let value = self.values[self.order[self.stage(line)] as usize].clone();
        self.section(line).root_constraint_holds(index, atom.condition, &value)
    }
}
