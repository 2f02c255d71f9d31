use super::*;
use crate::budget::attempt;
use crate::cad::{Decomposition, Projection, Walk};
use crate::mpoly::{Order, Poly, Var};
use crate::number::Int;
use crate::real::{Condition, Number, pick};
use crate::sample::Cache;
use crate::testing::{Gen, check_stops, for_all, poly};

pub(crate) const CONDITIONS: [Condition; 7] = {
    use Condition::*;
    [Less, LessOrEqual, Equal, Equal, NotEqual, Greater, GreaterOrEqual]
};
/// A case that takes more work than this is passed over.
const CASE_WORK: u64 = 1 << 24;

/// Small, and often with coefficients that vanish together, or with a repeated factor.
pub(crate) fn degenerate(g: &mut Gen, vars: usize) -> Poly {
    let small = |g: &mut Gen| {
        let degree = g.pick(&[1, 1, 2]);
        g.poly(vars, degree, 2, 1)
    };
    let var = |g: &mut Gen, degree| Poly::monomial(Int::ONE, g.count(0..=vars - 1) as Var, degree);
    let constant = Poly::constant(g.between(-2..=2).into());
    match g.count(0..=5) {
        0 => &(&var(g, 2) + &var(g, 1)) + &constant,
        1 => &small(g) * &(&var(g, 1) + &constant),
        2 => &(&var(g, 1) * &var(g, 1)) - &(&var(g, 1) * &small(g)),
        3 => &(&var(g, 3) + &small(g)) + &constant,
        _ => &small(g) + &small(g),
    }
}

fn at<T>(point: &[Number], work: impl FnOnce(&Site) -> T) -> T {
    let assignment = &|var: Var| point.get(var as usize).cloned();
    work(&Site {
        order: Order::BY_ID,
        assignment,
        cache: &Cache::default(),
        projections: &Projections::default(),
    })
}

/// Small integers, and roots of the polynomials.
fn awkward_point(g: &mut Gen, polys: &[Poly], vars: usize) -> Vec<Number> {
    let mut point = Vec::new();
    for var in 0..vars as Var {
        let own = polys.iter().filter(|p| p.top_variable(Order::BY_ID) == Some(var));
        let mut values: Vec<Number> =
            at(&point, |site| own.flat_map(|p| site.section(p, var).roots).collect());
        values.extend([0, 0, g.between(-2..=2)].map(|n| Number::from(Int::from(n))));
        values.push(Number::from(Int::from(2)).positive_root(2));
        point.push(g.pick(&values));
    }
    point
}

/// Each bound must exist, and the lower must be below the upper.
fn draw_inside(g: &mut Gen, cell: &[Level], vars: usize) -> Vec<Number> {
    let mut point = Vec::new();
    for var in 0..vars as Var {
        let root =
            |bound: &Bound| at(&point, |site| site.section(&bound.poly, var).roots[bound.index].clone());
        let (lo, hi) = match cell.iter().find(|level| level.var == var).map(|level| &level.extent) {
            Some(Extent::Section(bound)) => {
                point.push(root(bound));
                continue;
            }
            Some(Extent::Sector(lo, hi)) => (lo.as_ref().map(root), hi.as_ref().map(root)),
            None => (None, None),
        };
        let reach = Int::from(g.pick(&[1, 2, 3, 50]));
        let mut lo = lo.unwrap_or_else(|| (hi.as_ref().map_or(Int::ONE, Number::floor) - &reach).into());
        let mut hi = hi.unwrap_or_else(|| (lo.ceil() + &reach).into());
        assert!(lo < hi);
        let is_upwards = g.one_in(2);
        for _ in 0..g.count(0..=6) {
            *if is_upwards { &mut lo } else { &mut hi } = pick::simplest_dyadic(&lo, &hi).into();
        }
        point.push(pick::simplest_dyadic(&lo, &hi).into());
    }
    point
}

fn check_cell(g: &mut Gen, polys: &[Poly], sample: &[Number]) {
    let cell = at(sample, |site| single_cell(site, polys, &mut SimpleBounds(g.pick(&[0, 1, 9]))));
    assert!(at(sample, |site| cell.iter().flat_map(Level::constraints).all(|bound| bound.holds(site))));
    let signs = |point: &[Number]| at(point, |site| polys.iter().map(|p| site.sign(p)).collect::<Vec<_>>());
    for _ in 0..6 {
        let point = draw_inside(g, &cell, sample.len());
        assert_eq!(signs(&point), signs(sample), "{polys:?} at {point:?} and {sample:?}");
    }
}

#[test]
fn points_in_a_cell_have_the_signs_of_its_sample() {
    for_all(300, |g| {
        let vars = g.count(1..=4);
        let polys: Vec<Poly> = (0..g.count(1..=4)).map(|_| degenerate(g, vars)).collect();
        let sample = awkward_point(g, &polys, vars);
        attempt(CASE_WORK, || check_cell(g, &polys, &sample));
    });
}

