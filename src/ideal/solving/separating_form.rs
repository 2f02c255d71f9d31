//! The choice of a linear form with small coefficients that is as good as a random one.
//!
//! It must take distinct values at the solutions. At a multiple solution its minimal polynomial must also have as
//! high a power as any: then the highest power of it that is not zero there annihilates the maximal ideal, and the
//! ratios of generating series are the coordinates even though the ideal is not radical.

use std::array::from_fn;

use crate::ideal::elimination::Batch;
use crate::ideal::give_up::give_up;
use crate::ideal::quotient::{Multiplication, Projections, variable};
use crate::ideal::system::System;
use crate::number::lanes::{LANES, Lanes};
use crate::number::{Field, Rng};
use crate::upoly::modular::{self, berlekamp_massey};

/// By then the coefficients are as long as the primes, and so the batch must have an unlucky one.
const MAX_ROUNDS: usize = 13;

pub(super) struct Form {
    /// Variables by their places, with their coefficients.
    pub(super) terms: Vec<(usize, i64)>,
    pub(super) multiplication: Multiplication,
    pub(super) degrees: Degrees,
}

/// Of a minimal polynomial.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Degrees {
    pub(super) whole: usize,
    pub(super) square_free: usize,
}

fn multiplication(shape: &System<()>, places: impl Iterator<Item = usize>) -> Multiplication {
    Multiplication::new(shape, &[places.map(variable).collect()])
}

/// Ever less simple forms: single variables, then more of them with growing coefficients.
fn candidates(variables: usize) -> impl Iterator<Item = Vec<(usize, i64)>> {
    let mut rng = Rng::new();
    let singles = (0..variables - 1).rev().take(LANES / 2).map(|place| vec![(place, 1)]);
    let mixed = (0u32..).map(move |round| {
        let range = 1 + u64::from(round) + (1 << (round / 3));
        let coefficient =
            |place| (place, (1 + rng.below(range) as i64) * if rng.below(2) == 0 { 1 } else { -1 });
        (0..variables).rev().take(2 + (round * (round + 1) / 2) as usize).map(coefficient).collect()
    });
    singles.chain(mixed)
}

/// One batch of images serves for all trials, and each of its lanes tries another form.
pub(super) fn choose(shape: &System<()>, batch: &Batch, basis: &[Vec<Lanes>], rng: &mut Rng) -> Form {
    let count = shape.variables();
    let sequences = |by: &Multiplication, factor, rng: &mut Rng| {
        Projections::new(&by.by(batch, basis, 0, factor), by.degree(), rng).powers
    };
    let by_last = multiplication(shape, [count - 1].into_iter());
    let degrees = degrees_in_lane(batch, &sequences(&by_last, vec![batch.one()], rng), 0);
    let last = Form { terms: vec![(count - 1, 1)], multiplication: by_last, degrees };
    if degrees.square_free == last.multiplication.degree() {
        return last;
    }
    let (by_all, mut candidates) = (multiplication(shape, 0..count), candidates(count));
    for _ in 0..MAX_ROUNDS {
        // The first lane keeps a random form.
        let mut factor: Vec<Lanes> = (0..count).map(|_| batch.random(rng)).collect();
        let forms: Vec<_> = candidates.by_ref().take(LANES - 1).collect();
        for (form, lane) in forms.iter().zip(1..) {
            factor.iter_mut().for_each(|entry| entry[lane] = 0);
            form.iter().for_each(|&(place, c)| factor[place][lane] = batch.reduce(&c.into())[lane]);
        }
        let sequence = sequences(&by_all, factor, rng);
        let degrees = degrees_in_lane(batch, &sequence, 0);
        if degrees == last.degrees {
            return last;
        }
        let mut trials = forms.into_iter().zip(1..);
        if let Some((terms, _)) = trials.find(|(_, lane)| degrees_in_lane(batch, &sequence, *lane) == degrees)
        {
            return Form {
                multiplication: multiplication(shape, terms.iter().map(|term| term.0)),
                terms,
                degrees,
            };
        }
    }
    give_up()
}

fn degrees_in_lane(batch: &Batch, sequence: &[Lanes], lane: usize) -> Degrees {
    let field = &Batch::new([batch.ring.fields[lane]; LANES]);
    let minimal = berlekamp_massey(field, &sequence.iter().map(|s| from_fn(|_| s[lane])).collect::<Vec<_>>());
    let repeated = modular::gcd(field, modular::derivative(field, &minimal), minimal.clone());
    Degrees { whole: minimal.len() - 1, square_free: minimal.len() - repeated.len() }
}
