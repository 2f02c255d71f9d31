//! The choice of a prime, and the factors modulo it.

use crate::budget::{Error, poll, raise};
use crate::number::{WordField, primes};
use crate::upoly::ZPoly;
use crate::upoly::modular::{self, FieldPoly};

/// Primes tried for a proof of irreducibility, or else for the fewest modular factors.
const PRIMES_TRIED: usize = 4;
/// With no more modular factors than this, a further prime costs more than the recombination.
const FEW_FACTORS: usize = 3;
/// From this degree, so does a further prime once there is at most one factor for each so many degrees.
const HIGH_DEGREE: usize = 100;
const DEGREES_PER_FACTOR: usize = 12;

/// The monic irreducible factors modulo a prime that divides neither end coefficient.
pub(super) struct LocalFactors {
    pub(super) field: WordField,
    pub(super) factors: Vec<FieldPoly<WordField>>,
    /// False at the degrees that no true factor can have.
    pub(super) possible_degrees: Vec<bool>,
}

/// The factors modulo the best of a few primes, or `None` if their degrees show that `f` is irreducible (Musser).
pub(super) fn local_factors(f: &ZPoly) -> Option<LocalFactors> {
    let fields = primes::small().map(WordField::new).chain(primes::large());
    let (mut trials, mut possible_degrees) = (Vec::new(), vec![true; f.degree() + 1]);
    for (field, image) in fields.filter_map(|field| Some((field, good_image(&field, f)?))).take(PRIMES_TRIED)
    {
        let classes = modular::distinct_degree_factors(&field, image);
        let degrees =
            classes.iter().flat_map(|(product, d)| std::iter::repeat_n(*d, (product.len() - 1) / d));
        let mut sums = vec![false; f.degree() + 1];
        sums[0] = true;
        for degree in degrees.clone() {
            (degree..sums.len()).rev().for_each(|k| sums[k] |= sums[k - degree]);
        }
        possible_degrees.iter_mut().zip(sums).for_each(|(possible, here)| *possible &= here);
        if !possible_degrees[1..f.degree()].contains(&true) {
            return None;
        }
        let count = degrees.count();
        trials.push((count, field, classes));
        let is_few = f.degree() >= HIGH_DEGREE && count * DEGREES_PER_FACTOR <= f.degree();
        if is_few || (count <= FEW_FACTORS && trials.len() > 1) {
            break;
        }
    }
    // The bad primes divide the discriminant or an end coefficient, and no memory holds a multiple of them all.
    let Some((_, field, classes)) = trials.into_iter().min_by_key(|trial| trial.0) else {
        raise(Error::OverLimit("no prime below 2^62 keeps the polynomial square-free".into()))
    };
    let factors =
        classes.into_iter().flat_map(|(product, d)| modular::equal_degree_factors(&field, product, d));
    Some(LocalFactors { field, factors: factors.collect(), possible_degrees })
}

fn good_image(field: &WordField, f: &ZPoly) -> Option<FieldPoly<WordField>> {
    poll(f.words());
    if [f.coefficient(0), f.leading()].iter().any(|end| end.is_multiple_of(&field.prime().into())) {
        return None;
    }
    let image = modular::reduce(field, f);
    let mut derivative = modular::derivative(field, &image);
    (modular::gcd_in_place(field, &mut image.clone(), &mut derivative).len() == 1)
        .then(|| modular::monic(field, &image))
}
