use super::*;
use crate::number::Int;
use crate::number::field_tests::{any_prime, prime_of_bits};
use crate::testing::{Gen, check_stops, for_all, poly};

fn variable(var: usize) -> Poly {
    Poly::monomial(Int::ONE, var as Var, 1)
}

fn number(n: i64) -> Poly {
    Poly::constant(n.into())
}

fn zero(p: Poly) -> Formula {
    Formula::atom(p, Condition::Equal)
}

fn equal(p: &Poly, q: &Poly) -> Formula {
    zero(p - q)
}

fn is_bit(p: &Poly) -> Formula {
    equal(&(p * p), p)
}

fn decide(formulas: &[Formula], prime: &Int) -> Result<Model, Origins> {
    let assertions: Vec<_> = formulas.iter().zip(0..).map(|(f, i)| (f.clone(), 1 << (i % 128))).collect();
    solve(&assertions, &Ring::modular(prime.clone()))
}

/// `solve` checks its own models, so a test need only ask whether there is one.
fn has_model(formulas: &[Formula], prime: &Int) -> bool {
    decide(formulas, prime).is_ok()
}

/// Tries all values, in plain integers. The Boolean variable 0 is the only one.
fn has_model_by_trial(formulas: &[Formula], vars: u32, prime: i64) -> bool {
    let value = |p: &Poly, point: i64| {
        let coordinate = |slot: usize| point / prime.pow(p.table()[slot].var) % prime;
        let power = |(slot, exponent)| (0..exponent).fold(1, |power, _| power * coordinate(slot) % prime);
        let terms = p.terms().map(|(c, monomial)| {
            let c = c.modulo(&prime.into()).small().unwrap();
            monomial.iter().fold(c, |term, p| term * power((p.slot(), p.exponent())) % prime)
        });
        terms.sum::<i64>() % prime
    };
    let holds = |formula: &Formula, point, boolean| {
        let leaf = |kind: &Kind| match kind {
            Kind::Atom(p, condition) => Some(condition.holds(value(p, point) as i32)),
            _ => Some(boolean),
        };
        formula.truth(leaf) == Some(true)
    };
    let holds_at = |point| [false, true].into_iter().any(|b| formulas.iter().all(|f| holds(f, point, b)));
    (0..prime.pow(vars)).any(holds_at)
}

fn check_by_trial(formulas: &[Formula], vars: u32, prime: i64) {
    if let Err(core) = decide(formulas, &prime.into()) {
        let kept = formulas.iter().zip(0..).filter(|(_, i)| core >> i & 1 == 1).map(|(f, _)| f.clone());
        assert!(!has_model_by_trial(&kept.collect::<Vec<_>>(), vars, prime), "{formulas:?}");
    }
}

fn linear(g: &mut Gen, vars: usize) -> Poly {
    let terms = (0..g.count(1..=vars)).map(|_| variable(g.count(0..=vars - 1)).scaled(&g.int(3)));
    &Poly::sum(terms.collect()) + &number(g.between(-2..=2))
}

/// Of the shapes that some step looks for.
fn any_poly(g: &mut Gen, vars: usize) -> Poly {
    let x = variable(g.count(0..=vars - 1));
    match g.count(0..=7) {
        0 => linear(g, vars),
        1 => &(&x * &x) - &x,
        2 => &linear(g, vars) * &linear(g, vars),
        3 => &(&x * &variable(g.count(0..=vars - 1))) - &linear(g, vars),
        4 => &(&x - &number(g.between(0..=2))) * &linear(g, 1),
        5 => g.poly(vars, 1, 5, 4),
        _ => g.poly(vars, 2, 4, 4),
    }
}

fn any_literal(g: &mut Gen, vars: usize) -> Formula {
    Formula::atom(any_poly(g, vars), if g.one_in(4) { Condition::NotEqual } else { Condition::Equal })
}

fn any_formula(g: &mut Gen, vars: usize, depth: u32) -> Formula {
    let choice = g.count(if depth == 0 { 0..=2 } else { 1..=7 });
    let mut part = || any_formula(g, vars, depth - 1);
    match choice {
        3 => part() | part(),
        4 => part() & part(),
        5 => !part(),
        6 => part().iff(part()),
        7 => part().ite(part(), part()),
        0 if g.one_in(2) => Formula::boolean(0),
        1 => equal(&variable(g.count(0..=vars - 1)), &number(g.between(0..=2))),
        _ => any_literal(g, vars),
    }
}

const TINY: [(i64, usize); 6] = [(2, 7), (3, 5), (5, 4), (7, 3), (13, 3), (31, 2)];

#[test]
fn systems_agree_with_trial() {
    for_all(300, |g| {
        let (prime, vars) = g.pick(&TINY);
        let system: Vec<_> = (0..g.count(1..=vars + 3)).map(|_| any_literal(g, vars)).collect();
        check_by_trial(&system, vars as u32, prime);
    });
}

