//! Images of a polynomial in its main variable along a geometric sequence of points, at one product a term.
//!
//! Each other variable is *anchored* at a fixed value, *released* to take a new value with each start, or
//! *absorbed* into the sequence. Terms that differ only in variables not yet absorbed advance as one group.

use rustc_hash::FxHashMap;

use crate::budget::poll;
use crate::mpoly::image::Rows;
use crate::mpoly::image_field::ImageField;
use crate::mpoly::poly::exponent_of;
use crate::mpoly::{Poly, Var};

struct Group<E> {
    main_degree: u32,
    /// What its value is multiplied by from one point to the next.
    ratio: E,
    value: E,
}

struct TermState<E> {
    /// The coefficient times the powers of the anchored variables.
    anchored: E,
    released_exponent: u32,
    group: u32,
}

pub(super) struct Evaluator<'a, F: ImageField> {
    field: &'a F,
    poly: &'a Poly,
    terms: Vec<TermState<F::Elem>>,
    groups: Vec<Group<F::Elem>>,
    released_degree: u32,
    image: Vec<F::Elem>,
}

/// Each term's degree in the main variable, reduced coefficient, and monomial's value at a point.
fn evaluate_terms<'a, F: ImageField>(
    poly: &'a Poly,
    main: Var,
    field: &'a F,
    point: &[(Var, F::Elem)],
) -> impl Iterator<Item = (u32, F::Elem, F::Elem)> + use<'a, F> {
    poll((poly.len() + poly.power_count()) * field.cost());
    let powers = Rows::powers(poly, field, |slot| match poly.table()[slot].var {
        var if var == main => field.one(),
        var => point[point.partition_point(|coordinate| coordinate.0 < var)].1.clone(),
    });
    let main_slot = poly.slot_of(main);
    poly.terms().map(move |(c, monomial)| {
        let degree = main_slot.map_or(0, |slot| exponent_of(monomial, slot));
        (degree, field.reduce(c), powers.times_monomial(field, field.one(), monomial))
    })
}

impl<'a, F: ImageField> Evaluator<'a, F> {
    /// With every other variable anchored.
    pub(super) fn new(poly: &'a Poly, main: Var, field: &'a F, anchor: &[(Var, F::Elem)]) -> Self {
        let terms = evaluate_terms(poly, main, field, anchor).map(|(group, c, value)| TermState {
            anchored: field.mul(&c, &value),
            released_exponent: 0,
            group,
        });
        let groups = (0..=poly.degree_in(main)).map(|main_degree| Group {
            main_degree,
            ratio: field.one(),
            value: field.zero(),
        });
        let image = vec![field.zero(); poly.degree_in(main) as usize + 1];
        Evaluator { field, poly, terms: terms.collect(), groups: groups.collect(), released_degree: 0, image }
    }

    /// Started, with every other variable absorbed.
    pub(super) fn along_powers(poly: &'a Poly, main: Var, field: &'a F, bases: &[(Var, F::Elem)]) -> Self {
        let groups = evaluate_terms(poly, main, field, bases).map(|(main_degree, value, ratio)| Group {
            main_degree,
            ratio,
            value,
        });
        let image = vec![field.zero(); poly.degree_in(main) as usize + 1];
        Evaluator { field, poly, terms: Vec::new(), groups: groups.collect(), released_degree: 0, image }
    }

    /// Multiplies these coordinates of all points to come. For one made by [`along_powers`](Evaluator::along_powers).
    pub(super) fn move_by(&mut self, factors: &[(Var, F::Elem)]) {
        let (field, poly) = (self.field, self.poly);
        poll(poly.power_count() * field.cost());
        let mut powers = vec![Vec::new(); poly.table().len()];
        for (var, factor) in factors {
            if let Some(slot) = poly.slot_of(*var) {
                powers[slot] = field.powers_up_to(factor, poly.table()[slot].degree);
            }
        }
        for (group, (_, monomial)) in self.groups.iter_mut().zip(poly.terms()) {
            let moved =
                monomial.iter().filter_map(|power| powers[power.slot()].get(power.exponent() as usize));
            moved.for_each(|factor| group.value = field.mul(&group.value, factor));
        }
    }

    /// The products that an image takes.
    pub(super) fn groups(&self) -> usize {
        self.groups.len()
    }

    /// Releases a variable, given the inverse of its anchor.
    pub(super) fn release(&mut self, var: Var, inverse: &F::Elem) {
        poll(self.poly.power_count() * self.field.cost());
        let slot = self.poly.slot_of(var);
        self.released_degree = self.poly.degree_in(var);
        let inverses = self.field.powers_up_to(inverse, self.released_degree);
        for (term, (_, monomial)) in self.terms.iter_mut().zip(self.poly.terms()) {
            term.released_exponent = slot.map_or(0, |slot| exponent_of(monomial, slot));
            term.anchored = self.field.mul(&term.anchored, &inverses[term.released_exponent as usize]);
        }
    }

    /// Lets the released variable run through the powers of `base`.
    pub(super) fn absorb(&mut self, base: &F::Elem) {
        poll(10 * self.terms.len());
        let powers = self.field.powers_up_to(base, self.released_degree);
        let mut indices = FxHashMap::with_capacity_and_hasher(2 * self.groups.len(), Default::default());
        let mut groups = Vec::new();
        for term in &mut self.terms {
            let key = u64::from(term.group) << 32 | u64::from(term.released_exponent);
            term.group = *indices.entry(key).or_insert_with(|| {
                let parent = &self.groups[term.group as usize];
                let ratio = self.field.mul(&parent.ratio, &powers[term.released_exponent as usize]);
                groups.push(Group { main_degree: parent.main_degree, ratio, value: self.field.zero() });
                groups.len() as u32 - 1
            });
        }
        self.groups = groups;
    }

    /// Starts the sequence anew, with this value for the released variable.
    pub(super) fn start(&mut self, value: &F::Elem) {
        let field = self.field;
        poll(self.terms.len() * field.cost());
        let powers = field.powers_up_to(value, self.released_degree);
        self.groups.iter_mut().for_each(|group| group.value = field.zero());
        for term in &self.terms {
            let sum = &mut self.groups[term.group as usize].value;
            *sum = field.add(sum, &field.mul(&term.anchored, &powers[term.released_exponent as usize]));
        }
    }

    /// The image at the next point; the first has the bases themselves as coordinates.
    pub(super) fn next_image(&mut self) -> &mut [F::Elem] {
        let field = self.field;
        poll(self.groups.len() * field.cost());
        self.image.fill(field.zero());
        for group in &mut self.groups {
            group.value = field.mul(&group.value, &group.ratio);
            let cell = &mut self.image[group.main_degree as usize];
            *cell = field.add(cell, &group.value);
        }
        &mut self.image
    }
}
