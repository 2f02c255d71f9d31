//! Linear equations in bits. If the sum cannot wrap around the prime, they are equations over the integers, where
//! sizes and divisibility tell much.

use rustc_hash::FxHashSet;

use super::constraint::{Bits, Constraint, Derived, occurrences};
use super::functions::Functions;
use super::workspace::Workspace;
use crate::budget::poll;
use crate::mpoly::{Poly, Power, Var};
use crate::number::Int;

/// With more bits than this, a sum is kept from Gröbner bases, whose size would double with each.
const MAX_BITS_IN_BASES: usize = 4;

pub(super) fn is_bit_sum(constraint: &Constraint, bits: &Bits) -> bool {
    constraint.is_linear_equation() && constraint.poly.vars().all(|var| bits.contains_key(&var))
}

/// The system without its long sums of bits, and without the bits that occur only in those.
pub(super) fn without_bit_sums(system: &[Constraint], bits: &Bits) -> Vec<Constraint> {
    let bit_count = |p: &Poly| p.vars().filter(|var| bits.contains_key(var)).count();
    let is_long_sum = |c: &Constraint| c.poly.is_linear() && bit_count(&c.poly) > MAX_BITS_IN_BASES;
    let mut rest: Vec<Constraint> = system.iter().filter(|c| !is_long_sum(c)).cloned().collect();
    let places = occurrences(&rest);
    rest.retain(|constraint| constraint.bit().is_none_or(|bit| places[&bit].len() > 1));
    rest
}

/// Fixes bits and cuts sums into shorter ones, and tells whether it did.
pub(super) fn propagate(system: &mut Vec<Constraint>, bits: &Bits, work: &mut Workspace) -> Derived<bool> {
    let mut found = false;
    for place in 0..system.len() {
        if !is_bit_sum(&system[place], bits) {
            continue;
        }
        let Constraint { poly, origin, .. } = system[place].clone();
        work.spend(100 * poly.len());
        let pieces = pieces(&poly, work.functions);
        if pieces.as_ref().is_some_and(|pieces| pieces.len() < 2) {
            continue;
        }
        let origin = work.origins.join_all(poly.vars().map(|var| bits[&var]).chain([origin]));
        (system[place], found) = (Constraint::TRUE, true);
        system.extend(pieces.ok_or(origin)?.into_iter().map(|piece| Constraint::new(piece, true, origin)));
    }
    Ok(found)
}

/// Equations that together say the same as a sum of bits, or `None` if it is false. With fewer than two of them,
/// nothing was found.
pub(super) fn pieces(sum: &Poly, functions: &Functions) -> Option<Vec<Poly>> {
    let mut sum = BitSum::new(sum, functions);
    let (target, is_alone) = Range::of(&sum.terms).congruent(&sum.target, &functions.prime)?;
    if !is_alone {
        return Some(Vec::new());
    }
    sum.target = target;
    let forced = sum.take_forced_bits()?;
    Some(forced.into_iter().chain(sum.digits()?).map(|piece| piece.reduced(&functions.ring)).collect())
}

/// The bit that has the most weight in a sum.
pub(super) fn heaviest_bit(sum: &Poly, functions: &Functions) -> Var {
    BitSum::new(sum, functions).terms.last().expect("the sum is not constant").1
}

/// The least and the greatest value of a sum.
#[derive(Default)]
struct Range {
    least: Int,
    greatest: Int,
}

impl Range {
    fn of(terms: &[(Int, Var)]) -> Range {
        let mut range = Range::default();
        terms.iter().for_each(|(weight, _)| *range.end_for(weight) += weight);
        range
    }

    fn end_for(&mut self, weight: &Int) -> &mut Int {
        if weight.is_negative() { &mut self.least } else { &mut self.greatest }
    }

    fn contains(&self, value: &Int) -> bool {
        self.least <= *value && *value <= self.greatest
    }

    /// Its least member that is congruent to `target`, and whether that is the only one.
    fn congruent(&self, target: &Int, modulus: &Int) -> Option<(Int, bool)> {
        let least = (target - &self.least).modulo(modulus) + &self.least;
        let is_alone = &least + modulus > self.greatest;
        self.contains(&least).then_some((least, is_alone))
    }
}

