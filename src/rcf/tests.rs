//! The paper's examples, the axioms on random numbers, and polynomials whose roots are known.

use std::cmp::Ordering;

use rug::{Integer, Rational};

use crate::number::Rng;
use crate::{Budget, Error, RcfKind, RcfNotation, RcfNumber, Real, RealClosedField};

fn integers(field: &RealClosedField, values: &[i64]) -> Vec<RcfNumber> {
    values.iter().map(|&value| field.number(value)).collect()
}

fn roots(coefficients: &[RcfNumber]) -> Vec<RcfNumber> {
    coefficients[0].field().roots(coefficients).unwrap()
}

fn pow(x: &RcfNumber, exponent: i64) -> RcfNumber {
    x.pow(exponent).unwrap()
}

fn sqrt(x: &RcfNumber) -> RcfNumber {
    x.root(2).unwrap()
}

fn decimal(x: &RcfNumber) -> String {
    x.decimal(10).unwrap()
}

fn evaluate(coefficients: &[RcfNumber], x: &RcfNumber) -> RcfNumber {
    coefficients.iter().rev().fold(x.field().number(0), |sum, c| sum * x + c)
}

/// The monic polynomial with these roots.
fn expand(roots: &[RcfNumber]) -> Vec<RcfNumber> {
    let field = roots[0].field();
    roots.iter().fold(vec![field.number(1)], |f, root| {
        let raised = [field.number(0)].into_iter().chain(f.iter().cloned());
        raised.zip(f.iter().chain([&field.number(0)])).map(|(a, b)| a - b * root).collect()
    })
}

/// Checks that the generator of `x` meets its own definition.
fn check_definition(x: &RcfNumber) {
    let Some(root) = x.definition().unwrap() else { return };
    let (x, field) = (x.extension().unwrap().unwrap().generator, x.field());
    assert!(evaluate(&root.polynomial, &x).sign().unwrap().is_eq());
    assert!(
        root.lower.is_none_or(|end| field.number(end) < x)
            && root.upper.is_none_or(|end| x < field.number(end))
    );
    for (derivative, sign) in root.sign_conditions {
        assert_eq!(evaluate(&derivative, &x).sign(), Ok(sign));
    }
}

fn pick<T: Clone>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.below(items.len() as u64) as usize].clone()
}

fn small(rng: &mut Rng) -> i64 {
    rng.below(9) as i64 - 4
}

#[test]
fn paper_sum_of_rational_functions() {
    let pi = RealClosedField::new().pi();
    assert_eq!((&pi / 2i64 + 1 / (&pi + 1)).to_string(), "(pi^2 + pi + 2)/(2*pi + 2)");
}

#[test]
fn paper_roots_beyond_the_reals() {
    let field = RealClosedField::new();
    let (eps, zero) = (field.infinitesimal("eps"), field.number(0));
    let found = roots(&[field.number(1), zero.clone(), -&eps, -&eps, zero, pow(&eps, 2)]);
    let f = "eps^2*x^5 - eps*x^3 - eps*x^2 + 1";
    let expected = [
        format!("root({f}, (-oo, 0), {{}})"),
        format!("root({f}, (0, +oo), {{60*eps^2*x^2 - 6*eps < 0}})"),
        format!("root({f}, (0, +oo), {{60*eps^2*x^2 - 6*eps > 0}})"),
    ];
    assert_eq!(found.iter().map(RcfNumber::to_string).collect::<Vec<_>>(), expected);
    assert!(found.iter().all(|root| root.is_infinite().unwrap() && root.decimal(1).is_err()));
    let large = 1 / &eps;
    assert_eq!(found, [-sqrt(&large), large.root(3).unwrap(), sqrt(&large)]);
    assert_eq!(decimal(&(&found[2] * sqrt(&(2 * &eps)))), "1.4142135623");
}

