use std::hash::BuildHasher;

use rug::Rational;
use rug::ops::Pow;

use super::{Interval, Number, Value, interval_arithmetic, interval_set, isolated_roots, pick, real_roots};
use crate::number::{Int, Ratio, Ring};
use crate::testing::oracle::{
    self, approximate, dyadic, is_close, is_nearest, power_of_two, product, rational,
};
use crate::testing::{Gen, check_stops, for_all, univariate};
use crate::upoly::tests::swinnerton_dyer;
use crate::upoly::{ZPoly, over_ring};

fn integer(n: i64) -> Number {
    Int::from(n).into()
}

fn root(text: &str, index: usize) -> Number {
    real_roots(univariate(text)).swap_remove(index).0
}

/// The distinct real roots, by Sturm's theorem.
fn sturm_count(f: &ZPoly) -> usize {
    let mut sequence = f.sturm_sequence();
    sequence.retain(|s| !s.is_zero());
    let changes =
        |sign: fn(&ZPoly) -> i32| sequence.windows(2).filter(|pair| sign(&pair[0]) != sign(&pair[1])).count();
    changes(|s| s.reflected().leading().sign()) - changes(|s| s.leading().sign())
}

/// Checks that these are `count` distinct roots of `f`, ascending, each with a sound bracket and ball.
fn check_roots(f: &ZPoly, count: usize) -> Vec<(Number, usize)> {
    let roots = real_roots(f.clone()).into_vec();
    assert_eq!(roots.len(), count, "{f:?}");
    assert!(roots.is_sorted_by(|a, b| a.0 < b.0));
    for (x, _) in &roots {
        let Number::Irrational(a) = x else {
            assert_eq!(oracle::sign(f, &approximate(x, 0)), 0);
            continue;
        };
        assert!(f.checked_div(a.polynomial()).is_some());
        for bracket in [a.bracket().clone(), a.bracket().narrowed_to(a.approx()), a.refined(100)] {
            oracle::check_bracket(a, &bracket);
        }
    }
    roots
}

#[test]
fn roots_are_as_many_as_sturm_counts() {
    for_all(500, |g| {
        let degree = g.size(50);
        let bits = g.width().min(400 / degree as u64);
        let mut f = g.zpoly(degree, bits);
        let count = sturm_count(&f);
        if degree <= 8 || g.one_in(4) {
            f = f.dilated_by_power_of_two(g.scale() / (1 + degree as i64 / 8));
        }
        check_roots(&f, count);
    });
}

#[test]
fn coefficients_of_wildly_different_sizes_hide_no_root() {
    for_all(150, |g| {
        let degree = g.count(2..=6);
        let f = g.zpoly(degree, 4).map(|c| c << g.scale().unsigned_abs());
        check_roots(&f, sturm_count(&f));
    });
}

#[test]
fn planted_roots_come_back_with_their_multiplicities() {
    for_all(150, |g| {
        let (bits, scale) = (g.pick(&[2, 5, 30, 64]), g.scale() / 2);
        let mut planted = vec![(g.pick(&[Ratio::ZERO, Ratio::ONE, -&Ratio::ONE]), 1)];
        for _ in 0..g.size(6) {
            let near = &g.pick(&planted).0 + &g.ratio(2).scaled(-g.pick(&[1, 30, 52, 210, 300]));
            planted
                .push((if g.one_in(2) { near } else { g.ratio(bits).scaled(scale) }, g.pick(&[1, 1, 2, 3])));
        }
        planted.sort();
        planted.dedup_by(|a, b| a.0 == b.0);
        // The cofactor has no real root, or two irrational ones, and may lift the degree past the dilation's.
        let (cofactor, more) =
            g.pick(&[("1", 0), ("x^2 + 1", 0), ("x^2 - 2", 2), ("x^44 + x + 1", 0), ("x^42 - 3", 2)]);
        let linear = planted
            .iter()
            .flat_map(|(q, multiplicity)| std::iter::repeat_n(ZPoly::with_root(q), *multiplicity));
        let f = linear.fold(univariate(cofactor), |all, factor| product(&all, &factor));
        let found = check_roots(&f, planted.len() + more);
        assert_eq!(
            Vec::from_iter(found.iter().filter_map(|(x, k)| Some((x.as_ratio()?.clone(), *k)))),
            planted
        );
    });
}