#[test]
fn formulas_agree_with_trial() {
    for_all(200, |g| {
        let (prime, vars) = g.pick(&TINY);
        let formulas: Vec<_> = (0..g.count(1..=vars + 3)).map(|_| any_formula(g, vars, 2)).collect();
        check_by_trial(&formulas, vars as u32, prime);
    });
}

#[test]
fn algebra_alone_agrees_with_trial() {
    for_all(300, |g| {
        let (prime, vars) = g.pick(&TINY);
        let atom = |_| {
            Formula::atom(
                g.poly(vars, 2, 5, 4),
                if g.one_in(5) { Condition::NotEqual } else { Condition::Equal },
            )
        };
        let system: Vec<_> = (0..vars).map(atom).collect();
        enumeration::IS_DISABLED.set(true);
        check_by_trial(&system, vars as u32, prime);
        enumeration::IS_DISABLED.set(false);
    });
}

#[test]
fn sums_of_bits_agree_with_trial() {
    for_all(200, |g| {
        let (prime, count) = (Int::from(g.pick(&[11, 67, 1009, 1_000_003])), g.count(2..=8));
        let weight = |g: &mut Gen| g.pick(&[1, 1, -1, 3]) << g.count(0..=6);
        let rows: Vec<(Vec<i64>, i64)> = (0..g.count(1..=2))
            .map(|_| ((0..count).map(|_| weight(g)).collect(), g.between(-9..=70)))
            .collect();
        let mut system: Vec<_> = (0..count).map(|i| is_bit(&variable(i))).collect();
        for (weights, target) in &rows {
            let sum =
                Poly::sum(weights.iter().enumerate().map(|(i, &w)| variable(i).scaled(&w.into())).collect());
            system.push(zero((&sum - &number(*target)).scaled(&g.between(1..=10).into())));
        }
        let holds = |set: i64, (weights, target): &(Vec<i64>, i64)| {
            let sum: i64 = weights.iter().enumerate().map(|(i, w)| w * (set >> i & 1)).sum();
            Int::from(sum - target).is_multiple_of(&prime)
        };
        assert_eq!(
            has_model(&system, &prime),
            (0..1 << count).any(|set| rows.iter().all(|row| holds(set, row)))
        );
    });
}

#[test]
fn circuits_with_ranges_agree_with_trial() {
    for_all(60, |g| {
        let prime = g.pick(&[5, 7]);
        let mut system: Vec<_> = (1..4).map(|i| is_bit(&variable(i))).collect();
        for _ in 0..g.count(1..=2) {
            let sum =
                Poly::sum((1..4).map(|i| variable(i).scaled(&g.pick(&[0, 1, 1, 2, 4]).into())).collect());
            system.push(equal(&linear(g, 1), &sum));
        }
        system.extend([any_formula(g, 4, 1), zero(&variable(0).pow(4, &Ring::Integers) - &linear(g, 4))]);
        check_by_trial(&system, 4, prime);
    });
}

#[test]
fn planted_solutions_are_found() {
    for_all(100, |g| {
        let (prime, vars) = (any_prime(g), g.count(1..=4));
        let ring = Ring::modular(prime.clone());
        let point: Values = (0..vars as Var).map(|var| (var, g.int(prime.bits()))).collect();
        let mut system = Vec::new();
        for _ in 0..g.count(1..=vars + 1) {
            let p = any_poly(g, vars);
            let value = Poly::constant(residues::value(&p, &ring, &|var| value_of(&point, var)));
            system.push(if g.one_in(5) { !equal(&p, &(&value + &number(1))) } else { equal(&p, &value) });
        }
        assert!(has_model(&system, &prime));
    });
}

/// The bits of variable 0, as the variables from `first` on.
fn decomposition(first: usize, width: usize) -> Formula {
    let sum = Poly::sum((0..width).map(|i| variable(first + i).scaled(&(&Int::ONE << i as u64))).collect());
    Formula::all((0..width).map(|i| is_bit(&variable(first + i))).chain([equal(&variable(0), &sum)]))
}

#[test]
fn bits_are_unique_unless_they_wrap_around() {
    let prime = (3 << 58..).map(|n: i64| Int::from(n)).find(Int::is_prime).unwrap();
    for (width, is_unique) in [(40, true), (59, true), (60, false)] {
        let differ = Formula::any((1..=width).map(|i| !equal(&variable(i), &variable(width + i))));
        let system = [decomposition(1, width), decomposition(width + 1, width), differ];
        assert_eq!(has_model(&system, &prime), !is_unique);
    }
}

