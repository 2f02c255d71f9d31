//! Images of a polynomial in its main variable along a geometric sequence of points, at one product a term.
//!
//! Each other variable is *anchored* at a fixed value, *released* to take a new value with each start, or
//! *absorbed* into the sequence. Terms that differ only in variables not yet absorbed advance as one group.

use rustc_hash::FxHashMap;

use crate::budget::poll;
use crate::mpoly::image::Rows;
use crate::mpoly::poly::exponent_of;
use crate::mpoly::{Poly, Var};
use crate::number::{Field, WordField};

#[derive(Clone, Copy)]
struct Group {
    main_degree: u32,
    /// What its value is multiplied by from one point to the next.
    ratio: u64,
    value: u64,
}

struct TermState {
    /// The coefficient times the powers of the anchored variables.
    anchored: u64,
    released_exponent: u32,
    group: u32,
}

pub(super) struct Evaluator<'a> {
    poly: &'a Poly,
    terms: Vec<TermState>,
    groups: Vec<Group>,
    released_degree: u32,
    image: Vec<u64>,
}

/// Each term's degree in the main variable, reduced coefficient, and monomial's value at a point.
fn evaluate_terms<'a>(
    poly: &'a Poly,
    main: Var,
    field: &'a WordField,
    point: &[(Var, u64)],
) -> impl Iterator<Item = (u32, u64, u64)> + use<'a> {
    poll(poly.len() + poly.power_count());
    let powers = Rows::powers(poly, field, |slot| match poly.table()[slot].var {
        var if var == main => field.one(),
        var => point[point.partition_point(|coordinate| coordinate.0 < var)].1,
    });
    let main_slot = poly.slot_of(main);
    poly.terms().map(move |(c, monomial)| {
        let degree = main_slot.map_or(0, |slot| exponent_of(monomial, slot));
        (degree, field.reduce(c), powers.times_monomial(field, field.one(), monomial))
    })
}

fn powers_of(field: &WordField, base: u64, degree: u32) -> Vec<u64> {
    std::iter::successors(Some(field.one()), |&power| Some(field.times(power, base)))
        .take(degree as usize + 1)
        .collect()
}

impl<'a> Evaluator<'a> {
    /// With every other variable anchored.
    pub(super) fn new(poly: &'a Poly, main: Var, field: &WordField, anchor: &[(Var, u64)]) -> Evaluator<'a> {
        let terms = evaluate_terms(poly, main, field, anchor).map(|(group, c, value)| TermState {
            anchored: field.times(c, value),
            released_exponent: 0,
            group,
        });
        let groups =
            (0..=poly.degree_in(main)).map(|main_degree| Group { main_degree, ratio: field.one(), value: 0 });
        let image = vec![0; poly.degree_in(main) as usize + 1];
        Evaluator { poly, terms: terms.collect(), groups: groups.collect(), released_degree: 0, image }
    }

    /// Started, with every other variable absorbed.
    pub(super) fn along_powers(
        poly: &'a Poly,
        main: Var,
        field: &WordField,
        bases: &[(Var, u64)],
    ) -> Evaluator<'a> {
        let groups = evaluate_terms(poly, main, field, bases).map(|(main_degree, value, ratio)| Group {
            main_degree,
            ratio,
            value,
        });
        let image = vec![0; poly.degree_in(main) as usize + 1];
        Evaluator { poly, terms: Vec::new(), groups: groups.collect(), released_degree: 0, image }
    }

    /// Releases a variable, given the inverse of its anchor.
    pub(super) fn release(&mut self, field: &WordField, var: Var, inverse: u64) {
        poll(self.poly.power_count());
        let slot = self.poly.slot_of(var);
        self.released_degree = self.poly.degree_in(var);
        let inverses = powers_of(field, inverse, self.released_degree);
        for (term, (_, monomial)) in self.terms.iter_mut().zip(self.poly.terms()) {
            term.released_exponent = slot.map_or(0, |slot| exponent_of(monomial, slot));
            term.anchored = field.times(term.anchored, inverses[term.released_exponent as usize]);
        }
    }

    /// Lets the released variable run through the powers of `base`.
    pub(super) fn absorb(&mut self, field: &WordField, base: u64) {
        poll(10 * self.terms.len());
        let powers = powers_of(field, base, self.released_degree);
        let mut indices = FxHashMap::with_capacity_and_hasher(2 * self.groups.len(), Default::default());
        let mut groups = Vec::new();
        for term in &mut self.terms {
            term.group = *indices
                .entry(u64::from(term.group) << 32 | u64::from(term.released_exponent))
                .or_insert_with(|| {
                    let parent = self.groups[term.group as usize];
                    groups.push(Group {
                        ratio: field.times(parent.ratio, powers[term.released_exponent as usize]),
                        ..parent
                    });
                    groups.len() as u32 - 1
                });
        }
        self.groups = groups;
    }

    /// Starts the sequence anew, with this value for the released variable.
    pub(super) fn start(&mut self, field: &WordField, value: u64) {
        poll(self.terms.len());
        let powers = powers_of(field, value, self.released_degree);
        self.groups.iter_mut().for_each(|group| group.value = 0);
        for term in &self.terms {
            let sum = &mut self.groups[term.group as usize].value;
            *sum = field.plus(*sum, field.times(term.anchored, powers[term.released_exponent as usize]));
        }
    }

    /// The image at the next point; the first has the bases themselves as coordinates.
    pub(super) fn next_image(&mut self, field: &WordField) -> &mut [u64] {
        poll(self.groups.len());
        self.image.fill(0);
        for group in &mut self.groups {
            group.value = field.times(group.value, group.ratio);
            let cell = &mut self.image[group.main_degree as usize];
            *cell = field.plus(*cell, group.value);
        }
        &mut self.image
    }
}
