use rug::ops::{DivRounding, Pow, RemRounding};
use rug::{Integer, Rational};

use super::{Approx, Crt, Dyadic, Enclosure, Field, Int, Ratio, Ring, WordField, float, primes};
use crate::testing::oracle::{dyadic, integer, is_nearest, power_of_two, rational};
use crate::testing::{Gen, for_all};

/// Also checks that a number which fits a word is stored as one.
#[track_caller]
fn assert_int(actual: Int, expected: Integer) {
    assert_eq!(actual.small(), expected.to_i64());
    assert_eq!(actual.into_big(), expected);
}

#[test]
fn integers_agree_with_gmp_across_every_overflow() {
    for_all(20_000, |g| {
        let [a, b, c] = [(); 3].map(|()| g.edgy_int());
        let ([x, y, z], shift) = ([&a, &b, &c].map(integer), g.between(0..=130) as u32);
        assert_int(&a + &b, x.clone() + &y);
        assert_int(a.clone() - &b, x.clone() - &y);
        assert_int(a.clone() * &b, x.clone() * &y);
        assert_int(-&a, -x.clone());
        assert_int(a.abs(), x.clone().abs());
        assert_int(&a << shift.into(), x.clone() << shift);
        assert_int(&a >> shift.into(), x.clone() >> shift);
        assert_int(a.gcd(&b), x.clone().gcd(&y));
        assert_int(a.lcm(&b), x.clone().lcm(&y));
        assert_int(Int::gcd_of([&a, &b, &c].into_iter()), x.clone().gcd(&y).gcd(&z));
        assert_int(a.pow(shift % 5), x.clone().pow(shift % 5));
        assert_int(a.abs().root(2 + shift % 2), x.clone().abs().root(2 + shift % 2));
        let (mut sum, mut difference) = (c.clone(), c);
        sum.add_mul(&a, &b);
        difference.sub_mul(&a, &b);
        assert_int(sum, z.clone() + &x * &y);
        assert_int(difference, z - &x * &y);
        assert_eq!(
            (a.cmp(&b), a.cmp_abs(&b), a.bits()),
            (x.cmp(&y), x.cmp_abs(&y), x.significant_bits().into())
        );
        assert_eq!(a.is_multiple_of(&b), x.is_divisible(&y));
        if y != 0 {
            let (quotient, remainder) = a.div_rem(&b);
            assert_int(quotient, x.clone() / &y);
            assert_int(remainder, x.clone() % &y);
            assert_int((&a * &b).div_exact(&b), x.clone());
            assert_int(a.div_floor(&b.abs()), x.clone().div_floor(y.clone().abs()));
            assert_int(a.modulo(&b.abs()), x.rem_euc(&y));
            assert_eq!(b.trailing_zeros(), u64::from(y.find_one(0).unwrap()));
        }
    });
}

#[test]
fn rationals_and_dyadics_agree_with_gmp() {
    for_all(5_000, |g| {
        let [a, b] = [(); 2].map(|()| Ratio::new(g.edgy_int(), g.edgy_int().abs() + &Int::ONE));
        let (x, y) = (rational(&a), rational(&b));
        assert_eq!(&a + &b, (&(x.clone() + &y)).into());
        assert_eq!(&a - &b, (&(x.clone() - &y)).into());
        assert_eq!(&a * &b, (&(x.clone() * &y)).into());
        assert!(y == 0 || &a / &b == (&(x.clone() / &y)).into());
        assert_eq!(a.cmp(&b), x.cmp(&y));
        assert_int(a.floor(), x.floor_ref().into());
        assert_int(a.ceil(), x.ceil_ref().into());

        let [a, b] = [(); 2].map(|()| Dyadic::new(g.edgy_int(), g.between(-70..=5)));
        let (x, y, exponent) = (dyadic(&a), dyadic(&b), g.between(-70..=70));
        let exactly = |q: Rational| Ratio::from(&q).to_dyadic().unwrap();
        assert_eq!(&a + &b, exactly(x.clone() + &y));
        assert_eq!(&a - &b, exactly(x.clone() - &y));
        assert_eq!(&a * &b, exactly(x.clone() * &y));
        assert_eq!(a.cmp(&b), x.cmp(&y));
        assert_int(a.scaled_floor(exponent), (x.clone() * power_of_two(exponent)).floor_ref().into());
        assert_int(a.scaled_ceil(exponent), (x * power_of_two(exponent)).ceil_ref().into());
    });
}