#[test]
fn paper_remainder_by_a_non_monic_polynomial() {
    let alpha = roots(&integers(&RealClosedField::new(), &[-1, 0, 3])).remove(1);
    // The paper misprints the coefficient as 2/3.
    assert_eq!(pow(&alpha, 3) + 1i64, &alpha / 3i64 + 1i64);
}

#[test]
fn paper_sign_variations() {
    use super::sturm::{Chain, Point};
    let f = crate::upoly::ZPoly::new([2, 0, 1, 1].map(Into::into).to_vec());
    let (tower, f) =
        (super::tower::Tower::default(), crate::mpoly::Poly::from_univariate(&f, super::generator::X));
    assert_eq!(
        Chain::sturm(&tower, &f).variations(&tower, &Point::from(&crate::number::Dyadic::ZERO)),
        (1, 1)
    );
}

#[test]
fn paper_introduction() {
    let field = RealClosedField::new();
    let [minus, root] = <[_; 2]>::try_from(roots(&integers(&field, &[-2, 0, 1]))).unwrap();
    assert_eq!((-minus, pow(&root, 2)), (root.clone(), field.number(2)));
    assert_eq!((1 / &root).to_string(), format!("{root}/2"));
    assert_eq!((pow(&root, 3) + 1i64).to_string(), format!("2*{root} + 1"));
    assert_eq!(decimal(&root), "1.4142135623");

    let (eps, pi) = (field.infinitesimal("eps"), field.pi());
    let found = roots(&[-&pi, &root + &pi, eps.clone(), field.number(1)]);
    assert_eq!(found.iter().map(decimal).collect::<Vec<_>>(), ["0.6337173142"]);
    let square = 2 + 2 * &pi + pow(&pi, 2);
    assert!(&square - 2 * &eps - 2 * &pi * &eps + pow(&eps, 2) < square);
    assert!(eps.root(3).unwrap() > eps);
    assert!(1 / eps > pow(&field.number(10), 32));
}

#[test]
fn paper_metitarski() {
    let field = RealClosedField::new();
    let f = [
        592704, 402192, 90972, 3266731, -931392, -193914, -5792221, 756756, 140742, 3046158, -259308, -42336,
        -520884, 31752, 4536, 216,
    ];
    let x = roots(&integers(&field, &f)).remove(0);
    let y = roots(&[pow(&x, 3) + 1i64, field.number(0), field.number(0), field.number(1)]).remove(0);
    assert_eq!([decimal(&x), decimal(&y)], ["-0.4629247725", "-0.9657737713"]);
    assert_eq!(pow(&x, 3) + pow(&y, 3), field.number(-1));
}

#[test]
fn paper_tower() {
    let field = RealClosedField::new();
    let (eps, n) = (field.infinitesimal("eps"), |value: i64| field.number(value));
    let in_eps = |coefficients: &[i64]| evaluate(&integers(&field, coefficients), &eps);
    let first = |f: &[RcfNumber]| {
        let root = roots(f).remove(0);
        assert!(evaluate(f, &root).sign().unwrap().is_eq());
        root
    };
    let r0 = first(&[in_eps(&[4, 0, -2]), 4 * &eps, in_eps(&[-4, 0, 1]), -2 * &eps, n(1)]);
    let constant = in_eps(&[16, 0, -20, 0, 8, 0, -1]) * &r0 + in_eps(&[0, -32, 0, 32, 0, -8]);
    let r1 = first(&[constant, n(0), in_eps(&[8, 0, -8, 0, 2])]);
    let r2 = first(&[n(-1), n(0), r1.clone(), n(3), n(0), n(1)]);
    let r3 = first(&[n(-3), n(0), field.pi() * &r2, r1.clone(), n(0), n(1)]);
    let r4 = first(&[n(-7), n(1), field.e(), n(0), r3.clone(), n(8)]);
    assert_eq!(r4.print(RcfNotation { compact: true, html: false }).unwrap().matches(":=").count(), 5);
    let expected = ["-1.4142135623", "-1.6817928305", "0.8383902703", "-1.6123384521", "0.9083252274"];
    assert_eq!([r0, r1, r2, r3, r4].each_ref().map(decimal), expected);
}

