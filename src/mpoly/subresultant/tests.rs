//! The methods against each other.

use super::*;
use crate::number::field_tests::any_prime;
use crate::number::{Field, Int, Rng, WordField, primes};
use crate::testing::{check_stops, for_all, poly};
use crate::upoly::modular;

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
    let (joint, ring) = (JointTable::new(p, q), &Ring::Integers);
    let main = joint.vars.partition_point(|&v| v < var);
    for wanted in [Wanted::Resultant, Wanted::PrincipalCoefficients] {
        let problem =
            Problem { operands: [p, q], joint: &joint, main, task: Task::Subresultants(wanted), ring };
        let expected = in_full(&problem);
        let plan = collins::Plan::new([p, q], &joint, main, wanted, ring).unwrap();
        assert_eq!(plan.run().unwrap(), expected, "{p:?} {q:?}");
        assert_eq!(compute(p, q, var, wanted, ring), expected);
        let chain = compute(p, q, var, Wanted::Chain, ring);
        assert!(
            (0..)
                .zip(&chain[..chain.len() - 1])
                .zip(&expected)
                .all(|((j, s), c)| s.coefficient(var, j) == *c)
        );
        for allowance in [1, 1000, 10_000, 100_000] {
            assert!(problem.in_polynomials(allowance, None).is_none_or(|found| found == expected));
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

fn check_structure(p: &Poly, q: &Poly, ring: &Ring, method: Method) -> bool {
    let (p, q) = if p.degree_in(0) < q.degree_in(0) { (q, p) } else { (p, q) };
    let joint = &JointTable::new(p, q);
    let applies = |wanted| {
        let Some(found) = method([p, q], 0, wanted, ring) else { return false };
        let task = Task::Subresultants(wanted);
        assert_eq!(found, in_full(&Problem { operands: [p, q], joint, main: 0, task, ring }));
        true
    };
    q.degree_in(0) > 0 && [Wanted::Resultant, Wanted::PrincipalCoefficients].into_iter().all(applies)
}

type Method = fn([&Poly; 2], Var, Wanted, &Ring) -> Option<Vec<Poly>>;

#[test]
fn strides_of_the_main_variable_and_common_factors_are_taken_out() {
    let applied = std::cell::Cell::new([0; 2]);
    for_all(120, |g| {
        let ring = &if g.one_in(3) { Ring::modular(any_prime(g)) } else { Ring::Integers };
        let strides = [(0, g.pick(&[2, 3, 4])), (1, g.pick(&[1, 2]))];
        let [p, q] = [(); 2].map(|()| g.poly(2, 3, 5, 5).reduced(ring).inflated(&strides));
        let is_deflated = check_structure(&p, &q, ring, structure::by_deflation);
        let [common, a, mut b] = [(); 3].map(|()| g.poly(2, 3, 12, 5).reduced(ring));
        if g.one_in(4) {
            b = b.leading_coefficient(0);
        }
        let common = if g.one_in(4) { common.coefficient(0, 0) } else { common };
        let [p, q] = [a, b].map(|part| part.times(&common, ring));
        let is_divided = check_structure(&p, &q, ring, structure::by_common_factor);
        applied.update(|[deflated, divided]| {
            [deflated + u32::from(is_deflated), divided + u32::from(is_divided)]
        });
    });
    assert!(applied.get().iter().all(|&count| count > 10));
}

/// The resultant is `(u - 1)^40`, which has 1,601 terms. Its degrees would allow many billions.
#[test]
fn a_strided_resultant_is_not_refused_for_the_estimate_of_a_power() {
    let u =
        Poly::sum((0..=40).map(|k| poly("b c d e f g").pow(k, &Ring::Integers).scaled(&2.into())).collect());
    let [p, q] = [&poly("a^40") - &Poly::one(), &poly("a^40") - &u];
    let expected = (0..40).fold(Poly::one(), |power, _| &power * &(&u - &Poly::one()));
    assert_eq!(p.resultant(&q, 0), expected);
}

#[test]
fn the_half_gcd_gives_the_coefficients_of_the_plain_remainder_sequence() {
    for_all(8, |g| {
        let (prime, degree) = g.pick(&[(2, 2600), (3, 2300), (13, 2600), (i64::from(i32::MAX), 2300)]);
        let (field, rng) = (WordField::new(prime as u64), &mut Rng::seeded(g.word()));
        let mut draw =
            |degree| (0..degree).map(|_| field.random(rng)).chain([field.one()]).collect::<Vec<_>>();
        let (common, gap) = (draw(g.pick(&[0, 0, 5, 700])), g.pick(&[0, 1, 2, 40]));
        let [mut p, mut q] =
            [degree + gap, degree].map(|degree| modular::mul(&field, &common, &draw(degree)));
        let found = modular::principal_coefficients(&field, p.clone(), q.clone());
        let (mut expected, [m, n]) = (vec![0; q.len()], [p.len() - 1, q.len() - 1]);
        let store = |index: usize, _, value| expected[index] = value;
        euclid::at_each_point(&residues::Single(&field), [(&mut p, m), (&mut q, n)], n + 1, store).unwrap();
        assert_eq!(found, expected);
    });
}

#[test]
fn long_dense_coefficients_and_wide_monomials_match() {
    let rng = &mut Rng::seeded(7);
    for degrees in [[7, 70], [3, 150]] {
        check(&random(rng, &degrees, 900, 100), &random(rng, &[2, degrees[1]], 400, 100), 0);
    }
    // In 30 variables, all of which then get the same value.
    let wide = [3, 2].map(|degree| random(rng, &[&[degree][..], &[3; 29]].concat(), 6, 9));
    let merged = |p: &Poly| p.renamed(|var| var.min(1));
    assert_eq!(merged(&wide[0].resultant(&wide[1], 0)), merged(&wide[0]).resultant(&merged(&wide[1]), 0));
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

/// The resultant of `p` and `(x - 1) ... (x - 12)` is the product of the values of `p`.
#[test]
fn the_resultant_is_right_when_every_batch_of_primes_is_unlucky_or_missing() {
    let linear = |root: usize| &Poly::monomial(Int::ONE, 0, 1) - &Poly::constant(root.into());
    let without = |skipped| (1..=12).filter(|&i| i != skipped).fold(Poly::one(), |all, i| &all * &linear(i));
    let mut values = [Int::ONE; 12];
    for (i, batch) in primes::for_lanes().take(60).enumerate() {
        values[i % 12] *= &batch[0].prime().into();
    }
    let q = without(0);
    let p = (1..=12).fold(q.clone(), |sum, i| &sum + &without(i).scaled(&values[i - 1]));
    let value = |i: usize| p.resultant(&linear(i), 0);
    let expected = (1..=12).fold(Poly::one(), |all, i| &all * &value(i));
    let joint = JointTable::new(&p, &q);
    let plan = collins::Plan::new([&p, &q], &joint, 0, Wanted::Resultant, &Ring::Integers).unwrap();
    assert_eq!(plan.run(), None);
    for supply in [0, 8, 70, usize::MAX] {
        assert_eq!(primes::with_supply(supply, || p.resultant(&q, 0)), expected);
    }
}

#[test]
fn a_short_supply_of_primes_changes_no_result() {
    let rng = &mut Rng::seeded(6);
    let (p, q) = (random(rng, &[9, 3], 40, 50), random(rng, &[8, 3], 40, 50));
    let expected = p.psc(&q, 0);
    for supply in [0, 8, 24] {
        assert_eq!(primes::with_supply(supply, || p.psc(&q, 0)), expected);
    }
}

#[test]
fn results_modulo_a_number_are_those_over_the_integers() {
    for_all(100, |g| {
        let ring =
            &Ring::modular(if g.one_in(6) { g.pick(&[4, 12, 1i64 << 40]).into() } else { any_prime(g) });
        let (vars, degree, terms) = g.pick(&[(1, 5, 4), (1, 20, 20), (2, 3, 5), (2, 7, 5), (3, 2, 6)]);
        let bits = ring.modulus().unwrap().bits();
        let [p, q] = [(); 2].map(|()| g.poly(vars, degree, terms, bits).reduced(ring));
        let var = g.count(0..=vars - 1) as Var;
        let (p, q) = if p.degree_in(var) < q.degree_in(var) { (q, p) } else { (p, q) };
        if q.degree_in(var) == 0 {
            return;
        }
        let joint = JointTable::new(&p, &q);
        let main = joint.vars.partition_point(|&v| v < var);
        let wanted = g.pick(&[Wanted::Resultant, Wanted::PrincipalCoefficients, Wanted::Chain]);
        let expected: Vec<Poly> =
            compute(&p, &q, var, wanted, &Ring::Integers).into_iter().map(|s| s.reduced(ring)).collect();
        assert_eq!(compute(&p, &q, var, wanted, ring), expected);
        if wanted != Wanted::Chain {
            assert_eq!(
                collins::Plan::new([&p, &q], &joint, main, wanted, ring).unwrap().run(),
                Some(expected)
            );
        }
    });
}

#[test]
fn sparse_interpolation_matches_whatever_lattice_the_exponents_span() {
    for_all(150, |g| {
        let (vars, rank, var) = (g.count(2..=7), g.count(0..=3), g.count(0..=1) as Var);
        let ring = &if g.one_in(5) { Ring::modular(13.into()) } else { Ring::Integers };
        let (stride, bits) = (g.pick(&[1, 1, 2]), g.pick(&[3, 3, 90]));
        // The first generator has the main variable. Each term is a combination of them.
        let mut generator = |i| {
            (0..vars as Var)
                .map(|v| if v == var { stride * u32::from(i == 0) } else { g.pick(&[0, 0, 1, 2, 5]) })
                .collect()
        };
        let generators: Vec<Vec<u32>> = (0..=rank).map(&mut generator).collect();
        let mut term = |_| {
            let counts: Vec<u32> =
                (0..=rank).map(|i| g.between(0..=if i == 0 { 4 } else { 2 }) as u32).collect();
            let power = |v: usize| {
                (v as Var, counts.iter().zip(&generators).map(|(count, row)| count * row[v]).sum())
            };
            Poly::from_terms([(g.int(bits), &(0..vars).map(power).collect::<Vec<_>>()[..])].into_iter())
        };
        let [p, q] = [6, 4].map(|terms| Poly::sum((0..terms).map(&mut term).collect()).reduced(ring));
        let (p, q) = if p.degree_in(var) < q.degree_in(var) { (q, p) } else { (p, q) };
        let (joint, wanted) =
            (&JointTable::new(&p, &q), g.pick(&[Wanted::Resultant, Wanted::PrincipalCoefficients]));
        if q.degree_in(var) == 0
            || joint.vars.len() == 1
            || [&p, &q].iter().all(|f| f.sparse_coefficients(var).len() == 1)
        {
            return;
        }
        let main = joint.vars.partition_point(|&v| v < var);
        let expected =
            in_full(&Problem { operands: [&p, &q], joint, main, task: Task::Subresultants(wanted), ring });
        let plan = sparse::Plan::new([&p, &q], joint, main, expected.len(), ring).unwrap();
        assert_eq!(plan.run().as_ref(), Some(&expected), "{p:?} {q:?}");
        assert!(primes::with_supply(7, || plan.run()).is_none());
    });
}

#[test]
fn sparse_interpolation_can_be_stopped_anywhere() {
    let inputs = || ["(a + b + c + 1)^3 + a^2 b^2", "(a - b)^2 c + a b + 7"].map(poly);
    check_stops(inputs, |[p, q]| {
        sparse::Plan::new([p, q], &JointTable::new(p, q), 0, 3, &Ring::Integers).unwrap().run()
    });
}
