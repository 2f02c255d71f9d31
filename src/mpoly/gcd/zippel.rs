//! Zippel's sparse interpolation: one variable at a time, assuming at each step that the monomials found so far are all
//! there are. Where the target is dense, its steps are those of Brown's dense algorithm.

use smallvec::SmallVec;

use super::ben_or_tiwari::BenOrTiwari;
use super::evaluator::Evaluator;
use super::lacunary::{self, Lacunary};
use super::problem::{MAX_DRAWS, Problem};
use crate::budget::{claim_words, poll};
use crate::mpoly::Power;
use crate::mpoly::image_field::ImageField;
use crate::mpoly::skeleton::{Skeleton, Term};
use crate::mpoly::vandermonde::Vandermonde;
use crate::number::Rng;
use crate::upoly::modular;

/// A coefficient of so many terms is long. Half as many images for each value are about what any other way needs.
const LONG_TARGET_POINTS: usize = 10;
/// Fewer cost less than preparing another way does.
const MANY_IMAGES: usize = 300;
/// An operand is sparse if its degrees leave room for so many times its terms.
const SPARSE_PLACES_PER_TERM: f64 = 16.0;

impl Problem<'_> {
    /// The target in one field, and with it the monomials that it has.
    ///
    /// Which method is cheaper depends on the target's length, which shows only as they run. So before each variable,
    /// that of Ben-Or and Tiwari goes on for as long as it may still cost less than the remaining steps here.
    pub(super) fn discover<F: ImageField>(&self, field: &F, rng: &mut Rng) -> Option<Skeleton<F>> {
        let anchor = self.random_point(field, rng);
        let mut evaluators = self.inputs.map(|p| Evaluator::new(p, self.main, field, &anchor));
        evaluators.iter_mut().for_each(|evaluator| evaluator.start(&field.one()));
        let mut skeleton = Skeleton::new(field, &self.images(field, &mut evaluators, 1)?[0]);
        let (slots, mut systems) = (self.slots_in_turn(), skeleton.systems(field)?);
        let mut rival = self.is_sparse().then(|| BenOrTiwari::new(self, field));
        for (done, &slot) in slots.iter().enumerate() {
            if let Some(all_at_once) = &mut rival {
                let max_cost = self.least_cost(&evaluators, skeleton.points(), &slots[done..]);
                if all_at_once.advance(skeleton.points(), max_cost, rng)? {
                    return rival?.finish(rng);
                }
            }
            if self.has_far_to_go(skeleton.points(), &slots, done) && (self.has_better_way)() {
                return None;
            }
            let (var, anchored) = &anchor[slot];
            let inverse = field.inverse(anchored);
            evaluators.iter_mut().for_each(|evaluator| evaluator.release(*var, &inverse));
            let known = (&skeleton, &systems[..]);
            let rows =
                self.interpolate(field, &mut evaluators, known, anchored, self.max_degrees[slot], rng)?;
            if done + 1 == slots.len() {
                return Some(expand(field, &skeleton, &rows, slot, &field.one()));
            }
            // The base must give distinct nodes.
            let base;
            (base, systems, skeleton) = (0..MAX_DRAWS).find_map(|_| {
                let base = field.random_nonzero(rng);
                let expanded = expand(field, &skeleton, &rows, slot, &base);
                Some((base, expanded.systems(field)?, expanded))
            })?;
            evaluators.iter_mut().for_each(|evaluator| evaluator.absorb(&base));
        }
        Some(skeleton)
    }

    /// The variables to interpolate. One of far higher degree comes early, while each of its values needs few images.
    fn slots_in_turn(&self) -> SmallVec<[usize; 16]> {
        let mut slots: SmallVec<[usize; 16]> = self.slots().collect();
        let far_higher = lacunary::far_higher(slots.iter().map(|&slot| self.max_degrees[slot]));
        slots.sort_by_key(|&slot| self.max_degrees[slot] < far_higher);
        slots
    }

    fn is_sparse(&self) -> bool {
        let p = self.inputs[0];
        let volume: f64 = p.table().iter().map(|entry| f64::from(entry.degree) + 1.0).product();
        volume > SPARSE_PLACES_PER_TERM * p.len() as f64
    }

    /// How many values these variables take, one after another.
    fn values(&self, slots: &[usize]) -> usize {
        slots.iter().map(|&slot| self.max_degrees[slot] as usize).sum()
    }

    /// The products that these variables take, if no coefficient grows beyond so many terms.
    fn least_cost<F: ImageField>(
        &self,
        evaluators: &[Evaluator<F>],
        points: usize,
        slots: &[usize],
    ) -> usize {
        let groups = evaluators.iter().map(Evaluator::groups).sum();
        (self.terms() + points * self.image_cost(groups)).saturating_mul(self.values(slots))
    }

    /// Whether starting anew could pay, when each value of the variables that are not done needs so many images.
    fn has_far_to_go(&self, points: usize, slots: &[usize], done: usize) -> bool {
        points >= LONG_TARGET_POINTS
            && points * self.values(&slots[done..])
                >= (LONG_TARGET_POINTS / 2 * self.values(slots)).max(MANY_IMAGES)
    }

    /// Newton interpolation of every coefficient of the skeleton in the released variable, until one more point
    /// changes nothing or they prove to be lacunary. Returns a row for each power of that variable.
    fn interpolate<F: ImageField>(
        &self,
        field: &F,
        evaluators: &mut [Evaluator<F>; 3],
        (skeleton, systems): (&Skeleton<F>, &[Vandermonde<F>]),
        anchored: &F::Elem,
        max_degree: u32,
        rng: &mut Rng,
    ) -> Option<Vec<Vec<F::Elem>>> {
        let (mut points, mut newton) = (vec![anchored.clone()], vec![skeleton.coefficients()]);
        let mut race = (max_degree >= lacunary::MIN_DEGREE)
            .then(|| Lacunary::new(field, max_degree, anchored, &newton[0], rng));
        while points.len() <= max_degree as usize {
            let (point, images) = (0..MAX_DRAWS).find_map(|draw| {
                // An unlucky point breaks its sequence.
                race.take_if(|race| draw > 0 || race.is_hopeless());
                let point =
                    race.as_ref().map_or_else(|| field.random_nonzero(rng), |race| race.next_point.clone());
                (!points.contains(&point)).then_some(())?;
                evaluators.iter_mut().for_each(|evaluator| evaluator.start(&point));
                Some((point, self.images(field, evaluators, skeleton.points())?))
            })?;
            let mut differences = Vandermonde::solve_each(field, systems, &images);
            if let Some(race) = &mut race {
                race.push(&differences);
                if let Some(rows) = race.rows() {
                    return Some(rows);
                }
            }
            claim_words(points.len() * differences.len(), 8 + size_of::<F::Elem>() / 4);
            poll(points.len() * differences.len() * field.cost());
            let mut product = field.one();
            for (earlier, row) in points.iter().zip(&newton) {
                field.add_multiple(&mut differences, &field.neg(&product), row);
                product = field.mul(&product, &field.sub(&point, earlier));
            }
            if differences.iter().all(|d| field.is_zero(d)) {
                break;
            }
            newton.push(modular::scale(field, &differences, &field.inverse(&product)));
            points.push(point);
        }
        for (k, point) in points.iter().enumerate().rev().skip(1) {
            poll(newton.len() * newton[0].len() * field.cost());
            for i in k..newton.len() - 1 {
                let (low, high) = newton.split_at_mut(i + 1);
                field.add_multiple(&mut low[i], &field.neg(point), &high[0]);
            }
        }
        Some(newton)
    }
}

/// The skeleton with one more variable, from a row of coefficients for each of its powers.
fn expand<F: ImageField>(
    field: &F,
    skeleton: &Skeleton<F>,
    rows: &[Vec<F::Elem>],
    slot: usize,
    base: &F::Elem,
) -> Skeleton<F> {
    let (values, mut column) = (field.powers_up_to(base, rows.len() as u32), 0);
    let mut expand_terms = |terms: &Vec<Term<F>>| {
        let mut expanded = Vec::new();
        for term in terms {
            for (exponent, row) in rows.iter().enumerate().filter(|(_, row)| !field.is_zero(&row[column])) {
                let power = Power::new(slot, exponent as u32);
                expanded.push(term.extended(field, power, &values[exponent], row[column].clone()));
            }
            column += 1;
        }
        expanded
    };
    Skeleton(skeleton.0.iter().map(&mut expand_terms).collect())
}