#[test]
fn classic_hard_polynomials_are_isolated() {
    let x = univariate("2x");
    let chebyshev =
        (1..100).fold((univariate("1"), univariate("x")), |(a, b), _| (b.clone(), &product(&x, &b) - &a)).1;
    let wilkinson: String = (1..=50).map(|k| format!("(x - {k})")).collect();
    check_roots(&chebyshev, 100);
    check_roots(&univariate(&format!("{wilkinson} + 1")), 50);
    check_roots(&univariate("x^64 - 2(127x - 1)^2"), 4);
    check_roots(&univariate("x^64 + 2(127x - 1)^2"), 0);
    check_roots(&univariate("2 x^62 * (x - 127)^2 - 1"), 4);
    check_roots(&swinnerton_dyer(5), 32);
}

#[test]
fn close_and_equal_numbers_are_told_apart() {
    for_all(150, |g| {
        let x = g.irrational(5, 6);
        let (f, bits) = (x.minimal_polynomial(), g.pick(&[20, 50, 64, 210, 500]));
        let exact = approximate(&x, 1200);
        let moved = &f.scaled(&(&Int::ONE << bits)) + &ZPoly::constant(g.int(1));
        let padded = product(&f, &g.irreducible(3, 4));
        let others = [moved.clone(), padded, product(&moved, &f)].into_iter().flat_map(real_roots);
        let rationals =
            [-1i32, 1].map(|side| Number::Rational((&(power_of_two(-(bits as i64)) * side + &exact)).into()));
        for y in others.map(|(y, _)| y).chain(rationals).filter(|y| is_close(&approximate(y, 8), &exact, 4)) {
            let other = approximate(&y, 1200);
            assert_eq!(x.cmp(&y), exact.cmp(&other));
            let hash = |z: &Number| (rustc_hash::FxBuildHasher.hash_one(z), z.hash_approx(9));
            assert!(x != y || (hash(&x) == hash(&y) && y.minimal_polynomial() == f));
        }
    });
}

#[test]
fn floors_and_doubles_are_exact_at_any_magnitude() {
    assert_eq!(root("2^300 x^2 - 2", 1).to_f64(), std::f64::consts::SQRT_2 / 2f64.powi(150));
    for_all(150, |g| {
        // Often a hair beside an integer, or beside the tie between two doubles.
        let centre = Ratio::from(g.pick(&[Int::ZERO, Int::from(3), Int::from((1i64 << 53) + 1)]));
        let offset = &g.irrational(3, 5) * &Number::Rational(Ratio::ONE.scaled(-g.pick(&[0, 0, 45, 250])));
        let x = &(&offset + &Number::Rational(centre)) * &Number::Rational(Ratio::ONE.scaled(g.scale()));
        let (exact, bits) = (approximate(&x, 2200), g.size(200) as u32 - 1);
        assert!(is_nearest(x.to_f64(), &exact), "{x:?}");
        assert_eq!(oracle::integer(&x.scaled_floor(bits.into())), (exact.clone() << bits).floor());
        let (lo, hi) = x.isolating_interval();
        assert!(dyadic(&lo) <= exact && exact < dyadic(&hi));
        let error = exact.clone() - rational(&x.rational_approximation(bits.into()));
        assert!(error >= -power_of_two(-2200) && error <= exact.abs().min(1.into()) >> bits);
    });
}

fn any_number(g: &mut Gen) -> Number {
    let bits = g.pick(&[1, 2, 2, 20, 64]);
    if g.one_in(5) { Number::Rational(g.ratio(bits)) } else { g.irrational(4, bits) }
}

#[test]
fn arithmetic_agrees_with_approximations_and_gives_minimal_polynomials() {
    for_all(60, |g| {
        let a = any_number(g);
        // A conjugate or a near copy makes the composed polynomial reducible, or its roots close.
        let b = match g.count(0..=3) {
            0 => g.pick(&isolated_roots(a.minimal_polynomial())),
            1 => &a + &Number::Rational(g.ratio(2).scaled(-g.pick(&[0, 70]))),
            _ => any_number(g),
        };
        let (x, y, n) = (approximate(&a, 900), approximate(&b, 900), g.between(0..=6) as u32);
        let mut results =
            vec![(&a + &b, x.clone() + &y), (&a - &b, x.clone() - &y), (&a * &b, x.clone() * &y)];
        results.extend([(&b / &a, y / &x), (a.pow(n), x.pow(n))]);
        for (result, expected) in results {
            assert!(is_close(&approximate(&result, 300), &expected, 290), "{a:?} and {b:?}");
            let factors = |a: &super::Algebraic| over_ring::factor(a.polynomial(), &Ring::Integers).powers;
            assert!(
                result.as_irrational().is_none_or(
                    |a| a.polynomial().degree() > 1 && factors(a) == [(a.polynomial().clone(), 1)]
                )
            );
        }
    });
}

