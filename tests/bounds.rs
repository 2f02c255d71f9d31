//! Counts and bounds: the figures of Abbott, Bigatti and Palezzato, and polynomials built around known answers.

use std::ops::RangeInclusive;

use ferropoly::rug::Rational;
use ferropoly::{Assignment, Budget, Context, Error, Polynomial, Real};

fn parse(text: &str) -> Polynomial {
    text.parse().unwrap()
}

fn between(lo: impl Into<Rational>, hi: impl Into<Rational>) -> RangeInclusive<Rational> {
    lo.into()..=hi.into()
}

/// Seeded integers in `-radius..=radius`.
fn integers() -> impl FnMut(i64) -> i64 {
    let mut state = 1u64;
    move |radius| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 33) as i64 % (2 * radius + 1) - radius
    }
}

/// Member `n` of the sequence `1, first, ...` with `p[k + 1] = 2x p[k] - weight(k) p[k - 1]`.
fn orthogonal(n: i64, first: &str, weight: impl Fn(i64) -> i64) -> Polynomial {
    let step = |(previous, current): (Polynomial, Polynomial), k| {
        let next = &current * parse("2x") - weight(k) * previous;
        (current, next)
    };
    (1..n).fold((parse("1"), parse(first)), step).1
}

#[test]
fn perturbed_wilkinson_polynomials() {
    let wilkinson: String = (1..=20).map(|k| format!("(x - {k})")).collect();
    let count = |scale: u64| parse(&format!("{scale}{wilkinson} + x^19")).count_real_roots(..);
    assert_eq!((count(7402570310), count(7402570311)), (Ok(18), Ok(20)));
    assert_eq!(parse(&wilkinson).count_real_roots(Real::from(3)..Real::from(7)), Ok(4));
}

#[test]
fn hermite_root_bound() {
    let hermite = orthogonal(50, "2x", |k| 2 * k);
    for (effort, published) in [(None, 9.22), (Some(0), 29.625), (Some(1), 14.375)] {
        let bound = hermite.root_bound(effort).unwrap();
        assert!(bound <= published, "{bound}");
        assert_eq!(hermite.count_real_roots(Real::from(-bound.clone())..=Real::from(bound)), Ok(50));
    }
}

#[test]
fn root_bounds_are_as_tight_as_promised() {
    let mut random = integers();
    for round in 0..200 {
        // The roots are (a ± bi) / scale.
        let scale = [1, 3, 1i64 << 50][round % 3];
        let pairs: Vec<_> = (0..1 + round % 5).map(|_| (random(50), random(50) * random(1))).collect();
        let p = parse(
            &pairs.iter().map(|(a, b)| format!("(({scale}x - ({a}))^2 + ({b})^2)")).collect::<String>(),
        );
        let largest_square = pairs.iter().map(|(a, b)| a * a + b * b).max().unwrap();
        for effort in [0, 1, 4, 8] {
            let square = (p.root_bound(Some(effort)).unwrap() * scale).square();
            let slack = (1.45 * f64::from(p.degree())).powf(2.0 / f64::from(1 << effort)) * 1.00001;
            assert!(square >= largest_square && square <= largest_square as f64 * slack, "{p}, {effort}");
        }
    }
    assert!((2.0..2.00001).contains(&parse("x^1000 - 2^1000").root_bound(None).unwrap().to_f64()));
    assert_eq!(parse("5").root_bound(None), Ok(Rational::new()));
}

#[test]
fn chebyshev_ranges() {
    for (degree, tolerance) in [(10, Rational::from((1, 100))), (61, Rational::from(1) >> 500u32)] {
        let values = orthogonal(degree, "x", |_| 1).range(&between(-1, 1), &tolerance).unwrap();
        let allowed = between(1, tolerance + 1u32);
        assert!(allowed.contains(&-values.start().clone()) && allowed.contains(values.end()));
    }
}