#[test]
fn no_two_numbers_are_each_below_the_other() {
    let bits = |first: usize, width: usize| {
        let sum = Poly::sum((0..width).map(|i| variable(first + i).scaled(&Int::from(1i64 << i))).collect());
        (sum, Formula::all((0..width).map(|i| is_bit(&variable(first + i)))))
    };
    let [(x, x_bits), (y, y_bits), (up, up_bits), (down, down_bits)] =
        [0, 40, 80, 120].map(|first| bits(first, 40));
    let system = |gap: i64| {
        let apart = |low: &Poly, by: &Poly, high: &Poly| equal(&(&(low + by) + &number(gap)), high);
        let ranges = Formula::all([&x_bits, &y_bits, &up_bits, &down_bits].map(Formula::clone));
        [ranges, apart(&x, &up, &y), apart(&y, &down, &x)]
    };
    assert!(!has_model(&system(1), &prime_of_bits(255)));
    assert!(has_model(&system(0), &prime_of_bits(255)));
}

#[test]
fn a_wide_range_does_not_hinder_algebra() {
    let (prime, square) = (prime_of_bits(64), &variable(0) * &variable(0));
    let on_curve = equal(&(&variable(100) * &variable(100)), &(&(&square * &variable(0)) + &number(7)));
    let on_line = equal(&(&variable(0) * &variable(100)), &(&variable(101) * &variable(101)));
    assert!(has_model(&[decomposition(1, 63), on_curve, on_line, !zero(variable(0))], &prime));
    assert!(!has_model(&[decomposition(1, 40), zero(&variable(0) + &number(1))], &prime));
}

/// `output` is 1 if `input` is zero, and otherwise 0.
fn zero_test(input: &Poly, output: &Poly, inverse: &Poly) -> Formula {
    zero(input * output) & equal(&(input * inverse), &(&number(1) - output))
}

#[test]
fn a_chain_of_zero_tests_is_deterministic() {
    let (length, mut system, mut outputs) = (30, Vec::new(), Vec::new());
    for copy in 0..2 {
        let mut previous = variable(0);
        for i in 1..=length {
            let [output, inverse] = [0, 1].map(|k| variable(length + 4 * i + 2 * copy + k));
            system.push(zero_test(&(&previous + &variable(i)), &output, &inverse));
            previous = output;
        }
        outputs.push(previous);
    }
    system.push(!equal(&outputs[0], &outputs[1]));
    assert!(!has_model(&system, &prime_of_bits(255)));
}

#[test]
fn a_sum_computes_a_disjunction() {
    let count = 30;
    let embedded =
        |i: usize| Formula::boolean(i as Var).ite(zero(&variable(i) - &number(1)), zero(variable(i)));
    let (sum, output) = (Poly::sum((0..count).map(variable).collect()), variable(count));
    let wrong = zero(output.clone()).iff(!Formula::any((0..count as Var).map(Formula::boolean)));
    let system =
        [Formula::all((0..count).map(embedded)), zero_test(&sum, &output, &variable(count + 1)), wrong];
    assert!(!has_model(&system, &prime_of_bits(255)));
    assert!(has_model(&system, &Int::from(29)));
}

#[test]
fn norm_forms_vanish_only_at_zero() {
    // Neither -1 nor 3 is a square modulo 2^61 - 1, and 5 is not a cube.
    let prime = prime_of_bits(61);
    for form in ["a^2 + b^2", "a^3 - 5*b^3", "(a + c)^2 - 3*b^2*(c^2 + 1)^2"] {
        assert!(!has_model(&[zero(poly(form)), !zero(poly("b"))], &prime), "{form}");
        assert!(has_model(&[zero(poly(form))], &prime), "{form}");
    }
    assert!(!has_model(&[zero(poly("3*a^2*b^2 - 1"))], &prime));
}

#[test]
fn a_core_leaves_out_what_has_no_part() {
    let system = ["a*b - 1", "c^2 - d^3 - 1", "b*e", "e - 2"].map(|text| zero(poly(text)));
    assert_eq!(decide(&system, &prime_of_bits(255)), Err(0b1101));
}

#[test]
fn what_a_field_lacks_is_refused() {
    let refused = |formula: Formula, modulus: i64| {
        crate::budget::catch(|| decide(&[formula], &modulus.into())).is_err()
    };
    assert!(refused(Formula::atom(poly("a"), Condition::Less), 7));
    assert!(refused(Formula::exists(&[0], zero(poly("a"))), 7));
    assert!(refused(zero(poly("a")), 6));
}

#[test]
fn stops_are_clean() {
    let system = || {
        [
            zero(poly("a^2 + b^2 - 3")) | zero(poly("a - b")),
            zero(poly("a*b^2 + a^2 - 5")),
            !zero(poly("a - b")),
        ]
    };
    for prime in [13, 1_000_003] {
        check_stops(system, |system| decide(system, &prime.into()));
    }
}
