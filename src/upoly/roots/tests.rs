use rug::Rational;

use super::{Bracket, approximate, isolate, padic, refine, sampling};
use crate::number::{Approx, Dyadic, Int, Ratio};
use crate::testing::oracle::{dyadic, rational, sign, value};
use crate::testing::{Gen, check_stops, for_all, univariate};
use crate::upoly::ZPoly;
use crate::upoly::root_bound::positive_root_bound;

fn product(factors: impl Iterator<Item = ZPoly>) -> ZPoly {
    factors.fold(ZPoly::constant(Int::ONE), |all, factor| &all * &factor).into_primitive()
}

/// `(x - center)^2 + radius^2`, without denominators.
fn complex_pair(center: &Ratio, radius: &Ratio) -> ZPoly {
    let linear = ZPoly::with_root(center).scaled(radius.denominator());
    &(&linear * &linear) + &ZPoly::constant((radius.numerator() * center.denominator()).pow(2))
}

/// Distinct nonzero rationals, ascending: evenly spread, scattered, geometric, or in clusters of any tightness.
fn planted_roots(g: &mut Gen, count: usize) -> Vec<Ratio> {
    let (kind, centers, depth) = (g.count(0..=3), [g.ratio(6), g.ratio(6)], g.pick(&[20, 70, 150]));
    let root = |i: usize| match kind {
        0 => Ratio::new((3 * i + 1).into(), 7.into()),
        1 => g.ratio(10),
        2 => Ratio::new(Int::from(3).pow(i as u32), 1000.into()),
        _ => &g.pick(&centers) + &g.ratio(4).scaled(-g.pick(&[0, depth, 2 * depth])),
    };
    let mut roots: Vec<Ratio> = (0..count).map(root).filter(|root| root.sign() != 0).collect();
    roots.sort();
    roots.dedup();
    roots
}

/// Each bracket has one planted root and the right sign. Returns the roots that were found, ascending.
fn checked_roots(f: &ZPoly, planted: &[Ratio], window: super::Window) -> Vec<Ratio> {
    let isolation = isolate(f.clone(), window);
    let mut found = isolation.exact.clone();
    for Bracket { lo, hi, sign_at_lo } in &isolation.brackets {
        assert_eq!([lo, hi].map(|end| sign(&isolation.rest, &dyadic(end))), [*sign_at_lo, -sign_at_lo]);
        let inside: Vec<_> = planted.iter().filter(|&x| lo.to_ratio() < *x && *x < hi.to_ratio()).collect();
        assert_eq!(inside.len(), 1);
        found.push(inside[0].clone());
    }
    found.sort();
    found
}

#[test]
fn planted_roots_are_isolated_among_complex_ones() {
    for_all(24, |g| {
        let count = g.count(2..=40);
        let planted = planted_roots(g, count);
        let pairs = (0..g.pick(&[0, 0, 1, 3])).map(|i| {
            let center = if g.one_in(2) { g.ratio(5) } else { planted.last().cloned().unwrap_or(Ratio::ONE) };
            complex_pair(&center, &Ratio::ONE.scaled(-g.pick(&[0, 40, 300]) - i))
        });
        let f = product(planted.iter().map(ZPoly::with_root).chain(pairs)).into_square_free();
        assert_eq!(checked_roots(&f, &planted, None), planted);
        if let Some(wanted) = planted.get(count / 2) {
            let is_wanted = |x: Approx| (x - wanted.into()).sign().is_none();
            assert!(checked_roots(&f, &planted, Some(&is_wanted)).contains(wanted));
        }
    });
}

#[test]
fn sampling_finds_real_roots_and_gives_up_on_complex_ones() {
    let planted =
        |shift: i64| (0..30).map(move |i| ZPoly::with_root(&Ratio::new((3 * i + shift).into(), 3.into())));
    let sample =
        |f: ZPoly| sampling::isolate(&f, f.sign_variations(), positive_root_bound(&f)).map(|all| all.len());
    assert_eq!(sample(product(planted(1))), Some(30));
    assert_eq!(sample(product(planted(1)).inflated(2)), Some(30));
    assert_eq!(sample(product(planted(1).chain([univariate("1024x - 1023")]))), None, "a sample is a root");
    let pair = complex_pair(&Ratio::from(Int::from(9)), &Ratio::ONE);
    assert_eq!(sample(product(planted(1).chain([pair]))), None);
}

#[test]
fn lifting_finds_just_the_rational_roots() {
    for_all(40, |g| {
        let count = g.count(0..=30);
        let planted = planted_roots(g, count);
        // It has a root modulo every prime.
        let irrational = &univariate("(x^2 - 2)(x^2 - 3)(x^2 - 6)") * &g.irreducible(3, 70);
        let mut f = product(planted.iter().map(ZPoly::with_root).chain([irrational.clone()]));
        let (mut found, max_prime) = (Vec::new(), g.pick(&[30, 40, 1 << 17]));
        let is_complete = padic::divide_out_below(&mut f, &mut found, max_prime);
        found.sort();
        assert!(found.iter().all(|root| planted.contains(root)) && (is_complete || max_prime < 100));
        assert!(!is_complete || (found == planted && f == irrational.into_primitive()));
    });
}

