use super::*;
use crate::budget::{Budget, catch};
use crate::ideal::lifting::with_fixed_primes;
use crate::number::Ratio;
use crate::real::{Condition, Number, isolated_roots};
use crate::sample::{Point, sign};
use crate::testing::{check_stops, for_all};

fn sign_at(p: &Poly, point: &[Number]) -> i32 {
    sign(p, &Point::new(p, None, &|var| Some(point[var as usize].clone())))
}

/// Tries each combination of the roots of the eliminants.
fn by_search(whole: &Ideal, count: Var) -> Vec<Vec<Number>> {
    let mut points = vec![Vec::new()];
    for var in 0..count {
        let others: Vec<Var> = (0..count).filter(|&other| other != var).collect();
        let roots = isolated_roots(whole.eliminate(&others).generators()[0].to_univariate().unwrap());
        let longer = |point: &Vec<Number>| {
            roots.iter().map(|root| [&point[..], std::slice::from_ref(root)].concat()).collect::<Vec<_>>()
        };
        points = points.iter().flat_map(longer).collect();
    }
    points.retain(|point| whole.generators().iter().all(|p| sign_at(p, point) == 0));
    points
}

fn sorted_points(whole: Arc<Ideal>) -> Vec<Vec<Number>> {
    let mut points = whole.real_solutions().points();
    points.sort();
    points
}

#[test]
fn real_solutions_are_those_of_a_search() {
    for_all(60, |g| {
        let count = g.count(1..=3);
        let mut generators = finite_system(g, count, 2);
        if count < 3 && g.one_in(2) {
            let other = if g.one_in(2) { generators.clone() } else { finite_system(g, count, 2) };
            generators = product(&generators, &other);
        }
        let whole = ideal(&Ring::Integers, count, generators);
        let expected = by_search(&whole, count as Var);
        assert_eq!(sorted_points(Arc::new(whole.with_proof(Proof::Skipped))), expected);
        assert_eq!(sorted_points(whole.clone()), expected);

        let (solutions, bits) = (whole.real_solutions(), g.pick(&[0, 10, 300]));
        for (x, (lo, hi)) in solutions.points().concat().into_iter().zip(solutions.boxes(bits).concat()) {
            assert!((&hi - &lo).scaled(bits as i64) <= Ratio::ONE);
            assert!(Number::Rational(lo) <= x && x <= Number::Rational(hi));
        }
        let p = if g.one_in(3) { whole.generators()[0].clone() } else { g.poly(count, 4, 3, 2) };
        for condition in [Condition::Less, Condition::Equal, Condition::GreaterOrEqual] {
            let meeting = expected.iter().filter(|point| condition.holds(sign_at(&p, point)));
            assert_eq!(solutions.filtered(&p, condition).len(), meeting.count());
        }
    });
}

#[test]
fn multiple_and_symmetric_solutions_are_told_apart() {
    let cases = [
        // No element generates the local algebra, and the last variable has too low an index there.
        (2, "(a^2 - 2)^3, (a^2 - 2)*(b - a), (b - a)^2", 2),
        (3, "(a - 1)^2, (b - 2)^3, c - 3", 1),
        (4, "a^3 - a, b^3 - b, c^3 - c, d^2 - d", 54),
        (2, "a^2 + b^2, a*b", 1),
        // The values of high powers have denominators.
        (2, "7*a^2*b^9 - 3*a^5 + b - 1, 5*a*b - 2", 2),
        (2, "a - 1, a - 2, b", 0),
        (0, "0", 1),
    ];
    for (count, text, solutions) in cases {
        let whole = ideal(&Ring::Integers, count, polys(text));
        let points = sorted_points(Arc::new(whole.with_proof(Proof::Skipped)));
        assert_eq!((points.len(), &points), (solutions, &sorted_points(whole.clone())));
        assert!(points.iter().all(|point| whole.generators().iter().all(|p| sign_at(p, point) == 0)));
    }
}

#[test]
fn solutions_that_meet_modulo_the_primes_are_kept() {
    with_fixed_primes(|primes| {
        for unlucky in [&primes[..1], &primes[8..9], &primes[8..16], primes] {
            let n = unlucky.iter().fold(Int::ONE, |product, &prime| product * &prime.into());
            for (text, count) in
                [("b*(b - N), a^2 - 2", 4), ("b^2*(b - N), a - b", 2), ("N*b^2 - b - 1, a - 1", 2)]
            {
                let whole = ideal(&Ring::Integers, 2, polys(&text.replace('N', &n.to_string())));
                assert_eq!(whole.real_solutions().points().len(), count);
                let lex = whole.with_order(MonomialOrder::Lex);
                assert_eq!(
                    lex.basis().polys(),
                    whole.with_proof(Proof::Required).with_order(MonomialOrder::Lex).basis().polys()
                );
            }
        }
    });
}

#[test]
fn boxes_are_the_best_so_far_when_time_runs_out() {
    let widths: Vec<_> = (0..20)
        .filter_map(|exponent| {
            let solutions = ideal(&Ring::Integers, 2, polys("a^2 - 2, b^3 - a")).real_solutions();
            let boxes = Budget::new().steps(1 << exponent).run(|| catch(|| solutions.boxes(4000))).ok()?;
            Some(&boxes[0][0].1 - &boxes[0][0].0)
        })
        .collect();
    assert!(widths.is_sorted_by(|a, b| a >= b) && widths[0].scaled(4000) > Ratio::ONE);
    assert!(widths[widths.len() - 1].scaled(4000) <= Ratio::ONE);
}

#[test]
fn stops_lose_no_solution() {
    let whole = || ideal(&Ring::Integers, 2, polys("a^2 - 2, (b - a)^2"));
    check_stops(whole, |whole| whole.real_solutions().len());
}
