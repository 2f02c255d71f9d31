//! Factors over prime fields, against planted irreducibles.

use super::*;
use crate::number::field_tests::any_prime;
use crate::number::{Field, Rng, WordField, primes};
use crate::testing::{Gen, check_stops, for_all, poly};

fn expand(factors: &[(Poly, u32)], ring: &Ring) -> Poly {
    factors.iter().fold(Poly::one(), |all, (f, k)| all.times(&f.pow(*k, ring), ring))
}

/// Checks that the product of these powers of irreducibles splits into them.
fn check(planted: &[(Poly, u32)], order: Order, ring: &Ring) {
    let mut expected: Vec<(Poly, u32)> = Vec::new();
    for (f, k) in planted {
        let f = f.clone().reduced(ring).normalized(order, ring);
        match expected.iter_mut().find(|known| known.0 == f) {
            Some(known) => known.1 += k,
            None => expected.push((f, *k)),
        }
    }
    expected.sort_by(|a, b| a.0.compare(&b.0, order));
    let product = expand(&expected, ring);
    assert_eq!(irreducible_factors(&product, order, ring)[..], expected);
    let parts = square_free_factors(&product, order, ring);
    for (part, k) in &parts {
        let belongs = |(f, j): &&(Poly, u32)| j == k && f.compare_level(part, order).is_eq();
        let members: Vec<_> = expected.iter().filter(belongs).map(|(f, _)| (f.clone(), 1)).collect();
        assert_eq!(*part, expand(&members, ring));
    }
    assert_eq!(expand(&parts, ring), product);
}

/// By Eisenstein's criterion at `y + c`, for two variables `x` and `y`.
fn irreducible(g: &mut Gen, vars: usize, ring: &Ring) -> Poly {
    let (x, bits) = (g.count(0..=vars - 1), ring.modulus().unwrap().bits());
    let y = (x + g.count(1..=vars - 1)) % vars;
    let [x, y] = [x, y].map(|var| var as u32);
    let (degree, prime) =
        (g.between(1..=3) as u32, &Poly::monomial(Int::ONE, y, 1) + &Poly::constant(g.int(bits)));
    let [middle, low] = [degree, 1].map(|bound| g.poly(vars, 2, 2, bits).truncated(x, bound));
    let rest = &(&(&middle - &middle.coefficient(x, 0)) + &(&low * &prime)) + &Poly::one();
    &Poly::monomial(Int::ONE, x, degree) + &(&prime * &rest)
}

#[test]
fn planted_irreducibles_are_found() {
    for_all(200, |g| {
        let ring = &Ring::modular(if g.one_in(2) { g.pick(&[2, 3, 13]).into() } else { any_prime(g) });
        let vars = g.count(2..=4);
        let planted: Vec<_> = (0..g.count(1..=3))
            .map(|i| (irreducible(g, vars, ring), if i == 0 { g.pick(&[1, 1, 2, 3]) } else { 1 }))
            .collect();
        check(&planted, Order(&g.positions(vars)), ring);
    });
}

#[test]
fn conjugates_inseparable_factors_and_unlucky_axes_are_handled() {
    let cases: [(i64, &[(&str, u32)]); 10] = [
        // Norms from extensions of degree 2 and 3, which the field of the points contains.
        (2, &[("(a + b^2)^2 + (a + b^2)*(c^2 + a b) + (c^2 + a b)^2", 1), ("a^2 b + b^2 c + c^2 + 1", 1)]),
        (13, &[("(a^2 + b)^3 - 2(b^2 + a + 1)^3", 1), ("(a + b)^2 - 2(a b + 1)^2", 1)]),
        (3, &[("(a^2 + b)^2 + (a + b^2 + 1)^2", 1)]),
        (3, &[("a^3 + b^2 + b", 1), ("b^3 + a^2 + a", 1), ("a^3 b^3 + a + b^2 + 1", 4)]),
        (2, &[("a^2 + b^3 + b", 6), ("b^2 + a^3 + a + 1", 5), ("a + b + 1", 12)]),
        // On every line along an axis this splits over a small extension, and most often over the field itself.
        (101, &[("a^2 - (b^2 + b + 2)^2 (c^2 + c + 3)^2 (d^2 + 2)", 1), ("a^2 + b^2 c^2 d^2 + b + 1", 1)]),
        (5, &[("a^2 + 2", 1), ("a^3 + a + 1", 1), ("a^2 + b^7 + b + 1", 1)]),
        // In the prime field, only the line b = 0 has a separable image, and then only the line a = 0.
        (2, &[("a^2 + a + b^3 + b^2 + b", 1), ("a^2 + a + b^3 + b + 1", 1)]),
        (2, &[("a^2 + a b + b^3 + b + 1", 1), ("a^2 b^2 + a b + b^3 + b^2 + 1", 1)]),
        (7, &[("a + b", 7), ("a + 2b + 1", 8), ("a - b", 49)]),
    ];
    for (prime, planted) in cases {
        let planted: Vec<_> = planted.iter().map(|&(text, k)| (poly(text), k)).collect();
        check(&planted, Order::BY_ID, &Ring::modular(prime.into()));
    }
}

