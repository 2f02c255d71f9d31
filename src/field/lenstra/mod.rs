//! Factoring over a number field by way of one p-adic place (A. K. Lenstra; Belabas, A relative van Hoeij algorithm
//! over number fields). The factors there are lifted, a knapsack on the logarithmic derivatives groups them, and a
//! reduced lattice gives the coefficients back. No norm is taken, so the degrees of the field and of the polynomial do
//! not multiply.

mod bounds;
mod embedding;
mod kernel;

use bounds::Bounds;
use embedding::Embedding;
use kernel::Kernel;

use super::places::Splitting;
use super::{Element, Tower};
use crate::mpoly::Poly;
use crate::number::{BigField, Field, Int};
use crate::upoly::lattice::Knapsack;
use crate::upoly::{Hensel, ZPoly, modular};

/// The bits by which the precision of each coordinate exceeds its bound, in each attempt. They feed the knapsack.
pub(super) const SPARE_BITS: [u64; 3] = [12, 64, 256];

/// A monic, square-free polynomial, with what is known of its factors at a place.
struct Recombination<'a> {
    tower: &'a Tower,
    f: &'a [Element],
    bounds: &'a Bounds,
    embedding: &'a Embedding<'a>,
    kernel: Kernel<'a>,
    /// The image of the common denominator.
    different: Int,
    /// The image of a multiple of `f` with integral coefficients, and that multiplier.
    image: ZPoly,
    leading: Int,
    /// The monic factors of the image.
    lifted: Vec<ZPoly>,
    /// Bounds on the coordinates in `leading` times a factor of at most half the degree, and in `f g' / g`.
    factor_bits: u64,
    derivative_bits: u64,
}

impl Tower {
    /// The irreducible factors of a monic, square-free polynomial, unless no attempt has enough precision.
    pub(super) fn factors_by_lattice(
        &self,
        f: &[Element],
        splitting: &Splitting,
        attempts: &[u64],
    ) -> Option<Vec<Vec<Element>>> {
        let (bounds, var, degree) = (Bounds::new(self), self.fresh_variable(), f.len() as u64 - 1);
        let whole = self.polynomial(f, var).numerator;
        let integral = whole.scaled(&bounds.integral_multiplier(&whole));
        let (coefficients, size_bits) =
            (integral.coefficients(var), bounds.size_bits(&integral) + bounds.excess_bits);
        // Mignotte's bound; and `f g' / g` is a sum of quotients of `f` by linear factors.
        let (factor_bits, derivative_bits) = (size_bits + degree / 2, size_bits + Int::from(degree).bits());
        let local = splitting.factors();
        attempts.iter().find_map(|spare_bits| {
            // A reduced basis is about this much longer than an orthogonal one.
            let skew_bits = self.degree() as u64 / 12 + Int::from(self.degree()).bits() + 4;
            let bits = factor_bits.max(derivative_bits + spare_bits) + spare_bits / 2 + skew_bits;
            let embedding = Embedding::new(self, &splitting.place, self.degree() as u64 * bits);
            let kernel = Kernel::new(&embedding);
            if kernel.capacity_bits() < factor_bits {
                return None;
            }
            let image = embedding.polynomial(&coefficients);
            let mut hensel = Hensel::new(&image, splitting.place.field, &local);
            hensel.lift_to(embedding.modulus.bits() - 1);
            let parts = bounds.different.iter().map(|part| embedding.fraction(part));
            let recombination = Recombination {
                tower: self,
                f,
                bounds: &bounds,
                embedding: &embedding,
                kernel,
                different: parts.fold(Int::ONE, |product, part| embedding.product(&product, &part)),
                leading: coefficients[degree as usize].constant_term().clone(),
                image,
                lifted: hensel.factors().to_vec(),
                factor_bits,
                derivative_bits,
            };
            recombination.run()
        })
    }
}

impl Recombination<'_> {
    fn run(&self) -> Option<Vec<Vec<Element>>> {
        let (mut knapsack, modulus) = (Knapsack::new(self.lifted.len()), &self.embedding.modulus);
        let mut tried = knapsack.classes()?;
        if let Some(factors) = self.factors_of(tried.clone()) {
            return Some(factors);
        }
        let (derivatives, n) = (self.logarithmic_derivatives(), self.f.len() - 1);
        for dual in &self.kernel.dual {
            let weight = self.embedding.product(dual, &self.different);
            // From both ends inwards; the top coefficient says only what the degree is.
            for k in (0..n - 1).map(|i| if i % 2 == 0 { n - 2 - i / 2 } else { i / 2 }) {
                let column: Vec<Int> =
                    derivatives.iter().map(|d| self.embedding.product(d.coefficient(k), &weight)).collect();
                if knapsack.feed(&column, modulus, self.kernel.dual_bits + self.derivative_bits)
                    && let Some(classes) = knapsack.classes().filter(|classes| classes.len() < tried.len())
                {
                    tried = classes;
                    if let Some(factors) = self.factors_of(tried.clone()) {
                        return Some(factors);
                    }
                }
            }
        }
        None
    }

    /// `f g' / g` for each lifted factor g.
    fn logarithmic_derivatives(&self) -> Vec<ZPoly> {
        let ring = BigField(self.embedding.modulus.clone());
        let image = modular::reduce(&ring, &self.image);
        let of = |g: &ZPoly| {
            let g = modular::reduce(&ring, g);
            ZPoly::new(modular::mul(
                &ring,
                &modular::quotient(&ring, &image, &g),
                &modular::derivative(&ring, &g),
            ))
        };
        self.lifted.iter().map(of).collect()
    }

    /// Each true factor is a union of classes. So if each class gives a factor, these are the irreducible ones.
    fn factors_of(&self, mut classes: Vec<Vec<usize>>) -> Option<Vec<Vec<Element>>> {
        let tower = self.tower;
        classes.sort_by_key(|class| class.iter().map(|&i| self.lifted[i].degree()).sum::<usize>());
        // The largest factor is what the others leave.
        classes.pop();
        let candidates = classes.iter().map(|class| self.candidate(class)).collect::<Option<Vec<_>>>()?;
        let (mut rest, mut factors) = (self.f.to_vec(), Vec::new());
        let mut unit = None;
        for numerators in candidates {
            let unit = unit.get_or_insert_with(|| self.bounds.inverse_of_different(tower));
            let coefficient = |c: Poly| tower.mul(&tower.fraction(c, self.leading.clone()), unit);
            let factor: Vec<Element> = numerators.into_iter().map(coefficient).chain([tower.one()]).collect();
            let (quotient, remainder) = modular::div_rem(tower, &rest, &factor);
            rest = remainder.is_empty().then_some(quotient)?;
            factors.push(factor);
        }
        factors.push(rest);
        Some(factors)
    }

    /// The lower coefficients of the monic product of these factors, times `leading` and the common denominator.
    fn candidate(&self, class: &[usize]) -> Option<Vec<Poly>> {
        let start = ZPoly::constant(self.embedding.product(&self.leading, &self.different));
        let product = class.iter().fold(start, |product, &i| {
            (&product * &self.lifted[i]).map(|c| c.symmetric_modulo(&self.embedding.modulus))
        });
        let lower = &product.coefficients()[..product.degree()];
        lower
            .iter()
            .map(|c| Some(self.tower.with_coordinates(&self.kernel.recover(c, self.factor_bits)?)))
            .collect()
    }
}
