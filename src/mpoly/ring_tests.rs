//! Arithmetic modulo a number against that over the integers, and special methods against plain ones.

use super::builder::JointTable;
use super::pseudo_division::{Scaling, divide_in, term_by_term};
use super::tests::{SHAPES, any};
use super::{Order, Poly, Var, kronecker, over_ring, packed};
use crate::number::Ring;
use crate::number::field_tests::any_prime;
use crate::testing::{for_all, poly};

#[test]
fn pseudo_division_of_vectors_agrees_with_that_of_terms_in_every_ring() {
    for_all(400, |g| {
        let ring = &match g.count(0..=3) {
            0 => Ring::Integers,
            1 => Ring::modular(g.pick(&[2, 3, 4, 12]).into()),
            _ => Ring::modular(any_prime(g)),
        };
        let [a, b] = [(6, 9), (3, 4)].map(|(degree, terms)| any(g, 3, degree, terms).reduced(ring));
        let (var, scaling) = (g.count(0..=2) as Var, g.pick(&[Scaling::Dense, Scaling::Sparse]));
        if !b.is_zero() {
            let [found, expected] = [divide_in, term_by_term]
                .map(|divide| divide(&a, &b, var, scaling, Order::BY_ID, ring))
                .map(|division| [division.multiplier, division.quotient, division.remainder]);
            assert_eq!(found, expected);
        }
    });
}

#[test]
fn products_quotients_and_powers_modulo_a_number_are_those_over_the_integers() {
    for_all(200, |g| {
        let is_prime = !g.one_in(6);
        let ring = &Ring::modular(if is_prime { any_prime(g) } else { 12.into() });
        let (vars, degree) = g.pick(&SHAPES);
        let (terms, bits) = (if g.one_in(12) { 170 } else { g.size(20) }, ring.modulus().unwrap().bits());
        let [p, q] = [(); 2].map(|()| g.poly(vars, degree, terms, bits).reduced(ring));
        let product = over_ring::mul(&p, &q, ring);
        assert!(product.is_well_formed(ring));
        assert_eq!(product, (&p * &q).reduced(ring));
        if is_prime && !q.is_constant() {
            assert_eq!(over_ring::checked_div(&product, &q, ring), Some(p));
            assert!(degree > 40 || !over_ring::divides(&q, &(&product + &Poly::one()).reduced(ring), ring));
        }
        let (base, exponent) = (g.poly(2, 2, 3, bits).reduced(ring), g.between(0..=20) as u32);
        assert_eq!(
            base.pow(exponent, ring),
            (0..exponent).fold(Poly::one(), |power, _| (&power * &base).reduced(ring))
        );
    });
}

#[test]
fn the_recurrence_for_powers_agrees_with_single_steps() {
    for_all(100, |g| {
        let (vars, degree) = g.pick(&[(1, 9), (2, 3), (3, 2), (3, 1 << 22)]);
        let (base, exponent) = (any(g, vars, degree, 5), g.between(1..=9) as u32);
        if base.len() > 1 {
            assert_eq!(
                packed::power(&base, exponent),
                Some((1..exponent).fold(base.clone(), |power, _| &power * &base))
            );
        }
    });
}

#[test]
fn dense_quotients_are_found_and_near_misses_refused() {
    for_all(6, |g| {
        let ring = &g.pick(&[Ring::Integers, Ring::modular(2.into()), Ring::modular(65537.into())]);
        let [p, q] = [(); 2].map(|()| g.poly(2, 5, 20, 20).reduced(ring));
        if p.is_zero() || q.is_zero() {
            return;
        }
        let joint = |a: &Poly, b: &Poly| JointTable::new(a, b);
        let product = over_ring::mul(&p, &q, ring);
        assert_eq!(kronecker::divide(&product, &q, &joint(&product, &q), ring), Some(p));
    });
    // With b = a^4, the second divides the first.
    let [p, q] = ["b + a^3", "a + 1"].map(poly);
    assert_eq!(kronecker::divide(&p, &q, &JointTable::new(&p, &q), &Ring::Integers), None);
}

#[test]
fn long_univariate_square_free_factors_multiply_back_and_are_grouped_by_multiplicity() {
    for_all(40, |g| {
        let ring = &g
            .pick(&[None, Some(2), Some(3), Some(13), Some(65537)])
            .map_or(Ring::Integers, |p| Ring::modular(p.into()));
        let mut p = Poly::one();
        for (degree, most) in [(60, 1), (3, 30), (2, 30)] {
            let base = Poly::from_univariate(&g.zpoly(degree, 4), 0).reduced(ring);
            p = p.times(
                &(&base + &Poly::monomial(1.into(), 0, degree as u32 + 1))
                    .pow(g.between(1..=most) as u32, ring),
                ring,
            );
        }
        let factors =
            over_ring::square_free_factors(&p.inflated(&[(0, g.pick(&[1, 1, 2, 3]))]), Order::BY_ID, ring);
        let product = factors.iter().fold(Poly::one(), |all, (f, k)| all.times(&f.pow(*k, ring), ring));
        assert_eq!(product, p.inflated(&[(0, product.degree_in(0) / p.degree_in(0))]));
        let radical = factors.iter().fold(Poly::one(), |all, (f, _)| all.times(f, ring));
        assert!(
            over_ring::gcd(&radical, &radical.derivative(0).reduced(ring), Order::BY_ID, ring).is_constant()
        );
        assert!(factors.iter().filter(|(f, _)| !f.is_constant()).is_sorted_by(|a, b| a.1 < b.1));
    });
}
