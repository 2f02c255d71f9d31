use super::logarithmic_derivative::bounds;
use super::{Hensel, local};
use crate::budget::{Error, catch};
use crate::number::{Int, primes};
use crate::testing::oracle::product;
use crate::testing::{check_stops, for_all, univariate};
use crate::upoly::ZPoly;
use crate::upoly::tests::swinnerton_dyer;

fn check_planted(mut planted: Vec<ZPoly>) {
    planted.sort();
    planted.dedup();
    let mut found = planted.iter().fold(ZPoly::constant(Int::ONE), |all, f| &all * f).irreducible_factors();
    found.sort();
    assert_eq!(found, planted);
}

#[test]
fn lifting_can_be_resumed() {
    for_all(30, |g| {
        let (degree, bits) = (g.size(30), g.width());
        let f = product(&g.irreducible(degree, bits), &g.irreducible(degree + 1, bits));
        let local = local::local_factors(&f).unwrap();
        let mut lifted = Hensel::new(&f, local.field, &local.factors);
        for bits in [g.size(50), g.size(200), g.size(1200)] {
            lifted.lift_to(bits as u64);
            let reduced = |f: &ZPoly| f.map(|c| c.modulo(lifted.modulus()));
            let all = lifted
                .factors()
                .iter()
                .fold(ZPoly::constant(f.leading().clone()), |all, g| reduced(&(&all * g)));
            assert!(lifted.modulus().bits() > bits as u64 && all == reduced(&f));
        }
    });
}

#[test]
fn logarithmic_derivatives_keep_their_bounds() {
    for_all(200, |g| {
        let [f, h] = [(); 2].map(|()| {
            let (degree, bits) = (g.size(20), g.width());
            g.irreducible(degree, bits).dilated_by_power_of_two(g.between(-20..=20))
        });
        let (exact, bounds) = (product(&f.derivative(), &h), bounds(product(&f, &h).coefficients()));
        assert_eq!(bounds.len(), exact.degree() + 1);
        assert!(exact.coefficients().iter().zip(bounds).all(|(c, bits)| c.bits() <= bits));
    });
}

#[test]
fn factors_of_very_different_sizes_are_found() {
    for_all(12, |g| {
        let factor = |_| {
            let (degree, bits) = (g.size(20), g.pick(&[1, 2, 30, 200]));
            g.irreducible(degree, bits).taylor_shifted(&g.between(-2..=2).into())
        };
        check_planted((0..7).map(factor).collect());
    });
}

#[test]
fn a_pair_of_modular_factors_is_split_although_its_halves_were_too_wide_to_be_seen() {
    // The roots are near 3^200 and 3^-200, beside a factor with enough modular ones to call for the lattice.
    let wide = ["x - 3^200", "3^200 x + 1", "x^2 + 3^200 x + 2", "x^2 - 3^200 x + 2"].map(univariate);
    check_planted([&wide[..], &[swinnerton_dyer(5)]].concat());
}

#[test]
fn special_shapes_split_as_they_must() {
    for (text, degrees) in [
        ("x^1155 + 1", &[1, 2, 4, 6, 8, 10, 12, 20, 24, 40, 48, 60, 80, 120, 240, 480][..]),
        ("(x^21 - 1) (x^20 + 3x^10 + 1) (x^7 + x + 3)", &[1, 2, 6, 7, 12, 20]),
        ("x^16000 - 12", &[16_000]),
        ("x^40 + 4", &[20, 20]),
        ("x^36 - 64", &[6, 6, 12, 12]),
        ("27 x^18 + 8", &[6, 12]),
        ("4 x^20 + 4 x^10 - 3", &[10, 10]),
    ] {
        let (f, mut factors) = (univariate(text), univariate(text).irreducible_factors());
        factors.sort();
        assert_eq!(factors.iter().map(ZPoly::degree).collect::<Vec<_>>(), degrees, "{text}");
        assert_eq!(factors.iter().fold(ZPoly::constant(Int::ONE), |all, f| &all * f), f);
    }
}

#[test]
fn factoring_goes_on_when_the_small_primes_are_all_bad() {
    let planted = ["x^2 + 105", "x^3 + 2"].map(univariate).to_vec();
    primes::with_supply(3, || check_planted(planted.clone()));
    let refusal = primes::with_supply(0, || catch(|| check_planted(planted)));
    assert!(matches!(refusal, Err(Error::OverLimit(_))));
}

#[test]
fn recombination_by_lattices_stops_cleanly() {
    let f = swinnerton_dyer(3);
    let f = (1..3).fold(f.clone(), |all, shift| &all * &f.clone().taylor_shifted(&shift.into()));
    check_stops(|| f.clone(), ZPoly::irreducible_factors);
}
