//! The signs of several polynomials along one line.

use super::Cell;
use crate::budget::{poll, require};
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Sign};
use crate::real::{Number, pick};
use crate::sample::{Assignment, Cache, Point, Section, sign};

/// The cells of the line are counted from 0: the odd ones are the roots, and the even ones lie around them.
#[derive(Clone, Debug)]
pub(crate) struct SignTable {
    pub(super) roots: Vec<Number>,
    /// For each root, the polynomials that have it.
    owners: Vec<Vec<usize>>,
    /// For each polynomial, the cells that are its roots, and its signs around those.
    rows: Vec<(Vec<usize>, Vec<Sign>)>,
}

impl SignTable {
    /// Along the line of `free`, where all other variables have values.
    pub(crate) fn along(polys: &[Poly], free: Var, assignment: &impl Assignment, cache: &Cache) -> SignTable {
        let section = |p: &Poly| {
            let (point, has_free) = (Point::new(p, Some(free), assignment), p.slot_of(free).is_some());
            require(point.unassigned_count() == usize::from(has_free), "a variable has no value");
            if has_free { Section::new(p, free, &point, cache) } else { Section::constant(sign(p, &point)) }
        };
        SignTable::new(polys.iter().map(section).collect())
    }

    /// Merges the roots. Equal ones are compared once, and every sign follows from their places.
    pub(super) fn new(sections: Vec<Section>) -> SignTable {
        let mut merged: Vec<(Number, Vec<usize>)> = Vec::new();
        let mut rows = Vec::new();
        for (row, section) in sections.into_iter().enumerate() {
            let mut start = 0;
            for root in section.roots {
                poll(merged.len());
                let found = merged[start..].binary_search_by(|(other, _)| other.cmp(&root));
                start += found.unwrap_or_else(|gap| gap);
                match found {
                    Err(_) => merged.insert(start, (root, Vec::new())),
                    Ok(_) if degree(&root) < degree(&merged[start].0) => merged[start].0 = root,
                    Ok(_) => {}
                }
                merged[start].1.push(row);
                start += 1;
            }
            rows.push((Vec::new(), section.signs.into_vec()));
        }
        for (i, (_, owners)) in merged.iter().enumerate() {
            owners.iter().for_each(|&row| rows[row].0.push(2 * i + 1));
        }
        let (roots, owners) = merged.into_iter().unzip();
        SignTable { roots, owners, rows }
    }

    pub(super) fn cell_count(&self) -> usize {
        2 * self.roots.len() + 1
    }

    pub(super) fn sign(&self, row: usize, cell: usize) -> Sign {
        let (zeros, signs) = &self.rows[row];
        zeros.binary_search(&cell).map_or_else(|gap| signs[gap], |_| 0)
    }

    /// The polynomials that are zero on a cell, but not on the whole line.
    pub(super) fn rows_with_root(&self, cell: usize) -> impl Iterator<Item = usize> {
        self.owners
            .get(cell / 2)
            .filter(|_| cell % 2 == 1)
            .into_iter()
            .flatten()
            .copied()
            .filter(|&row| self.sign(row, 0) != 0)
    }

    pub(crate) fn cells(&self) -> Vec<Cell> {
        let cell = |place| {
            poll(10 * self.rows.len());
            let signs = (0..self.rows.len()).map(|row| Some(self.sign(row, place))).collect();
            Cell { index: vec![place + 1], sample: vec![self.sample(place)], signs }
        };
        (0..self.cell_count()).map(cell).collect()
    }

    /// The root itself; between roots the integer nearest to zero, or else the simplest dyadic.
    pub(super) fn sample(&self, cell: usize) -> Number {
        if cell % 2 == 1 {
            return self.roots[cell / 2].clone();
        }
        let (lo, hi) = (self.roots[..cell / 2].last(), self.roots.get(cell / 2));
        let integer = Number::from(match (lo, hi) {
            (Some(lo), _) if lo.sign() >= 0 => lo.floor() + &Int::ONE,
            (_, Some(hi)) if hi.sign() <= 0 => hi.ceil() - &Int::ONE,
            _ => Int::ZERO,
        });
        match lo.zip(hi) {
            Some((lo, hi)) if integer <= *lo || integer >= *hi => pick::simplest_dyadic(lo, hi).into(),
            _ => integer,
        }
    }
}

fn degree(root: &Number) -> usize {
    root.as_irrational().map_or(1, |a| a.polynomial().degree())
}