#[test]
fn long_factors_are_found_whether_or_not_the_sums_of_their_roots_tell_them_apart() {
    for_all(12, |g| {
        let ring = &Ring::modular(g.pick(&[2, 3, 13, 65537]).into());
        let (stride, leading) = (g.pick(&[1, 1, 5]), g.pick(&["1", "b + 1", "b^3 + b + 1"]));
        // By Eisenstein's criterion at b.
        let irreducible = |g: &mut Gen| {
            let mut f = poly(&format!("({leading}) a^20 + b a^15 + b"));
            for i in (0..15).step_by(stride) {
                for j in 2..=20 - i {
                    f = &f + &poly(&format!("a^{i} b^{j}")).scaled(&g.int(17));
                }
            }
            (f, 1)
        };
        check(&[irreducible(g), irreducible(g)], Order::BY_ID, ring);
    });
}

#[test]
fn a_coefficient_that_vanishes_at_the_anchor_alone_is_lifted() {
    let ring = &Ring::modular(3.into());
    let factor = poly("a^3 + b a^2 + (b + 1) a + 1");
    let f = factor.times(&poly("a^2 + b^2 + 1"), ring);
    let field = &WordField::new(3);
    let start = [1, 1, 0, 1].map(|c| field.element(c));
    let anchors = [field.one(), field.zero()];
    let lifted = sparse_hensel::lift(field, &f, 0, &anchors, &start, &mut Rng::new()).unwrap();
    assert_eq!(lifted.coefficients(), vec![field.one(); factor.len()]);
}

#[test]
fn factoring_over_a_small_field_can_be_stopped_anywhere() {
    let ring = &Ring::modular(3.into());
    check_stops(
        || poly("(a^2 + b^2 c + 1)*(a b + c^2 + a)").reduced(ring),
        |f| irreducible_factors(f, Order::BY_ID, ring),
    );
}

#[test]
fn a_short_supply_of_primes_changes_no_factor_over_the_integers() {
    let f = poly("(3a^2 + 10^30 b^2 c + 1)*(a b + 7^50 c^2 + a)*(a + b + c)");
    for supply in 1..4 {
        let found = primes::with_supply(supply, || f.irreducible_factors(Order::BY_ID));
        assert_eq!((found.len(), expand(&found, &Ring::Integers)), (3, f.clone()));
    }
}

/// Each factor of the polynomial without its strides may split further with them.
#[test]
fn strided_products_have_the_factors_of_their_parts() {
    for prime in [None, Some(2), Some(3), Some(13)] {
        let ring = &prime.map_or(Ring::Integers, |prime| Ring::modular(prime.into()));
        let parts = ["a^12 - b^6", "a^18 + a^6 b^6 + b^12 + 1", "a^6 b^18 + a^12 + 5"];
        let parts = parts.map(|text| crate::testing::poly(text).reduced(ring));
        let repeated = |p: &Poly| {
            let factors = super::irreducible_factors(p, Order::BY_ID, ring)
                .into_iter()
                .filter(|(f, _)| !f.is_constant());
            factors.flat_map(|(f, k)| std::iter::repeat_n(f, k as usize)).collect::<Vec<_>>()
        };
        let mut expected: Vec<Poly> = parts.iter().flat_map(repeated).collect();
        expected.sort_by(|f, g| f.compare(g, Order::BY_ID));
        assert_eq!(repeated(&parts.iter().fold(Poly::one(), |all, part| all.times(part, ring))), expected);
    }
}