#[test]
fn field_identities_hold_exactly() {
    for_all(20, |g| {
        let [a, b, c] = [(); 3].map(|()| g.irrational(2, 2));
        let a = &a * &Number::Rational(Ratio::ONE.scaled(g.scale() / 2));
        let (d, n) = (g.irrational(4, 3), g.between(1..=4) as u32);
        assert_eq!(&(&a + &d) - &d, a);
        assert_eq!(&(&a * &d) / &d, a);
        assert_eq!(&a * &(&b + &c), &(&a * &b) + &(&a * &c));
        assert_eq!(d.pow(2 * n).positive_root(2 * n), if d.sign() < 0 { -&d } else { d });
    });
}

#[test]
fn known_identities_hold() {
    let sqrt = |n: i64| integer(n).positive_root(2);
    assert_eq!(
        (&sqrt(11) * &(&integer(3).positive_root(3) + &sqrt(7))).minimal_polynomial(),
        univariate("x^12 - 462x^10 + 88935x^8 - 9154618x^6 + 499624125x^4 - 18371409672x^2 + 197628258916")
    );
    assert_eq!((&integer(8) + &(&integer(2) * &sqrt(15))).positive_root(2), &sqrt(3) + &sqrt(5));
    let sum = [2, 3, 5, 7, 11].into_iter().fold(Number::ZERO, |sum, n| &sum + &sqrt(n));
    assert_eq!(sum.minimal_polynomial(), swinnerton_dyer(5));
    assert_eq!(root("(3x - 1)(x^2 - 2)", 1).as_ratio(), Some(&Ratio::new(1.into(), 3.into())));
}

#[test]
fn stops_leave_what_a_number_has_learnt_sound() {
    let numbers = || (root("(x^2 - 2)(x^3 - 5)", 1), root("2^150 (x^2 - 2) - 1", 1));
    check_stops(numbers, |(a, b)| (a.cmp(b), b.to_f64(), (a * b).minimal_polynomial(), a.scaled_floor(300)));
    check_stops(|| univariate("(x^5 - 2(31x - 1)^2)(3x - 1)^2"), |f| isolated_roots(f.clone()));
}

fn halves(count: i64) -> Value {
    Ratio::new(count.into(), 2.into()).into()
}

/// With integer or infinite ends, so that the halves tell any two apart.
fn any_interval(g: &mut Gen) -> Interval<Value> {
    let lo = g.between(-4..=3);
    let hi = g.between(lo..=4).max(-3);
    let [(lo_end, lo_open), (hi_end, hi_open)] = [lo, hi].map(|end| match end {
        -4 => (Value::MinusInfinity, true),
        4 => (Value::PlusInfinity, true),
        _ => (halves(2 * end), lo != hi && g.one_in(2)),
    });
    Interval::new(lo_end, lo_open, hi_end, hi_open)
}

#[test]
fn sets_and_interval_arithmetic_agree_with_membership() {
    for_all(1_000, |g| {
        let [a, b] = [(); 2].map(|()| (0..g.count(1..=3)).map(|_| any_interval(g)).collect::<Vec<_>>());
        let (first, second, mut common) =
            (interval_set::unite(a.clone()), interval_set::unite(b.clone()), Vec::new());
        interval_set::intersect(first.iter().cloned(), second.iter().cloned(), |interval| {
            common.push(interval)
        });
        let holders =
            |set: &[Interval<Value>], x: &Value| set.iter().filter(|interval| interval.contains(x)).count();
        let n = g.between(0..=4) as u32;
        for (x, y) in (-8..=8).map(|k| (halves(k), halves(g.between(-8..=8)))) {
            assert_eq!(holders(&first, &x), holders(&a, &x).min(1));
            assert_eq!(holders(&common, &x), (holders(&a, &x) * holders(&b, &x)).min(1));
            if a[0].contains(&x) && b[0].contains(&y) {
                assert!(interval_arithmetic::add(&a[0], &b[0]).contains(&(&x + &y)));
                assert!(interval_arithmetic::mul(&a[0], &b[0]).contains(&(&x * &y)));
                assert!(interval_arithmetic::pow(&a[0], n).contains(&x.pow(n)));
            }
        }
        assert!(a[0].contains(&pick::from_interval(&a[0])));
    });
}

