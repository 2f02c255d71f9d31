//! Places of degree one of a number field, and what they tell about the factors of a polynomial over it.
//!
//! A simple zero of the triangular set modulo p lifts to one in the p-adic numbers (Hensel), and so embeds the field
//! in them. The degree of a factor over the field is then a sum of degrees of factors modulo p (Musser).

use super::level::{Level, dimension};
use crate::budget::poll;
use crate::mpoly::{Poly, Var};
use crate::number::{Field, WordField, primes};
use crate::upoly::modular::{self, FieldPoly};

/// Smaller primes divide too many discriminants.
const FIRST_PRIME: u64 = 200;
/// The places that are surveyed, unless fewer prove irreducibility.
const PLACES_SURVEYED: usize = 12;
/// One prime in D has a place, at the least, in a field of degree D (Chebotarev). A survey tries this many times D
/// primes and stops.
const PRIMES_PER_DEGREE: usize = 2 * PLACES_SURVEYED;
const MAX_PRIMES: usize = 1 << 14;

/// A simple zero modulo a prime of the levels that are not linear, at which no leading coefficient vanishes.
#[derive(Clone)]
pub(super) struct Place {
    pub(super) field: WordField,
    pub(super) values: Vec<(Var, u64)>,
}

impl Place {
    /// Searches the zeros depth first.
    fn find(levels: &[&Level], field: WordField) -> Option<Place> {
        let mut place = Place { field, values: Vec::new() };
        let mut untried: Vec<Vec<u64>> = Vec::new();
        while let Some(level) = levels.get(place.values.len()) {
            let mut roots = place.simple_roots(level);
            // Another root can only help a level that depends on this one.
            if levels[place.values.len() + 1..].iter().all(|above| above.poly.slot_of(level.var).is_none()) {
                roots.truncate(1);
            }
            untried.push(roots);
            while untried.last()?.is_empty() {
                untried.pop();
            }
            let depth = untried.len() - 1;
            place.values.truncate(depth);
            place.values.push((levels[depth].var, untried[depth].pop()?));
        }
        Some(place)
    }

    fn value(&self, p: &Poly) -> u64 {
        poll(p.words() + 8 * p.power_count());
        let value_of = |var| self.values.iter().find(|value| value.0 == var).expect("it is a generator").1;
        let (field, values) = (&self.field, p.vars().map(value_of).collect::<Vec<_>>());
        p.terms().fold(0, |sum, (c, monomial)| {
            let powers =
                monomial.iter().map(|power| field.pow(values[power.slot()], power.exponent().into()));
            field.plus(sum, powers.fold(field.reduce(c), |term, power| field.times(term, power)))
        })
    }

    /// The monic image of the polynomial with these coefficients, unless it has a lower degree or a repeated factor.
    fn image(&self, coefficients: &[Poly]) -> Option<FieldPoly<WordField>> {
        let (field, image) = (&self.field, coefficients.iter().map(|c| self.value(c)).collect::<Vec<_>>());
        let is_good = image.last() != Some(&0)
            && modular::gcd(field, image.clone(), modular::derivative(field, &image)).len() == 1;
        is_good.then(|| modular::monic(field, &image))
    }

    fn simple_roots(&self, level: &Level) -> Vec<u64> {
        let (field, Some(image)) = (&self.field, self.image(&level.coefficients)) else { return Vec::new() };
        if let [c, b, _] = image[..] {
            let discriminant = field.minus(field.times(b, b), field.times(field.element(4), c));
            if field.pow(discriminant, field.prime() / 2) != field.one() {
                return Vec::new();
            }
        }
        modular::linear_factors(field, &image).iter().map(|factor| field.minus(0, factor[0])).collect()
    }
}

/// A place at which a polynomial stays square-free.
pub(super) struct Splitting {
    pub(super) place: Place,
    /// For each degree that occurs, the product of the irreducible factors there that have it.
    classes: Vec<(FieldPoly<WordField>, usize)>,
}

impl Splitting {
    /// The monic irreducible factors.
    pub(super) fn factors(&self) -> Vec<FieldPoly<WordField>> {
        let split = |(product, degree): &(FieldPoly<WordField>, usize)| {
            modular::equal_degree_factors(&self.place.field, product.clone(), *degree)
        };
        self.classes.iter().flat_map(split).collect()
    }

    fn degrees(&self) -> impl Iterator<Item = usize> {
        let classes = self.classes.iter();
        classes.flat_map(|(product, degree)| std::iter::repeat_n(*degree, (product.len() - 1) / degree))
    }
}

pub(super) struct Survey {
    /// Whether a factor may have this degree.
    pub(super) possible_degrees: Vec<bool>,
    /// The place with the fewest factors. There is none if the polynomial has a repeated factor.
    pub(super) best: Option<Splitting>,
}

impl Survey {
    /// For a polynomial over the field of the `levels`, whose coefficients are reduced by them.
    pub(super) fn new(levels: &[Level], coefficients: &[Poly]) -> Survey {
        let supply = dimension(levels).saturating_mul(PRIMES_PER_DEGREE).min(MAX_PRIMES);
        let levels: Vec<&Level> = levels.iter().filter(|level| level.degree() > 1).collect();
        let fields = primes::small().skip_while(|&p| p < FIRST_PRIME).take(supply).map(WordField::new);
        let mut survey = Survey { possible_degrees: vec![true; coefficients.len()], best: None };
        for place in fields.filter_map(|field| Place::find(&levels, field)).take(PLACES_SURVEYED) {
            if let Some(image) = place.image(coefficients) {
                let classes = modular::distinct_degree_factors(&place.field, image);
                survey.take_in(Splitting { place, classes });
            }
            if survey.proves_irreducible() {
                break;
            }
        }
        survey
    }

    fn take_in(&mut self, splitting: Splitting) {
        let mut sums = vec![false; self.possible_degrees.len()];
        sums[0] = true;
        for degree in splitting.degrees() {
            (degree..sums.len()).rev().for_each(|k| sums[k] |= sums[k - degree]);
        }
        self.possible_degrees.iter_mut().zip(sums).for_each(|(possible, here)| *possible &= here);
        if self.best.as_ref().is_none_or(|best| splitting.degrees().count() < best.degrees().count()) {
            self.best = Some(splitting);
        }
    }

    /// The least degree that a factor may have.
    pub(super) fn least_degree(&self) -> usize {
        (1..).find(|&degree| self.possible_degrees[degree]).expect("the polynomial is its own factor")
    }

    pub(super) fn proves_irreducible(&self) -> bool {
        self.least_degree() + 1 == self.possible_degrees.len()
    }
}
