use crate::mpoly::{Order, Poly, Var};
use crate::number::{Int, Ring, Rng};

fn variable(var: Var) -> Poly {
    Poly::monomial(Int::ONE, var, 1)
}

fn integer(value: i64) -> Poly {
    Poly::constant(value.into())
}

fn power(p: &Poly, exponent: u32) -> Poly {
    p.pow(exponent, &Ring::Integers)
}

#[derive(Clone, Copy)]
struct Shape {
    variables: u64,
    terms: u64,
    degree: u64,
    bits: u64,
}

fn random(rng: &mut Rng, shape: Shape) -> Poly {
    let term = |_| {
        let coefficient = (rng.bits(shape.bits) + &Int::ONE) * &Int::from(2 * rng.below(2) as i64 - 1);
        let powers = 0..rng.below(shape.degree + 1);
        powers
            .fold(Poly::constant(coefficient), |term, _| &term * &variable(rng.below(shape.variables) as Var))
    };
    Poly::sum((0..shape.terms).map(term).collect())
}

/// Irreducible by Eisenstein's criterion at 2 in a random variable, in which it is primitive.
fn random_irreducible(rng: &mut Rng, shape: Shape) -> Poly {
    let (var, degree) = (rng.below(shape.variables) as Var, 1 + rng.below(shape.degree) as u32);
    let mut odd = || &random(rng, shape).coefficient(var, 0).scaled(&2.into()) + &integer(1);
    let (leading, trailing) = (odd(), odd());
    let middle = &random(rng, shape).truncated(var, degree - 1) * &variable(var);
    let f = &(&leading * &power(&variable(var), degree)) + &(&middle + &trailing).scaled(&2.into());
    let content = Poly::gcd_of(f.sparse_coefficients(var).into_iter().map(|(_, c)| c).collect());
    f.div_exact(&content)
}

/// Checks that the product of these irreducibles, times -6, gives them back.
fn assert_recovers(irreducibles: &[(Poly, u32)], order: Order) {
    let mut expected: Vec<(Poly, u32)> = Vec::new();
    for (f, k) in irreducibles {
        let f = f.clone().with_positive_lead(order);
        match expected.iter_mut().find(|(g, _)| *g == f) {
            Some((_, multiplicity)) => *multiplicity += k,
            None => expected.push((f, *k)),
        }
    }
    expected.sort_by(|a, b| a.0.compare(&b.0, order));
    expected.insert(0, (integer(-6), 1));
    let product = expected.iter().fold(Poly::one(), |product, (f, k)| &product * &power(f, *k));
    assert_eq!(product.irreducible_factors(order)[..], expected[..]);
}

fn assert_recovers_random(rounds: u64, most_factors: u64, shape: Shape) {
    for seed in 0..rounds {
        let mut rng = Rng::seeded(seed);
        let factors: Vec<_> = (0..1 + rng.below(most_factors))
            .map(|_| (random_irreducible(&mut rng, shape), 1 + u32::from(rng.below(8) == 0)))
            .collect();
        assert_recovers(&factors, if seed % 2 == 0 { Order::BY_ID } else { Order(&[2, 0, 1]) });
    }
}

#[test]
fn constants_and_monomials() {
    assert!(Poly::one().irreducible_factors(Order::BY_ID).is_empty());
    assert_eq!(Poly::ZERO.irreducible_factors(Order::BY_ID)[..], [(Poly::ZERO, 1)]);
    assert_recovers(&[], Order::BY_ID);
    assert_recovers(&[(variable(0), 3), (variable(5), 1 << 30)], Order::BY_ID);
}

#[test]
fn small_products() {
    for variables in 1..=4 {
        assert_recovers_random(150, 4, Shape { variables, terms: 2, degree: 3, bits: 2 });
    }
}

#[test]
fn dense_products() {
    assert_recovers_random(20, 3, Shape { variables: 3, terms: 20, degree: 4, bits: 10 });
}

#[test]
fn sparse_products_in_twenty_variables() {
    assert_recovers_random(12, 3, Shape { variables: 20, terms: 4, degree: 6, bits: 8 });
}

#[test]
fn products_with_big_coefficients() {
    assert_recovers_random(20, 3, Shape { variables: 3, terms: 4, degree: 3, bits: 300 });
}

#[test]
fn factors_that_share_all_of_twenty_variables() {
    let mut rng = Rng::new();
    let shape = Shape { variables: 20, terms: 10, degree: 4, bits: 70 };
    let squares = Poly::sum((0..20).map(|var| power(&variable(var), 2)).collect());
    // Each is linear in the first variable, with coprime coefficients.
    let factors = [0, 1].map(|_| {
        let rest = (&random(&mut rng, shape) + &squares).coefficient(0, 0);
        (&(&variable(0) * &(&variable(1) + &integer(3))) + &rest, 1)
    });
    assert_recovers(&factors, Order::BY_ID);
}

#[test]
fn differences_of_powers_have_one_factor_for_each_divisor() {
    for n in 1..=24 {
        // The first difference has a segment for its Newton polytope, and the second has not.
        for base in [&variable(0) * &power(&variable(2), 3), &variable(0) + &variable(2)] {
            let f = &power(&base, n) - &power(&variable(1), n);
            let factors = f.irreducible_factors(Order::BY_ID);
            assert_eq!(factors.len(), (1..=n).filter(|d| n % d == 0).count());
            assert_eq!(factors.iter().fold(Poly::one(), |product, (g, _)| &product * g), f);
        }
    }
}

#[test]
fn trinomials() {
    let (x, y) = (variable(0), variable(1));
    let triangle = &(&power(&x, 1 << 30) * &power(&y, 5)) + &(&power(&y, 1 << 30) + &power(&x, 6));
    assert_recovers(&[(triangle, 1)], Order::BY_ID);
    // These have coprime exponents too, but on a segment.
    assert_recovers(&[(&x + &y, 1), (&x + &y.scaled(&2.into()), 1)], Order::BY_ID);
    assert_recovers(&[(&(&x * &y) + &integer(1), 2)], Order::BY_ID);
}

#[test]
fn images_that_split_further_than_the_polynomial() {
    // At every coordinate that the first point can have, x^2 - y^2 - vanishing(y) is a difference of squares.
    let (x, y) = (variable(0), variable(1));
    let vanishing = (2..130).fold(Poly::one(), |product, k| &product * &(&y - &integer(k)));
    let f = &(&power(&x, 2) - &power(&y, 2)) - &vanishing;
    assert_recovers(&[(f.clone(), 1)], Order::BY_ID);
    assert_recovers(&[(f, 1), (&(&x * &y) + &integer(1), 1)], Order::BY_ID);
}

#[test]
fn coefficients_that_vanish_modulo_the_primes() {
    let (x, y) = (variable(0), variable(1));
    let primes = crate::number::primes::large().take(3).fold(Int::ONE, |n, field| n * &field.prime().into());
    let factors = [&(&x * &y).scaled(&primes) + &integer(1), &(&x + &y.scaled(&primes)) + &integer(1)];
    assert_recovers(&factors.map(|f| (f, 1)), Order::BY_ID);
}