#[test]
fn doubles_are_correctly_rounded_at_any_magnitude() {
    for_all(10_000, |g| {
        let special =
            g.pick(&[0.0, f64::MAX, f64::MIN_POSITIVE, f64::MIN_POSITIVE.next_down(), 1f64.next_down()]);
        let below = if g.one_in(4) {
            special
        } else {
            f64::from_bits(g.word() >> g.pick(&[1, 1, 11, 40])).min(f64::MAX)
        };
        let [lo, hi] = [below, below.next_up()].map(|x| Rational::from_f64(x).unwrap_or(power_of_two(1024)));
        assert_eq!(dyadic(&Dyadic::from_f64(-below)), -lo.clone());
        // The tie, and points on either side of it.
        let part = Rational::from((1, 2)) + power_of_two(-g.between(1..=90)) * g.between(-1..=1) / 3;
        let near_tie = ((hi - &lo) * part + lo) * g.pick(&[-1, 1]);
        for q in [near_tie, rational(&g.ratio(70).scaled(g.scale()))] {
            assert!(is_nearest(float::nearest(&(&q).into()), &q), "{q}");
        }
    });
}

/// Applies random operations to numbers that often cancel, and checks each ball beside its exact value.
fn walk<B: Clone>(
    g: &mut Gen,
    ball: impl Fn(&Ratio) -> B,
    operate: impl Fn(usize, &B, &B, &Rational, &Rational) -> (B, Rational),
    check: impl Fn(&B, &Rational),
) {
    let base = g.ratio(60).scaled(g.scale());
    let near = &base + &base.scaled(-g.between(40..=60));
    let mut pool =
        [base, near, g.ratio(3), g.ratio(90).scaled(g.scale())].map(|q| (ball(&q), rational(&q))).to_vec();
    for _ in 0..6 {
        let ((a, x), (b, y)) = (g.pick(&pool), g.pick(&pool));
        pool.push(operate(g.count(0..=4), &a, &b, &x, &y));
    }
    pool.iter().for_each(|(ball, exact)| check(ball, exact));
}

#[test]
fn balls_of_doubles_hold_the_exact_value() {
    let operate = |choice, &a: &Approx, &b: &Approx, x: &Rational, y: &Rational| match choice {
        0 => (a + b, x.clone() + y),
        1 => (a * b, x.clone() * y),
        2 if *y != 0 => (a / b, x.clone() / y),
        3 if (a * a).sign().is_some() => ((a * a).sqrt().pow(3), x.clone().abs().pow(3)),
        _ => (a - b, x.clone() - y),
    };
    let check = |ball: &Approx, exact: &Rational| {
        assert!(ball.sign().is_none_or(|sign| sign == exact.cmp0() as i32), "{ball:?}");
        assert!(
            ball.floor().is_none_or(|floor| exact.clone().floor() == floor && *exact != floor),
            "{ball:?}"
        );
        assert!(ball.ends().is_none_or(|(lo, hi)| dyadic(&lo) < *exact && *exact < dyadic(&hi)), "{ball:?}");
        if let Some((mid, rad)) = Rational::from_f64(ball.mid).zip(Rational::from_f64(ball.rad)) {
            assert!((mid - exact).abs() <= rad, "{ball:?}");
        }
    };
    for_all(1_500, |g| walk(g, |q| q.into(), operate, check));
}

