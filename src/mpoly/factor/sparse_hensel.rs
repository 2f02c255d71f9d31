//! Sparse Hensel lifting of one factor from its univariate image (Zippel; Monagan and Tuncer).
//!
//! In a finite field, the variables are freed from their anchors one at a time. With the variables freed before
//! running along a geometric sequence, the polynomial is bivariate and the factor is known at the new variable's
//! anchor, so it is lifted densely. Assuming that the monomials found so far are all there are, the coefficients
//! then solve Vandermonde systems.

use super::bivariate::Lifter;
use super::series::Bivariate;
use crate::budget::{claim_words, limits, poll};
use crate::mpoly::image::Rows;
use crate::mpoly::image_field::ImageField;
use crate::mpoly::skeleton::{Skeleton, Term};
use crate::mpoly::vandermonde::Vandermonde;
use crate::mpoly::{Poly, Power, exponent_of};
use crate::number::Rng;

/// The factor of `f` that is `start` at the anchors, which are given by slot with 1 for the main one. They are
/// nonzero if there are several others. If there is no such factor or a point is unlucky, the result is `None` or
/// meaningless.
pub(super) fn lift<F: ImageField>(
    field: &F,
    f: &Poly,
    main_slot: usize,
    anchors: &[F::Elem],
    start: &[F::Elem],
    rng: &mut Rng,
) -> Option<Skeleton<F>> {
    let mut skeleton = Skeleton::dense(field, start);
    let mut product = Product::new(field, f, main_slot, anchors);
    for (slot, anchor) in anchors.iter().enumerate().filter(|&(slot, _)| slot != main_slot) {
        let base = field.random_nonzero(rng);
        let images = product.free(slot, anchor, &base);
        let factors = lift_along_sequence(field, &skeleton, images, anchor)?;
        skeleton = interpolate(field, &skeleton, &factors, slot, &base)?;
    }
    Some(skeleton)
}

/// The polynomial to factor, with some variables at their anchors and the others on the geometric sequence.
pub(super) struct Product<'a, F: ImageField> {
    field: &'a F,
    poly: &'a Poly,
    main_slot: usize,
    /// For each term, the coefficient times the powers of the anchors, and the ratio from one point to the next.
    terms: Vec<(F::Elem, F::Elem)>,
}

/// A zero could not be divided out again, so the variable that is freed first has 1 in its place.
fn removable<F: ImageField>(field: &F, anchor: &F::Elem) -> F::Elem {
    if field.is_zero(anchor) { field.one() } else { anchor.clone() }
}

impl<'a, F: ImageField> Product<'a, F> {
    pub(super) fn new(field: &'a F, poly: &'a Poly, main_slot: usize, anchors: &[F::Elem]) -> Self {
        poll((poly.len() + poly.power_count()) * field.cost());
        let powers = Rows::powers(poly, field, |slot| removable(field, &anchors[slot]));
        let terms =
            poly.terms().map(|(c, m)| (powers.times_monomial(field, field.reduce(c), m), field.one()));
        Product { field, poly, main_slot, terms: terms.collect() }
    }

    /// The images in the main variable and `slot` along the sequence. Afterwards `slot` runs through the powers
    /// of `base`.
    pub(super) fn free(
        &mut self,
        slot: usize,
        anchor: &F::Elem,
        base: &F::Elem,
    ) -> impl Iterator<Item = Bivariate<F>> + use<'a, F> {
        let field = self.field;
        poll((self.poly.len() + self.poly.power_count()) * field.cost());
        let [height, width] = [self.main_slot, slot].map(|slot| self.poly.table()[slot].degree as usize + 1);
        claim_words(4 * limits::dense_degree((height * width) as u64), size_of::<F::Elem>().div_ceil(8));
        let [inverses, bases] = [&field.inverse(&removable(field, anchor)), base]
            .map(|base| field.powers_up_to(base, width as u32 - 1));
        let mut running = Vec::with_capacity(self.terms.len());
        for ((value, ratio), (_, monomial)) in self.terms.iter_mut().zip(self.poly.terms()) {
            let [row, column] = [self.main_slot, slot].map(|slot| exponent_of(monomial, slot) as usize);
            *value = field.mul(value, &inverses[column]);
            running.push((row * width + column, value.clone(), ratio.clone()));
            *ratio = field.mul(ratio, &bases[column]);
        }
        std::iter::repeat_with(move || {
            poll((running.len() + height * width) * field.cost());
            let mut cells = vec![field.zero(); height * width];
            for (index, value, ratio) in &mut running {
                *value = field.mul(value, ratio);
                cells[*index] = field.add(&cells[*index], value);
            }
            cells.chunks(width).map(<[F::Elem]>::to_vec).collect()
        })
    }
}

/// The factor's bivariate images, at as many points as its longest coefficient has terms.
fn lift_along_sequence<F: ImageField>(
    field: &F,
    skeleton: &Skeleton<F>,
    images: impl Iterator<Item = Bivariate<F>>,
    anchor: &F::Elem,
) -> Option<Vec<Bivariate<F>>> {
    let mut values: Vec<Vec<F::Elem>> =
        skeleton.0.iter().map(|terms| terms.iter().map(|term| term.coefficient.clone()).collect()).collect();
    let advance = |(values, terms): (&mut Vec<F::Elem>, &Vec<Term<F>>)| {
        poll(terms.len() * field.cost());
        values.iter_mut().zip(terms).fold(field.zero(), |sum, (value, term)| {
            *value = field.mul(value, &term.node);
            field.add(&sum, value)
        })
    };
    let mut lifter = Lifter::new(field, anchor);
    let lift =
        |image| lifter.lift(image, &values.iter_mut().zip(&skeleton.0).map(advance).collect::<Vec<_>>());
    images.take(skeleton.points()).map(lift).collect()
}

/// The skeleton with the variable of `slot` too, from the factor's images in it.
fn interpolate<F: ImageField>(
    field: &F,
    skeleton: &Skeleton<F>,
    images: &[Bivariate<F>],
    slot: usize,
    base: &F::Elem,
) -> Option<Skeleton<F>> {
    let width = images.iter().map(|image| image[0].len()).max()?;
    let systems = skeleton.systems(field)?;
    let mut grown: Vec<Vec<Term<F>>> = skeleton.0.iter().map(|_| Vec::new()).collect();
    for (exponent, base_power) in field.powers_up_to(base, width as u32 - 1).iter().enumerate() {
        poll(images.len() * grown.len());
        let column = |image: &Bivariate<F>| {
            image.iter().map(|row| row.get(exponent).cloned().unwrap_or(field.zero())).collect()
        };
        let values: Vec<Vec<F::Elem>> = images.iter().map(column).collect();
        if values.iter().flatten().all(|value| field.is_zero(value)) {
            continue;
        }
        let terms =
            skeleton.0.iter().enumerate().flat_map(|(row, terms)| terms.iter().map(move |term| (row, term)));
        for ((row, term), coefficient) in terms.zip(Vandermonde::solve_each(field, &systems, &values)) {
            if !field.is_zero(&coefficient) {
                grown[row].push(term.extended(
                    field,
                    Power::new(slot, exponent as u32),
                    base_power,
                    coefficient,
                ));
            }
        }
    }
    Some(Skeleton(grown))
}