/// The modulus must grow to the size of the root, whether that or the constant term bounds it.
#[test]
fn lifting_finds_a_rational_root_of_any_size() {
    for_all(200, |g| {
        let [numerator, denominator] = [(); 2].map(|()| {
            let bits = g.pick(&[1, 30, 61, 62, 63, 125, 400, 1500]);
            (&Int::ONE << bits) - &g.between(0..=1).into()
        });
        let root = Ratio::new(if g.one_in(2) { numerator } else { -numerator }, denominator);
        let bits = g.pick(&[3, 300]);
        let irrational = &univariate("(x^2 - 2)(x^2 - 3)(x^2 - 6)") * &g.irreducible(3, bits);
        let (mut f, mut found) = (product([ZPoly::with_root(&root), irrational].into_iter()), Vec::new());
        assert!(padic::divide_out_rational_roots(&mut f, &mut found));
        assert_eq!(found, [root]);
    });
}

#[test]
fn balls_hold_their_roots_near_overflow_and_underflow() {
    for_all(400, |g| {
        let degree = g.count(1..=5);
        let edge: i64 = g.pick(&[-1074, -1022, -952, -900, -500, 0, 500, 900, 1020, 1024]);
        // Either the roots or their highest powers are near the edge.
        let exponent = edge / g.pick(&[1, degree as i64]) + g.between(-8..=8);
        let f = g.zpoly(degree, 8).dilated_by_power_of_two(-exponent);
        if f.degree() == 0 {
            return;
        }
        let isolation = isolate(f.into_square_free(), None);
        for mut bracket in isolation.brackets {
            let signs = [&bracket.lo, &bracket.hi].map(|end| sign(&isolation.rest, &dyadic(end)));
            assert_eq!(signs, [bracket.sign_at_lo, -bracket.sign_at_lo]);
            let Some(ball) = approximate(&isolation.rest, &bracket) else { continue };
            if let Some(root) = refine(&isolation.rest, &mut bracket, 200 - exponent) {
                (bracket.lo, bracket.hi) = (root.clone(), root);
            }
            let [mid, rad] = [ball.mid, ball.rad].map(|x| dyadic(&Dyadic::from_f64(x)));
            assert!(Rational::from(&mid - &rad) <= dyadic(&bracket.lo) && dyadic(&bracket.hi) <= mid + rad);
        }
    });
}

#[test]
fn planted_roots_are_isolated_near_overflow_and_underflow() {
    for_all(16, |g| {
        let (count, exponent) = (g.count(2..=18), g.pick(&[-1074, -1022, -60, 57, 1023]) + g.between(-4..=4));
        let mut planted: Vec<Ratio> =
            (0..count).map(|_| g.ratio(4).scaled(exponent * g.between(0..=1))).collect();
        planted.sort_by_key(rational);
        planted.dedup();
        assert_eq!(checked_roots(&product(planted.iter().map(ZPoly::with_root)), &planted, None), planted);
    });
}

#[test]
fn a_stop_in_a_cluster_changes_nothing() {
    let ends =
        |f: &ZPoly| isolate(f.clone(), None).brackets.into_iter().map(|b| (b.lo, b.hi)).collect::<Vec<_>>();
    assert_eq!(ends(&univariate("x^18 - 2(1001x - 1)^2")).len(), 4);
    check_stops(|| univariate("x^18 - 2(1001x - 1)^2"), ends);
}

#[test]
fn values_of_long_polynomials_have_their_relative_accuracy() {
    for_all(200, |g| {
        let (degree, bits, root) = (g.count(1..=12), g.pick(&[3, 600, 2000]), g.int(40));
        let root = Dyadic::new(root, g.between(-150..=100));
        let f = &g.zpoly(degree, bits) * &ZPoly::with_root(&root.to_ratio());
        let x = &root + &Dyadic::new(g.int(2), -g.pick(&[0, 100, 900]));
        let (exact, near) = (value(&f, &dyadic(&x)), dyadic(&f.value_near(&x, 30)));
        assert!((near - &exact).abs() <= exact.abs() >> 30u32);
    });
}

#[test]
fn newtons_inequalities_pass_every_real_rooted_polynomial() {
    for_all(100, |g| {
        let count = g.count(2..=40);
        assert!(sampling::may_be_real_rooted(&product(planted_roots(g, count).iter().map(ZPoly::with_root))));
    });
    assert!(sampling::may_be_real_rooted(&univariate("(3x - 1000)^90")));
    assert!(!sampling::may_be_real_rooted(&univariate("(x^2 - 19x + 100)^20")));
}
