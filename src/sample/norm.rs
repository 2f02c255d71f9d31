//! Elimination of the irrational coordinates from a polynomial in them and one free variable.

use super::Point;
use super::remainder::remainder;
use crate::budget::limits;
use crate::mpoly::{Poly, Var};
use crate::number::word_gcd;
use crate::real::{RealTower, nonzero_norm};
use crate::upoly::ZPoly;

/// A polynomial of higher degree in a coordinate is left as it is: its remainders would be too long.
pub(super) const MAX_REDUCED_DEGREE: u32 = 1 << 12;

/// With each coordinate replaced by the first that is equal to it. Solvers often assign one value twice, and
/// each further coordinate multiplies the degree of a norm.
pub(super) fn merge_equal_coordinates(p: &Poly, free: Option<Var>, point: &Point) -> Poly {
    let coordinates = p.vars().filter(|&var| Some(var) != free);
    let first_equal = |var: Var| {
        let mut earlier = coordinates.clone().take_while(|&other| other < var && Some(var) != free);
        earlier.find(|&other| point.irrational(other).compare(point.irrational(var)).is_eq()).unwrap_or(var)
    };
    if coordinates.clone().all(|var| first_equal(var) == var) { p.clone() } else { p.renamed(first_equal) }
}

/// A positive multiple of `p` at the point, of lower degree in each coordinate than its minimal polynomial.
pub(super) fn reduce(mut p: Poly, free: Option<Var>, point: &Point) -> Poly {
    for var in p.clone().vars().filter(|&var| Some(var) != free) {
        let degree = p.degree_in(var);
        if degree > 1 && degree <= MAX_REDUCED_DEGREE {
            p = remainder(p, var, point.irrational(var).minimal_polynomial());
        }
    }
    p.div_int(&p.integer_content())
}

/// A nonzero integer polynomial in `free` that `p` at the point divides, where `p` does not vanish identically.
pub(super) fn norm(p: &Poly, free: Var, point: &Point) -> ZPoly {
    let epsilon = point.fresh_variable().max(free + 1);
    nonzero_norm(p, epsilon, |q| eliminate(q, &[free, epsilon], point)).expect("it is monic in epsilon")
}

/// Whether the coordinates in `p` are so many, and of such degrees, that their tower is worth finding.
pub(super) fn needs_tower(p: &Poly, free: Option<Var>, point: &Point) -> bool {
    let coordinates = p.table().iter().filter(|entry| Some(entry.var) != free);
    let degrees = coordinates.clone().map(|entry| point.irrational(entry.var).polynomial().degree());
    coordinates.clone().count() > 1
        && degrees.fold(1, usize::saturating_mul) >= RealTower::MIN_DEGREE_PRODUCT
        && coordinates.into_iter().all(|entry| entry.degree <= MAX_REDUCED_DEGREE)
}

/// The product of `p` over the conjugates of the point, up to a constant and to multiplicities.
fn eliminate(mut p: Poly, kept: &[Var], point: &Point) -> Poly {
    let minimal = |var: Var| point.irrational(var).minimal_polynomial();
    loop {
        let left: Vec<Var> = p.vars().filter(|var| !kept.contains(var)).collect();
        for &var in &left {
            p = remainder(p, var, minimal(var));
        }
        p = p.div_int(&p.integer_content());
        // The costly last step is then over the smallest field.
        let candidates = left.into_iter().filter(|&var| p.slot_of(var).is_some());
        let Some(var) =
            candidates.min_by_key(|&var| (p.degree_in(var), std::cmp::Reverse(minimal(var).degree())))
        else {
            return p;
        };
        // Where only a power of the coordinate occurs, that power is a root of a shorter polynomial.
        let own_stride = p.strides().iter().find(|stride| stride.0 == var).map_or(1, |stride| stride.1);
        let stride = word_gcd(own_stride.into(), minimal(var).stride() as u64) as u32;
        let modulus = Poly::from_univariate(&minimal(var).deflated(stride as usize), var);
        limits::solved_degree(u64::from(p.degree_in(kept[0])) * u64::from(modulus.degree_in(var)));
        p = modulus.resultant(&if stride > 1 { p.deflated(&[(var, stride)]) } else { p }, var);
    }
}
