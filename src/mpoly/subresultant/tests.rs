//! The methods against each other.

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
        assert_eq!(compute(p, q, var, wanted), expected);
        let chain = compute(p, q, var, Wanted::Chain);
        assert!(
            (0..)
                .zip(&chain[..chain.len() - 1])
                .zip(&expected)
                .all(|((j, s), c)| s.coefficient(var, j) == *c)
        );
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

#[test]
fn short_operands_match_up_to_and_past_the_edge_of_a_word() {
    let rng = &mut Rng::seeded(3);
    for round in 0..1500 {
        let degrees = [1 + round % 4, 2, 1];
        let [p, q] = [degrees, [1 + round / 4 % 3, 1, 2]].map(|degrees| {
            let (terms, bits) =
                (1 + rng.below(6) as usize, [1, 3, 10, 15, 21, 31, 32][rng.below(7) as usize]);
            random(rng, &degrees, terms, bits)
        });
        check(&p, &q, 0);
    }
}

#[test]
fn strides_of_other_variables_are_restored() {
    let rng = &mut Rng::seeded(4);
    for strides in [[2, 2], [2, 3], [6, 3], [3, 1]] {
        let [p, q] = strides.map(|s| random(rng, &[5, 2], 10, 40).inflated(&[(1, s)]));
        check(&p, &q, 0);
        check(&p, &random(rng, &[4], 6, 40), 0);
    }
}

#[test]
fn long_axes_take_the_transform() {
    let rng = &mut Rng::seeded(5);
    for (degrees, terms, bits) in
        [(&[4, 25][..], 30, 70), (&[3, 60], 12, 3), (&[3, 2, 45], 14, 20), (&[2, 70, 1], 9, 200)]
    {
        check(&random(rng, degrees, terms, bits), &random(rng, degrees, terms, bits), 0);
    }
}
