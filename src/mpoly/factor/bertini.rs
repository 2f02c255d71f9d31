//! Factoring over a prime field through the image on a line, in the main variable and one more.
//!
//! That image shows groups of univariate factors that no true factor parts. So a divisor whose image is one group
//! is irreducible: that is the proof of every factor found here. By Bertini's theorem, on almost all lines each
//! irreducible factor has one group. Over an extension a factor may split further, into conjugates whose product
//! it is.

use rustc_hash::FxHashMap;

use super::series::Bivariate;
use super::{newton_polytope, recombination, sparse_hensel};
use crate::budget::{claim_words, limits, poll};
use crate::mpoly::image::{Rows, image_in, is_separable};
use crate::mpoly::image_field::{ImageField, bits_for, with_image_field};
use crate::mpoly::packed::multiply_monomials;
use crate::mpoly::quotient::checked_div;
use crate::mpoly::{Builder, Poly, Power, Var, exponent_of};
use crate::number::{Ring, Rng, with_field};
use crate::upoly::modular::{self, FieldPoly};

/// The first lines run along an axis. They are cheap, though for some polynomials all such lines are unlucky.
const AXIS_ATTEMPTS: usize = 2;
/// In two variables one lucky line is enough, which even a tiny field often has. So many are tried, out of so many
/// along each axis.
const PRIME_FIELD_ATTEMPTS: usize = 3;
const PRIME_FIELD_LINES: i64 = 13;
/// After those, so many lines of a small extension.
const SMALL_FIELD_ATTEMPTS: usize = 2;
/// The terms of the series beyond the degree, in the first attempt. Each failure doubles them.
const FIRST_EXTRA_TERMS: usize = 4;

/// Monomials over the slots of the polynomial to factor, with coefficients in an extension.
type Terms<E> = Vec<(Vec<Power>, E)>;

/// Associates of the irreducible factors of a polynomial in several variables that is primitive and separable in
/// `main`. In two variables it is primitive in both.
pub(super) fn irreducible_factors(mut f: Poly, main: Var, ring: &Ring) -> Vec<Poly> {
    let (mut factors, mut number) = (Vec::new(), 0);
    let mut is_done = f.table().len() == 2
        && with_field!(ring.prime_field(), |field| {
            in_plane(field, ring, &mut f, main, &mut number, &mut factors)
        });
    let plain_attempts = number;
    while !is_done {
        is_done = with_image_field!(ring, bits_to_factor(&f, main, number - plain_attempts), |field| {
            let attempt = Attempt::new(field, ring, &f, main, number);
            attempt
                .separable_image(&f)
                .and_then(|image| attempt.split(&image, &mut f, &mut factors))
                .is_some()
        });
        number += 1;
    }
    factors.extend((!f.is_constant()).then_some(f));
    factors
}

/// In two variables nothing is interpolated, so the field need only have the nodes of a lift. The smaller it is, the
/// quicker are its tables.
fn bits_to_factor(f: &Poly, main: Var, attempt: usize) -> u64 {
    if f.table().len() == 2 && attempt < SMALL_FIELD_ATTEMPTS {
        return u64::from(f.degree_in(main).ilog2()) + 2;
    }
    bits_for(&[f], attempt)
}

/// Tries the lines of the prime field itself on which the image is separable, and counts them in `number`. Returns
/// whether that was enough.
fn in_plane<F: ImageField>(
    field: &F,
    ring: &Ring,
    f: &mut Poly,
    preferred: Var,
    number: &mut usize,
    factors: &mut Vec<Poly>,
) -> bool {
    let other = f.vars().find(|&var| var != preferred).expect("it has two variables");
    let mains =
        if f.degree_in(other) <= 2 * f.degree_in(preferred) { &[preferred, other][..] } else { &[preferred] };
    let lines = field.order().small().map_or(PRIME_FIELD_LINES, |order| order.min(PRIME_FIELD_LINES));
    let first = field.random(&mut Rng::new());
    for (&main, offset) in mains.iter().flat_map(|main| (0..lines).map(move |offset| (main, offset))) {
        let anchor = field.add(&first, &field.reduce(&offset.into()));
        let mut attempt = Attempt::new(field, ring, f, main, *number);
        attempt.point.iter_mut().filter(|entry| entry.0 != main).for_each(|entry| entry.1 = anchor.clone());
        let Some(image) = attempt.separable_image(f) else { continue };
        *number += 1;
        if attempt.split(&image, f, factors).is_some() {
            return true;
        }
        if *number == PRIME_FIELD_ATTEMPTS {
            break;
        }
    }
    false
}