#[test]
fn enclosures_hold_the_exact_value() {
    for_all(500, |g| {
        let precision = g.size(300) as u64;
        let operate = |choice, a: &Enclosure, b: &Enclosure, x: &Rational, y: &Rational| match choice {
            0 => (a.mul(b), x.clone() * y),
            1 => (a.pow(3), x.clone().pow(3)),
            2 => {
                let mut sum = a.clone();
                sum.add_multiple(b, &Int::from(-1000));
                (sum, x.clone() - y.clone() * 1000)
            }
            _ => (a.clone().minus(b), x.clone() - y),
        };
        let check = |ball: &Enclosure, exact: &Rational| {
            assert!(ball.sign().is_none_or(|sign| sign == exact.cmp0() as i32));
            assert!(exact.clone().abs() < power_of_two(ball.magnitude()));
            assert_eq!(ball.clone().minus(&Enclosure::of_ratio(&exact.into(), precision)).sign(), None);
        };
        walk(g, |q| Enclosure::of_ratio(q, precision), operate, check);
    });
}

#[test]
fn the_primes_are_those_that_gmp_finds() {
    let small: Vec<u64> = primes::small().take(500).collect();
    let large: Vec<u64> = primes::large().take(100).map(|field| field.prime()).collect();
    assert!(small.windows(2).all(|pair| Integer::from(pair[0]).next_prime() == pair[1]));
    assert!(large.windows(2).all(|pair| Integer::from(pair[1]).next_prime() == pair[0]));
    assert!(small[0] == 3 && Integer::from(large[0]).next_prime() > 1u64 << 62);
}

#[test]
fn word_fields_agree_with_gmp() {
    for_all(2_000, |g| {
        let field = g.pick(&[WordField::new(3), WordField::new(65_537), *primes::first_large()]);
        let assert_residue = |actual: u64, expected: Integer| {
            assert_eq!(field.residue(actual), expected.rem_euc(Integer::from(field.prime())));
        };
        let numbers: Vec<Int> = (0..2 * g.size(100)).map(|_| g.edgy_int()).collect();
        let elements: Vec<u64> = numbers.iter().map(|n| field.reduce(n)).collect();
        let ((a, b), (x, y)) = ((elements[0], elements[1]), (integer(&numbers[0]), integer(&numbers[1])));
        assert_residue(field.plus(a, b), x.clone() + &y);
        assert_residue(field.minus(a, b), x.clone() - &y);
        assert_residue(field.pow(a, 11), x.pow(11));
        assert!(b == 0 || field.times(b, field.inverse(&b)) == field.one());
        let dot = numbers.chunks(2).map(|pair| integer(&pair[0]) * integer(&pair[1])).sum();
        assert_residue(field.dot(elements.chunks(2).map(|pair| (&pair[0], &pair[1]))), dot);

        let mut crt = Crt::new(numbers.len());
        for field in primes::large().take(4) {
            crt.add(&field, &numbers.iter().map(|n| field.reduce(n)).collect::<Vec<_>>());
        }
        assert!(crt.looks_settled() && crt.values() == numbers);
    });
}

#[test]
fn rings_keep_symmetric_residues_and_divide_where_they_can() {
    for_all(5_000, |g| {
        let modulus = g.edgy_int().abs() + &Int::from(2);
        let (ring, m, a, b) = (Ring::modular(modulus.clone()), integer(&modulus), g.edgy_int(), g.edgy_int());
        let residue = integer(&ring.reduce(a.clone()));
        assert!(
            residue.is_congruent(&integer(&a), &m) && -m.clone() < residue.clone() * 2 && residue * 2 <= m
        );
        let exists = !b.is_multiple_of(&modulus) && integer(&a).is_divisible(&integer(&b).gcd(&m));
        assert_eq!(ring.divide(&a, &b).map(|q| ring.reduce(q * &b)), exists.then(|| ring.reduce(a)));
    });
}