#[test]
fn field_and_order_axioms() {
    let (field, mut rng) = (RealClosedField::new(), Rng::seeded(1));
    let (eps, delta, pi) = (field.infinitesimal("eps"), field.infinitesimal("delta"), field.pi());
    let atoms = [
        sqrt(&field.number(2)),
        sqrt(&eps),
        sqrt(&(1 / &delta)),
        sqrt(&(&pi + &eps)),
        field.e(),
        pi,
        eps,
        delta,
    ];
    let (zero, one) = (field.number(0), field.number(1));
    for _ in 0..150 {
        let local = [pick(&mut rng, &atoms), pick(&mut rng, &atoms), pick(&mut rng, &atoms), one.clone()];
        let [a, b, c] = [(); 3].map(|()| {
            let [above, below] =
                [(); 2].map(|()| small(&mut rng) * pick(&mut rng, &local) + pick(&mut rng, &local));
            above.try_div(&below).unwrap_or(above)
        });
        assert_eq!((&a + &b, &a * &b), (&b + &a, &b * &a));
        assert_eq!(((&a + &b) + &c, (&a * &b) * &c), (&a + (&b + &c), &a * (&b * &c)));
        assert_eq!(&a * (&b + &c), &a * &b + &a * &c);
        assert_eq!((&a + &zero, &a * &one, &a + -&a), (a.clone(), a.clone(), zero.clone()));
        assert!(a == zero || &a * a.inverse().unwrap() == one);
        assert_eq!((a.cmp(&b), a.cmp(&b)), (b.cmp(&a).reverse(), (&a + &c).cmp(&(&b + &c))));
        assert_eq!((&a * &b).sign().unwrap() as i32, a.sign().unwrap() as i32 * b.sign().unwrap() as i32);
        assert!(!(a <= b && b <= c) || a <= c);
        if let Ok(range) = a.enclose(20) {
            assert!(field.number(range.start) <= a && a < field.number(range.end));
        } else {
            assert!(a.inverse().unwrap().is_infinitesimal().unwrap());
        }
    }
}

#[test]
fn products_of_linear_factors_give_their_roots_back() {
    let (field, mut rng) = (RealClosedField::new(), Rng::seeded(2));
    let (eps, delta) = (field.infinitesimal("eps"), field.infinitesimal("delta"));
    let centres =
        [field.number(0), field.number(1), field.number(-1) / 3i64, sqrt(&field.number(2)), field.pi()];
    let offsets = [field.number(1), eps.clone(), pow(&eps, 2), 1 / &eps, delta, sqrt(&eps)];
    for round in 0..120 {
        let (centre, local) =
            (pick(&mut rng, &centres), [pick(&mut rng, &offsets), pick(&mut rng, &offsets)]);
        let mut known: Vec<_> =
            (0..2 + round % 3).map(|_| &centre + small(&mut rng) * pick(&mut rng, &local)).collect();
        let found = roots(&expand(&known));
        known.sort();
        known.dedup();
        let texts = |numbers: &[RcfNumber]| numbers.iter().map(|x| x.decimal(6).ok()).collect::<Vec<_>>();
        assert_eq!(texts(&found), texts(&known));
        found.iter().for_each(check_definition);
        assert_eq!(found, known);
    }
}

#[test]
fn a_cluster_of_many_sizes() {
    let eps = RealClosedField::new().infinitesimal("eps");
    let known: Vec<_> = (1..=6).rev().map(|k| pow(&eps, k)).collect();
    assert_eq!(roots(&expand(&known)), known);
    // The middle root is also one of the second derivative.
    let known = [1i64, 2, 3].map(|k| k * &eps);
    let found = roots(&expand(&known));
    assert_eq!(found[1].definition().unwrap().unwrap().sign_conditions[0].1, Ordering::Equal);
    assert_eq!(found, known);
}