struct Attempt<'a, F: ImageField> {
    field: &'a F,
    ring: &'a Ring,
    main: Var,
    number: usize,
    /// With 1 for the main variable.
    point: Vec<(Var, F::Elem)>,
    rng: Rng,
}

impl<'a, F: ImageField> Attempt<'a, F> {
    fn new(field: &'a F, ring: &'a Ring, f: &Poly, main: Var, number: usize) -> Self {
        let mut rng = Rng::seeded(number as u64);
        let coordinate = |var| (var, if var == main { field.one() } else { field.random_nonzero(&mut rng) });
        Attempt { field, ring, main, number, point: f.vars().map(coordinate).collect(), rng }
    }

    /// Moves irreducible factors from `f` to `factors`. `None` unless what is left is irreducible or constant.
    fn split(mut self, image: &[F::Elem], f: &mut Poly, factors: &mut Vec<Poly>) -> Option<()> {
        let field = self.field;
        let mut groups = modular::irreducible_factors(field, modular::monic(field, image));
        if groups.len() > 1 && f.table().len() == 1 {
            // The other variables left with earlier factors, and the prime field serves better than an extension.
            let found = newton_polytope::factors_along_segment(&std::mem::take(f), self.ring);
            factors.extend(found.expect("it has one variable"));
            return Some(());
        }
        if groups.len() > 1 {
            let (on_line, width) = self.on_line(f, groups.len());
            let is_first = self.number == 0;
            let by_traces =
                is_first.then(|| recombination::groups_by_traces(field, &on_line, width, &groups));
            groups = by_traces
                .flatten()
                .unwrap_or_else(|| recombination::groups(field, &on_line, width, &groups, &mut self.rng));
        }
        // The largest factor is never lifted: it is what is left.
        groups.sort_by_key(|group| std::cmp::Reverse(group.len()));
        while let [_, .., smallest] = &groups[..] {
            let factor = self.lift(f, smallest)?;
            *f = checked_div(f, &factor, self.ring)?;
            let image = self.image(&factor);
            groups.retain(|group| !modular::rem(field, &image, group).is_empty());
            factors.push(factor);
        }
        Some(())
    }

    /// The coordinates by slot.
    fn anchors(&self, f: &Poly) -> Vec<F::Elem> {
        f.vars().map(|var| self.point[self.point.partition_point(|entry| entry.0 < var)].1.clone()).collect()
    }

    fn main_slot(&self, f: &Poly) -> usize {
        f.slot_of(self.main).expect("every factor of a primitive polynomial has the variable")
    }

    fn image(&self, f: &Poly) -> FieldPoly<F> {
        let anchors = self.anchors(f);
        let powers = Rows::powers(f, self.field, |slot| anchors[slot].clone());
        image_in(f, self.field, &powers, self.main_slot(f)).into_vec()
    }

    fn separable_image(&self, f: &Poly) -> Option<FieldPoly<F>> {
        Some(self.image(f)).filter(|image| is_separable(self.field, &mut image.clone()))
    }

    /// `f` on a line through the point, padded to the precision, and the length of its rows before that.
    fn on_line(&mut self, f: &Poly, factors: usize) -> (Bivariate<F>, usize) {
        let (field, anchors, main_slot) = (self.field, self.anchors(f), self.main_slot(f));
        let mut axes: Vec<usize> = (0..anchors.len()).filter(|&slot| slot != main_slot).collect();
        axes.sort_by_key(|&slot| f.table()[slot].degree);
        let mut rows = if axes.len() == 1 || self.number < AXIS_ATTEMPTS {
            let slot = axes[self.number % axes.len()];
            let mut images = sparse_hensel::Product::new(field, f, main_slot, &anchors).free(
                slot,
                &anchors[slot],
                &field.one(),
            );
            let mut rows = images.next().expect("the sequence goes on");
            rows.iter_mut().for_each(|row| modular::shift(field, row, &anchors[slot], row.len()));
            rows
        } else {
            self.on_general_line(f, &anchors)
        };
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        // A tiny field has few values of x, so each must give more equations.
        let tiny_field_terms =
            if field.order() < factors.pow(2).into() { factors + FIRST_EXTRA_TERMS } else { 0 };
        // So many terms are always enough.
        let extra =
            (2 * rows.len() * width).min(tiny_field_terms + (FIRST_EXTRA_TERMS << self.number.min(24)));
        let cells = limits::dense_degree((rows.len() * (width + extra)) as u64);
        claim_words(4 * cells, size_of::<F::Elem>().div_ceil(8));
        rows.iter_mut().for_each(|row| row.resize(width + extra, field.zero()));
        (rows, width)
    }

