//! Orders of the variables, from the one that takes a value first. No rule is best on all problems.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::budget::poll;
use crate::logic::search::problem::Problem;
use crate::mpoly::Var;
use crate::number::Rng;

#[derive(Clone, Copy, PartialEq, Debug)]
pub(crate) enum Heuristic {
    /// High degrees come first, so that they are never projected; then those that occur most.
    Degree,
    /// Brown's: by the degree, by the total degree of the terms, and by their number.
    Brown,
    /// Those that occur most come first.
    Occurrence,
    /// As they were declared.
    Declared,
    /// Like `Occurrence`, with each count scaled at random.
    Shaken(u64),
    Random(u64),
}

#[derive(Clone, Copy, Default)]
struct Measures {
    degree: u32,
    term_degree: u32,
    terms: u64,
    polys: u64,
}

/// The variables that occur. One that an equation ties to earlier ones comes at once.
pub(crate) fn order(problem: &Problem, heuristic: Heuristic) -> Vec<Var> {
    let mut measures = vec![Measures::default(); problem.real_count];
    for p in problem.polys() {
        poll(10 * p.power_count());
        p.vars().for_each(|var| measures[var as usize].polys += 1);
        for (_, monomial) in p.terms() {
            let total = monomial.iter().fold(0, |sum, power| power.exponent().saturating_add(sum));
            for power in monomial {
                let of = &mut measures[p.table()[power.slot()].var as usize];
                (of.degree, of.term_degree) = (of.degree.max(power.exponent()), of.term_degree.max(total));
                of.terms += 1;
            }
        }
    }
    let mut rng =
        Rng::seeded(if let Heuristic::Shaken(seed) | Heuristic::Random(seed) = heuristic { seed } else { 0 });
    let mut order: Vec<Var> =
        (0..problem.real_count as Var).filter(|&var| measures[var as usize].polys > 0).collect();
    order.sort_by_cached_key(|&var| {
        let of = measures[var as usize];
        Reverse(match heuristic {
            Heuristic::Degree => (of.degree, 0, of.polys),
            Heuristic::Brown => (of.degree, of.term_degree, of.terms),
            Heuristic::Occurrence => (0, 0, of.polys),
            Heuristic::Shaken(_) => (0, 0, of.polys * (256 + rng.below(768))),
            Heuristic::Declared => (0, 0, 0),
            Heuristic::Random(_) => (0, 0, rng.word()),
        })
    });
    along_equations(problem, &order)
}

fn along_equations(problem: &Problem, preferred: &[Var]) -> Vec<Var> {
    let units = problem.units().filter(|(constraint, _)| constraint.is_equation());
    let equations: Vec<_> = units.map(|(constraint, _)| constraint.poly).collect();
    let mut equations_of = vec![Vec::new(); problem.real_count];
    for (i, p) in equations.iter().enumerate() {
        p.vars().for_each(|var| equations_of[var as usize].push(i));
    }
    let mut missing: Vec<usize> = equations.iter().map(|p| p.table().len()).collect();
    let (mut order, mut is_placed) = (Vec::new(), vec![false; problem.real_count]);
    let last_of = |i: usize, is_placed: &[bool]| {
        let entry = equations[i].table().iter().find(|entry| !is_placed[entry.var as usize])?;
        Some(Reverse((entry.degree, entry.var)))
    };
    let mut tied: BinaryHeap<_> =
        (0..equations.len()).filter(|&i| missing[i] == 1).filter_map(|i| last_of(i, &is_placed)).collect();
    let mut rest = preferred.iter().copied();
    while let Some(var) = tied.pop().map(|Reverse((_, var))| var).or_else(|| rest.next()) {
        if std::mem::replace(&mut is_placed[var as usize], true) {
            continue;
        }
        order.push(var);
        for &i in &equations_of[var as usize] {
            missing[i] -= 1;
            tied.extend((missing[i] == 1).then(|| last_of(i, &is_placed)).flatten());
        }
    }
    order
}
