//! Sparse interpolation in all variables at once (Ben-Or and Tiwari). It needs a few images for each term of the
//! longest coefficient, whatever the degrees.
//!
//! Along a geometric sequence of points, each coefficient obeys a linear recurrence whose roots are the values of its
//! monomials. Moving the sequence by a factor in some variables multiplies each term by a power of that factor, and a
//! table of its powers then gives the exponents (after Javadi and Monagan). So any field will do.

use rustc_hash::FxHashMap;

use super::evaluator::Evaluator;
use super::problem::{MAX_DRAWS, Problem};
use crate::budget::{claim_words, poll};
use crate::mpoly::image_field::ImageField;
use crate::mpoly::skeleton::{Skeleton, Term};
use crate::mpoly::vandermonde::Vandermonde;
use crate::mpoly::{Power, Var};
use crate::number::{Field, Int, Rng};
use crate::upoly::modular::{self, Recurrence};

/// A table of powers has as many entries as the operands have terms, within these bounds.
const TABLE_LENS: [usize; 2] = [1 << 6, 1 << 16];
/// It holds at most this share of the field, so that most elements have enough powers.
const FIELD_SHARE_BITS: u64 = 3;
/// Starting or moving a sequence costs as much as so many images.
const IMAGES_PER_START: usize = 6;
/// Finding `n` roots costs about `n (n + ROOT_OVERHEAD)` times so many products for each bit of the field.
const PRODUCTS_PER_ROOT_PAIR: usize = 4;
const ROOT_OVERHEAD: usize = 60;

#[cfg(test)]
thread_local! {
    pub(super) static SOLVED: std::cell::Cell<usize> = const { std::cell::Cell::new(0) };
}

/// For each of some powers of an element, its exponent.
type Exponents<F> = FxHashMap<<F as Field>::Elem, usize>;

/// The slots whose exponents one move shows, as the digits of one index into the table.
struct Round {
    slots: Vec<usize>,
    indices: usize,
}

/// The images along one sequence, which can be taken a few at a time.
pub(super) struct BenOrTiwari<'a, F: ImageField> {
    problem: &'a Problem<'a>,
    field: &'a F,
    rounds: Vec<Round>,
    /// `None` until the first image.
    evaluators: Option<[Evaluator<'a, F>; 3]>,
    images: Vec<Vec<F::Elem>>,
    /// One for each coefficient of an image.
    recurrences: Vec<Recurrence<F>>,
}

impl<'a, F: ImageField> BenOrTiwari<'a, F> {
    pub(super) fn new(problem: &'a Problem<'a>, field: &'a F) -> Self {
        let share_of_field = 1 << field.order().bits().saturating_sub(1 + FIELD_SHARE_BITS).min(30);
        let table_len = problem.terms().clamp(TABLE_LENS[0], TABLE_LENS[1]).min(share_of_field);
        let mut rounds: Vec<Round> = Vec::new();
        for slot in problem.slots() {
            let digits = problem.max_degrees[slot] as usize + 1;
            match rounds.last_mut() {
                Some(round) if round.indices * digits <= table_len => {
                    round.slots.push(slot);
                    round.indices *= digits;
                }
                _ => rounds.push(Round { slots: vec![slot], indices: digits }),
            }
        }
        BenOrTiwari { problem, field, rounds, evaluators: None, images: Vec::new(), recurrences: Vec::new() }
    }

    /// The products that all the work takes, if the longest coefficient has so many terms.
    fn cost(&self, longest: usize) -> usize {
        let (rounds, terms) = (self.rounds.len(), self.problem.terms());
        let images = Recurrence::<F>::terms_to_confirm(longest) + rounds * longest;
        let roots = PRODUCTS_PER_ROOT_PAIR * longest * (longest + ROOT_OVERHEAD);
        images * self.problem.image_cost(terms)
            + IMAGES_PER_START * (rounds + 1) * terms
            + roots * self.field.order().bits() as usize
    }

    /// Takes images for as long as the whole work may still cost under `max_cost`, where a coefficient is known to have
    /// `min_terms`. Returns whether they show the target, or `None` if one was unlucky.
    pub(super) fn advance(&mut self, min_terms: usize, max_cost: usize, rng: &mut Rng) -> Option<bool> {
        let (problem, field) = (self.problem, self.field);
        loop {
            let longest = self.recurrences.iter().map(Recurrence::order).fold(min_terms, usize::max);
            let missing = Recurrence::<F>::terms_to_confirm(longest).saturating_sub(self.images.len());
            if missing == 0 || self.cost(longest) > max_cost {
                return Some(missing == 0);
            }
            let evaluators = self.evaluators.get_or_insert_with(|| {
                let bases = problem.random_point(field, rng);
                problem.inputs.map(|p| Evaluator::along_powers(p, problem.main, field, &bases))
            });
            let images = problem.images(field, evaluators, missing)?;
            claim_words(
                2 * (self.images.len() + missing) * images[0].len(),
                size_of::<F::Elem>().div_ceil(8),
            );
            self.recurrences.resize_with(images[0].len(), || Recurrence::new(field));
            for (degree, recurrence) in self.recurrences.iter_mut().enumerate() {
                let values: Vec<F::Elem> = images.iter().map(|image| image[degree].clone()).collect();
                recurrence.extend(field, &values);
            }
            self.images.extend(images);
        }
    }

