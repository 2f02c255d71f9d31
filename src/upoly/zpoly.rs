//! The dense polynomial over the integers, and its linear-time operations.

use std::cmp::Ordering;
use std::ops::{Add, Neg, Sub};

use crate::budget::{limits, poll, poll_wide, require};
use crate::number::{Int, Ratio, Sign};

/// Coefficients from the constant up, the last of them nonzero.
#[derive(Clone, Default, PartialEq, Eq, Hash, Debug)]
pub(crate) struct ZPoly(Vec<Int>);

static ZERO: Int = Int::ZERO;

impl ZPoly {
    #[inline]
    pub(crate) fn new(mut coefficients: Vec<Int>) -> ZPoly {
        while coefficients.last().is_some_and(Int::is_zero) {
            coefficients.pop();
        }
        ZPoly(coefficients)
    }

    pub(crate) fn constant(value: Int) -> ZPoly {
        ZPoly::new(vec![value])
    }

    pub(crate) fn monomial(coefficient: Int, degree: u64) -> ZPoly {
        let mut coefficients = vec![Int::ZERO; limits::dense_degree(degree)];
        coefficients.push(coefficient);
        ZPoly::new(coefficients)
    }

    /// The primitive linear polynomial with this root.
    pub(crate) fn with_root(root: &Ratio) -> ZPoly {
        ZPoly(vec![-root.numerator(), root.denominator().clone()])
    }

    #[inline]
    pub(crate) fn coefficients(&self) -> &[Int] {
        &self.0
    }

    pub(crate) fn into_coefficients(self) -> Vec<Int> {
        self.0
    }

    #[inline]
    pub(crate) fn coefficient(&self, degree: usize) -> &Int {
        self.0.get(degree).unwrap_or(&ZERO)
    }

    #[inline]
    pub(crate) fn leading(&self) -> &Int {
        self.0.last().unwrap_or(&ZERO)
    }

    /// Zero has degree 0.
    #[inline]
    pub(crate) fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn is_one(&self) -> bool {
        self.0 == [Int::ONE]
    }

    /// The size of the largest coefficient in bits.
    pub(crate) fn height_bits(&self) -> u64 {
        self.0.iter().map(Int::bits).max().unwrap_or(0)
    }

    /// A `b` such that the Euclidean norm, and so Mahler's measure, is below `2^b`.
    pub(crate) fn norm_bits(&self) -> u64 {
        self.height_bits() + u64::from(self.0.len().max(1).ilog2() / 2 + 1)
    }

    /// The words in all coefficients, for polling.
    pub(crate) fn words(&self) -> usize {
        self.0.iter().map(Int::words).sum()
    }

    /// The multiplicity of the root 0.
    pub(crate) fn valuation(&self) -> usize {
        self.0.iter().take_while(|c| c.is_zero()).count()
    }

    /// Drops the `count` lowest coefficients.
    pub(crate) fn shifted_down(&self, count: usize) -> ZPoly {
        ZPoly(self.0[count..].to_vec())
    }

    pub(crate) fn map(&self, f: impl FnMut(&Int) -> Int) -> ZPoly {
        ZPoly::new(self.0.iter().map(f).collect())
    }

    pub(crate) fn scaled(&self, factor: &Int) -> ZPoly {
        self.map(|c| {
            poll_wide(c.words() * factor.words());
            c * factor
        })
    }

    /// The gcd of the coefficients, with the sign of the leading one.
    pub(crate) fn content(&self) -> Int {
        let content = Int::gcd_of(self.0.iter());
        if self.leading().is_negative() { -content } else { content }
    }

    /// Divided by its content, so with a positive leading coefficient.
    pub(crate) fn into_primitive(mut self) -> ZPoly {
        let content = self.content();
        if content.small() == Some(-1) {
            return -self;
        }
        if !content.is_one() {
            for c in &mut self.0 {
                poll_wide(c.words() * content.words());
                *c = c.div_exact(&content);
            }
        }
        self
    }

    pub(crate) fn derivative(&self) -> ZPoly {
        ZPoly(self.0.iter().enumerate().skip(1).map(|(i, c)| c * &i.into()).collect())
    }

    /// `x^degree f(1/x)`.
    pub(crate) fn reversed(&self) -> ZPoly {
        ZPoly::new(self.0.iter().rev().cloned().collect())
    }

    /// `f(-x)`.
    pub(crate) fn reflected(&self) -> ZPoly {
        ZPoly(self.0.iter().enumerate().map(|(i, c)| if i % 2 == 1 { -c } else { c.clone() }).collect())
    }

