//! The modular method against the remainder sequence.

use super::*;
use crate::number::{Int, Rng, primes};

fn random(rng: &mut Rng, degrees: &[u32], terms: usize, bits: u64) -> Poly {
    let term = |_| {
        let c = if rng.below(2) == 0 { rng.bits(bits) } else { -rng.bits(bits) };
        let powers = degrees.iter().zip(0..).map(|(&d, var)| (var, rng.below(u64::from(d) + 1) as u32));
        Poly::from_terms([(c, &powers.collect::<Vec<_>>()[..])].into_iter())
    };
    Poly::sum((0..terms).map(term).collect())
}

fn check(p: &Poly, q: &Poly, var: Var) {
    let (p, q) = if p.degree_in(var) < q.degree_in(var) { (q, p) } else { (p, q) };
    if q.degree_in(var) == 0 {
        return;
    }
    let joint = JointTable::new(p, q);
    let main = joint.vars.partition_point(|&v| v < var);
    for wanted in [Wanted::Resultant, Wanted::PrincipalCoefficients] {
        let expected = over_polynomials([p, q], &joint, main, wanted, UNLIMITED).unwrap();
        assert_eq!(collins::Plan::new([p, q], &joint, main, wanted).unwrap().run(), expected, "{p:?} {q:?}");
        for allowance in [1, 1000, 10_000, 100_000] {
            assert!(
                over_polynomials([p, q], &joint, main, wanted, allowance)
                    .is_none_or(|found| found == expected)
            );
        }
    }
}

#[test]
fn modular_coefficients_match_on_regular_and_defective_chains() {
    let rng = &mut Rng::seeded(1);
    for round in 0..240 {
        let degrees: &[u32] = [&[14][..], &[8, 3], &[2, 5, 2]][round % 3];
        let (terms, bits) = (2 + round % 7, [2, 30, 200, 5][round % 4]);
        let (p, q) = (random(rng, degrees, terms, bits), random(rng, degrees, terms, bits));
        let common = if round % 5 == 0 { random(rng, &[1, 1], 3, 2) } else { Poly::one() };
        check(&(&p * &common), &(&q * &common), u32::from(round % 3 == 2));
    }
}

#[test]
fn modular_coefficients_survive_unlucky_primes() {
    let rng = &mut Rng::seeded(2);
    let first = primes::for_lanes().next().unwrap().map(|field| Int::from(field.prime()));
    let all = first.iter().fold(Int::ONE, |product, prime| product * prime);
    for unlucky in [&first[0], &first[7], &all] {
        let (p, q) = (random(rng, &[4, 2], 9, 8), random(rng, &[3, 2], 9, 8));
        let (multiple, x_to_the_5) = (Poly::monomial(unlucky.clone(), 0, 5), Poly::monomial(Int::ONE, 0, 5));
        // The leading coefficient vanishes in an operand, and then in the first remainder.
        check(&(&p + &multiple), &q, 0);
        check(&(&p + &x_to_the_5), &(&q + &Poly::monomial(unlucky.clone(), 0, 4)), 0);
        let monic = &q + &x_to_the_5;
        check(&monic, &(&(&monic + &Poly::monomial(unlucky.clone(), 0, 4)) + &Poly::one()), 0);
    }
}
