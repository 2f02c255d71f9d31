//! Interpolation of polynomials in one variable that have few terms for their degree (Ben-Or and Tiwari), racing
//! Newton's on the same points (Kaltofen and Lee).
//!
//! Along a geometric sequence their values obey a linear recurrence, with a root for each exponent that occurs. So
//! about twice as many points as exponents suffice. The result is a guess, for the caller to check.

use crate::budget::claim_words;
use crate::mpoly::image_field::ImageField;
use crate::mpoly::vandermonde::{Vandermonde, evaluate};
use crate::number::{Field, Rng};
use crate::upoly::modular::Recurrence;

/// Below this degree there are few points to save.
pub(super) const MIN_DEGREE: u32 = 24;

/// The degree from which a variable stands out among those of these degrees, and is better interpolated than spread over
/// the images.
pub(super) fn far_higher(degrees: impl Iterator<Item = u32>) -> u32 {
    const RATIO: u32 = 4;
    degrees.min().unwrap_or(0).saturating_mul(RATIO).max(MIN_DEGREE)
}

pub(super) struct Lacunary<'a, F: Field> {
    field: &'a F,
    max_degree: u32,
    first_point: F::Elem,
    ratio: F::Elem,
    pub(super) next_point: F::Elem,
    /// For each point so far, the value of each polynomial.
    values: Vec<Vec<F::Elem>>,
    /// Of a random combination of the polynomials, which has the exponents of all.
    weights: Vec<F::Elem>,
    recurrence: Recurrence<F>,
}

impl<'a, F: ImageField> Lacunary<'a, F> {
    /// From the values at a first point, which is not zero.
    pub(super) fn new(
        field: &'a F,
        max_degree: u32,
        point: &F::Elem,
        values: &[F::Elem],
        rng: &mut Rng,
    ) -> Self {
        let mut lacunary = Lacunary {
            field,
            max_degree,
            first_point: point.clone(),
            ratio: field.random_nonzero(rng),
            next_point: point.clone(),
            values: Vec::new(),
            weights: values.iter().map(|_| field.random_nonzero(rng)).collect(),
            recurrence: Recurrence::new(field),
        };
        lacunary.push(values);
        lacunary
    }

    /// Takes the values at the next point.
    pub(super) fn push(&mut self, values: &[F::Elem]) {
        claim_words(self.values.len() * values.len(), size_of::<F::Elem>().div_ceil(8));
        self.recurrence.extend(self.field, &[self.field.dot_slices(&self.weights, values)]);
        self.values.push(values.to_vec());
        self.next_point = self.field.mul(&self.next_point, &self.ratio);
    }

    /// Whether it would save too little to go on.
    pub(super) fn is_hopeless(&self) -> bool {
        2 * self.values.len() > self.max_degree as usize
    }

    /// For each power of the variable, its coefficient in each polynomial. `None` until the values show them.
    pub(super) fn rows(&self) -> Option<Vec<Vec<F::Elem>>> {
        let (field, count) = (self.field, self.recurrence.order());
        (self.values.len() == Recurrence::<F>::terms_to_confirm(count)).then_some(())?;
        let powers = field.powers_up_to(&self.ratio, self.max_degree);
        let mut at_powers = powers.clone();
        evaluate(field, self.recurrence.polynomial().into_iter(), &powers, &mut at_powers);
        let exponents: Vec<usize> = (0..powers.len()).filter(|&e| field.is_zero(&at_powers[e])).collect();
        let degree = *exponents.last().filter(|_| exponents.len() == count)?;
        let nodes = exponents.iter().map(|&e| powers[e].clone()).collect();
        let system = Vandermonde::for_each(field, [nodes].into_iter())?.pop()?;
        let scales = field.powers_up_to(&field.inverse(&self.first_point), degree as u32);

        claim_words(degree * self.weights.len(), size_of::<F::Elem>().div_ceil(8));
        let mut rows = vec![vec![field.zero(); self.weights.len()]; degree + 1];
        let mut solution = vec![field.zero(); count];
        for column in 0..self.weights.len() {
            let values: Vec<F::Elem> = self.values[1..=count].iter().map(|row| row[column].clone()).collect();
            system.solve(field, &values, &mut solution);
            for (&exponent, c) in exponents.iter().zip(&solution) {
                rows[exponent][column] = field.mul(c, &scales[exponent]);
            }
        }
        Some(rows)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{WordField, primes};
    use crate::testing::for_all;

    #[test]
    fn twice_as_many_points_as_exponents_give_the_polynomials() {
        for_all(200, |g| {
            let (field, rng) = (primes::first_large(), &mut Rng::seeded(g.word()));
            let (columns, max_degree, terms) = (g.count(1..=4), g.count(0..=500), g.count(1..=12));
            let mut rows = vec![vec![0; columns]; max_degree + 1];
            (0..terms).for_each(|_| {
                rows[g.count(0..=max_degree)][g.count(0..=columns - 1)] = field.random_unit(rng)
            });
            rows.truncate(rows.iter().rposition(|row| row.iter().any(|&c| c != 0)).unwrap() + 1);
            let values = |x: u64| -> Vec<u64> {
                let value =
                    |i: usize| rows.iter().rev().fold(0, |sum, row| field.plus(field.times(sum, x), row[i]));
                (0..columns).map(value).collect()
            };
            let first = field.random_unit(rng);
            let mut lacunary =
                Lacunary::<WordField>::new(field, max_degree as u32, &first, &values(first), rng);
            let step = |_| (lacunary.push(&values(lacunary.next_point)), lacunary.rows()).1;
            assert_eq!(
                (1..Recurrence::<WordField>::terms_to_confirm(terms)).find_map(step),
                Some(rows.clone())
            );
        });
    }
}
