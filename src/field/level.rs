//! One polynomial of a triangular set, and remainders by it.

use crate::budget::poll;
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ring};

#[derive(Clone, PartialEq, Debug)]
pub(super) struct Level {
    pub(super) var: Var,
    /// In `var` and the variables of the levels below.
    pub(super) poly: Poly,
    /// Its coefficients in `var`, from the constant up.
    pub(super) coefficients: Vec<Poly>,
}

impl Level {
    pub(super) fn new(var: Var, poly: Poly) -> Level {
        Level { var, coefficients: poly.coefficients(var), poly }
    }

    pub(super) fn degree(&self) -> usize {
        self.coefficients.len() - 1
    }

    pub(super) fn leading(&self) -> &Poly {
        &self.coefficients[self.degree()]
    }

    /// The remainder of `p` times a divisor of a power of the leading coefficient. If that is an integer, the
    /// multiplier goes into `denominator`.
    pub(super) fn remainder(&self, p: Poly, denominator: &mut Int, ring: &Ring) -> Poly {
        let n = self.degree();
        if (p.degree_in(self.var) as usize) < n {
            return p;
        }
        if self.poly.table().len() == 1 && p.table().len() == 1 {
            return self.univariate_remainder(&p, denominator, ring);
        }
        let mut rest = p.coefficients(self.var);
        while rest.len() > n {
            let mut top = rest.pop().expect("it is longer than the divisor");
            poll(n * top.words());
            if top.is_zero() {
                continue;
            }
            match self.leading().as_constant() {
                Some(leading) if leading.is_one() => {}
                Some(leading) => {
                    let common = top.integer_content().gcd(leading);
                    let scale = leading.div_exact(&common);
                    top = top.div_int(&common);
                    if !scale.is_one() {
                        poll(rest.len() * top.words());
                        rest.iter_mut().for_each(|c| *c = c.scaled(&scale));
                        *denominator *= &scale;
                    }
                }
                None => rest.iter_mut().for_each(|c| *c = &*c * self.leading()),
            }
            let start = rest.len() - n;
            for (c, m) in rest[start..].iter_mut().zip(&self.coefficients).filter(|(_, m)| !m.is_zero()) {
                *c = (&*c - &(&top * m)).reduced(ring);
            }
        }
        Poly::from_coefficients(self.var, (0..).zip(&rest))
    }

    /// The same where all coefficients are integers, as they are in each product in a simple extension.
    fn univariate_remainder(&self, p: &Poly, denominator: &mut Int, ring: &Ring) -> Poly {
        let [p, divisor] = [p, &self.poly].map(|p| p.to_univariate().expect("it has one variable"));
        let remainder = if divisor.leading().is_one() {
            p.div_rem(&divisor, ring).expect("the divisor is monic").1
        } else {
            *denominator *= &divisor.leading().pow((p.degree() + 1 - divisor.degree()) as u32);
            p.pseudo_div_rem(&divisor).1
        };
        Poly::from_univariate(&remainder, self.var)
    }
}

/// The dimension of the algebra that the levels define.
pub(super) fn dimension(levels: &[Level]) -> usize {
    levels.iter().map(Level::degree).fold(1, usize::saturating_mul)
}
