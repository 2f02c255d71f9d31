//! Root isolation is tested through its entry point in `real`.

use super::{ZPoly, over_ring};
use crate::number::field_tests::any_prime;
use crate::number::{Dyadic, Int, Ratio, Ring, primes};
use crate::testing::oracle::{self, dyadic, power_of_two, product, rational};
use crate::testing::{Gen, check_stops, for_all, univariate};

fn any(g: &mut Gen, max_degree: usize) -> ZPoly {
    let (degree, bits) = (g.size(max_degree + 1) - 1, g.width());
    g.zpoly(degree, bits)
}

fn expand(constant: &Int, powers: &[(ZPoly, usize)]) -> ZPoly {
    let factors = powers.iter().flat_map(|(f, multiplicity)| std::iter::repeat_n(f, *multiplicity));
    factors.fold(ZPoly::constant(constant.clone()), |all, f| product(&all, f))
}

/// The minimal polynomial of the sum of the square roots of the first primes, which splits into factors of degree
/// at most 2 modulo every prime.
pub(crate) fn swinnerton_dyer(roots: usize) -> ZPoly {
    [2, 3, 5, 7, 11, 13][..roots].iter().fold(univariate("x"), |f, &prime| {
        // f(x + sqrt(prime)) = even + odd sqrt(prime), by Horner's rule.
        let (x, prime) = (univariate("x"), Int::from(prime));
        let (even, odd) =
            f.coefficients().iter().rev().fold(Default::default(), |(even, odd): (ZPoly, ZPoly), c| {
                (
                    &(&product(&even, &x) + &odd.scaled(&prime)) + &ZPoly::constant(c.clone()),
                    &product(&odd, &x) + &even,
                )
            });
        &product(&even, &even) - &product(&odd, &odd).scaled(&prime)
    })
}

#[test]
fn products_and_quotients_agree_with_the_schoolbook() {
    for_all(400, |g| {
        let (f, h, rest) = (any(g, 300), any(g, 300), any(g, 5));
        let fh = product(&f, &h);
        assert_eq!(&f * &h, fh);
        assert_eq!(fh.checked_div(&h), Some(f));
        assert!(rest.degree() >= h.degree() || (&fh + &rest).checked_div(&h).is_none());
    });
}

#[test]
fn extreme_coefficients_fill_the_digits_of_a_packed_product() {
    for_all(150, |g| {
        let (len, bits) =
            if g.one_in(20) { (70, 9_000) } else { (g.pick(&[15, 16, 31, 32, 63]), g.between(1..=130)) };
        let largest = (&Int::ONE << bits as u64) - &Int::ONE;
        let [f, h] = [(); 2].map(|()| ZPoly::new(vec![&largest * &g.pick(&[-1, 1]).into(); len]));
        assert_eq!(&f * &h, product(&f, &h));
        assert_eq!(&f * &h.reflected(), product(&f, &h.reflected()));
    });
}

#[test]
fn pseudo_division_keeps_its_identity() {
    for_all(300, |g| {
        let (f, h) = (any(g, 30), any(g, 12));
        let (quotient, remainder) = f.pseudo_div_rem(&h);
        let scale = h.leading().pow((f.degree() + 1).saturating_sub(h.degree()) as u32);
        assert_eq!(&product(&quotient, &h) + &remainder, f.scaled(&scale));
        assert!(remainder.is_zero() || remainder.degree() < h.degree());
    });
}

#[test]
fn taylor_shifts_move_the_argument() {
    for_all(60, |g| {
        let (f, c, x) = (any(g, 1100), g.pick(&[1, 1, -1, 3, -1000]), rational(&g.ratio(8)));
        assert_eq!(oracle::value(&f.clone().taylor_shifted(&c.into()), &x), oracle::value(&f, &(x + c)));
    });
}

#[test]
fn signs_and_values_are_right_at_and_beside_a_root() {
    for_all(1_500, |g| {
        let bits = g.width();
        let root = Dyadic::new(g.int(bits), g.scale() - g.between(0..=bits as i64));
        let f = expand(&Int::ONE, &[(ZPoly::with_root(&root.to_ratio()), g.count(0..=3)), (any(g, 12), 1)]);
        let x = &root + &Dyadic::new(g.between(-1..=1).into(), root.magnitude() - g.size(300) as i64);
        let (exact, accuracy) = (oracle::value(&f, &dyadic(&x)), g.size(100) as i64);
        assert_eq!([f.sign_at(&x.to_ratio()), f.sign_at_dyadic(&x)], [exact.cmp0() as i32; 2]);
        assert_eq!(f.value_at(&x.to_ratio()), Ratio::from(&exact));
        let error = dyadic(&f.value_near(&x, accuracy as u64)) - &exact;
        assert!(error.abs() <= exact.abs() * power_of_two(-accuracy));
    });
}

