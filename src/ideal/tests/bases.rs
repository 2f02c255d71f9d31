use super::buchberger::{Oracle, divides};
use super::*;
use crate::ideal::elimination::Integers;
use crate::ideal::lifting::with_fixed_primes;
use crate::ideal::system::System;
use crate::ideal::{f4, multimodular};
use crate::number::{Ratio, reconstruct};
use crate::testing::{check_stops, for_all};
use crate::upoly::over_ring;

fn any_generators(g: &mut Gen, vars: usize) -> Vec<Poly> {
    let bits = g.pick(&[2, 2, 5, 70]);
    (0..g.count(1..=vars + 1)).map(|_| g.poly(vars, 2, 3, bits)).collect()
}

fn exported(zero: &Basis, system: System) -> Vec<Poly> {
    Basis::new(zero.space().clone(), system, 0).polys().to_vec()
}

#[test]
fn bases_and_normal_forms_are_buchbergers() {
    for_all(300, |g| {
        let count = g.count(1..=4);
        let (ring, vars, order) = (any_ring(g), shuffled_vars(g, count), any_order(g, count));
        let (generators, oracle) =
            (any_generators(g, count), Oracle { ring: &ring, vars: &vars, order: &order });
        let Some(expected) = oracle.basis(&generators, 60) else { return };
        let (zero, split) = (Basis::zero(&ring, &vars, order.clone()), g.count(0..=generators.len()));
        let basis = zero.extended(&generators[..split]).extended(&generators[split..]);
        assert_eq!(basis.polys(), expected);
        let by_degree = Basis::zero(&ring, &vars, MonomialOrder::DegRevLex).extended(&generators);
        assert_eq!(by_degree.reordered(zero.space()).polys(), expected);
        assert_eq!(by_degree.dimension(), basis.dimension());

        let p = g.poly(count, 3, 4, 8);
        let form = basis.normal_fraction(&p);
        assert_eq!(oracle.normalized(form.numerator.clone()), oracle.remainder(&p, &expected));
        assert!(oracle.remainder(&(&p.scaled(&form.denominator) - &form.numerator), &expected).is_zero());
    });
}

#[test]
fn a_core_generates_its_member() {
    for_all(150, |g| {
        let (ring, count) = (any_ring(g), g.count(2..=6));
        let generators: Vec<Poly> = (0..g.count(2..=12)).map(|_| g.poly(count, 1, 2, 3)).collect();
        let basis = graded(&ring, count, &generators);
        for (i, member) in basis.polys().iter().enumerate() {
            for core in [basis.origins(i), basis.core(member).unwrap()] {
                let needed: Vec<Poly> = core.iter().map(|&j| generators[j].clone()).collect();
                assert!(graded(&ring, count, &needed).normal_form(member).is_zero());
            }
        }
    });
    let basis = graded(&modulo(7), 4, &polys("c^2 - d, a*b - 1, d^3 - 2, a"));
    assert_eq!(basis.origins(0), [1, 3]);
}

#[test]
fn several_primes_agree_with_the_integers() {
    for_all(40, |g| {
        let count = g.count(1..=3);
        let zero = Basis::zero(&Ring::Integers, &shuffled_vars(g, count), MonomialOrder::DegRevLex);
        let input = zero.with(&any_generators(g, count));
        let expected = exported(&zero, f4::basis(&Integers::UNBOUNDED, &input, 0));
        assert_eq!(exported(&zero, multimodular::likely_basis(&input)), expected);
        assert_eq!(exported(&zero, multimodular::proved_basis(&input)), expected);
    });
}

#[test]
fn unlucky_primes_cost_only_time() {
    with_fixed_primes(|primes| {
        let zero = Basis::zero(&Ring::Integers, &[0, 1, 2], MonomialOrder::DegRevLex);
        for unlucky in [&primes[..1], &primes[1..2], &primes[5..12], &primes[..20]] {
            let n = unlucky.iter().fold(Int::ONE, |product, &prime| product * &prime.into()) + &Int::ONE;
            // Modulo those primes: a generator is redundant; a solution escapes to infinity; a term is missing.
            for text in
                ["a - b, a - N*b, c^2 - 2", "a*b - a - 1, a*b - N*a, c", "a + N*b + c, a + b + 2*c, c^2 - b"]
            {
                let input = zero.with(&polys(&text.replace('N', &n.to_string())));
                let expected = exported(&zero, f4::basis(&Integers::UNBOUNDED, &input, 0));
                assert_eq!(exported(&zero, multimodular::proved_basis(&input)), expected);
            }
        }
        // The first prime does mislead the method without a proof.
        let input = zero.with(&polys(&format!("a*b - a - 1, a*b - {}*a", primes[0] + 1)));
        assert!(!multimodular::proved_basis(&input).is_one());
        let input = zero.with(&polys(&format!("a - b, a - {}*b", primes[0] + 1)));
        assert_eq!(multimodular::likely_basis(&input).polys.len(), 1);
    });
}

