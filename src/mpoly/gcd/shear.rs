//! A change of exponents that spreads the terms of sparse operands over many powers of one variable (Huang and
//! Monagan, separating terms).
//!
//! Interpolation needs an image for each term of the longest coefficient, and in many variables most terms lack any
//! one of them. Replacing each other `x` by `x main^weight` leaves short coefficients, and usually a monomial as the
//! leading one. Up to monomial factors this is an automorphism, so it keeps gcds.

use super::lacunary;
use crate::budget::poll;
use crate::mpoly::{Builder, Poly, Power};
use crate::number::Rng;

const DRAWS: usize = 4;
/// The estimates ignore that, without a shear, the images in the first variables have few terms.
const MIN_GAIN: f64 = 3.0;
/// The gcd of two images costs as much as advancing this many terms, for each degree squared.
const TERMS_PER_SQUARED_DEGREE: f64 = 0.5;

#[cfg(test)]
thread_local! {
    pub(super) static APPLIED: std::cell::Cell<usize> = const { std::cell::Cell::new(0) };
}

/// For polynomials that all have the same variables and no monomial factor. The main variable is that of the
/// highest slot.
pub(super) struct Shear {
    /// By slot, ending in 1.
    weights: Vec<u32>,
}

impl Shear {
    /// One that is likely to save most of the work of interpolating in the variable of `usual_slot`.
    pub(super) fn find(operands: [&Poly; 2], usual_slot: usize) -> Option<Shear> {
        let [a, b] = operands;
        let (terms, slots) = (a.len() + b.len(), a.table().len());
        let far_higher = lacunary::far_higher(a.table().iter().map(|entry| entry.degree));
        let is_weighted = |slot: usize| slot == slots - 1 || a.table()[slot].degree < far_higher;
        let unit = Shear { weights: (0..slots).map(|slot| is_weighted(slot).into()).collect() };
        // Then the gcd of two images costs no more than finding them.
        let max_weight = (terms.isqrt() as u64 / unit.span(a).1).max(1);
        let mut rng = Rng::new();
        let draw = |_| {
            let others = unit.weights[..slots - 1].iter().map(|unit| unit * rng.below(max_weight + 1) as u32);
            let shear = Shear { weights: others.chain([1]).collect() };
            (shear.cost(operands), shear)
        };
        let (cost, shear) = (0..DRAWS).map(draw).min_by(|x, y| x.0.total_cmp(&y.0))?;
        let usual = Shear { weights: (0..slots).map(|slot| u32::from(slot == usual_slot)).collect() };
        // Terms that only the last variable tells apart were one term to the interpolation, and no longer are.
        let loss = crowding(if a.len() < b.len() { a } else { b }).powi(2);
        (MIN_GAIN * loss * cost < usual.cost(operands)).then_some(shear)
    }

    fn degree(&self, monomial: &[Power]) -> u64 {
        let weighted = |power: &Power| u64::from(self.weights[power.slot()]) * u64::from(power.exponent());
        monomial.iter().map(weighted).sum()
    }

    /// The lowest and the highest weighted degree.
    fn span(&self, p: &Poly) -> (u64, u64) {
        poll(p.power_count());
        let degrees = p.terms().map(|(_, monomial)| self.degree(monomial));
        degrees.fold((u64::MAX, 0), |(low, high), degree| (low.min(degree), high.max(degree)))
    }

    /// The work of an image, times the share of the terms that lie in the longest coefficient, times the growth
    /// of the target when it is scaled by about half of the factors of the leading one.
    fn cost(&self, operands: [&Poly; 2]) -> f64 {
        let terms = operands[0].len() + operands[1].len();
        let of_operand = |p: &Poly| {
            let (low, high) = self.span(p);
            // No variable may be lost, and the images must stay short.
            if !(1..=terms as u64).contains(&(high - low)) {
                return f64::INFINITY;
            }
            let mut lens = vec![0usize; (high - low) as usize + 1];
            p.terms().for_each(|(_, monomial)| lens[(self.degree(monomial) - low) as usize] += 1);
            let image = terms as f64 + TERMS_PER_SQUARED_DEGREE * (lens.len() as f64).powi(2);
            let longest = lens.iter().copied().max().unwrap_or(0);
            image * longest as f64 / p.len() as f64 * (lens[lens.len() - 1] as f64).sqrt()
        };
        of_operand(operands[0]) + of_operand(operands[1])
    }

