//! A denominator for the algebraic integers of a tower, and bounds on their coordinates over it.
//!
//! Let T have integral coefficients and the root a, and `T(x) / (x - a) = sum b_j x^j`. Each b_j is integral (Gauss),
//! and no larger than the sum of the coefficients of T. For any g, coordinate j of `T'(a) g` is the trace of `b_j g`
//! (Euler). Level by level, the product of the `T'(a)` so gives integer coordinates to each algebraic integer.

use crate::field::{Element, Tower};
use crate::mpoly::{Poly, Var};
use crate::number::{Field, Int};

struct Generator {
    var: Var,
    /// Its product with this is integral.
    denominator: Int,
    /// Each conjugate is below `2^size_bits`.
    size_bits: u64,
}

pub(super) struct Bounds {
    generators: Vec<Generator>,
    /// The factors of the common denominator.
    pub(super) different: Vec<Element>,
    /// The coordinates of an algebraic integer have at most this many bits more than its conjugates.
    pub(super) excess_bits: u64,
}

impl Bounds {
    pub(super) fn new(tower: &Tower) -> Bounds {
        let excess_bits = Int::from(tower.degree()).bits();
        let mut bounds = Bounds { generators: Vec::new(), different: Vec::new(), excess_bits };
        for level in tower.levels.iter().filter(|level| level.degree() > 1) {
            let multiplier = bounds.integral_multiplier(&level.poly);
            let leading = level.leading().constant_term();
            // Fujiwara's bound.
            let root_bits =
                |(c, k): (&Poly, u64)| (bounds.size_bits(c) + 1).saturating_sub(leading.bits()).div_ceil(k);
            let size_bits =
                1 + level.coefficients.iter().rev().skip(1).zip(1..).map(root_bits).max().unwrap_or(0);
            bounds.excess_bits += multiplier.bits() + bounds.size_bits(&level.poly);
            bounds.different.push(tower.element(&level.poly.derivative(level.var).scaled(&multiplier)));
            bounds.generators.push(Generator {
                var: level.var,
                denominator: multiplier * leading,
                size_bits,
            });
        }
        bounds
    }

    fn generator(&self, var: Var) -> Option<&Generator> {
        self.generators.iter().find(|generator| generator.var == var)
    }

    /// An integer that makes `p` integral, as a polynomial in the variables that are no generators.
    pub(super) fn integral_multiplier(&self, p: &Poly) -> Int {
        let generators: Vec<_> = p.vars().map(|var| self.generator(var)).collect();
        p.terms().fold(Int::ONE, |common, (c, monomial)| {
            let powers =
                monomial.iter().filter_map(|p| Some(generators[p.slot()]?.denominator.pow(p.exponent())));
            let denominator = powers.fold(Int::ONE, |product, power| product * &power);
            common.lcm(&denominator.div_exact(&denominator.gcd(c)))
        })
    }

    /// The bits of the sum of the sizes of its coefficients in those variables, under any embedding.
    pub(super) fn size_bits(&self, p: &Poly) -> u64 {
        let sizes: Vec<u64> = p.vars().map(|var| self.generator(var).map_or(0, |g| g.size_bits)).collect();
        let sum = p.terms().fold(Int::ZERO, |sum, (c, monomial)| {
            sum + &(&c.abs() << monomial.iter().map(|p| sizes[p.slot()] * u64::from(p.exponent())).sum())
        });
        sum.bits()
    }

    pub(super) fn inverse_of_different(&self, tower: &Tower) -> Element {
        self.different.iter().fold(tower.one(), |product, factor| tower.mul(&product, &tower.inverse(factor)))
    }
}
