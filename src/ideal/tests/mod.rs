mod bases;
mod buchberger;
mod solving;
mod structure;

use std::sync::Arc;

use super::{Basis, Ideal, MonomialOrder, Proof, Space};
use crate::mpoly::{Poly, Var};
use crate::number::field_tests::prime_of_bits;
use crate::number::{Int, Ring};
use crate::testing::{Gen, poly};

fn modulo(prime: i64) -> Ring {
    Ring::modular(prime.into())
}

fn any_ring(g: &mut Gen) -> Ring {
    match g.count(0..=4) {
        0 | 1 => Ring::Integers,
        2 | 3 => modulo(g.pick(&[2, 3, 7, 211, 65521, (1 << 31) - 1])),
        _ => Ring::modular(prime_of_bits(g.pick(&[32, 64, 255, 381, 521]))),
    }
}

fn any_order(g: &mut Gen, vars: usize) -> MonomialOrder {
    match g.count(0..=4) {
        0 | 1 => MonomialOrder::DegRevLex,
        2 => MonomialOrder::Lex,
        3 => MonomialOrder::Blocks(vec![g.count(0..=vars)]),
        _ => MonomialOrder::Weights(vec![(0..vars).map(|_| g.pick(&[0, 1, 2, 70])).collect()]),
    }
}

fn shuffled_vars(g: &mut Gen, count: usize) -> Vec<Var> {
    g.positions(count).into_iter().map(|position| position as Var).collect()
}

fn polys(texts: &str) -> Vec<Poly> {
    texts.split(',').map(poly).collect()
}

/// Generators with a power of each variable for a leading term, and so with finitely many solutions.
fn finite_system(g: &mut Gen, vars: usize, bits: u64) -> Vec<Poly> {
    let generator = |var| {
        let (degree, tail) = (g.count(1..=3) as u32, g.poly(vars, 2, 5, bits));
        let terms =
            tail.terms().filter(|(_, m)| m.iter().map(|power| power.exponent()).sum::<u32>() < degree);
        let mut builder = crate::mpoly::Builder::like(&tail);
        terms.for_each(|(c, m)| builder.push(c.clone(), m.iter().copied()));
        &builder.finish() + &Poly::monomial(Int::ONE, var, degree)
    };
    (0..vars as Var).map(generator).collect()
}

fn graded(ring: &Ring, vars: usize, generators: &[Poly]) -> Basis {
    Basis::zero(ring, &(0..vars as Var).collect::<Vec<_>>(), MonomialOrder::DegRevLex).extended(generators)
}

fn ideal(ring: &Ring, vars: usize, generators: Vec<Poly>) -> Arc<Ideal> {
    let space =
        Space::new(ring, &(0..vars as Var).collect::<Vec<_>>(), MonomialOrder::DegRevLex, Proof::Required);
    Arc::new(Ideal::new(space, generators))
}

/// Generators of the product of two ideals.
fn product(a: &[Poly], b: &[Poly]) -> Vec<Poly> {
    a.iter().flat_map(|p| b.iter().map(move |q| p * q)).collect()
}