#[test]
fn real_algebraic_numbers_agree_with_their_own_arithmetic() {
    let (field, mut rng) = (RealClosedField::new(), Rng::seeded(3));
    for _ in 0..60 {
        let [a, b] = [2, 3].map(|k| Real::from(2 + rng.below(7) as i64).root(k).unwrap() + small(&mut rng));
        let (x, y) = (field.number(a.clone()), field.number(b.clone()));
        assert_eq!(x.cmp(&y), a.cmp(&b));
        let (expected, found) = ((&a * &a + 1i64).root(2).unwrap() * &b, sqrt(&(&x * &x + 1i64)) * &y);
        assert_eq!(found.to_f64(), Ok(expected.to_f64()));
        assert_eq!(found.to_real(), Ok(Some(expected.clone())));
        assert_eq!(found, field.number(expected));
        assert_eq!(
            x.try_div(&y).ok().map(|q| q.to_real().unwrap().unwrap()),
            b.inverse().ok().map(|q| q * a)
        );
    }
    let (pi, eps) = (field.pi(), field.infinitesimal("eps"));
    assert_eq!((sqrt(&(4 * &eps)) / sqrt(&eps)).to_real(), Ok(Some(2.into())));
    assert_eq!([sqrt(&pi), 1 + sqrt(&eps), pi].map(|x| x.to_real().unwrap()), [None, None, None]);
}

#[test]
fn definitions_are_square_free_and_shrink() {
    let field = RealClosedField::new();
    let (pi, n) = (field.pi(), |value: i64| field.number(value));
    let degree = |x: &RcfNumber| x.definition().unwrap().unwrap().polynomial.len() - 1;
    // (x^2 - pi) (x^2 + 1)^2
    let f = [-&pi, n(0), 1 - 2 * &pi, n(0), 2 - &pi, n(0), n(1)];
    let [low, high] = <[_; 2]>::try_from(roots(&f)).unwrap();
    assert_eq!(degree(&high), 4);
    assert_eq!(pow(&high, 2), pi);
    assert_eq!((degree(&high), pow(&high, 2).kind()), (2, Ok(RcfKind::Transcendental)));
    assert_eq!(degree(&low), 4);
    assert_eq!(1 / (pow(&low, 2) + 1i64), 1 / (&pi + 1));
    assert_eq!(degree(&low), 2);
    assert_eq!((sqrt(&n(2)) * sqrt(&n(3)) - sqrt(&n(6))).to_string(), "0");
}

#[test]
fn close_and_tiny_real_roots_come_apart() {
    let field = RealClosedField::new();
    let tiny = pow(&(field.pi() - 3i64), 150);
    let known = [tiny.clone(), field.e(), field.e() + &tiny];
    let found = roots(&expand(&known));
    assert_eq!(found[0].to_f64(), tiny.to_f64());
    assert!(found[1] < found[2] && found[1] == known[1]);
}

#[test]
fn decimals_truncate() {
    let field = RealClosedField::new();
    let (eps, one) = (field.infinitesimal("eps"), field.number(1));
    let numbers = [
        &one - &eps,
        &one + &eps,
        &eps - &one,
        -&eps,
        one / -8i64,
        sqrt(&(4 - &eps)),
        sqrt(&(2 * &eps)) / sqrt(&eps),
    ];
    let expected = ["0.99", "1.00", "-0.99", "-0.00", "-0.12", "1.99", "1.41"];
    assert_eq!(numbers.map(|x| x.decimal(2).unwrap()), expected);
    assert_eq!(field.pi().decimal(0).unwrap(), "3");
    assert!(field.pi().decimal(767).unwrap().ends_with("1134999999"), "the Feynman point");
}

