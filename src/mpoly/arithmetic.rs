//! Sums, products and derivatives.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use super::builder::{Builder, JointTable, remap};
use super::packed::{self, multiply_monomials, times};
use super::{Poly, Power, Var};
use crate::budget::{claim_words, limits, poll, poll_every, poll_wide};
use crate::number::{Int, Ring};

impl Poly {
    /// Applies `f` to each coefficient, dropping the terms that become zero.
    pub(crate) fn map_coefficients(&self, mut f: impl FnMut(&Int) -> Int) -> Poly {
        poll(10 * self.len());
        let mut result = Builder::like(self);
        for (i, (c, monomial)) in self.terms().enumerate() {
            let mapped = f(c);
            poll_every(i, 10);
            poll_wide(c.words() * mapped.words());
            result.push(mapped, monomial.iter().copied());
        }
        result.finish()
    }

    pub(crate) fn scaled(&self, factor: &Int) -> Poly {
        if factor.is_one() { self.clone() } else { self.map_coefficients(|c| c * factor) }
    }

    /// The quotient by an integer that is known to divide every coefficient.
    pub(crate) fn div_int(&self, divisor: &Int) -> Poly {
        if divisor.is_one() { self.clone() } else { self.map_coefficients(|c| c.div_exact(divisor)) }
    }

    /// With every coefficient a symmetric residue. It is copied only if one changes.
    #[inline]
    pub(crate) fn reduced(self, ring: &Ring) -> Poly {
        let Some(modulus) = ring.modulus() else { return self };
        let half = modulus >> 1;
        let is_residue = |c: &Int| match (c, modulus) {
            (Int::Small(c), Int::Small(m)) => (-((m - 1) / 2)..=m / 2).contains(c),
            _ => c.cmp_abs(&half).is_lt() || ring.reduce(c.clone()) == *c,
        };
        if self.terms().all(|(c, _)| is_residue(c)) { self } else { self.scaled_in(&Int::ONE, ring) }
    }

    pub(crate) fn scaled_in(&self, factor: &Int, ring: &Ring) -> Poly {
        if ring.is_integers() {
            self.scaled(factor)
        } else {
            self.map_coefficients(|c| times(c, factor, ring))
        }
    }

    /// The product in a ring.
    pub(crate) fn times(&self, other: &Poly, ring: &Ring) -> Poly {
        let (long, short) = if (self.len(), self.table().len()) >= (other.len(), other.table().len()) {
            (self, other)
        } else {
            (other, self)
        };
        if let Some(factor) = short.as_constant() {
            return if factor.is_one() { long.clone().reduced(ring) } else { long.scaled_in(factor, ring) };
        }
        let joint = JointTable::new(long, short);
        joint.degrees.iter().for_each(|&[a, b]| _ = limits::exponent(u64::from(a) + u64::from(b)));
        if short.len() == 1 {
            return long.times_term(short, &joint, ring);
        }
        super::kronecker::multiply(long, short, &joint, ring)
            .unwrap_or_else(|| packed::multiply(long, short, &joint, ring))
    }

    pub(crate) fn derivative(&self, var: Var) -> Poly {
        let Some(slot) = self.slot_of(var) else { return Poly::ZERO };
        let mut result = Builder::like(self);
        for (c, monomial) in self.terms() {
            let lowered =
                monomial.iter().map(|p| Power::new(p.slot(), p.exponent() - u32::from(p.slot() == slot)));
            result.push(c * &super::poly::exponent_of(monomial, slot).into(), lowered);
        }
        result.finish()
    }

    fn merge(&self, other: &Poly, subtract: bool) -> Poly {
        if other.is_zero() {
            return self.clone();
        }
        if self.is_zero() && !subtract {
            return other.clone();
        }
        poll(10 * (self.len() + other.len()));
        let joint = JointTable::new(self, other);
        let mut sum = Builder::new(joint.vars.iter().copied());
        sum.reserve(self.len() + other.len(), self.power_count() + other.power_count());
        fn in_joint<'a>(slots: &'a [u32], monomial: &'a [Power]) -> impl Iterator<Item = Power> + 'a {
            monomial.iter().map(|&power| remap(slots, power))
        }
        let [left_slots, right_slots] = joint.slots.each_ref().map(|slots| &slots[..]);
        let (mut left, mut right) = (self.terms().peekable(), other.terms().peekable());
        loop {
            let ordering = match (left.peek(), right.peek()) {
                (Some((_, m)), Some((_, n))) => in_joint(left_slots, m).cmp(in_joint(right_slots, n)),
                (Some(_), None) => Ordering::Greater,
                (None, _) => Ordering::Less,
            };
            match (left.next_if(|_| ordering.is_ge()), right.next_if(|_| ordering.is_le())) {
                (Some((a, m)), Some((b, _))) => {
                    sum.push(if subtract { a - b } else { a + b }, in_joint(left_slots, m))
                }
                (Some((a, m)), None) => sum.push(a.clone(), in_joint(left_slots, m)),
                (None, Some((b, n))) => {
                    sum.push(if subtract { -b } else { b.clone() }, in_joint(right_slots, n))
                }
                (None, None) => return sum.finish(),
            }
        }
    }

    /// The product with a single term, which keeps the order of the terms.
    fn times_term(&self, term: &Poly, joint: &JointTable, ring: &Ring) -> Poly {
        poll(10 * self.len());
        let (factor, monomial) = term.term(0);
        claim_words(self.len(), factor.words());
        let mut product = Builder::new(joint.vars.iter().copied());
        product.reserve(self.len(), self.power_count() + self.len() * monomial.len());
        for (c, own) in self.terms() {
            let (own, other) = (
                own.iter().map(|&p| remap(&joint.slots[0], p)),
                monomial.iter().map(|&p| remap(&joint.slots[1], p)),
            );
            poll_wide(c.words() * factor.words());
            product.push(times(c, factor, ring), multiply_monomials(own, other));
        }
        product.finish()
    }
}

impl Add for &Poly {
    type Output = Poly;
    fn add(self, other: &Poly) -> Poly {
        self.merge(other, false)
    }
}

impl Sub for &Poly {
    type Output = Poly;
    fn sub(self, other: &Poly) -> Poly {
        self.merge(other, true)
    }
}

impl Neg for &Poly {
    type Output = Poly;
    fn neg(self) -> Poly {
        self.map_coefficients(|c| -c)
    }
}

impl Mul for &Poly {
    type Output = Poly;
    fn mul(self, other: &Poly) -> Poly {
        self.times(other, &Ring::Integers)
    }
}
