use super::{Element, Tower};
use crate::budget::{Budget, Error, catch};
use crate::mpoly::{Order, Poly};
use crate::number::{Field, Int, Ring, Rng};
use crate::real::Number;
use crate::text::parse;

/// In the variables a < b < c < x.
fn poly(text: &str) -> Poly {
    parse::polynomial(text, &Ring::Integers).resolved(|name| "abcx".find(name).expect("a known name") as u32)
}

fn tower(prime: i64, set: &[&str]) -> Tower {
    let ring = if prime == 0 { Ring::Integers } else { Ring::modular(prime.into()) };
    Tower::of_triangular_set(ring, set.iter().map(|text| poly(text)).collect(), Order::BY_ID)
}

fn check_factors(tower: &Tower, f: &str, expected: &[(&str, u32)]) {
    let found = tower.factor(&tower.element(&poly(f)));
    assert_eq!(found.len(), expected.len(), "{f}");
    for (factor, count) in expected {
        assert!(found.contains(&(tower.element(&poly(factor)), *count)), "{factor} in {f}");
    }
}

fn random_element(tower: &Tower, rng: &mut Rng) -> Element {
    let term = |_| {
        let powers =
            tower.levels.iter().map(|level| Poly::monomial(Int::ONE, level.var, rng.below(3) as u32));
        let monomial = powers.fold(Poly::one(), |product, power| &product * &power);
        monomial.scaled(&(rng.below(9) as i64 - 4).into())
    };
    tower.element(&Poly::sum((0..4).map(term).collect()))
}

fn samples() -> [Tower; 7] {
    [
        tower(0, &[]),
        tower(0, &["3a^3 - 2a + 5"]),
        tower(0, &["2a^2 - 3", "(a + 1)b^2 - a b - 4"]),
        tower(0, &["a^2 + 1", "3b - a", "c^2 - b"]),
        tower(2, &["a^2 + a + 1", "b^2 + b + a"]),
        tower(3, &["2a^2 + 2"]),
        tower((1 << 61) - 1, &["a^2 + 1"]),
    ]
}

#[test]
fn published_factorizations() {
    let expected = [("x + a + 1", 1), ("x + a^2 + 1", 1), ("x + a^2 + a + 1", 1), ("x^2 + x + 1", 1)];
    check_factors(&tower(2, &["a^3 + a + 1"]), "x^5 + x + 1", &expected);
    check_factors(
        &tower(0, &["a^2 - 3", "b^2 - a b - 4"]),
        "x^6 + b^2 x^4 + (80 - 55b^2) x^2 + 315b^2 - 528",
        &[("x - b", 2), ("x + b", 2), ("x^2 + 3b^2", 1)],
    );
    let expected = [("x - a", 1), ("x + a", 1), ("x^2 + a^2 - 6", 1)];
    check_factors(&tower(0, &["a^4 - 6a^2 + 6"]), "x^4 - 6x^2 + 6", &expected);
}

#[test]
fn units_and_inseparable_powers() {
    check_factors(&tower(0, &["a^2 - 2"]), "a x^2 - 2a", &[("a", 1), ("x - a", 1), ("x + a", 1)]);
    check_factors(&tower(0, &["a^2 - 2"]), "a + 1", &[("a + 1", 1)]);
    let expected = [("x + a", 4), ("x + a^2", 6), ("x", 3)];
    check_factors(&tower(2, &["a^3 + a + 1"]), "(x + a)^4 (x + a^2)^6 x^3", &expected);
}

#[test]
fn inverses_and_minimal_polynomials() {
    let mut rng = Rng::seeded(1);
    for tower in samples() {
        let prime_field = Tower::new(tower.ring.clone());
        for _ in 0..20 {
            let a = random_element(&tower, &mut rng);
            if !tower.is_zero(&a) {
                assert_eq!(tower.mul(&a, &tower.inverse(&a)), tower.one());
            }
            let minimal = tower.minimal_polynomial(&a);
            let horner = |value: Element, c| tower.add(&tower.mul(&value, &a), &tower.reduce(c));
            assert!(tower.is_zero(&minimal.coefficients().iter().rev().fold(tower.zero(), horner)));
            let factors = prime_field.factor(&prime_field.element(&Poly::from_univariate(&minimal, 0)));
            assert_eq!(
                factors.last().map(|(f, _)| f.numerator.degree_in(0) as usize),
                Some(minimal.degree())
            );
        }
    }
}

#[test]
fn the_factors_of_a_product_are_those_of_its_parts() {
    let mut rng = Rng::seeded(2);
    for tower in samples() {
        for _ in 0..4 {
            let [f, g] = [1, 2].map(|degree| {
                let low = (0..degree).map(|_| random_element(&tower, &mut rng));
                tower.polynomial(&low.chain([tower.one()]).collect::<Vec<_>>(), 3)
            });
            let product = tower.mul(&tower.mul(&f, &f), &g);
            let factors = tower.factor(&product);
            let multiply =
                |all, (h, count): &(Element, u32)| tower.mul(&all, &tower.pow(h, &(*count).into()));
            assert_eq!(factors.iter().fold(tower.one(), multiply), product);
            for (part, _) in [f, g].iter().flat_map(|h| tower.factor(h)) {
                assert!(factors.iter().any(|(h, _)| *h == part));
            }
        }
    }
}

#[test]
fn a_point_picks_the_factors_that_vanish() {
    let root = |n: i64| Number::from(Int::from(n)).positive_root(2);
    let of = |values: Vec<Number>| Tower::of_point(&(0..).zip(values).collect::<Vec<_>>());
    let expected = ["a^2 - 2", "b^2 - 3", "c + a b"].map(poly);
    assert_eq!(of(vec![root(2), root(3), -&root(6)]).triangular_set(), expected);
    let [a, b] = [&root(9) + &root(3), &root(9) - &root(3)].map(|square| square.positive_root(2));
    let expected = ["a^4 - 6a^2 + 6", "b^2 + a^2 - 6", "c - 2"].map(poly);
    assert_eq!(of(vec![a, b, root(4)]).triangular_set(), expected);
}

#[test]
fn what_is_no_field_is_refused() {
    let cases: [(i64, &[&str]); 7] = [
        (4, &[]),
        (0, &["3"]),
        (2, &["a^2 + 1"]),
        (0, &["b^2 - a"]),
        (0, &["a^2 - 2", "a^2 - 3"]),
        (0, &["a^2 - 2", "b^2 - 8"]),
        (0, &["a^2 - 2", "(a^2 - 2) b + 1"]),
    ];
    for (prime, set) in cases {
        assert!(matches!(catch(|| tower(prime, set)), Err(Error::InvalidArgument(_))), "{set:?}");
    }
}

#[test]
fn a_budget_stops_factoring() {
    let tower = tower(0, &["a^4 - 6a^2 + 6"]);
    let f = tower.element(&poly("x^8 - 6x^4 + 6"));
    assert_eq!(Budget::new().steps(20).run(|| catch(|| tower.factor(&f))), Err(Error::TimedOut));
}