    /// `f(2^exponent x)`, times the power of two that keeps it integral.
    pub(crate) fn dilated_by_power_of_two(&self, exponent: i64) -> ZPoly {
        let (n, step) = (self.degree(), exponent.unsigned_abs());
        ZPoly(
            self.0
                .iter()
                .enumerate()
                .inspect(|(_, c)| poll_wide(c.words() + step as usize * n / 64))
                .map(|(i, c)| c << (step * if exponent < 0 { n - i } else { i } as u64))
                .collect(),
        )
    }

    /// `f(a x / b) * b^degree`, for nonzero `a` and `b`.
    pub(crate) fn dilated(&self, a: &Int, b: &Int) -> ZPoly {
        fn by_rising_powers<'a>(coefficients: impl Iterator<Item = &'a mut Int>, base: &Int) {
            let mut power = Int::ONE;
            for c in coefficients.skip(1).take_while(|_| !base.is_one()) {
                poll(power.words() * c.words());
                power *= base;
                *c *= &power;
            }
        }
        let mut coefficients = self.0.clone();
        by_rising_powers(coefficients.iter_mut(), a);
        by_rising_powers(coefficients.iter_mut().rev(), b);
        ZPoly(coefficients)
    }

    /// `f(x^stride)`.
    pub(crate) fn inflated(&self, stride: u64) -> ZPoly {
        let mut coefficients =
            vec![Int::ZERO; limits::dense_degree(stride.saturating_mul(self.degree() as u64)) + 1];
        for (i, c) in self.0.iter().enumerate() {
            coefficients[i * stride as usize] += c;
        }
        ZPoly::new(coefficients)
    }

    /// The greatest `s` such that this is a polynomial in `x^s`; 0 for a constant.
    pub(crate) fn stride(&self) -> usize {
        let degrees = self.0.iter().enumerate().filter(|(_, c)| !c.is_zero());
        degrees
            .fold(0, |stride, (i, _)| if stride == 1 { 1 } else { crate::number::word_gcd(stride, i as u64) })
            as usize
    }

    /// The `g` with `f(x) = g(x^stride)`.
    pub(crate) fn deflated(&self, stride: usize) -> ZPoly {
        require(
            stride > 0 && self.stride().is_multiple_of(stride),
            "a degree is not a multiple of the divisor",
        );
        ZPoly(self.0.iter().step_by(stride).cloned().collect())
    }

    /// The sign changes among the coefficients: Descartes's bound on the positive roots.
    pub(crate) fn sign_variations(&self) -> usize {
        sign_variations(self.0.iter().map(Int::sign))
    }

    fn combine(&self, other: &ZPoly, f: impl Fn(&Int, &Int) -> Int) -> ZPoly {
        let len = self.0.len().max(other.0.len());
        ZPoly::new((0..len).map(|i| f(self.coefficient(i), other.coefficient(i))).collect())
    }
}

/// The changes of sign in a sequence, skipping its zeros.
pub(super) fn sign_variations(signs: impl Iterator<Item = Sign>) -> usize {
    let mut last = 0;
    signs.filter(|&sign| sign != 0 && std::mem::replace(&mut last, sign) == -sign).count()
}

impl Add for &ZPoly {
    type Output = ZPoly;
    fn add(self, other: &ZPoly) -> ZPoly {
        self.combine(other, |a, b| a + b)
    }
}

impl Sub for &ZPoly {
    type Output = ZPoly;
    fn sub(self, other: &ZPoly) -> ZPoly {
        self.combine(other, |a, b| a - b)
    }
}

impl Neg for ZPoly {
    type Output = ZPoly;
    fn neg(mut self) -> ZPoly {
        self.0.iter_mut().for_each(Int::negate);
        self
    }
}

/// By the nonzero terms from the top: first the degree, then the coefficient. Zero counts as the term 0.
impl Ord for ZPoly {
    fn cmp(&self, other: &ZPoly) -> Ordering {
        fn terms(f: &ZPoly) -> impl Iterator<Item = (usize, &Int)> {
            f.0.iter()
                .enumerate()
                .rev()
                .filter(|(_, c)| !c.is_zero())
                .chain(f.is_zero().then_some((0, &ZERO)))
        }
        terms(self).cmp(terms(other))
    }
}

impl PartialOrd for ZPoly {
    fn partial_cmp(&self, other: &ZPoly) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
