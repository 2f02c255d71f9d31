//! Balls around standard parts. The standard part of a finite element is the real number infinitely close to it.

use rustc_hash::FxHashMap;

use super::element::Element;
use super::generator::{GAUGE, Kind, variable};
use super::location::Place;
use super::tower::{Nature, Tower};
use crate::budget::{limits, poll, require};
use crate::mpoly::{Poly, Power, Var};
use crate::number::{Enclosure, Int, Ratio};

/// Bits added to a precision for what evaluation loses.
const GUARD_BITS: u64 = 16;
/// The accuracy at which a quotient is first tried.
const FIRST_ACCURACY: u64 = 24;
/// A denominator that may be infinitesimal is taken for that once it is below `2^-this`. Only time depends on it.
const LAST_ACCURACY: u64 = 96;

impl Tower {
    fn is_infinitesimal(&self, var: Var) -> bool {
        Kind::of(var) == Kind::Infinitesimal
            || self.root(var).is_some_and(|root| matches!(root.place, Place::Infinitesimal))
    }

    /// Whether no generator in the polynomial is infinite.
    pub(super) fn has_ball(&self, p: &Poly) -> bool {
        p.vars().filter_map(|var| self.root(var)).all(|root| !matches!(root.place, Place::Infinite))
    }

    /// A ball around the standard part of a polynomial that [has one](Tower::has_ball).
    pub(super) fn ball(&self, p: &Poly, precision: u64) -> Enclosure {
        let var_of = |power: &Power| p.table()[power.slot()].var;
        let mut powers = FxHashMap::default();
        let mut sum = Enclosure::of_int(&Int::ZERO, precision);
        for (coefficient, monomial) in p.terms() {
            poll(coefficient.words() + monomial.len());
            if monomial.iter().any(|power| self.is_infinitesimal(var_of(power))) {
                continue;
            }
            let mut product: Option<Enclosure> = None;
            for power in monomial {
                let factor = powers.entry(*power).or_insert_with(|| {
                    let base = self.generator_ball(var_of(power), precision);
                    limits::bits(base.magnitude().max(0) as u64 * u64::from(power.exponent()));
                    base.pow(power.exponent())
                });
                product = Some(product.map_or_else(|| factor.clone(), |product| product.mul(factor)));
            }
            match product {
                Some(product) => sum.add_multiple(&product, coefficient),
                None => sum.add_assign(&Enclosure::of_int(coefficient, precision)),
            }
        }
        sum
    }

    fn generator_ball(&self, var: Var, precision: u64) -> Enclosure {
        match &self.find(var).expect("a tower has the generators of its polynomials").nature {
            Nature::Transcendental(_, source) => source.ball(precision),
            Nature::Algebraic(root) => root.ball(precision),
            Nature::Infinitesimal(_) => Enclosure::of_int(&Int::ZERO, precision),
        }
    }

    /// An integer less than 2 away from `p * 2^accuracy`, for a polynomial that [has a ball](Tower::has_ball).
    pub(super) fn approximate(&self, p: &Poly, accuracy: u64) -> Int {
        if let Some(constant) = p.as_constant() {
            return constant << accuracy;
        }
        let factors = p.terms().filter(|(_, monomial)| !monomial.is_empty());
        let mut guard = GUARD_BITS + factors.map(|(c, _)| c.bits()).max().unwrap_or(0);
        loop {
            let ball = self.ball(p, limits::bits(accuracy + guard));
            if ball.rad.bits() < guard {
                return &ball.mid >> guard;
            }
            guard = ball.rad.bits() + GUARD_BITS;
        }
    }

    /// Whether `|a|` is larger than every real multiple of the positive `b`.
    pub(super) fn dwarfs(&self, a: &Poly, b: &Poly) -> bool {
        if self.is_real(a) && self.is_real(b) {
            return false;
        }
        let size = a.scaled(&self.sign(a).into());
        self.sign(&(&(&size * &variable(GAUGE)) - b)) > 0
    }

