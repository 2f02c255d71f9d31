//! Sparse Hensel lifting of one factor from its univariate image (Zippel; Monagan and Tuncer).
//!
//! Modulo a word prime, the variables are freed from their anchors one at a time. With the variables freed before
//! running along a geometric sequence, the polynomial is bivariate and the factor is known at the new variable's
//! anchor, so it is lifted densely. Assuming that the monomials found so far are all there are, the coefficients
//! then solve Vandermonde systems. Chinese remaindering joins the primes, and trial division proves the result.

use super::bivariate::{Bivariate, Lifter};
use crate::budget::{limits, poll};
use crate::mpoly::gcd::vandermonde::Vandermonde;
use crate::mpoly::image::Rows;
use crate::mpoly::{Builder, Poly, Power, Var, exponent_of};
use crate::number::{Field, Int, Rng, WordField, primes};
use crate::upoly::{ZPoly, modular};

/// Coefficients this far below the modulus are likely the true ones.
const SETTLED_MARGIN_BITS: u64 = 8;

/// A term of the factor, in the variables freed so far.
struct Term {
    /// Rising by slot, and without the main variable.
    powers: Vec<Power>,
    /// The value of that monomial at the base of the geometric sequence.
    node: u64,
    coefficient: u64,
}

/// For each power of the main variable, the terms of its coefficient.
type Skeleton = Vec<Vec<Term>>;

/// A factor of `f` and its cofactor. `f` is primitive in `main`, and `start` is an integer multiple of the factor's
/// image at `point`. `None` if there is no such factor, or if the point or a prime was unlucky.
pub(super) fn lift(
    f: &Poly,
    main: Var,
    point: &[(Var, Int)],
    start: &ZPoly,
    attempt: usize,
    rng: &mut Rng,
) -> Option<[Poly; 2]> {
    // A factor is no higher than 2^(sum of the degrees) times the norm (Gelfond; Mahler).
    let degrees: u64 = f.table().iter().map(|entry| u64::from(entry.degree)).sum();
    let max_bits = f.height_bits() + u64::from(f.len().ilog2()) + degrees + start.height_bits() + 2;
    let (mut multiple, mut modulus) = (Poly::ZERO, Int::ONE);
    for field in primes::large().skip(attempt) {
        let image = lift_modulo(&field, f, main, point, start, rng)?;
        let inverse = field.inverse(&field.reduce(&modulus));
        let digit = |c: &Int| Int::from(field.symmetric_residue(field.times(field.reduce(c), inverse)));
        multiple = &multiple + &(&image - &multiple).map_coefficients(|c| digit(c) * &modulus);
        modulus *= &field.order();
        if multiple.height_bits() + SETTLED_MARGIN_BITS < modulus.bits() {
            let factor = multiple.div_int(&multiple.integer_content());
            if let Some(cofactor) = f.checked_div(&factor) {
                return is_image(&factor, main, point, start).then_some([factor, cofactor]);
            }
        }
        if modulus.bits() > max_bits + SETTLED_MARGIN_BITS {
            break;
        }
    }
    None
}

/// Whether `factor` at the point is an associate of `start`, on which the proof of irreducibility rests.
fn is_image(factor: &Poly, main: Var, point: &[(Var, Int)], start: &ZPoly) -> bool {
    super::hilbert::image_at(factor, main, point).into_primitive() == start.clone().into_primitive()
}

/// The factor whose image is `start`, modulo one prime.
fn lift_modulo(
    field: &WordField,
    f: &Poly,
    main: Var,
    point: &[(Var, Int)],
    start: &ZPoly,
    rng: &mut Rng,
) -> Option<Poly> {
    let main_slot = f.slot_of(main)?;
    let coordinate = |var: Var| point.binary_search_by_key(&var, |entry| entry.0).map(|i| &point[i].1);
    let anchors: Vec<u64> =
        f.vars().map(|var| coordinate(var).map_or(field.one(), |value| field.reduce(value))).collect();
    let start = Some(modular::reduce(field, start)).filter(|image| image.len() > start.degree())?;
    if anchors.contains(&0) {
        return None;
    }
    let constant =
        |c: u64| Vec::from_iter((c != 0).then(|| Term { powers: vec![], node: field.one(), coefficient: c }));
    let mut skeleton: Skeleton = start.into_iter().map(constant).collect();
    let mut product = Product::new(field, f, main_slot, &anchors);
    for (slot, &anchor) in anchors.iter().enumerate().filter(|&(slot, _)| slot != main_slot) {
        let base = field.random_unit(rng);
        let images = product.free(slot, anchor, base);
        let factors = lift_along_sequence(field, &skeleton, images, anchor)?;
        skeleton = interpolate(field, &skeleton, &factors, slot, base)?;
    }

    let mut factor = Builder::new(f.vars());
    for (terms, degree) in skeleton.into_iter().zip(0..) {
        for Term { mut powers, coefficient, .. } in terms {
            powers.insert(powers.partition_point(|p| p.slot() < main_slot), Power::new(main_slot, degree));
            factor.push(field.symmetric_residue(coefficient).into(), powers.into_iter().rev());
        }
    }
    Some(factor.finish_unsorted())
}

