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

/// Number fields that are simple and nested, monic and not, normal and not.
fn number_fields() -> [Tower; 6] {
    [
        tower(0, &["a^2 + 1"]),
        tower(0, &["7a^3 - 2a + 500"]),
        tower(0, &["a^4 - 10a^2 + 1"]),
        tower(0, &["a^6 - 3"]),
        tower(0, &["2a^2 - 3", "(a + 1)b^2 - a b - 4"]),
        tower(0, &["a^2 - 5", "3b - a", "c^3 - b c - 1"]),
    ]
}

fn sorted(tower: &Tower, factors: &[Vec<Element>]) -> Vec<Poly> {
    let mut numerators: Vec<Poly> = factors.iter().map(|f| tower.polynomial(f, 3).numerator).collect();
    numerators.sort_by(|p, q| p.compare(q, Order::BY_ID));
    numerators
}

#[test]
fn lattices_and_norms_give_the_same_factors() {
    let fields = number_fields();
    crate::testing::for_all(24, |g| {
        let (tower, mut rng) = (g.pick(&fields), Rng::seeded(g.word()));
        // These have more factors at every place than in the field.
        let stubborn = g.pick(&["1", "x^4 + 1", "x^4 - 10x^2 + 1", "x^6 - 3"]);
        let f = (0..g.count(1..=2)).fold(tower.element(&poly(stubborn)), |product, _| {
            let scale = tower.inverse(&tower.reduce(&g.int(5)));
            let low = (0..g.count(1..=2)).map(|_| tower.mul(&random_element(&tower, &mut rng), &scale));
            tower.mul(&product, &tower.polynomial(&low.chain([tower.one()]).collect::<Vec<_>>(), 3))
        });
        let survey = super::places::Survey::new(&tower.levels, &f.numerator.coefficients(3));
        let (Some(splitting), f @ [_, _, _, ..]) = (&survey.best, &tower.coefficients(&f, 3)[..]) else {
            return;
        };
        let expected = sorted(&tower, &tower.factors_by_norm(f.to_vec()));
        let found = tower.factors_by_lattice(f, splitting, &super::lenstra::SPARE_BITS).unwrap();
        assert_eq!(sorted(&tower, &found), expected);
        assert!(found.iter().all(|factor| survey.possible_degrees[factor.len() - 1]));
        // With no bits to spare it may decline, but never errs.
        assert!(
            tower
                .factors_by_lattice(f, splitting, &[0])
                .is_none_or(|found| sorted(&tower, &found) == expected)
        );
    });
}

#[test]
fn polynomials_split_over_their_own_fields_as_their_groups_say() {
    let degrees = |f: &str| {
        let tower = tower(0, &[&f.replace('x', "a")]);
        let factors = tower.factor(&tower.element(&poly(f)));
        factors.iter().map(|(g, _)| g.numerator.degree_in(3)).collect::<Vec<_>>()
    };
    assert_eq!(degrees("x^14 - 3"), [1, 1, 6, 6]);
    assert_eq!(degrees("x^8 - 40x^6 + 352x^4 - 960x^2 + 576"), [1; 8]);
    assert_eq!(degrees("5x^7 - x - 1"), [0, 1, 6]);
}

#[test]
fn factors_in_several_variables_are_those_of_the_parts() {
    for (set, f, expected) in [
        ("a^2 - 2", "x^2 - 2c^2", &[("x - a c", 1), ("x + a c", 1)][..]),
        ("a^2 + 1", "3b (b^2 c^2 + x^2)^2", &[("3", 1), ("b", 1), ("x + a b c", 2), ("x - a b c", 2)]),
        ("a^2 - 2", "(a c - 1)^3 (c x - a)(c x^2 + a b)", &[("2a", 1), ("c x - a", 1), ("c x^2 + a b", 1)]),
        ("a^3 - 2", "x^2 - c", &[("x^2 - c", 1)]),
    ] {
        let tower = tower(0, &[set]);
        let found = tower.factor_in_order(&tower.element(&poly(f)), Order::BY_ID);
        assert!(expected.iter().all(|(g, count)| found.contains(&(tower.element(&poly(g)), *count))), "{f}");
        assert_eq!(found.iter().filter(|(g, _)| g.denominator.is_one()).count(), expected.len(), "{f}");
    }
    let fields = [tower(0, &[]), tower(0, &["a^2 - 2"]), tower(0, &["3a^3 - a + 1"]), tower(7, &[])];
    crate::testing::for_all(20, |g| {
        let tower = g.pick(&fields);
        let parts =
            [(); 2].map(|()| tower.element(&(&g.poly(4, 1, 3, 2) + &poly(g.pick(&["x^2", "c^2 x", "b"])))));
        let product = tower.mul(&tower.mul(&parts[0], &parts[1]), &parts[g.count(0..=1)]);
        if tower.is_zero(&product) {
            return;
        }
        let factors = tower.factor_in_order(&product, Order::BY_ID);
        let multiply = |all, (h, count): &(Element, u32)| tower.mul(&all, &tower.pow(h, &(*count).into()));
        assert_eq!(factors.iter().fold(tower.one(), multiply), product);
        for (part, _) in parts.iter().flat_map(|h| tower.factor_in_order(h, Order::BY_ID)) {
            assert!(tower.free_variables(&part).next().is_none() || factors.iter().any(|(h, _)| *h == part));
        }
    });
}

#[test]
fn a_stop_in_the_lattice_changes_nothing() {
    let field = || tower(0, &["a^4 - 6a^2 + 6"]);
    crate::testing::check_stops(field, |tower| tower.factor(&tower.element(&poly("x^4 - 6x^2 + 6"))));
}

#[test]
fn a_tower_past_the_limit_is_refused_before_any_proof() {
    for set in [&["a^20000 - a - 1"][..], &["a^200 - a - 1", "b^200 - a b - 1"]] {
        let outcome = Budget::new().steps(200).run(|| catch(|| tower(0, set)));
        assert!(matches!(outcome, Err(Error::OverLimit(_))), "{set:?}");
    }
}

#[test]
fn the_gcd_survives_unlucky_primes_and_the_end_of_their_supply() {
    let fields = number_fields();
    crate::testing::for_all(20, |g| {
        let (tower, mut rng) = (g.pick(&fields), Rng::seeded(g.word()));
        let [common, first, second] = [1, 2, 1].map(|degree| {
            let low = (0..degree).map(|_| random_element(&tower, &mut rng));
            low.chain([tower.one()]).collect::<Vec<_>>()
        });
        let [f, h] = [first, second].map(|other| crate::upoly::modular::mul(&tower, &common, &other));
        let expected = tower.euclid(f.clone(), h.clone()).unwrap();
        assert_eq!(tower.gcd(&f, &h), expected);
        let tiny_primes = [2, 3, 5, 7, 11, 13, 17].map(Int::from).into_iter().take(g.count(0..=7));
        assert_eq!(tower.gcd_by_primes(&f, &h, tiny_primes), expected);
    });
}
