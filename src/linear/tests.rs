use super::{Simplex, solve};
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ratio};
use crate::real::Condition::{self, Equal, Greater, GreaterOrEqual, Less, LessOrEqual};
use crate::real::Number;
use crate::sample::{Point, sign};
use crate::testing::{Gen, check_stops, for_all};

const VARS: usize = 3;

fn system(g: &mut Gen) -> Vec<(Poly, Condition)> {
    let bits = g.pick(&[1, 2, 2, 70]);
    let mut constraint = |_| {
        let mut terms: Vec<Poly> = (0..VARS as Var).map(|var| Poly::monomial(g.int(bits), var, 1)).collect();
        terms.push(Poly::constant(g.int(bits)));
        terms.retain(|_| !g.one_in(3));
        (Poly::sum(terms), g.pick(&[Less, LessOrEqual, Equal, Greater, GreaterOrEqual]))
    };
    (0..6).map(&mut constraint).collect()
}

/// By Fourier-Motzkin elimination, on polynomials that must be positive or not negative.
fn is_feasible<'a>(constraints: impl Iterator<Item = &'a (Poly, Condition)>) -> bool {
    let mut rows: Vec<(Poly, bool)> = Vec::new();
    for (p, condition) in constraints {
        let sides = [-1, 1].into_iter().filter(|&side| !condition.holds(-side));
        rows.extend(sides.map(|side| (p.scaled(&side.into()), !condition.holds(0))));
    }
    for var in 0..VARS as Var {
        let slope = |p: &Poly| p.coefficient(var, 1).constant_term().clone();
        let mut next: Vec<_> = rows.iter().filter(|(p, _)| slope(p).is_zero()).cloned().collect();
        for (p, p_is_strict) in rows.iter().filter(|(p, _)| slope(p).sign() > 0) {
            for (q, q_is_strict) in rows.iter().filter(|(q, _)| slope(q).sign() < 0) {
                next.push((&q.scaled(&slope(p)) - &p.scaled(&slope(q)), *p_is_strict || *q_is_strict));
            }
        }
        rows = next;
    }
    rows.iter().all(|(c, is_strict)| c.constant_term().sign() >= i32::from(*is_strict))
}

#[test]
fn solutions_hold_and_cores_have_none() {
    for_all(500, |g| {
        let constraints = system(g);
        match solve(&constraints) {
            Ok(values) => {
                let value = |var| {
                    values.iter().find(|value| value.0 == var).map(|value| Number::Rational(value.1.clone()))
                };
                assert!(
                    constraints
                        .iter()
                        .all(|(p, condition)| condition.holds(sign(p, &Point::new(p, None, &value))))
                );
            }
            Err(core) => assert!(!is_feasible(core.iter().map(|&index| &constraints[index]))),
        }
    });
}

#[test]
fn bounds_that_were_undone_leave_no_trace() {
    for_all(200, |g| {
        let (constraints, mut simplex) = (system(g), Simplex::default());
        let unknowns = [(); VARS].map(|()| simplex.add_unknown());
        let mut column = |(p, _): &(Poly, Condition)| {
            simplex.add_sum(
                p.vars()
                    .map(|var| (unknowns[var as usize], p.coefficient(var, 1).constant_term().clone()))
                    .collect(),
            )
        };
        let columns: Vec<_> = constraints.iter().map(&mut column).collect();
        let mut active: Vec<(usize, usize)> = Vec::new();
        for _ in 0..20 {
            let index = g.count(0..=constraints.len() - 1);
            let (p, condition) = &constraints[index];
            active.push((index, simplex.mark()));
            let value = Ratio::from(Int::ZERO - p.constant_term());
            let is_solved = simplex
                .constrain(columns[index], *condition, &value, index)
                .and_then(|()| simplex.check())
                .is_ok();
            assert_eq!(is_solved, is_feasible(active.iter().map(|(index, _)| &constraints[*index])));
            if !is_solved || active.len() > 4 {
                let kept = g.count(0..=active.len() - 1);
                simplex.undo(active[kept].1);
                active.truncate(kept);
            }
        }
    });
}

#[test]
fn it_stops() {
    for_all(3, |g| {
        let constraints = system(g);
        check_stops(|| (), |()| solve(&constraints));
    });
}
