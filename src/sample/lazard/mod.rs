//! Lazard evaluation: dividing out `x_i - a_i` as often as it goes before substituting each coordinate `a_i`.
//!
//! The quotient by `(x_i - a_i)^v` at `a_i` is the `v`-th partial derivative there, over `v!`. So what is left is a
//! derivative of the polynomial itself, with integer coefficients, and finding it takes only zero tests at the
//! point. No extension field is built.

mod lifting;
#[cfg(test)]
mod tests;

pub(crate) use lifting::Norms;
use rustc_hash::FxHashMap;

use super::{Assignment, Cache, Point, Section, sign};
use crate::budget::{invalid, poll, require};
use crate::mpoly::{Order, Poly, Var};
use crate::real::Number;

/// A sample point whose coordinates are in order.
#[derive(Clone, Default, Debug)]
pub(crate) struct Lazard {
    coordinates: Vec<(Var, Number)>,
    positions: FxHashMap<Var, usize>,
    /// For some coordinates, a polynomial in it and in lower irrational ones that is zero at the point.
    relations: Vec<(Var, Poly)>,
}

impl Assignment for Lazard {
    fn value(&self, var: Var) -> Option<Number> {
        self.positions.get(&var).map(|&position| self.coordinates[position].1.clone())
    }
}

impl Section {
    pub(crate) fn vanishes_identically(&self) -> bool {
        self.signs[0] == 0
    }
}

impl Lazard {
    /// The values of the variables of `p` below its top one, from the lowest up.
    pub(crate) fn below_top(p: &Poly, order: Order, assignment: &impl Assignment) -> Lazard {
        let mut vars: Vec<Var> = p.vars().collect();
        vars.sort_unstable_by_key(|&var| order.rank(var));
        vars.pop();
        let mut point = Lazard::default();
        for var in vars {
            let value = assignment.value(var);
            point.push(var, value.unwrap_or_else(|| invalid("a variable has no value")));
        }
        point
    }

    /// [`roots`](Lazard::roots) in the top variable. The coordinates are put in order only if `p` vanishes.
    pub(crate) fn roots_at(
        p: &Poly,
        order: Order,
        assignment: &impl Assignment,
        cache: &Cache,
    ) -> Vec<Number> {
        if let Some(top) = p.top_variable(order) {
            let point = Point::new(p, Some(top), assignment);
            require(point.unassigned_count() == 1, "a variable has no value");
            let section = Section::new(p, top, &point, cache);
            if !section.vanishes_identically() {
                return section.roots.into_vec();
            }
        }
        Lazard::below_top(p, order, assignment).roots(p, cache)
    }

    pub(crate) fn coordinates(&self) -> &[(Var, Number)] {
        &self.coordinates
    }

    pub(crate) fn push(&mut self, var: Var, value: Number) {
        require(!self.positions.contains_key(&var), "the variable already has a value");
        self.positions.insert(var, self.coordinates.len());
        self.coordinates.push((var, value));
    }

    pub(crate) fn pop(&mut self) -> Option<(Var, Number)> {
        let (var, value) = self.coordinates.pop()?;
        self.positions.remove(&var);
        self.relations.pop_if(|relation| relation.0 == var);
        Some((var, value))
    }

    /// The true roots and signs of `p`, which has at most one variable that is no coordinate.
    pub(crate) fn section(&self, p: &Poly, cache: &Cache) -> Section {
        let point = Point::new(p, None, self);
        require(point.unassigned_count() <= 1, "more than one variable has no value");
        match p.vars().find(|var| !self.positions.contains_key(var)) {
            Some(free) => Section::new(p, free, &point, cache),
            None => Section::constant(sign(p, &point)),
        }
    }

    /// The real roots of what Lazard evaluation leaves of `p`, ascending.
    pub(crate) fn roots(&self, p: &Poly, cache: &Cache) -> Vec<Number> {
        let section = self.section(p, cache);
        if section.vanishes_identically() {
            return self.section(&self.evaluate(p).1, cache).roots.into_vec();
        }
        section.roots.into_vec()
    }

    /// The valuation of `p`, by coordinate, and a polynomial that at the point is a positive multiple of what is
    /// left of it.
    pub(crate) fn evaluate(&self, p: &Poly) -> (Vec<u32>, Poly) {
        require(!p.is_zero(), "zero has no Lazard valuation");
        let (mut valuation, mut residue) = (vec![0; self.coordinates.len()], p.clone());
        if !self.vanishes(p) {
            return (valuation, residue);
        }
        let mut positions: Vec<usize> =
            p.vars().filter_map(|var| self.positions.get(&var).copied()).collect();
        positions.sort_unstable();
        for position in positions {
            while self.vanishes_under(&residue, position + 1) {
                residue = residue.derivative(self.coordinates[position].0);
                residue = residue.div_int(&residue.integer_content());
                valuation[position] += 1;
            }
        }
        (valuation, residue)
    }

    /// Whether `p` at the point is the zero polynomial in its other variables.
    pub(crate) fn vanishes(&self, p: &Poly) -> bool {
        self.vanishes_under(p, self.coordinates.len())
    }

    /// The same for the first `count` coordinates.
    fn vanishes_under(&self, p: &Poly, count: usize) -> bool {
        let mut pending = vec![p.clone()];
        while let Some(q) = pending.pop() {
            poll(q.words());
            match q.vars().find(|var| self.positions.get(var).is_none_or(|&position| position >= count)) {
                Some(free) => pending.extend(q.sparse_coefficients(free).into_iter().rev().map(|(_, c)| c)),
                None if sign(&q, &Point::new(&q, None, self)) != 0 => return false,
                None => {}
            }
        }
        true
    }
}