/// The polynomial to factor, with some variables at their anchors and the others on the geometric sequence.
struct Product<'a> {
    field: &'a WordField,
    poly: &'a Poly,
    main_slot: usize,
    /// For each term, the coefficient times the powers of the anchors, and the ratio from one point to the next.
    terms: Vec<(u64, u64)>,
}

impl<'a> Product<'a> {
    fn new(field: &'a WordField, poly: &'a Poly, main_slot: usize, anchors: &[u64]) -> Product<'a> {
        poll(poly.len() + poly.power_count());
        let powers = Rows::powers(poly, field, |slot| anchors[slot]);
        let terms =
            poly.terms().map(|(c, m)| (powers.times_monomial(field, field.reduce(c), m), field.one()));
        Product { field, poly, main_slot, terms: terms.collect() }
    }

    /// The images in the main variable and `slot` along the sequence. Afterwards `slot` runs through the powers
    /// of `base`.
    fn free(&mut self, slot: usize, anchor: u64, base: u64) -> impl Iterator<Item = Bivariate> + use<'a> {
        poll(self.poly.len() + self.poly.power_count());
        let field = self.field;
        let [height, width] = [self.main_slot, slot].map(|slot| self.poly.table()[slot].degree as usize + 1);
        limits::dense_degree((height * width) as u64);
        let [inverses, bases] = [field.inverse(&anchor), base].map(|base| {
            let powers = std::iter::successors(Some(field.one()), |&power| Some(field.times(power, base)));
            powers.take(width).collect::<Vec<u64>>()
        });
        let mut running = Vec::with_capacity(self.terms.len());
        for ((value, ratio), (_, monomial)) in self.terms.iter_mut().zip(self.poly.terms()) {
            let [row, column] = [self.main_slot, slot].map(|slot| exponent_of(monomial, slot) as usize);
            *value = field.times(*value, inverses[column]);
            running.push((row * width + column, *value, *ratio));
            *ratio = field.times(*ratio, bases[column]);
        }
        std::iter::repeat_with(move || {
            poll(running.len() + height * width);
            let mut cells = vec![0; height * width];
            for (index, value, ratio) in &mut running {
                *value = field.times(*value, *ratio);
                cells[*index] = field.plus(cells[*index], *value);
            }
            cells.chunks(width).map(<[u64]>::to_vec).collect()
        })
    }
}

/// The factor's bivariate images, at as many points as its longest coefficient has terms.
fn lift_along_sequence(
    field: &WordField,
    skeleton: &Skeleton,
    images: impl Iterator<Item = Bivariate>,
    anchor: u64,
) -> Option<Vec<Bivariate>> {
    let mut values: Vec<Vec<u64>> =
        skeleton.iter().map(|terms| terms.iter().map(|term| term.coefficient).collect()).collect();
    let advance = |(values, terms): (&mut Vec<u64>, &Vec<Term>)| {
        poll(terms.len());
        values.iter_mut().zip(terms).fold(0, |sum, (value, term)| {
            *value = field.times(*value, term.node);
            field.plus(sum, *value)
        })
    };
    let mut lifter = Lifter::new(field, anchor);
    let lift = |image| lifter.lift(image, &values.iter_mut().zip(skeleton).map(advance).collect::<Vec<_>>());
    images.take(skeleton.iter().map(Vec::len).max()?).map(lift).collect()
}

/// The skeleton with the variable of `slot` too, from the factor's images in it.
fn interpolate(
    field: &WordField,
    skeleton: &Skeleton,
    images: &[Bivariate],
    slot: usize,
    base: u64,
) -> Option<Skeleton> {
    let width = images[0][0].len();
    if images.iter().any(|image| image[0].len() != width) {
        return None;
    }
    let systems =
        Vandermonde::for_each(field, skeleton.iter().map(|terms| terms.iter().map(|term| term.node)))?;
    let mut grown: Skeleton = skeleton.iter().map(|_| Vec::new()).collect();
    for exponent in 0..width {
        poll(images.len() * skeleton.len());
        let values: Vec<Vec<u64>> =
            images.iter().map(|image| image.iter().map(|row| row[exponent]).collect()).collect();
        if values.iter().flatten().all(|&value| value == 0) {
            continue;
        }
        let base_power = field.pow(base, exponent as u64);
        let terms =
            skeleton.iter().enumerate().flat_map(|(row, terms)| terms.iter().map(move |term| (row, term)));
        for ((row, term), coefficient) in terms.zip(Vandermonde::solve_each(field, &systems, &values)) {
            if coefficient != 0 {
                let power = (exponent > 0).then(|| Power::new(slot, exponent as u32));
                let powers = term.powers.iter().copied().chain(power).collect();
                grown[row].push(Term { powers, node: field.times(term.node, base_power), coefficient });
            }
        }
    }
    Some(grown)
}