/// The sum of the weights of the bits that are set equals the target.
struct BitSum {
    /// From the lightest up.
    terms: Vec<(Int, Var)>,
    target: Int,
}

impl BitSum {
    fn new(linear: &Poly, functions: &Functions) -> BitSum {
        let linear = lightest_multiple(linear, functions);
        let term =
            |(c, powers): (&Int, &[Power])| Some((c.clone(), linear.table()[powers.first()?.slot()].var));
        let mut terms: Vec<(Int, Var)> = linear.terms().filter_map(term).collect();
        terms.sort_by(|a, b| a.0.cmp_abs(&b.0));
        BitSum { terms, target: -linear.constant_term() }
    }

    /// Takes off the heaviest bit while only one of its values leaves the target in reach of the others.
    fn take_forced_bits(&mut self) -> Option<Vec<Poly>> {
        let (mut range, mut forced) = (Range::of(&self.terms), Vec::new());
        while let Some((weight, bit)) = self.terms.last() {
            *range.end_for(weight) -= weight;
            let value = match (range.contains(&self.target), range.contains(&(&self.target - weight))) {
                (true, true) => break,
                (false, false) => return None,
                (_, is_set) => Int::from(i64::from(is_set)),
            };
            self.target.sub_mul(weight, &value);
            forced.push(equation(&[(Int::ONE, *bit)], &value));
            self.terms.pop();
        }
        Some(forced)
    }

    /// Cuts off the light terms wherever their sum is fixed by its residue modulo the gcd of the heavy ones.
    fn digits(mut self) -> Option<Vec<Poly>> {
        let mut divisors: Vec<Int> = Vec::with_capacity(self.terms.len());
        for (weight, _) in self.terms.iter().rev() {
            divisors.push(weight.gcd(divisors.last().unwrap_or(weight)));
        }
        let (mut digits, mut start, mut range) = (Vec::new(), 0, Range::default());
        for (end, divisor) in divisors.iter().rev().enumerate() {
            let (value, is_alone) = range.congruent(&self.target, divisor)?;
            if is_alone && end > start {
                digits.push(equation(&self.terms[start..end], &value));
                self.target -= &value;
                (start, range) = (end, Range::default());
            }
            *range.end_for(&self.terms[end].0) += &self.terms[end].0;
        }
        digits.extend((start < self.terms.len()).then(|| equation(&self.terms[start..], &self.target)));
        Some(digits)
    }
}

fn equation(terms: &[(Int, Var)], target: &Int) -> Poly {
    let terms = terms.iter().map(|(weight, bit)| Poly::monomial(weight.clone(), *bit, 1));
    Poly::sum(terms.chain([Poly::constant(-target)]).collect())
}

/// Scales an equation for the least total weight. The weights that are tried as the unit are those that are not
/// twice another.
fn lightest_multiple(linear: &Poly, functions: &Functions) -> Poly {
    let weights = || linear.terms().filter(|term| !term.1.is_empty()).map(|term| term.0);
    let doubles: FxHashSet<Int> = weights().map(|c| functions.ring.reduce(c + c).abs()).collect();
    let units: FxHashSet<Int> = weights().map(Int::abs).filter(|c| !doubles.contains(c)).collect();
    let (mut best, mut least) = (Int::ONE, weights().fold(Int::ZERO, |sum, c| sum + &c.abs()));
    // Heavier sums wrap around too often to be of use, and this bound ends most trials after a few terms.
    least = least.min(&functions.prime << 3);
    for unit in units.iter().filter(|unit| !unit.is_one()) {
        poll(1000);
        let scale = functions.inverse(unit);
        let add =
            |sum: Int, c| Some(sum + &functions.ring.reduce(c * &scale).abs()).filter(|sum| *sum < least);
        if let Some(total) = weights().try_fold(Int::ZERO, add) {
            (best, least) = (scale, total);
        }
    }
    functions.scaled(linear, &best)
}