#[test]
fn a_projection_that_vanishes_on_a_line_keeps_its_order() {
    // The discriminant of the first, and the resultant of the second pair, vanish over the origin of a, b and c.
    for texts in [&["e^2 - b*d - c"][..], &["e^2 - a*d^2 - b*d - c"], &["e - a*d", "e + b", "e^2 - c*d"]] {
        let polys: Vec<Poly> = texts.iter().map(|text| poly(text)).collect();
        for_all(10, |g| {
            let sample = [0, 0, 0, g.between(-1..=1), g.between(-1..=1)].map(|n| Number::from(Int::from(n)));
            check_cell(g, &polys, &sample);
        });
    }
}

#[test]
fn a_costly_bound_gives_way_only_while_that_is_allowed() {
    let (polys, sample) = ([poly("b^3 + a*b - 5"), poly("b^3 - a - 30")], [Number::ZERO, Number::ZERO]);
    let mut allowance = SimpleBounds(1);
    let degrees = [(); 2].map(|()| {
        let cell = at(&sample, |site| single_cell(site, &polys, &mut allowance));
        cell.last().and_then(|level| level.constraints().last()).map(|bound| bound.poly.degree_in(1))
    });
    assert_eq!(degrees, [Some(1), Some(3)]);
}

/// The core, and its two regions, if the constraints conflict over the point.
fn explanations(
    constraints: &[Constraint],
    point: &[Number],
) -> Option<(Vec<Constraint>, [Vec<Constraint>; 2])> {
    at(point, |site| {
        let var = point.len() as Var;
        let mut gaps = gaps(site, var, constraints);
        let (is_covered, owners) =
            (uncovered(&gaps).is_empty(), conflicting_subset(&mut gaps, constraints, var));
        assert_eq!(is_covered, owners.is_some());
        let core: Vec<_> = owners?.into_iter().map(|owner| constraints[owner].clone()).collect();
        let cell = conflict_cell(site, var, &core, &gaps, &mut SimpleBounds(1));
        let by_signs = conflict_conditions(site, var, &core, &gaps, &mut SimpleBounds(0));
        Some((core, [cell.iter().flat_map(Level::constraints).collect(), by_signs]))
    })
}

#[test]
fn explanations_are_valid_on_every_cell_of_a_full_decomposition() {
    let checked = std::cell::Cell::new(0);
    for_all(250, |g| {
        let vars = g.count(2..=3);
        let constraint = |g: &mut Gen| {
            let p = degenerate(g, vars);
            let root = (p.slot_of(vars as Var - 1).is_some() && g.one_in(5)).then(|| g.count(0..=1));
            Constraint { root, ..Constraint::sign(p, g.pick(&CONDITIONS)) }.negated_if(g.one_in(3))
        };
        let mut constraints: Vec<_> = (0..6).map(|_| constraint(g)).collect();
        let polys: Vec<Poly> = constraints.iter().map(|constraint| constraint.poly.clone()).collect();
        let sample = awkward_point(g, &polys, vars - 1);
        if !g.one_in(4) {
            constraints
                .retain(|constraint| explanations(std::slice::from_ref(constraint), &sample).is_none());
        }
        let Some((core, regions)) = explanations(&constraints, &sample) else { return };
        assert!(at(&sample, |site| regions.iter().flatten().all(|condition| condition.holds(site))));
        attempt(CASE_WORK, || {
            let all = regions.iter().flatten().chain(&core).map(|constraint| constraint.poly.clone());
            let cad = Decomposition::new(
                &Vec::from_iter(all),
                (0..vars as Var).collect(),
                Projection::Lazard,
                &|_| {},
            );
            let mut walk = Walk::default();
            while let Some(cell) = walk.next(&cad, &|_| {}) {
                let hold =
                    |all: &[Constraint]| at(&cell.sample, |site| all.iter().all(|one| one.holds(site)));
                assert!(
                    !hold(&core) || !regions.iter().any(|region| hold(region)),
                    "{core:?} at {:?}",
                    cell.sample
                );
            }
            checked.set(checked.get() + 1);
        });
    });
    assert!(checked.get() > 0);
}

#[test]
fn remembered_projections_outlast_a_stop() {
    let polys = [poly("c^2 + b^2 + a^2 - 4"), poly("c*a - b^3")];
    check_stops(Projections::default, |projections| {
        let assignment = &|_| Some(Number::from(Int::ONE));
        let site = Site { order: Order::BY_ID, assignment, cache: &Cache::default(), projections };
        single_cell(&site, &polys, &mut SimpleBounds(0))
    });
}
