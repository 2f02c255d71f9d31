//! Gröbner bases over Q from their images modulo many primes.
//!
//! That a candidate G is a Gröbner basis and reduces the generators F to zero shows only that (F) lies in (G). The
//! converse follows from counting (Arnold): modulo a prime a quotient can only grow, and G has the leading monomials
//! of the basis modulo a prime. The count is valid in each degree of a homogeneous ideal, and for a quotient of an
//! algebra of finite dimension. Any other ideal is homogenized first.

use super::elimination::Integers;
use super::f4::{self, Trace};
use super::lifting::{Supply, lift};
use super::system::{Sparse, System};

fn first_accepted(input: &System, accept: impl Fn(&System) -> bool) -> System {
    let (mut supply, origins) = (Supply::new(input), input.origins());
    loop {
        let trace = Trace::learn(input, supply.keeping_terms(input));
        let Some(vectors) = lift(&mut supply, |batch| trace.replay(batch)) else { continue };
        let System { table, polys } = trace.shape;
        let polys = polys.into_iter().zip(vectors).map(|(shape, coefficients)| {
            Sparse { monomials: shape.monomials, coefficients, origins: origins.clone() }.without_zeros()
        });
        let candidate = System { table, polys: polys.collect() };
        if accept(&candidate) {
            return candidate;
        }
    }
}

/// Wrong only if the first prime is unlucky.
pub(super) fn likely_basis(input: &System) -> System {
    first_accepted(input, |_| true)
}

/// For homogeneous generators, or ones that include the basis of a zero-dimensional ideal.
pub(super) fn counted_basis(input: &System) -> System {
    first_accepted(input, |candidate| f4::is_basis_of(candidate, input))
}

pub(super) fn proved_basis(input: &System) -> System {
    let affine = input.table.layout();
    let basis = counted_basis(&input.homogenized(affine)).dehomogenized(affine.clone());
    f4::basis(&Integers::UNBOUNDED, &basis, basis.polys.len())
}