    pub(super) fn apply(&self, p: &Poly) -> Poly {
        #[cfg(test)]
        APPLIED.set(APPLIED.get() + 1);
        let low = self.span(p).0;
        let degrees: Vec<u32> = p.terms().map(|(_, monomial)| (self.degree(monomial) - low) as u32).collect();
        let mut indices: Vec<usize> = (0..p.len()).collect();
        poll(20 * p.len());
        indices.sort_unstable_by_key(|&i| std::cmp::Reverse((degrees[i], self.others(p.term(i).1))));
        let mut sheared = Builder::like(p);
        for i in indices {
            let ((c, monomial), main) = (p.term(i), Power::new(self.weights.len() - 1, degrees[i]));
            sheared.push(c.clone(), [main].into_iter().chain(self.others(monomial).iter().copied()));
        }
        sheared.finish()
    }

    /// For a factor of what `whole` was sheared to. It may lack some of the variables.
    pub(super) fn undo(&self, factor: &Poly, whole: &Poly) -> Poly {
        let main = self.weights.len() - 1;
        let slots: Vec<usize> =
            factor.vars().map(|var| whole.slot_of(var).expect("it is a factor")).collect();
        let in_whole = |power: &Power| Power::new(slots[power.slot()], power.exponent());
        let signed = |power: Power| {
            let weight = if power.slot() == main { 1 } else { -i64::from(self.weights[power.slot()]) };
            weight * i64::from(power.exponent())
        };
        let degree = |monomial: &[Power]| monomial.iter().map(in_whole).map(signed).sum::<i64>();
        let low = factor.terms().map(|(_, monomial)| degree(monomial)).min().unwrap_or(0);
        let mut restored = Builder::new(whole.vars());
        for (c, monomial) in factor.terms() {
            let others = monomial.iter().map(in_whole).filter(|power| power.slot() != main);
            restored.push(
                c.clone(),
                [Power::new(main, (degree(monomial) - low) as u32)].into_iter().chain(others),
            );
        }
        restored.finish_unsorted()
    }

    /// The powers of all variables but the main one.
    fn others<'a>(&self, monomial: &'a [Power]) -> &'a [Power] {
        match monomial {
            [first, rest @ ..] if first.slot() == self.weights.len() - 1 => rest,
            _ => monomial,
        }
    }
}

/// How many terms there are for each monomial in all variables but the lowest.
fn crowding(p: &Poly) -> f64 {
    let upper = |i: usize| p.term(i).1.iter().filter(|power| power.slot() > 0);
    p.len() as f64 / (1 + (1..p.len()).filter(|&i| !upper(i).eq(upper(i - 1))).count()) as f64
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{Int, Ring};
    use crate::testing::for_all;

    #[test]
    fn a_shear_keeps_products_and_can_be_undone() {
        for_all(300, |g| {
            let [p, q] = [(); 2].map(|()| g.poly(4, 3, 6, 9));
            if p.is_zero() || q.is_zero() {
                return;
            }
            let [p, q] = [p, q].map(|p| p.div_term(&Int::ONE, &p.monomial_content()));
            let whole = &p * &q;
            if p.is_constant() || p.table().len() < whole.table().len() {
                return;
            }
            let others = (1..p.table().len()).map(|_| g.count(0..=5) as u32);
            let shear = Shear { weights: others.chain([1]).collect() };
            let [sheared_p, sheared_whole] = [&p, &whole].map(|p| shear.apply(p));
            assert!(sheared_whole.is_well_formed(&Ring::Integers));
            let [_, _, sheared_q] = sheared_p.gcd_with_cofactors(&sheared_whole);
            assert_eq!(shear.undo(&sheared_p, &whole), p);
            assert!([q.clone(), -&q].contains(&shear.undo(&sheared_q, &whole)));
        });
    }
}
