use super::convert::Dictionary;
use super::portfolio::{GROWTHS, HEURISTICS};
use super::rewrite::rewrite;
use super::solution::decompose;
use super::store::{Ref, Store};
use super::{eliminate, for_deciding};
use crate::budget::attempt;
use crate::cad::{Cell, Decomposition, Projection, Walk};
use crate::logic::search::{self, Memory};
use crate::logic::{Formula, Kind};
use crate::mpoly::{Poly, Var};
use crate::real::Condition::{self, Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
use crate::sample::Cache;
use crate::testing::{Gen, check_stops, for_all, poly};

const LEVELS: Var = 3;
/// Cases on which the oracle needs more than this are passed over.
const ORACLE_WORK: u64 = 15_000_000;

fn atom(text: &str, condition: Condition) -> Formula {
    Formula::atom(poly(text), condition)
}

/// In the variables below `free`. Each quantifier binds the next one.
fn random_formula(g: &mut Gen, free: Var, depth: u32) -> Formula {
    let condition = g.pick(&[Less, LessOrEqual, Equal, Equal, NotEqual, Greater, GreaterOrEqual]);
    match g.between(0..=5) {
        _ if free == 0 => random_quantifier(g, free, depth),
        0 | 1 if free < LEVELS && depth > 0 => random_quantifier(g, free, depth),
        2 | 3 if depth > 0 => random_formula(g, free, depth - 1) & random_formula(g, free, depth - 1),
        4 if depth > 0 => random_formula(g, free, depth - 1) | random_formula(g, free, depth - 1),
        5 if depth > 1 => random_formula(g, free, depth - 2).iff(random_formula(g, free, depth - 2)),
        _ => {
            let (degree, terms) = (g.pick(&[1, 2, 2, 3]), g.count(2..=3));
            let factor = if g.one_in(5) { g.poly(free as usize, 1, 2, 2) } else { Poly::one() };
            Formula::atom(&g.poly(free as usize, degree, terms, 2) * &factor, condition)
        }
    }
}

fn random_quantifier(g: &mut Gen, free: Var, depth: u32) -> Formula {
    let body = random_formula(g, free + 1, depth) & random_formula(g, free + 1, depth.min(1));
    if g.one_in(2) { Formula::exists(&[free], body) } else { Formula::forall(&[free], !body) }
}

/// The truth over one cell of the free variables, which is given by the cells of the whole space above it.
fn truth(formula: &Formula, polys: &[Poly], cells: &[Cell]) -> bool {
    let of = |operand: &Formula| truth(operand, polys, cells);
    let over = |var: Var| {
        let stack = cells.chunk_by(move |a, b| a.index[var as usize] == b.index[var as usize]);
        stack.map(|cells| truth(&formula.operands()[0], polys, cells))
    };
    match (formula.kind(), formula.operands()) {
        (Kind::Constant(value), _) => *value,
        (Kind::Atom(p, condition), _) => {
            condition.holds(cells[0].signs[polys.iter().position(|q| q == p).unwrap()].unwrap())
        }
        (Kind::Not, [operand]) => !of(operand),
        (Kind::And, operands) => operands.iter().all(of),
        (Kind::Or, operands) => operands.iter().any(of),
        (Kind::Iff, [a, b]) => of(a) == of(b),
        (Kind::Exists(vars), _) => over(vars[0]).any(|value| value),
        (Kind::Forall(vars), _) => over(vars[0]).all(|value| value),
        _ => unreachable!(),
    }
}

/// The truth of both formulas over each cell of the free variables, by a full decomposition.
fn truths(formulas: [&Formula; 2], free: Var) -> Option<Vec<[bool; 2]>> {
    let polys: Vec<Poly> =
        formulas.iter().flat_map(|f| f.atoms_as_written()).map(|atom| atom.0.clone()).collect();
    let cells = attempt(ORACLE_WORK, || {
        let (cad, mut walk) =
            (Decomposition::new(&polys, (0..LEVELS).collect(), Projection::Lazard, &drop), Walk::default());
        Vec::from_iter(std::iter::from_fn(|| walk.next(&cad, &drop)))
    })?;
    let cylinders = cells.chunk_by(|a, b| a.index[..free as usize] == b.index[..free as usize]);
    Some(cylinders.map(|cells| formulas.map(|formula| truth(formula, &polys, cells))).collect())
}

/// Holds a method against the oracle, and sees that enough cases have an answer that is no constant.
fn check_method(cases: u64, method: impl Fn(&mut Gen, Ref, &mut Store) -> Ref) {
    let telling = std::cell::Cell::new(0);
    for_all(cases, |g| {
        let free = g.pick(&[0, 1, 1, 2, 2]);
        let formula = random_quantifier(g, free, 2);
        let dictionary = Dictionary::new(&formula);
        let mut store = dictionary.store();
        let read = dictionary.read(&formula, &mut store, |_, deep| deep);
        let Some(answer) = attempt(ORACLE_WORK, || method(g, read, &mut store)) else { return };
        if !store.has_quantifiers(answer) {
            let answer = dictionary.write(answer, &store);
            let Some(truths) = truths([&formula, &answer], free) else { return };
            assert!(truths.iter().all(|[a, b]| a == b), "{formula:?} is not {answer:?}");
            telling.set(telling.get() + u64::from(answer.size() > 0));
        }
    });
    assert!(telling.get() > cases / 20);
}

#[test]
fn rewriting_agrees_with_a_full_decomposition() {
    check_method(100, |g, formula, store| rewrite(formula, g.pick(&[None, None, GROWTHS[1]]), store));
}

#[test]
fn coverings_agree_with_a_full_decomposition() {
    check_method(60, |g, formula, store| {
        let levelled = g.pick(&HEURISTICS).level(formula, store);
        decompose(&levelled, store, &Cache::default())
    });
}

#[test]
fn the_portfolio_agrees_with_a_full_decomposition() {
    check_method(30, |g, formula, store| super::portfolio::eliminate(formula, g.one_in(2), store));
}

#[test]
fn deciding_agrees_with_a_full_decomposition() {
    for_all(30, |g| {
        let formula = random_formula(g, 1, 1) & random_quantifier(g, 1, 1);
        let Some(truths) = truths([&formula, &formula], 1) else { return };
        let mut fresh = LEVELS..;
        let plain = for_deciding(&formula, &mut || fresh.next().unwrap());
        let is_satisfiable = search::solve(&[(plain, 0)], None, &Memory::default()).is_ok();
        assert_eq!(is_satisfiable, truths.iter().any(|truth| truth[0]), "{formula:?}");
    });
}

#[test]
fn a_shared_quantifier_gets_a_witness_in_each_place() {
    let equal = Formula::exists(&[1], atom("b - a", Equal));
    let at = |value| Formula::exists(&[0], atom(value, Equal) & equal.clone());
    let mut fresh = 2..;
    let plain = for_deciding(&(at("a - 1") & at("a - 2")), &mut || fresh.next().unwrap());
    assert!(!plain.has_quantifiers() && search::solve(&[(plain, 0)], None, &Memory::default()).is_ok());
}

/// No signs of the projection's own factors tell the roots apart.
#[test]
fn roots_are_told_apart_by_other_polynomials() {
    let above_root =
        Formula::exists(&[2], atom("c^2 - a", Equal) & atom("c", Greater) & atom("b - c", Greater));
    let above_third = Formula::forall(&[2], atom("c^3 - 3 c - a", NotEqual) | atom("b - c", Greater));
    for formula in [above_root, above_third] {
        let answer = eliminate(&formula);
        assert!(answer.size() <= 5 && truths([&formula, &answer], 2).unwrap().iter().all(|[a, b]| a == b));
    }
}

#[test]
fn a_stop_anywhere_is_clean() {
    let formula = || Formula::forall(&[1], atom("b^3 - b - a", Greater) | atom("b", Less));
    check_stops(formula, |formula| format!("{:?}", eliminate(formula)));
}
