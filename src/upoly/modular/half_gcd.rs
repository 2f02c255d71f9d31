//! The half-gcd (Knuth; Schönhage; Thull and Yap): the first half of Euclid's quotients depends only on the top halves
//! of the operands. Cost: O(M(n) log n).

use super::arithmetic::{FieldPoly, add, mul, sub, trim};
use super::division::{div_rem, negated_linear_quotient, plus_linear_multiple};
use crate::number::Field;

/// The recursion pays from this many times the length at which fast products do, and over words from a fixed length.
const MIN_RATIO: usize = 4;
const WORD_MIN_LEN: usize = 500;

pub(super) fn pays<F: Field>(field: &F, len: usize) -> bool {
    len / MIN_RATIO >= field.fast_product_len() && (len >= WORD_MIN_LEN || field.cost() > 1)
}

type Pair<F> = [FieldPoly<F>; 2];

/// Is told the degree and the leading coefficient of each quotient in turn.
pub(super) type Observer<'a, F> = &'a mut dyn FnMut(usize, &<F as Field>::Elem);

/// The matrix that takes two polynomials to two successive remainders.
pub(super) struct Steps<F: Field>(pub(super) [Pair<F>; 2]);

impl<F: Field> Steps<F> {
    pub(super) fn none(field: &F) -> Steps<F> {
        Steps([[vec![field.one()], Vec::new()], [Vec::new(), vec![field.one()]]])
    }

    /// Takes one step of Euclid's algorithm, and records it.
    pub(super) fn divide(&mut self, field: &F, [f, g]: Pair<F>, observe: Observer<F>) -> Pair<F> {
        let Some(factors) = negated_linear_quotient(field, &f, &g) else {
            let (quotient, remainder) = div_rem(field, &f, &g);
            observe(quotient.len() - 1, &quotient[quotient.len() - 1]);
            self.record(|earlier, later| sub(field, &earlier, &mul(field, &quotient, later)));
            return [g, remainder];
        };
        observe(1, &field.neg(&factors[1]));
        self.record(|earlier, later| plus_linear_multiple(field, earlier, &factors, later));
        let remainder = plus_linear_multiple(field, f, &factors, &g);
        [g, remainder]
    }

    fn record(&mut self, next: impl Fn(FieldPoly<F>, &[F::Elem]) -> FieldPoly<F>) {
        let [earlier, later] = &mut self.0;
        for (earlier, later) in earlier.iter_mut().zip(&*later) {
            *earlier = next(std::mem::take(earlier), later);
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

/// For operands of falling degree, the successive remainders whose degrees lie on either side of half the first's.
/// The steps to them are added to `steps`.
pub(super) fn half_gcd<F: Field>(
    field: &F,
    mut pair: Pair<F>,
    mut steps: Option<&mut Steps<F>>,
    observe: Observer<F>,
) -> Pair<F> {
    let half = pair[0].len() / 2;
    if !pays(field, pair[0].len()) {
        let mut own = Steps::none(field);
        while pair[1].len() > half {
            pair = own.divide(field, pair, observe);
        }
        steps.into_iter().zip([own]).for_each(|(steps, own)| steps.append(field, own));
        return pair;
    }
    if pair[1].len() <= half {
        return pair;
    }
    let (mut own, [f, g]) = by_top_parts(field, pair, half, observe);
    pair = if g.len() > half {
        let shift = 2 * half - (g.len() - 1);
        let (later, pair) = by_top_parts(field, own.divide(field, [f, g], observe), shift, observe);
        if steps.is_some() {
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
fn by_top_parts<F: Field>(
    field: &F,
    [mut f, mut g]: Pair<F>,
    shift: usize,
    observe: Observer<F>,
) -> (Steps<F>, Pair<F>) {
    let mut steps = Steps::none(field);
    let tops = [f.split_off(shift), g.split_off(shift.min(g.len()))];
    let tops = half_gcd(field, tops, Some(&mut steps), observe);
    let mut pair = steps.apply(field, &f, &g);
    for (low, top) in pair.iter_mut().zip(tops) {
        low.resize(low.len().max(shift + top.len()), field.zero());
        low[shift..].iter_mut().zip(&top).for_each(|(c, top)| *c = field.add(c, top));
    }
    (steps, pair.map(|h| trim(field, h)))
}