#[test]
fn a_planted_gcd_is_found() {
    for_all(300, |g| {
        let (common, degree, bits) = (any(g, 80).into_primitive(), g.size(60), g.width());
        let (f, h) = (g.irreducible(degree, bits), g.irreducible(degree + 1, bits));
        let [f, h] = [f.scaled(&6.into()), h.scaled(&(-10).into())].map(|part| product(&part, &common));
        assert_eq!(f.gcd(&h), common.scaled(&2.into()));
    });
}

#[test]
fn a_gcd_in_a_power_of_x_is_found_there() {
    assert_eq!(univariate("x^60000 - 1").gcd(&univariate("x^35000 - 1")), univariate("x^5000 - 1"));
}

#[test]
fn a_chance_common_factor_of_two_values_does_not_change_a_gcd() {
    // Coefficients of 3 bits are evaluated at 2^15. Then 2^15 + 1 = f(-1) divides both values, and reads as x + 1.
    let f = ZPoly::new((0..16_384).map(|i| Int::from(if i == 0 { 3 } else { 2 - 4 * (i % 2) })).collect());
    assert!(f.gcd(&univariate("(x + 1) (x^60 + 4)")).is_one());
}

#[test]
fn unlucky_primes_do_not_change_a_gcd() {
    for choice in 1..16 {
        let chosen = primes::large().take(4).enumerate().filter(|(i, _)| choice >> i & 1 == 1);
        let m = chosen.fold(Int::ONE, |m, (_, field)| m * &field.prime().into());
        // Modulo those primes the cofactors meet, a degree drops, or the gcd looks small.
        for [common, f, h] in [
            ["x + 3^150", "x + 1", "x + 1 + M"],
            ["M*x + 1", "x + 2", "x + 3"],
            ["x + 1 + M", "x", "x + 1"],
            ["1", "x", "x + M"],
        ] {
            let [common, f, h] = [common, f, h].map(|text| univariate(&text.replace('M', &m.to_string())));
            assert_eq!(product(&common, &f).gcd(&product(&common, &h)), common);
        }
    }
}

#[test]
fn planted_factors_are_found() {
    for_all(120, |g| {
        let (count, bits, constant) = (g.size(16), g.width().min(64), g.int(70));
        let mut planted: Vec<_> = (0..count)
            .map(|_| {
                let degree = g.size(40 / count);
                (g.irreducible(degree, bits), g.pick(&[1, 1, 1, 2, 3]))
            })
            .collect();
        planted.sort();
        planted.dedup_by(|a, b| a.0 == b.0);
        planted.sort_by_key(|factor| factor.1);
        let f = expand(&constant, &planted);
        let found = over_ring::factor(&f, &Ring::Integers);
        assert_eq!((&found.constant, &found.powers), (&constant, &planted));
        let parts = over_ring::square_free_factors(&f, &Ring::Integers);
        assert_eq!(expand(&parts.constant, &parts.powers), f);
        assert_eq!(parts.powers.len(), planted.chunk_by(|a, b| a.1 == b.1).count());
    });
}

#[test]
fn swinnerton_dyer_polynomials_are_recombined() {
    let largest = swinnerton_dyer(6);
    assert_eq!(largest.irreducible_factors(), [largest]);
    for_all(10, |g| {
        let moved = |shift: i32| {
            let f = swinnerton_dyer(g.count(2..=4)).taylor_shifted(&shift.into());
            (f.dilated(&g.between(1..=3).into(), &Int::ONE).into_primitive(), 1)
        };
        let mut planted: Vec<_> = (0..3).map(moved).collect();
        planted.sort();
        assert_eq!(over_ring::factor(&expand(&Int::ONE, &planted), &Ring::Integers).powers, planted);
    });
}

