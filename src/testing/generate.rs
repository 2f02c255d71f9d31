//! Random inputs, which favour the sizes where a representation or an algorithm changes.

use std::ops::RangeInclusive;

use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ratio, Ring, Rng};
use crate::real::{Number, real_roots};
use crate::text::parse;
use crate::upoly::ZPoly;

const EDGE_BITS: [u64; 16] = [0, 1, 31, 32, 52, 53, 54, 61, 62, 63, 64, 65, 126, 127, 128, 192];
const WIDTHS: [u64; 14] = [1, 2, 3, 4, 8, 20, 31, 50, 61, 62, 63, 64, 125, 200];

/// A polynomial in the variables `a` to `z`, whose ids are 0 to 25.
pub(crate) fn poly(text: &str) -> Poly {
    parse::polynomial(text, &Ring::Integers).resolved(|name| Var::from(name.as_bytes()[0] - b'a'))
}

pub(crate) fn univariate(text: &str) -> ZPoly {
    parse::univariate(text).0
}

pub(crate) struct Gen(Rng);

impl Gen {
    pub(super) fn new(seed: u64) -> Gen {
        Gen(Rng::seeded(Rng::seeded(!seed).word()))
    }

    pub(crate) fn word(&mut self) -> u64 {
        self.0.word()
    }

    pub(crate) fn between(&mut self, range: RangeInclusive<i64>) -> i64 {
        range.start() + self.0.below(range.end().abs_diff(*range.start()) + 1) as i64
    }

    pub(crate) fn count(&mut self, range: RangeInclusive<usize>) -> usize {
        self.between(*range.start() as i64..=*range.end() as i64) as usize
    }

    /// From 1 to `max`, with each order of magnitude about as likely as the next.
    pub(crate) fn size(&mut self, max: usize) -> usize {
        let cap = 2 << self.count(0..=max.ilog2() as usize);
        self.count(cap / 2..=cap.min(max))
    }

    pub(crate) fn one_in(&mut self, n: u64) -> bool {
        self.0.below(n) == 0
    }

    pub(crate) fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.count(0..=choices.len() - 1)].clone()
    }

    fn signed(&mut self, magnitude: Int) -> Int {
        if self.one_in(2) { -magnitude } else { magnitude }
    }

    /// A size of coefficients in bits.
    pub(crate) fn width(&mut self) -> u64 {
        self.pick(&WIDTHS)
    }

    /// A nonzero number of at most this many bits, and often the largest.
    pub(crate) fn int(&mut self, bits: u64) -> Int {
        let magnitude = if self.one_in(4) { (&Int::ONE << bits) - &Int::ONE } else { self.0.bits(bits) };
        self.signed(magnitude.max(Int::ONE))
    }

    /// Any number, often next to a power of two at which something overflows.
    pub(crate) fn edgy_int(&mut self) -> Int {
        let bits = self.pick(&EDGE_BITS);
        let magnitude = if self.one_in(3) { self.0.bits(bits) } else { &Int::ONE << bits };
        self.signed(magnitude) + &self.between(-2..=2).into()
    }

    pub(crate) fn ratio(&mut self, bits: u64) -> Ratio {
        Ratio::new(self.int(bits), self.int(bits))
    }

    /// An exponent of two: often 0, and else near where doubles or their error bounds run out of range.
    pub(crate) fn scale(&mut self) -> i64 {
        let edge = self.pick(&[0, 0, 0, 0, 50, 250, 500, 900, 1022, 1074, 1500]);
        if edge == 0 { 0 } else { (edge + self.between(-3..=3)) * self.pick(&[-1, 1]) }
    }

    /// Of exactly this degree, dense or with gaps.
    pub(crate) fn zpoly(&mut self, degree: usize, bits: u64) -> ZPoly {
        let sparsity = self.pick(&[1, 1, 1, 2, 8]);
        let coefficient = |i| if i == degree || self.one_in(sparsity) { self.int(bits) } else { Int::ZERO };
        ZPoly::new((0..=degree).map(coefficient).collect())
    }

    /// Of this degree, and irreducible by Eisenstein's criterion.
    pub(crate) fn irreducible(&mut self, degree: usize, bits: u64) -> ZPoly {
        let prime = Int::from(self.pick(&[2, 3, 5, 101]));
        let mut coefficients = self.zpoly(degree, bits).scaled(&prime).into_coefficients();
        coefficients[0] = (&coefficients[0] + &Int::ONE) * &prime;
        coefficients[degree] += &Int::ONE;
        ZPoly::new(coefficients).into_primitive()
    }

    /// An irrational of at most this degree, whose defining polynomial is often reducible.
    pub(crate) fn irrational(&mut self, max_degree: usize, bits: u64) -> Number {
        loop {
            let degree = self.count(2..=max_degree);
            let mut f = self.irreducible(degree, bits);
            if self.one_in(3) {
                f = &f * &self.irreducible(2, bits);
            }
            let roots: Vec<_> = real_roots(f).into_iter().map(|(root, _)| root).collect();
            if !roots.is_empty() {
                return self.pick(&roots);
            }
        }
    }

    /// Nonzero, with at most this many terms and this degree in each of the variables below `vars`.
    pub(crate) fn poly(&mut self, vars: usize, degree: u32, terms: usize, bits: u64) -> Poly {
        let sparsity = self.pick(&[1, 1, 2]).max(vars as u64 / 4);
        let mut term = |_| {
            let power = |var| self.one_in(sparsity).then(|| (var, self.between(0..=degree.into()) as u32));
            let powers: Vec<_> = (0..vars as Var).filter_map(power).collect();
            (self.int(bits), powers)
        };
        let terms: Vec<_> = (0..terms).map(&mut term).collect();
        let sum = Poly::from_terms(terms.iter().map(|(c, powers)| (c.clone(), &powers[..])));
        if sum.is_zero() { Poly::one() } else { sum }
    }

    /// The positions of the variables below `vars` in a random order.
    pub(crate) fn positions(&mut self, vars: usize) -> Vec<i32> {
        let mut positions: Vec<i32> = (0..vars as i32).collect();
        (1..vars).for_each(|i| positions.swap(i, self.count(0..=i)));
        positions
    }
}
