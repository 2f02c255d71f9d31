//! Complete factoring over the integers: take off what special shapes give, then factor modulo a small prime, lift, and
//! recombine.

mod criteria;
mod cyclotomic;
mod hensel;
mod local;
mod logarithmic_derivative;
#[cfg(test)]
mod tests;
mod van_hoeij;
mod zassenhaus;

pub(crate) use hensel::Hensel;

use super::ZPoly;
use crate::number::{Int, Ratio};

/// From this degree it pays to look for special shapes.
const SHAPES_MIN_DEGREE: usize = 16;
/// Up to this degree and this many modular factors, all subsets are tried at the precision that covers any factor.
const ZASSENHAUS_MAX_DEGREE: usize = 64;
const ZASSENHAUS_MAX_FACTORS: usize = 10;
/// The subsets that are tried before lattice reduction.
const CHEAP_SUBSET_SIZE: usize = 2;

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
            _ if self.degree() < SHAPES_MIN_DEGREE => factor_modularly(self),
            _ if criteria::is_eisenstein(self) => vec![self.clone()],
            _ => {
                let (mut factors, rest) = cyclotomic::split_off(self);
                if rest.degree() > 0 {
                    factors.extend(factor_by_deflation(&rest));
                }
                factors
            }
        }
    }
}

/// Factors a polynomial in `x^p` as one in x first, and then each of its factors in `x^p`.
fn factor_by_deflation(f: &ZPoly) -> Vec<ZPoly> {
    let Some(&prime) = cyclotomic::prime_divisors(f.stride()).first() else { return factor_modularly(f) };
    let inflate = |g: ZPoly| {
        let inflated = g.inflated(prime as u64);
        if criteria::stays_irreducible(&g, prime) { vec![inflated] } else { factor_modularly(&inflated) }
    };
    factor_by_deflation(&f.deflated(prime)).into_iter().flat_map(inflate).collect()
}

fn factor_modularly(f: &ZPoly) -> Vec<ZPoly> {
    if f.degree() <= 2 {
        return f.irreducible_factors();
    }
    let Some(local) = local::local_factors(f) else { return vec![f.clone()] };
    let (mut lifted, count) = (Hensel::new(f, local.field, &local.factors), local.factors.len());
    // For factors h of g and g of f, the coefficients of h lc(f)/lc(h) are below 2^deg(h) |g| lc(f)/lc(g) (Mignotte).
    let enough_bits =
        |g: &ZPoly| g.norm_bits() + (f.leading().bits() + 1 - g.leading().bits()) + g.degree() as u64;
    if count <= ZASSENHAUS_MAX_FACTORS && f.degree() <= ZASSENHAUS_MAX_DEGREE {
        lifted.lift_to(enough_bits(f));
        let (mut factors, rest, _) =
            zassenhaus::recombine(f.clone(), &lifted, count, &local.possible_degrees);
        factors.push(rest);
        return factors;
    }
    lifted.lift_to(van_hoeij::first_precision(f, count));
    let (found, rest, unused) =
        zassenhaus::recombine(f.clone(), &lifted, CHEAP_SUBSET_SIZE, &local.possible_degrees);
    // At this precision a factor can be found whose own factors were missed.
    let precision = lifted.modulus().bits();
    let settle = |g: ZPoly| if enough_bits(&g) < precision { vec![g] } else { factor_modularly(&g) };
    let mut factors: Vec<ZPoly> = found.into_iter().flat_map(settle).collect();
    factors.extend(van_hoeij::recombine(&rest, &mut lifted, &unused));
    factors
}