#[test]
fn cyclotomic_factors_are_as_many_as_the_divisors() {
    for n in [2, 12, 30, 64, 105, 120] {
        let f = univariate(&format!("x^{n} - 1"));
        let found = over_ring::factor(&f, &Ring::Integers);
        assert_eq!(found.powers.len(), (1..=n).filter(|d| n % d == 0).count());
        assert_eq!(expand(&found.constant, &found.powers), f);
    }
}

#[test]
fn small_fields_agree_with_exhaustive_search() {
    for_all(200, |g| {
        let prime: u32 = g.pick(&[2, 3, 5, 7]);
        let ring = Ring::modular(prime.into());
        let f = expand(&Int::ONE, &[(any(g, 5), 1), (any(g, 3), g.count(1..=7))]).reduced(&ring);
        if f.is_zero() {
            return;
        }
        let found = over_ring::factor(&f, &ring);
        assert_eq!(expand(&found.constant, &found.powers).reduced(&ring), f);
        let monic = |degree: u32, code: u32| {
            let lower = (0..degree).map(|i| Int::from(code / prime.pow(i) % prime));
            ZPoly::new(lower.chain([Int::ONE]).collect()).reduced(&ring)
        };
        for (i, (factor, _)) in found.powers.iter().enumerate() {
            let mut candidates = (1..=factor.degree() as u32 / 2)
                .flat_map(|d| (0..prime.pow(d)).map(move |code| monic(d, code)));
            assert!(!candidates.any(|divisor| over_ring::divides(&divisor, factor, &ring)));
            assert!(found.powers[..i].iter().all(|other| other.0 != *factor));
        }
        let elements = (0..prime).map(|x| ring.reduce(x.into()));
        let mut roots: Vec<Int> = elements.filter(|x| over_ring::value_at(&f, x, &ring).is_zero()).collect();
        roots.sort();
        assert_eq!(over_ring::roots(&f, &ring), roots);
    });
}

#[test]
fn large_fields_give_planted_roots_and_bezout_identities() {
    for_all(30, |g| {
        // Each is 3 modulo 4, so x^2 + 1 has no root.
        let ring = Ring::modular((&Int::ONE << g.pick(&[31, 61, 89, 127])) - &Int::ONE);
        let mut roots: Vec<Int> = (0..g.size(8)).map(|_| ring.reduce(g.edgy_int())).collect();
        let linear = roots.iter().map(|root| ZPoly::with_root(&root.clone().into()));
        let f = linear.fold(univariate("x^2 + 1"), |all, factor| product(&all, &factor)).reduced(&ring);
        roots.sort();
        roots.dedup();
        assert_eq!(over_ring::roots(&f, &ring), roots);
        let h = product(&any(g, 8), &univariate("x^2 + 1")).reduced(&ring);
        let [gcd, u, v] = over_ring::extended_gcd(&f, &h, &ring);
        assert_eq!((&product(&u, &f) + &product(&v, &h)).reduced(&ring), gcd);
        assert!(over_ring::divides(&gcd, &f, &ring) && over_ring::divides(&gcd, &h, &ring));
    });
}

#[test]
fn euclid_outside_a_field_refuses_an_inexact_division() {
    let (f, g, ring) = (univariate("x^2 + 1"), univariate("2x"), Ring::modular(12.into()));
    assert!(crate::budget::catch(|| over_ring::extended_gcd_in_any_ring(&f, &g, &ring)).is_err());
}

#[test]
fn factoring_stops_cleanly() {
    let f = product(&swinnerton_dyer(3), &univariate("(3x - 1)^2 (x^3 - 2)"));
    check_stops(|| f.clone(), |f| over_ring::factor(f, &Ring::Integers).powers);
}

#[test]
fn a_gcd_is_found_however_few_primes_there_are() {
    for_all(60, |g| {
        let (common, degree) = (any(g, 6).into_primitive(), g.size(6));
        let [f, h] = [degree, degree + 1].map(|degree| product(&g.irreducible(degree, 70), &common));
        assert_eq!(primes::with_supply(g.count(0..=2), || f.primitive_gcd(&h)), common);
    });
}

#[test]
fn a_small_gcd_is_found_under_long_leading_coefficients() {
    for_all(60, |g| {
        let (common, lead) = (any(g, 6).into_primitive(), g.int(2_000));
        let [f, h] = [1, -1].map(|c| product(&ZPoly::new(vec![c.into(), lead.clone()]), &common));
        assert_eq!(f.gcd(&h), common);
    });
}

