//! The half-gcd (Knuth; Schönhage; Thull and Yap): the first half of Euclid's quotients depends only on the top halves
//! of the operands. Cost: O(M(n) log n).

use super::arithmetic::{FieldPoly, add, mul, sub, trim};
use super::division::{div_rem, quotient};
use crate::budget::poll;
use crate::number::Field;

/// The recursion pays from this many times the length at which fast products do.
const MIN_RATIO: usize = 6;

pub(super) fn pays<F: Field>(field: &F, len: usize) -> bool {
    len / MIN_RATIO >= field.fast_product_len()
}

type Pair<F> = [FieldPoly<F>; 2];

/// The matrix that takes two polynomials to two successive remainders.
pub(super) struct Steps<F: Field>(pub(super) [Pair<F>; 2]);

impl<F: Field> Steps<F> {
    pub(super) fn none(field: &F) -> Steps<F> {
        Steps([[vec![field.one()], Vec::new()], [Vec::new(), vec![field.one()]]])
    }

    /// Takes one step of Euclid's algorithm, and records it.
    pub(super) fn divide(&mut self, field: &F, [f, g]: Pair<F>) -> Pair<F> {
        let quotient = quotient(field, &f, &g);
        self.record(field, &quotient);
        let remainder = less_product(field, f, &quotient, &g);
        [g, remainder]
    }

    fn record(&mut self, field: &F, quotient: &[F::Elem]) {
        let [earlier, later] = &mut self.0;
        for (earlier, later) in earlier.iter_mut().zip(&*later) {
            *earlier = less_product(field, std::mem::take(earlier), quotient, later);
        }
        self.0.swap(0, 1);
    }

    fn apply(&self, field: &F, f: &[F::Elem], g: &[F::Elem]) -> Pair<F> {
        self.0.each_ref().map(|[u, v]| add(field, &mul(field, u, f), &mul(field, v, g)))
    }

    fn append(&mut self, field: &F, later: Steps<F>) {
        if self.0 == Steps::none(field).0 {
            return *self = later;
        }
        let [[a, c], [b, d]] =
            [0, 1].map(|column| later.apply(field, &self.0[0][column], &self.0[1][column]));
        self.0 = [[a, b], [c, d]];
    }
}

/// `f - quotient * g`.
fn less_product<F: Field>(
    field: &F,
    mut f: FieldPoly<F>,
    quotient: &[F::Elem],
    g: &[F::Elem],
) -> FieldPoly<F> {
    if quotient.len() > 2 || field.cost() > 1 {
        return sub(field, &f, &mul(field, quotient, g));
    }
    poll(2 * g.len());
    f.resize(f.len().max(g.len() + 1), field.zero());
    for (shift, c) in quotient.iter().enumerate() {
        field.add_multiple(&mut f[shift..], &field.neg(c), g);
    }
    trim(field, f)
}

/// For operands of falling degree, the successive remainders whose degrees lie on either side of half the first's.
/// The steps to them are added to `steps`.
pub(super) fn half_gcd<F: Field>(field: &F, mut pair: Pair<F>, mut steps: Option<&mut Steps<F>>) -> Pair<F> {
    let half = pair[0].len() / 2;
    if !pays(field, pair[0].len()) {
        let mut own = Steps::none(field);
        while pair[1].len() > half {
            pair = own.divide(field, pair);
        }
        steps.into_iter().zip([own]).for_each(|(steps, own)| steps.append(field, own));
        return pair;
    }
    if pair[1].len() <= half {
        return pair;
    }
    let (mut own, [f, g]) = by_top_parts(field, pair, half);
    pair = if g.len() > half {
        let (quotient, remainder) = div_rem(field, &f, &g);
        let shift = 2 * half - (g.len() - 1);
        let (later, pair) = by_top_parts(field, [g, remainder], shift);
        if steps.is_some() {
            own.record(field, &quotient);
            own.append(field, later);
        }
        pair
    } else {
        [f, g]
    };
    if let Some(steps) = &mut steps {
        steps.append(field, own);
    }
    pair
}

/// Takes the steps of the half-gcd of the parts from `x^shift` up.
fn by_top_parts<F: Field>(field: &F, [mut f, mut g]: Pair<F>, shift: usize) -> (Steps<F>, Pair<F>) {
    let mut steps = Steps::none(field);
    let tops = [f.split_off(shift), g.split_off(shift.min(g.len()))];
    let tops = half_gcd(field, tops, Some(&mut steps));
    let mut pair = steps.apply(field, &f, &g);
    for (low, top) in pair.iter_mut().zip(tops) {
        low.resize(low.len().max(shift + top.len()), field.zero());
        low[shift..].iter_mut().zip(&top).for_each(|(c, top)| *c = field.add(c, top));
    }
    (steps, pair.map(|h| trim(field, h)))
}