    /// The floor of `a / b`, for a positive `b`; none if the quotient is infinite.
    pub(super) fn floor(&self, a: &Poly, b: &Poly) -> Option<Int> {
        if let Some((a, b)) = a.as_constant().zip(b.as_constant()) {
            return Some(a.div_floor(b));
        }
        let reaches = |n: &Int| self.sign(&(a - &b.scaled(n))) >= 0;
        let (mut lo, mut hi) = self.floor_by_balls(a, b).or_else(|| {
            let mut bound = (!self.dwarfs(a, b)).then(|| Int::from(2))?;
            while reaches(&bound) || !reaches(&-&bound) {
                bound = bound.pow(2);
            }
            Some((-&bound, bound))
        })?;
        while lo < hi {
            poll(hi.words());
            let middle = &(&lo + &hi + &Int::ONE) >> 1;
            if reaches(&middle) { lo = middle } else { hi = middle - &Int::ONE }
        }
        Some(lo)
    }

    /// Bounds on that floor which are at most 1 apart, unless `b` may be infinitesimal.
    fn floor_by_balls(&self, a: &Poly, b: &Poly) -> Option<(Int, Int)> {
        if !self.has_ball(a) || !self.has_ball(b) {
            return None;
        }
        let (mut accuracy, two) = (FIRST_ACCURACY, Int::from(2));
        loop {
            let divisor = self.approximate(b, accuracy);
            if divisor <= two {
                if accuracy >= LAST_ACCURACY && !self.is_real(b) {
                    return None;
                }
                accuracy *= 2;
                continue;
            }
            let slack = if b.is_constant() { Int::ZERO } else { two.clone() };
            let (dividend, divisors) =
                (self.approximate(a, accuracy), [&divisor - &slack, &divisor + &slack]);
            let [lo, hi] =
                [&dividend - &two, &dividend + &two].map(|end| divisors.each_ref().map(|d| end.div_floor(d)));
            let ([a, b], [c, d]) = (lo, hi);
            let (lo, hi) = (a.min(b), c.max(d));
            let spread = (&hi - &lo).bits();
            if spread <= 1 {
                return Some((lo, hi));
            }
            accuracy += spread + GUARD_BITS;
        }
    }
}

impl Element {
    /// Whether it is larger in size than every real number.
    pub(crate) fn is_infinite(&self) -> bool {
        self.tower.dwarfs(&self.numerator, &self.denominator)
    }

    /// Whether it is not zero, yet smaller in size than every positive real number.
    pub(crate) fn is_infinitesimal(&self) -> bool {
        self.sign() != 0 && self.tower.dwarfs(&self.denominator, &self.numerator.scaled(&self.sign().into()))
    }

    /// `floor(self * factor)`, unless it is infinite.
    pub(super) fn scaled_floor(&self, factor: &Int) -> Option<Int> {
        self.tower.floor(&self.numerator.scaled(factor), &self.denominator)
    }

    fn finite_floor(&self, factor: &Int) -> Int {
        let floor = self.scaled_floor(factor);
        require(floor.is_some(), "the number is infinite");
        floor.unwrap_or_default()
    }

    /// The neighbouring multiples of `2^-bits` with `lo <= self < hi`.
    pub(crate) fn enclose(&self, bits: u64) -> (Ratio, Ratio) {
        let scale = &Int::ONE << limits::bits(bits);
        let floor = self.finite_floor(&scale);
        (Ratio::new(floor.clone(), scale.clone()), Ratio::new(floor + &Int::ONE, scale))
    }

    /// With this many digits after the point, truncated towards zero.
    pub(crate) fn decimal(&self, digits: u32) -> String {
        limits::bits(4 * u64::from(digits));
        let (sign, places) = (self.sign(), digits as usize);
        let size = self.finite_floor(&(Int::from(10).pow(digits) * &sign.into())).to_string();
        let padded = "0".repeat((places + 1).saturating_sub(size.len())) + &size;
        let (whole, fraction) = padded.split_at(padded.len() - places);
        [if sign < 0 { "-" } else { "" }, whole, if digits > 0 { "." } else { "" }, fraction].concat()
    }
}