#[test]
fn the_pick_between_close_numbers_is_the_simplest() {
    for_all(100, |g| {
        let lo = any_number(g);
        let hi = &lo + &Number::Rational(Ratio::new(2.into(), 3.into()).scaled(-(g.size(250) as i64)));
        let (point, x, y) = (pick::simplest_dyadic(&lo, &hi), approximate(&lo, 600), approximate(&hi, 600));
        let next_above = |bits: u32| ((x.clone() << bits).floor() + Rational::from(1)) >> bits;
        assert_eq!(Some(dyadic(&point)), (0..).map(next_above).find(|point| *point < y));
        let interval = Interval::open(Value::Finite(lo), Value::Finite(hi));
        assert!(interval.contains(&pick::from_interval(&interval)));
    });
}

#[test]
fn deep_clusters_at_high_degree_are_resolved() {
    for_all(12, |g| {
        // Pairs of real or complex roots around 1/a, closer than a^(-n/k).
        let (n, k, a, sign) = (g.count(18..=60), g.count(2..=4), g.between(3..=2000), g.pick(&["+", "-"]));
        let f = univariate(&format!("x^{n} {sign} {} * ({a}x - 1)^{k}", g.between(1..=9)));
        check_roots(&f, sturm_count(&f));
    });
}

#[test]
fn the_pick_between_opposite_irrationals_is_zero() {
    let [lo, hi] = [0, 1].map(|index| Value::Finite(root("x^2 - 2", index)));
    assert_eq!(pick::from_interval(&Interval::open(lo, hi)), Value::ZERO);
}

/// The same number, without its origin.
fn made_separately(x: &Number) -> Number {
    real_roots(x.minimal_polynomial()).into_iter().find(|root| root.0 == *x).unwrap().0
}

#[test]
fn arithmetic_in_one_field_agrees_with_that_of_its_coordinates() {
    for_all(12, |g| {
        let radicals =
            g.pick(&[[(2, 2), (3, 2), (5, 2)], [(2, 3), (3, 2), (4, 3)], [(2, 4), (8, 2), (3, 2)]]);
        let basis = radicals.map(|(radicand, n)| Number::from(Int::from(radicand)).positive_root(n));
        let combine = |weights: [i64; 3]| {
            let terms = basis.iter().zip(weights).map(|(x, weight)| x * &Int::from(weight).into());
            terms.fold(Number::ZERO, |sum, term| &sum + &term)
        };
        let [s, u] = [(); 2].map(|()| [(); 3].map(|()| g.between(-3..=3)));
        let [x, y] = [s, u].map(combine).map(|x| if g.one_in(2) { made_separately(&x) } else { x });
        let sum = combine([0, 1, 2].map(|i| s[i] + u[i]));
        assert_eq!((&x + &y).minimal_polynomial(), sum.minimal_polynomial());
        assert_eq!(&x + &y, sum);
        assert!(y.sign() == 0 || &(&x * &y) / &y == x);
    });
}

#[test]
fn a_long_computation_keeps_few_numbers_alive() {
    let (mut x, one) = (Number::from(Int::from(2)).positive_root(3), Number::from(Int::ONE));
    for _ in 0..200 {
        x = &x + &one;
        assert!(super::algebraic::lineage(x.as_irrational().into_iter(), |_| false).len() <= 41);
    }
}

#[test]
fn a_sum_past_the_limit_is_refused_within_a_few_steps() {
    let root = |radicand: i64, n: u32| Number::from(Int::from(radicand)).positive_root(n);
    let sum = || crate::budget::catch(|| &root(2, 400) + &root(3, 401));
    let outcome = crate::budget::Budget::new().steps(20_000).run(sum);
    assert!(matches!(outcome, Err(crate::budget::Error::OverLimit(_))));
}

#[test]
fn a_few_rational_roots_are_told_from_many_irrational_ones() {
    // These are not squares modulo the prime that looks for many rational roots, so isolation comes first.
    let quadratics = [2, 5, 6, 8, 13, 14, 15, 17, 18, 19, 20, 22].map(|d| format!("(x^2 - {d})")).concat();
    let f = univariate(&format!("{quadratics}(3x - 1)(7x + 22)(10^40 x - 3)"));
    let rationals = check_roots(&f, 27).into_iter().map(|(root, _)| root.as_irrational().is_none());
    assert_eq!(
        rationals.enumerate().filter(|root| root.1).map(|root| root.0).collect::<Vec<_>>(),
        [8, 13, 14]
    );
}