#[test]
fn values_at_integers_agree_with_the_oracle() {
    for_all(100, |g| {
        let (f, x, ring) = (any(g, 300), g.edgy_int(), Ring::modular(any_prime(g)));
        let value = over_ring::value_at(&f, &x, &Ring::Integers);
        assert_eq!(rational(&value.clone().into()), oracle::value(&f, &rational(&x.clone().into())));
        assert_eq!(over_ring::value_at(&f.reduced(&ring), &x, &ring), ring.reduce(value));
    });
}

#[test]
fn powers_agree_with_repeated_products() {
    for_all(150, |g| {
        let (f, exponent) = (any(g, 6), g.size(20) - 1);
        let expected = expand(&Int::ONE, &[(f.clone(), exponent)]);
        assert_eq!(f.pow(exponent as u64), expected);
        let ring = Ring::modular(if g.one_in(4) { 12.into() } else { any_prime(g) });
        assert_eq!(over_ring::pow(&f.reduced(&ring), exponent as u64, &ring), expected.reduced(&ring));
    });
}

#[test]
fn division_keeps_its_identity_in_every_ring() {
    for_all(100, |g| {
        let ring = Ring::modular(if g.one_in(3) { g.pick(&[12, 1 << 20]).into() } else { any_prime(g) });
        let (f, h, rest) = (any(g, 150).reduced(&ring), any(g, 150), any(g, 150));
        let h = (&h + &ZPoly::monomial(Int::ONE, h.degree().max(rest.degree()) as u64 + 1)).reduced(&ring);
        assert_eq!(over_ring::mul(&f, &h, &ring), product(&f, &h).reduced(&ring));
        let dividend = (&product(&f, &h) + &rest).reduced(&ring);
        assert_eq!(over_ring::div_rem(&dividend, &h, &ring), (f, rest.reduced(&ring)));
    });
}

#[test]
fn long_quotients_are_right_where_one_prime_misleads() {
    let prime = ZPoly::constant(crate::number::primes::first_large().prime().into());
    for_all(60, |g| {
        let [quotient_bits, divisor_bits] = [(); 2].map(|()| g.pick(&[1, 27, 28, 40, 58, 61, 62, 100]));
        let quotient = g.zpoly(50, quotient_bits);
        let divisor = &g.zpoly(39, divisor_bits) + &ZPoly::monomial(Int::ONE, 40);
        let (x, product) = (ZPoly::monomial(Int::ONE, 1), &quotient * &divisor);
        assert_eq!(product.checked_div(&divisor), Some(quotient.clone()));
        assert_eq!((&product + &(&prime * &x)).checked_div(&divisor), None);
        let congruent = &quotient + &(&prime * &x);
        assert_eq!((&congruent * &divisor).checked_div(&divisor), Some(congruent));
    });
}

#[test]
fn a_long_gcd_is_found_through_its_short_cofactor() {
    for_all(40, |g| {
        let (base, exponent) = (g.irreducible(2, 40), g.pick(&[7, 30]));
        let (common, own) = (base.pow(exponent), g.irreducible(3, 9).scaled(&g.int(3)));
        // The second cofactor is 1 modulo the first, or for the first prime just its multiple.
        let offset = if g.one_in(2) { Int::ONE } else { primes::first_large().prime().into() };
        let other = &(&own * &g.zpoly(2, 9)) + &ZPoly::constant(offset);
        let [f, h] = [&own, &other].map(|part| part * &common);
        // The gcd itself would take more primes than there are.
        let found = primes::with_supply(4, || super::modular_gcd::common_factor(&h, &f));
        assert_eq!(found, Some(Some([common, other, own])));
    });
}

#[test]
fn long_and_tall_quotients_are_found_from_several_primes() {
    for_all(6, |g| {
        let (degree, bits) = (super::modular_quotient::SEVERAL_PRIMES_MIN_LEN, g.pick(&[70, 200]));
        let [quotient, divisor] = [(); 2].map(|()| g.zpoly(degree, bits));
        let whole = &quotient * &divisor;
        assert_eq!(super::modular_quotient::checked_div(&whole, &divisor), Some(Some(quotient.clone())));
        assert_eq!(primes::with_supply(1, || whole.checked_div(&divisor)), Some(quotient));
        // The first prime sees no remainder.
        let near_miss = &whole + &ZPoly::monomial(primes::first_large().prime().into(), 1);
        assert_eq!(near_miss.checked_div(&divisor), None);
    });
}