#[test]
fn ranges_of_families_match_the_exact_extremes_of_their_corners() {
    let (mut random, context, tolerance) = (integers(), Context::new(), Rational::from((1, 1000)));
    for _ in 0..40 {
        let mut interval = |radius, width| {
            let lo = random(radius);
            [lo, lo + random(width).abs()]
        };
        let ([lo, hi], coefficients) = (interval(2, 4), [(); 4].map(|()| interval(9, 2)));
        let mut extremes = Vec::new();
        for corner in 0..16 {
            let terms =
                coefficients.iter().enumerate().map(|(i, c)| format!("({})x^{i}", c[corner >> i & 1]));
            let p = context.parse(&terms.collect::<Vec<_>>().join("+")).unwrap();
            let (x, mut point) = (context.variable("x"), Assignment::new(&context));
            let candidates = [p.derivative(&x).roots(&point).unwrap(), vec![lo.into(), hi.into()]].concat();
            for candidate in candidates.into_iter().filter(|x| (Real::from(lo)..=hi.into()).contains(x)) {
                point.set(&x, candidate);
                extremes.push(p.evaluate(&point).unwrap());
            }
        }
        let sevenths = coefficients.map(|[lo, hi]| between((lo, 7), (hi, 7)));
        let (below, above) =
            Polynomial::range_of_family(&sevenths, &between(lo, hi), &tolerance).unwrap().into_inner();
        let gaps = [
            extremes.iter().min().unwrap() - Real::from(below * 7u32),
            Real::from(above * 7u32) - extremes.iter().max().unwrap(),
        ];
        assert!(gaps.iter().all(|gap| gap.sign().is_ge() && *gap <= Real::from(tolerance.clone() * 7u32)));
    }
}

#[test]
fn real_zeros_by_each_method() {
    let with_zero = [
        "0",
        "x^2 + y^2",
        "x^2000000000 y + 1",
        "x^2 y^2 - x^3 y^3 + x^4 + y^4 + 1",
        "(x^2 - 2)^2",
        "(x - y - 1)^2 + (3y - z)^2 + (z + x - 5)^2",
        "(x - 100)^4 + (y + 50)^4 - 1",
        "((x - 1000y)^2 + (7y - 1000)^2)(x^4 + y^4 + 1)",
        "(y - x^2)^2 + (x^2 - 2)^2",
    ];
    let without = [
        "-3",
        "-x^2000000000 y^2 - 1",
        "x^4 - 3x + 3",
        "(x - y - 1)^2 + (x - y)^2",
        "x^4 + y^4 + z^4 - x y z + 1",
        "((x - y)^2 + 1)^2 ((x + y)^2 + 3)",
        "(1 + x^2) y^2 + 2x y + 1",
    ];
    for (texts, answer) in [(&with_zero[..], true), (&without[..], false)] {
        texts.iter().for_each(|text| assert_eq!(parse(text).has_real_zero(), Ok(Some(answer)), "{text}"));
    }
}

#[test]
fn answers_about_real_zeros_are_never_wrong() {
    let (mut random, mut answers) = (integers(), 0);
    for _ in 0..100 {
        let [u, v, w] = ["x", "y", "z"].map(|name| format!("(3{name} - ({}))", random(6)));
        let mut square = || {
            let [a, b, c, d] = [(); 4].map(|()| random(1));
            format!("(({a}){u} + ({b}){v}{v} + ({c}){u}{w} + ({d}){w})^2")
        };
        let vanishing = parse(&[square(), square(), square()].join("+"));
        for (p, truth) in [(&vanishing + 1, false), (&vanishing - 1, true), (vanishing, true)] {
            let answer = p.has_real_zero().unwrap();
            assert!(answer != Some(!truth) || p.degree() == 0, "{p}");
            answers += usize::from(answer.is_some());
        }
    }
    assert!(answers >= 200, "{answers}");
}

#[test]
fn bad_arguments_and_spent_budgets() {
    let is_invalid = |error: Option<Error>| matches!(error, Some(Error::InvalidArgument(_)));
    let (p, one) = (parse("x^3 - x"), Rational::from(1));
    assert!(is_invalid(parse("0").count_real_roots(..).err()));
    assert!(is_invalid(parse("x y").root_bound(None).err()));
    assert!(is_invalid(p.range(&between(1, 0), &one).err()));
    assert!(is_invalid(p.range(&between(0, 1), &Rational::new()).err()));
    assert!(is_invalid(Polynomial::range_of_family(&[between(1, 0)], &between(0, 1), &one).err()));
    let (hermite, sum, budget) =
        (orthogonal(50, "2x", |k| 2 * k), parse("(x + y + z)^20 + 1"), Budget::new().steps(1));
    assert_eq!(budget.run(|| hermite.root_bound(Some(20))), Err(Error::TimedOut));
    assert_eq!(budget.run(|| hermite.range(&between(-9, 9), &one)), Err(Error::TimedOut));
    assert_eq!(budget.run(|| sum.has_real_zero()), Err(Error::TimedOut));
}
