//! Complete factoring over the integers: factor modulo a small prime, lift, and recombine.

mod hensel;
mod lll;
mod van_hoeij;
mod zassenhaus;

use super::ZPoly;
use super::modular::{self, FieldPoly};
use crate::number::{Int, Ratio, WordField, primes};

/// Primes tried for a proof of irreducibility, or else for the fewest modular factors.
const PRIMES_TRIED: usize = 4;
/// With no more modular factors than this, a further prime costs more than the recombination.
const FEW_FACTORS: usize = 3;
/// With more modular factors than this, lattice reduction beats trying all subsets.
const ZASSENHAUS_MAX_FACTORS: usize = 12;
/// The subsets that are tried before lattice reduction.
const CHEAP_SUBSET_SIZE: usize = 2;

/// The monic irreducible factors modulo a prime.
struct LocalFactors {
    field: WordField,
    factors: Vec<FieldPoly<WordField>>,
}

impl ZPoly {
    /// The irreducible factors of a primitive, square-free, non-constant polynomial.
    pub(crate) fn irreducible_factors(&self) -> Vec<ZPoly> {
        match self.coefficients() {
            [_, _] => vec![self.clone()],
            [constant, ..] if constant.is_zero() => {
                [vec![ZPoly::monomial(Int::ONE, 1)], self.shifted_down(1).irreducible_factors()].concat()
            }
            [c, b, a] => match (b * b - &(&(a * c) << 2)).exact_sqrt() {
                Some(root) => [-&root, root].map(|r| ZPoly::with_root(&Ratio::new(r - b, a << 1))).into(),
                None => vec![self.clone()],
            },
            _ => factor_modularly(self),
        }
    }
}

fn factor_modularly(f: &ZPoly) -> Vec<ZPoly> {
    let mut possible_degrees = vec![true; f.degree() + 1];
    let Some(mut local) = choose_prime(f, &mut possible_degrees) else { return vec![f.clone()] };
    // For a factor g of f, the coefficients of g lc(f)/lc(g) are below 2^n |f| (Mignotte).
    let bits = f.norm_bits() + f.degree() as u64 + 1;
    let lifted = hensel::lift(f, &local, bits);
    let count = local.factors.len();
    let max_subset = if count <= ZASSENHAUS_MAX_FACTORS { count } else { CHEAP_SUBSET_SIZE };
    let (mut factors, rest, unused) =
        zassenhaus::recombine(f.clone(), &lifted, max_subset, &possible_degrees);
    if unused.len() / 2 <= max_subset {
        factors.push(rest);
    } else {
        local.factors = unused.into_iter().map(|i| std::mem::take(&mut local.factors[i])).collect();
        factors.extend(van_hoeij::recombine(&rest, &local, bits));
    }
    factors
}

/// The factors modulo the best of a few primes, or `None` if their degrees show that `f` is irreducible
/// (Musser). Strikes the degrees that no factor can have.
fn choose_prime(f: &ZPoly, possible_degrees: &mut [bool]) -> Option<LocalFactors> {
    let square_free_images = primes::small().map(WordField::new).filter_map(|field| {
        let image = modular::reduce(&field, f);
        let mut derivative = modular::derivative(&field, &image);
        let good = image.len() > f.degree()
            && modular::word_gcd(&field, &mut image.clone(), &mut derivative).len() == 1;
        good.then(|| (field, modular::monic(&field, &image)))
    });
    let mut trials = Vec::new();
    for (field, image) in square_free_images.take(PRIMES_TRIED) {
        let classes = modular::distinct_degree_factors(&field, image);
        let degrees =
            classes.iter().flat_map(|(product, d)| std::iter::repeat_n(*d, (product.len() - 1) / d));
        let mut sums = vec![false; f.degree() + 1];
        sums[0] = true;
        for degree in degrees.clone() {
            (degree..sums.len()).rev().for_each(|k| sums[k] |= sums[k - degree]);
        }
        possible_degrees.iter_mut().zip(sums).for_each(|(possible, here)| *possible &= here);
        if !possible_degrees[1..f.degree()].contains(&true) {
            return None;
        }
        let count = degrees.count();
        trials.push((count, field, classes));
        if count <= FEW_FACTORS && trials.len() > 1 {
            break;
        }
    }
    let (_, field, classes) = trials.into_iter().min_by_key(|trial| trial.0)?;
    let factors =
        classes.into_iter().flat_map(|(product, d)| modular::equal_degree_factors(&field, product, d));
    Some(LocalFactors { field, factors: factors.collect() })
}
