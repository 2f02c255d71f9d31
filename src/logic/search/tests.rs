use super::boolean::Origins;
use super::cells::order::Heuristic;
use super::decide::Encoded;
use super::portfolio::{Method, SCHEDULE, start};
use super::simplify::Simplified;
use super::{Memory, cores, solve};
use crate::budget::attempt;
use crate::cad::single_cell::tests::{CONDITIONS, degenerate};
use crate::cad::{Decomposition, Projection};
use crate::logic::{Formula, Kind};
use crate::mpoly::{Poly, Var};
use crate::real::Condition;
use crate::testing::{Gen, check_stops, for_all, poly};

/// A case, or a method that may never end, is passed over after this much work.
const CASE_WORK: u64 = 1 << 24;
const BOOLEANS: u32 = 2;

/// Assertions that share their parts.
fn assertions(g: &mut Gen, vars: usize) -> Vec<(Formula, Origins)> {
    let polys: Vec<Poly> = (0..g.count(2..=5)).map(|_| degenerate(g, vars)).collect();
    let mut parts: Vec<Formula> =
        polys.iter().map(|p| Formula::atom(p.clone(), g.pick(&CONDITIONS))).collect();
    let mut chosen = parts.clone();
    chosen.retain(|_| !g.one_in(4));
    parts.extend((0..BOOLEANS).map(Formula::boolean));
    for _ in 0..g.count(0..=6) {
        let [a, b, c] = [(); 3].map(|()| g.pick(&parts));
        let atom = Formula::atom(g.pick(&polys), g.pick(&CONDITIONS));
        parts.push(g.pick(&[
            !a.clone(),
            a.clone() & b.clone(),
            a.clone() | atom,
            a.clone().iff(b.clone()),
            a.ite(b, c),
        ]));
        chosen.extend(parts.last().filter(|_| g.one_in(3)).cloned());
    }
    chosen.into_iter().zip((0..).map(|i| 1 << i)).collect()
}

/// Whether those with these origins can all hold, by every vector of signs that there is.
fn exhaustive(assertions: &[(Formula, Origins)], vars: usize) -> impl Fn(Origins) -> bool {
    let polys: Vec<Poly> =
        assertions.iter().flat_map(|(f, _)| f.atoms_as_written()).map(|atom| atom.0.clone()).collect();
    let cad = Decomposition::new(&polys, (0..vars as Var).collect(), Projection::Lazard, &|_| {});
    let mut truths = Vec::new();
    for (cell, bits) in
        cad.sign_vectors(&|_| {}).iter().flat_map(|cell| (0..1 << BOOLEANS).map(move |bits| (cell, bits)))
    {
        let leaf = |leaf: &Kind| match leaf {
            Kind::Atom(p, condition) => {
                Some(condition.holds(cell.signs[polys.iter().position(|q| q == p)?]?))
            }
            Kind::Boolean(var) => Some(bits >> var & 1 == 1),
            _ => None,
        };
        truths.push(
            assertions
                .iter()
                .filter(|(f, _)| f.truth(leaf) == Some(true))
                .map(|(_, origins)| origins)
                .sum::<Origins>(),
        );
    }
    move |origins| truths.iter().any(|true_ones| origins & !true_ones == 0)
}

#[test]
fn verdicts_and_cores_agree_with_a_full_decomposition() {
    for_all(150, |g| {
        let vars = g.count(1..=3);
        let assertions = assertions(g, vars);
        let Some(can_hold) = attempt(CASE_WORK, || exhaustive(&assertions, vars)) else { return };
        let order = [g.count(0..=vars - 1) as Var];
        for order in [None, Some(&order[..])] {
            // A model has been checked.
            assert!(solve(&assertions, order, &Memory::default()).err().is_none_or(|core| !can_hold(core)));
        }
    });
}

#[test]
fn each_method_is_right_by_itself_however_often_it_is_stopped() {
    for_all(80, |g| {
        let vars = g.count(1..=3);
        let (assertions, memory) = (assertions(g, vars), Memory::default());
        let Some(can_hold) = attempt(CASE_WORK, || exhaustive(&assertions, vars)) else { return };
        let (problem, encoded) = Encoded::new(&assertions);
        let Ok(mut form) = Simplified::new(problem, &memory.projections) else { return };
        match form.further(&memory.projections) {
            Ok(further) => form = further.filter(|_| g.one_in(2)).unwrap_or(form),
            Err(core) => return assert!(!can_hold(core)),
        }
        let shuffled = Method::Cells(Heuristic::Random(g.word()));
        for method in SCHEDULE.iter().map(|entry| entry.0).chain([shuffled]) {
            let mut runner = start(method, &form, &memory);
            let mut turns =
                std::iter::successors(Some(g.between(100..=3000) as u64), |work| Some(work + work / 2));
            match turns
                .by_ref()
                .take_while(|&work| work < CASE_WORK / 64)
                .find_map(|work| attempt(work, &mut runner))
            {
                Some(Some(Ok(solution))) => {
                    let model = encoded.model(form.complete(solution, &memory));
                    assert!(assertions.iter().all(|(formula, _)| model.satisfies(formula)), "{method:?}");
                }
                Some(Some(Err(core))) => assert!(!can_hold(core), "{method:?}"),
                _ => {}
            }
        }
    });
}

fn conjunction(constraints: &[(&str, Condition)]) -> Vec<(Formula, Origins)> {
    constraints.iter().map(|(text, condition)| (Formula::atom(poly(text), *condition), 1)).collect()
}

#[test]
fn it_stops() {
    let assertions = conjunction(&[
        ("a^2 + b^2 - 1", Condition::Less),
        ("a*b - 1", Condition::Equal),
        ("c^3 - a*c - b", Condition::Less),
    ]);
    check_stops(Memory::default, |memory| solve(&assertions, None, memory).is_ok());
}

#[test]
fn a_core_among_many_assertions_is_made_small() {
    let at_least =
        |i: usize| Formula::atom(&poly("a") - &Poly::constant((i as i64).into()), Condition::Greater);
    let mut assertions: Vec<Formula> =
        (0..1000).map(|i| at_least(i % 7) | Formula::boolean(i as Var)).collect();
    (assertions[17], assertions[900]) = (at_least(9), !at_least(8));
    let memory = Memory::default();
    let decide =
        |part: &[usize]| cores::decide_among(&assertions, part, |chosen| solve(chosen, None, &memory)).err();
    let mut core = decide(&Vec::from_iter(0..assertions.len())).unwrap();
    cores::shrink(&mut core, decide);
    assert_eq!(core, [17, 900]);
}