#[test]
fn constants_match_plain_series() {
    let arctangent = |x: u32, bits: u32| {
        let (mut power, mut sum) = ((Integer::from(1) << bits) / x, Integer::new());
        for k in 0..bits as i32 {
            sum += power.clone() / ((2 * k + 1) * (1 - k % 2 * 2));
            power /= x * x;
        }
        sum
    };
    for bits in [1, 2, 46, 47, 48, 64, 500, 3000] {
        let pi = (16 * arctangent(5, bits + 32) - 4 * arctangent(239, bits + 32)) as Integer;
        let (mut term, mut e) = (Integer::from(1) << (bits + 32), Integer::new());
        for k in 1..bits + 32 {
            e += &term;
            term /= k;
        }
        for (found, expected) in
            [(super::constants::pi(bits.into()), pi), (super::constants::e(bits.into()), e)]
        {
            assert!(((found.into_big() << 32u32) - expected).abs() < 2u64 << 32);
        }
    }
}

#[test]
fn bad_arguments_are_errors() {
    let (field, other) = (RealClosedField::new(), RealClosedField::new());
    let root = |value: i64| sqrt(&field.number(value));
    let hidden_zero = root(2) * root(3) - root(6);
    let backwards = field.transcendental("t", |_| Ok((1.into(), 0.into())));
    let drifting = field.transcendental("u", |bits| Ok((bits.into(), (bits + 1).into())));
    let results = [
        hidden_zero.inverse().err(),
        hidden_zero.pow(-1).err(),
        field.pi().try_add(&other.pi()).err(),
        field.roots(&[other.number(1)]).err(),
        field.roots(&[]).err(),
        field.roots(&[hidden_zero]).err(),
        field.number(-1).root(2).err(),
        field.number(1).root(0).err(),
        backwards.sign().err(),
        drifting.sign().err(),
    ];
    assert!(results.iter().all(|error| matches!(error, Some(Error::InvalidArgument(_)))), "{results:?}");
    assert!(matches!(root(2).pow(i64::MIN), Err(Error::OverLimit(_))));
    assert!(matches!(field.pi().enclose(u64::MAX), Err(Error::OverLimit(_))));
    let stubborn = field.transcendental("v", |_| Err(Error::Cancelled));
    assert_eq!(stubborn.sign(), Err(Error::Cancelled));
}

#[test]
fn a_budget_ends_the_search_for_a_false_transcendental() {
    let third =
        RealClosedField::new().transcendental("t", |_| Ok((Rational::from((1, 3)), Rational::from((1, 3)))));
    assert_eq!(Budget::new().steps(40).run(|| (3 * &third - 1i64).sign()), Err(Error::TimedOut));
    assert_eq!(decimal(&third), "0.3333333333");
}

#[test]
fn a_stop_at_any_step_leaves_the_numbers_sound() {
    let field = RealClosedField::new();
    let eps = field.infinitesimal("eps");
    let known = [field.pi(), field.pi() + &eps, 1 / &eps];
    let (f, near) = (expand(&known), sqrt(&(field.e() + &eps)));
    let work = || Ok((near.decimal(30)?, field.roots(&f)? == known));
    let outcome =
        (0..).map(|k| Budget::new().steps(k * k).run(work)).find(|result| *result != Err(Error::TimedOut));
    assert_eq!(outcome, Some(Ok(("1.648721270700128146848650787814".to_owned(), true))));
}

#[test]
fn threads_share_numbers() {
    let field = RealClosedField::new();
    let x = sqrt(&(sqrt(&field.pi()) + field.infinitesimal("eps")));
    let texts = std::thread::scope(|scope| {
        [(); 3].map(|()| scope.spawn(|| x.decimal(300))).map(|t| t.join().unwrap())
    });
    assert!(texts.iter().all(|text| *text == field.pi().root(4).unwrap().decimal(300)));
}