    /// The target, once the images show it. `None` if two monomials have one value, or an image was unlucky.
    pub(super) fn finish(mut self, rng: &mut Rng) -> Option<Skeleton<F>> {
        let (problem, field, mut evaluators) = (self.problem, self.field, self.evaluators.take()?);
        let mut skeleton = self.nodes()?;
        let (systems, points) = (skeleton.systems(field)?, skeleton.points());
        let mut weights = Vandermonde::solve_each(field, &systems, &self.images);
        skeleton.0.iter_mut().flatten().zip(&weights).for_each(|(term, c)| term.coefficient = c.clone());

        let table_len = self.rounds.iter().map(|round| round.indices).max()?;
        let (factor, table) = (0..MAX_DRAWS).find_map(|_| table_of_powers(field, table_len, rng))?;
        let mut steps = self.images.len();
        for round in &self.rounds {
            let mut inverses = advanced(field, &skeleton, &weights, steps)?;
            field.invert_each(&mut inverses);
            let factors = self.factors_by_variable(round, &factor);
            evaluators.iter_mut().for_each(|evaluator| evaluator.move_by(&factors));
            weights =
                Vandermonde::solve_each(field, &systems, &problem.images(field, &mut evaluators, points)?);
            steps = points;
            for (term, (weight, inverse)) in
                skeleton.0.iter_mut().flatten().zip(weights.iter().zip(&inverses))
            {
                let index = table.get(&field.mul(weight, inverse)).filter(|&&index| index < round.indices)?;
                term.powers.extend(self.powers_at(round, *index));
            }
        }
        #[cfg(test)]
        SOLVED.set(SOLVED.get() + 1);
        Some(skeleton)
    }

    /// A term for each root of a recurrence, with nothing else known of it.
    fn nodes(&self) -> Option<Skeleton<F>> {
        let field = self.field;
        let term = |linear: &Vec<F::Elem>| Term {
            powers: Vec::new(),
            node: field.neg(&linear[0]),
            coefficient: field.zero(),
        };
        let terms = |recurrence: &Recurrence<F>| {
            let factors = modular::linear_factors(field, &recurrence.polynomial());
            (factors.len() == recurrence.order()).then(|| factors.iter().map(term).collect())
        };
        self.recurrences.iter().map(terms).collect::<Option<_>>().map(Skeleton)
    }

    /// Each variable of the round is moved by `factor` to the place value of its digit.
    fn factors_by_variable(&self, round: &Round, factor: &F::Elem) -> Vec<(Var, F::Elem)> {
        let (mut factors, mut next) = (Vec::new(), factor.clone());
        for &slot in &round.slots {
            factors.push((self.problem.inputs[0].table()[slot].var, next.clone()));
            next = self.field.power(&next, &(self.problem.max_degrees[slot] + 1).into());
        }
        factors
    }

    fn powers_at(&self, round: &Round, mut index: usize) -> impl Iterator<Item = Power> {
        let power = move |&slot: &usize| {
            let (digits, rest) = (self.problem.max_degrees[slot] as usize + 1, index);
            index /= digits;
            Power::new(slot, (rest % digits) as u32)
        };
        round.slots.iter().map(power).filter(|power| power.exponent() > 0)
    }
}

/// What the terms of these weights come to after so many points, unless one is zero.
fn advanced<F: ImageField>(
    field: &F,
    skeleton: &Skeleton<F>,
    weights: &[F::Elem],
    steps: usize,
) -> Option<Vec<F::Elem>> {
    let steps = Int::from(steps);
    let value = |(term, weight): (&Term<F>, &F::Elem)| {
        (!field.is_zero(weight)).then(|| field.mul(weight, &field.power(&term.node, &steps)))
    };
    skeleton.0.iter().flatten().zip(weights).map(value).collect()
}

/// A random element and the exponent of each of its first powers, unless two of those are equal.
fn table_of_powers<F: ImageField>(field: &F, len: usize, rng: &mut Rng) -> Option<(F::Elem, Exponents<F>)> {
    claim_words(3 * len, 1 + size_of::<F::Elem>().div_ceil(8));
    poll(len * (10 + field.cost()));
    let base = field.random_nonzero(rng);
    let table: Exponents<F> = field.powers_up_to(&base, len as u32 - 1).into_iter().zip(0..).collect();
    (table.len() == len).then_some((base, table))
}