    fn on_general_line(&mut self, f: &Poly, anchors: &[F::Elem]) -> Bivariate<F> {
        let (field, main_slot) = (self.field, self.main_slot(f));
        let lines: Vec<_> =
            anchors.iter().map(|a| [a.clone(), field.random_nonzero(&mut self.rng)]).collect();
        let mut powers: Vec<Vec<FieldPoly<F>>> = vec![vec![vec![field.one()]]; lines.len()];
        let mut rows = vec![Vec::new(); f.degree_in(self.main) as usize + 1];
        for (c, monomial) in f.terms() {
            let mut value = vec![field.reduce(c)];
            for power in monomial.iter().filter(|power| power.slot() != main_slot) {
                let known = &mut powers[power.slot()];
                while known.len() <= power.exponent() as usize {
                    known.push(modular::mul(field, &known[known.len() - 1], &lines[power.slot()]));
                }
                value = modular::mul(field, &value, &known[power.exponent() as usize]);
            }
            poll((monomial.len() + 1) * value.len() * field.cost());
            let row = &mut rows[exponent_of(monomial, main_slot) as usize];
            *row = modular::add(field, row, &value);
        }
        rows
    }

    /// A polynomial over the prime field that is irreducible if it divides `f`, and whose image `group` divides.
    fn lift(&mut self, f: &Poly, group: &[F::Elem]) -> Option<Poly> {
        let (field, anchors, main_slot) = (self.field, self.anchors(f), self.main_slot(f));
        let skeleton = sparse_hensel::lift(field, f, main_slot, &anchors, group, &mut self.rng)?;
        let monomials =
            skeleton.monomials(main_slot).map(|powers| powers.filter(|p| p.exponent() > 0).collect());
        let mut terms: Terms<F::Elem> = monomials.zip(skeleton.coefficients()).collect();
        let mut image = vec![field.zero(); group.len()];
        let powers = Rows::powers(f, field, |slot| anchors[slot].clone());
        for (monomial, c) in &terms {
            let cell = &mut image[exponent_of(monomial, main_slot) as usize];
            *cell = field.add(cell, &powers.times_monomial(field, c.clone(), monomial));
        }
        let scale = field.inverse(&terms.first().filter(|_| image == group)?.1);
        terms.iter_mut().for_each(|(_, c)| *c = field.mul(c, &scale));
        let mut factor = Builder::new(f.vars());
        for (monomial, c) in norm(field, &terms, f)? {
            factor.push(field.to_residue(&c)?, monomial);
        }
        Some(factor.finish_unsorted())
    }
}

/// The product of the distinct conjugates, unless its degrees are above those of `f`.
fn norm<F: ImageField>(field: &F, terms: &Terms<F::Elem>, f: &Poly) -> Option<Terms<F::Elem>> {
    let mut conjugates = vec![terms.clone()];
    if terms.iter().any(|(_, c)| field.to_residue(c).is_none()) {
        let prime = field.characteristic();
        let next = |terms: &Terms<F::Elem>| {
            Some(terms.iter().map(|(m, c)| (m.clone(), field.power(c, &prime))).collect())
        };
        conjugates
            .extend(std::iter::successors(next(terms), next).take_while(|conjugate| conjugate != terms));
    }
    let fits = |power: &Power| power.exponent() <= f.table()[power.slot()].degree / conjugates.len() as u32;
    terms.iter().flat_map(|term| &term.0).all(fits).then_some(())?;
    conjugates.into_iter().reduce(|product, conjugate| {
        let mut sums: FxHashMap<Vec<Power>, F::Elem> = FxHashMap::default();
        for (m, c) in &product {
            poll(conjugate.len() * (40 + field.cost()));
            for (n, d) in &conjugate {
                let monomial = multiply_monomials(m.iter().copied(), n.iter().copied()).collect();
                let sum = sums.entry(monomial).or_insert(field.zero());
                *sum = field.add(sum, &field.mul(c, d));
            }
        }
        sums.into_iter().filter(|(_, c)| !field.is_zero(c)).collect()
    })
}
