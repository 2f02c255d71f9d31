//! Planted divisors over prime fields, and the fallback over the integers.

use super::*;
use crate::mpoly::{Order, over_ring};
use crate::number::field_tests::{any_prime, prime_of_bits};
use crate::testing::{check_stops, for_all, poly};

#[test]
fn interpolation_agrees_with_the_remainder_sequence_over_prime_fields() {
    for_all(400, |g| {
        let (ring, order) = (&Ring::modular(any_prime(g)), Order::BY_ID);
        let (vars, degree) = g.pick(&[(1, 6), (1, 70), (2, 3), (3, 2)]);
        let bits = ring.modulus().unwrap().bits();
        let [common, p, q] = [(); 3].map(|()| g.poly(vars, degree, 3, bits).reduced(ring));
        let [a, b] = [p, q].map(|part| part.times(&common, ring));
        if a.is_zero() || b.is_zero() {
            return;
        }
        let [a, b] = [a, b].map(|p| p.div_term(&Int::ONE, &p.monomial_content()));
        let Some(var) = a.vars().find(|&var| b.slot_of(var).is_some()) else { return };
        let gcd = over_ring::gcd(&a, &b, order, ring);
        assert!(gcd.is_well_formed(ring));
        assert_eq!(gcd, remainders::gcd(&a, &b, var, ring).normalized(order, ring));
    });
}

/// `p` and `p q + 1` are coprime.
#[test]
fn larger_planted_divisors_are_found_over_prime_fields() {
    for_all(60, |g| {
        let (ring, order) = (&Ring::modular(any_prime(g)), Order::BY_ID);
        let (vars, degree, terms) =
            g.pick(&[(2, 12, 25), (3, 4, 15), (6, 3, 12), (30, 1, 6), (2, 200, 5), (3, 90, 4)]);
        let bits = ring.modulus().unwrap().bits();
        let [common, p, q] = [terms, terms, 3].map(|terms| g.poly(vars, degree, terms, bits).reduced(ring));
        let other = (&(&p * &q) + &Poly::one()).reduced(ring);
        let [a, b] = [&p, &other].map(|part| part.times(&common, ring));
        assert_eq!(over_ring::gcd(&a, &b, order, ring), common.normalized(order, ring));
    });
}

/// `p` and `p q + 1` are coprime.
#[test]
fn planted_divisors_are_found_through_a_shear() {
    for_all(16, |g| {
        let (ring, order) =
            (&if g.one_in(2) { Ring::Integers } else { Ring::modular(any_prime(g)) }, Order::BY_ID);
        let ((vars, degree), bits) = (g.pick(&[(8, 3), (12, 2), (20, 1)]), g.pick(&[4, 100]));
        let lens = g.pick(&[[40, 40, 2], [80, 25, 2], [25, 80, 2]]);
        let [common, p, q] = lens.map(|terms| g.poly(vars, degree, terms, bits).reduced(ring));
        let other = (&(&p * &q) + &Poly::one()).reduced(ring);
        let [a, b] = [&p, &other].map(|part| part.times(&common, ring));
        let [gcd, a_part, b_part] = a.cofactors_in(&b, ring);
        assert_eq!([a_part, b_part].map(|part| part.times(&gcd, ring)), [a, b]);
        assert_eq!(gcd.normalized(order, ring), common.normalized(order, ring));
    });
    assert!(shear::APPLIED.get() > 10);
}

/// `p` and `p q + 1` are coprime. In the small fields, monomials often share a value, and attempts fail.
#[test]
fn planted_divisors_are_found_in_all_variables_at_once() {
    let fields = [2, 4, 31, 64, 255].map(|bits| Ring::modular(prime_of_bits(bits)));
    for ring in fields.iter().chain([&Ring::modular(2.into()), &Ring::Integers]) {
        let solved_before = ben_or_tiwari::SOLVED.get();
        for_all(12, |g| {
            let ((vars, degree), bits) = (g.pick(&[(8, 20), (5, 60), (12, 9)]), g.pick(&[4, 100]));
            let lens = g.pick(&[[12, 12, 2], [25, 8, 2], [8, 25, 2]]);
            let [common, p, q] = lens.map(|terms| g.poly(vars, degree, terms, bits).reduced(ring));
            let other = (&(&p * &q) + &Poly::one()).reduced(ring);
            let [a, b] = [&p, &other].map(|part| part.times(&common, ring));
            let gcd = over_ring::gcd(&a, &b, Order::BY_ID, ring);
            assert_eq!(gcd, common.normalized(Order::BY_ID, ring));
        });
        assert!(ben_or_tiwari::SOLVED.get() > solved_before);
    }
}

/// `p` and `p q + 1` are coprime.
#[test]
fn planted_divisors_are_found_where_one_degree_is_far_higher() {
    for_all(30, |g| {
        let ring = &if g.one_in(2) { Ring::Integers } else { Ring::modular(any_prime(g)) };
        let (high, terms) = (g.count(0..=3) as Var, g.pick(&[4, 30]));
        let [common, p, q] = [terms, terms, 2].map(|terms| {
            let shifts = [1, 7].map(|shift| Poly::monomial(Int::ONE, high, shift));
            let parts = shifts.iter().map(|shift| shift * &g.poly(4, 3, terms, 9).inflated(&[(high, 25)]));
            (&Poly::sum(parts.collect()) + &Poly::one()).reduced(ring)
        });
        let other = (&(&p * &q) + &Poly::one()).reduced(ring);
        let [a, b] = [&p, &other].map(|part| part.times(&common, ring));
        assert_eq!(over_ring::gcd(&a, &b, Order::BY_ID, ring), common.normalized(Order::BY_ID, ring));
    });
}

#[test]
fn a_short_supply_of_primes_changes_no_gcd() {
    for_all(60, |g| {
        let bits = g.pick(&[4, 150]);
        let [common, p, q] = [(); 3].map(|()| g.poly(3, 2, 3, bits));
        let gcd = || (&common * &p).gcd(&(&common * &q)).with_positive_lead(Order::BY_ID);
        assert_eq!(primes::with_supply(g.count(0..=2), gcd), gcd());
    });
}

#[test]
fn exponents_too_large_for_an_array_work_over_a_prime_field() {
    let ring = &Ring::modular(5.into());
    let [a, b] = ["(x^1000000001 + y)*(x + y + 1)", "(x^1000000001 + y)*(x + y + 2)"]
        .map(|text| poly(text).reduced(ring));
    assert_eq!(over_ring::gcd(&a, &b, Order::BY_ID, ring), poly("x^1000000001 + y"));
}

#[test]
fn a_gcd_over_a_small_field_can_be_stopped_anywhere() {
    let ring = &Ring::modular(3.into());
    let inputs = || {
        ["(a b + c + 1)*(a^3 + b c + 2)", "(a b + c + 1)*(a c^2 + b^2 + 1)"]
            .map(|text| poly(text).reduced(ring))
    };
    check_stops(inputs, |[a, b]| over_ring::gcd(a, b, Order::BY_ID, ring));
}