#[test]
fn dimensions_and_degrees_are_those_of_a_count() {
    for_all(200, |g| {
        let count = g.count(1..=4);
        let monomials: Vec<Poly> = (0..g.count(1..=7)).map(|_| g.poly(count, 3, 1, 3)).collect();
        let (basis, vars) =
            (graded(&Ring::Integers, count, &monomials), (0..count as Var).collect::<Vec<_>>());
        let oracle = Oracle { ring: &Ring::Integers, vars: &vars, order: &MonomialOrder::Lex };
        let leads: Vec<_> = monomials.iter().map(|m| oracle.lead(m).0).collect();
        // An exponent of 3 stands for all that are higher, and so for a direction of the staircase.
        let corners =
            (0..1 << (2 * count)).map(|n| (0..count).map(|i| n >> (2 * i) & 3).collect::<Vec<u32>>());
        let free = corners.filter(|m| !leads.iter().any(|lead| divides(lead, m)));
        let directions: Vec<usize> = free.map(|m| m.iter().filter(|&&e| e == 3).count()).collect();
        assert_eq!(basis.dimension(), directions.iter().copied().max());
        assert_eq!(
            basis.degree(),
            directions.iter().filter(|&&d| Some(d) == basis.dimension()).count().into()
        );
    });
}

#[test]
fn minimal_polynomials_are_those_of_elimination() {
    for_all(80, |g| {
        let (ring, count) = (any_ring(g), g.count(1..=3));
        let (mut generators, element) = (finite_system(g, count, 3), g.poly(count, 1, 2, 3));
        let minimal = graded(&ring, count, &generators).minimal_polynomial(&element);
        generators.push(&Poly::monomial(Int::ONE, count as Var, 1) - &element);
        let space = Space::new(
            &ring,
            &(0..=count as Var).collect::<Vec<_>>(),
            MonomialOrder::Blocks(vec![count]),
            Proof::Required,
        );
        let input = Basis::empty(space.clone()).extended(&generators);
        assert_eq!(Some(minimal.clone()), input.polys()[0].to_univariate());
        assert!(ring.is_integers() || over_ring::monic(&minimal, &ring) == minimal);
    });
}

#[test]
fn lanes_widen_for_high_exponents_and_many_variables() {
    let basis = graded(&modulo(7), 2, &polys("a^100000 - b, a^99999*b^200 - 1"));
    assert!(basis.normal_form(&poly("b^201 - a")).is_zero());
    assert_eq!(basis.degree(), (201 * 100_000 - 1).into());

    let x = |i: u32| Poly::monomial(Int::ONE, i, 1);
    let mut chain: Vec<Poly> = (0..299).map(|i| &x(i) - &x(i + 1)).collect();
    chain.extend([&(&x(100).pow(9, &Ring::Integers) * &x(130)) - &Poly::one(), x(105)]);
    let basis = graded(&modulo(13), 300, &chain);
    assert!(basis.is_one() && basis.origins(0).ends_with(&[299, 300]));
}

#[test]
fn effort_is_limited_and_counted() {
    let (zero, generators) =
        (graded(&modulo(211), 3, &[]), polys("a^2 + b*c - 1, b^2*a - c, c^2*b + a*b - 2"));
    let mut effort = 1 << 30;
    assert_eq!(
        zero.extended_within(&generators, &mut effort).unwrap().polys(),
        zero.extended(&generators).polys()
    );
    assert!(zero.extended_within(&generators, &mut (((1 << 30) - effort) / 2)).is_none());
}

#[test]
fn stops_lose_nothing() {
    for ring in [Ring::Integers, modulo(211)] {
        let zero = || Basis::zero(&ring, &[0, 1], MonomialOrder::Lex);
        check_stops(zero, |zero| zero.extended(&polys("a^2 + b^2 - 4, a*b^2 - 1")).polys().to_vec());
    }
}

#[test]
fn fractions_of_any_balance_are_reconstructed() {
    let primes = crate::number::primes::half_words_below(1 << 31).take(17);
    let modulus = primes.fold(Int::ONE, |product, field| product * &field.prime().into());
    for_all(100, |g| {
        let bits = g.count(1..=440) as u64;
        let fraction = Ratio::new(g.int(bits), g.int(441 - bits).abs() + &Int::ONE);
        let Some(inverse) = fraction.denominator().inverse_modulo(&modulus) else { return };
        let residue = (inverse * fraction.numerator()).symmetric_modulo(&modulus);
        assert_eq!(reconstruct(residue, &modulus), Some(fraction.into_parts()));
    });
}
