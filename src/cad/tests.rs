use std::cell::RefCell;
use std::collections::BTreeSet;

use super::Projection::{self, Collins, Lazard, McCallum};
use super::{Cell, Decision, Decomposition, Formula, Walk, decide};
use crate::budget::{Budget, Error, catch};
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ring, Rng, Sign};
use crate::real::{Condition, Number};
use crate::sample::{Point, sign};
use crate::text::parse;

/// In the variables x < y < z < w < v.
fn polys(texts: &[&str]) -> Vec<Poly> {
    let var = |name: &str| "xyzwv".find(name).expect("a known name") as Var;
    texts.iter().map(|text| parse::polynomial(text, &Ring::Integers).resolved(var)).collect()
}

fn project(polys: &[Poly], count: Var, projection: Projection) -> Decomposition {
    Decomposition::new(polys, (0..count).collect(), projection, &drop)
}

fn cells(cad: &Decomposition) -> Vec<Cell> {
    let mut walk = Walk::default();
    std::iter::from_fn(|| walk.next(cad, &drop)).collect()
}

fn signs_at(polys: &[Poly], sample: &[Number]) -> Vec<Option<Sign>> {
    let value = |var: Var| sample.get(var as usize).cloned();
    polys.iter().map(|p| Some(sign(p, &Point::new(p, None, &value)))).collect()
}

/// The sign vectors, each checked at its sample.
fn vectors(polys: &[Poly], count: Var, projection: Projection) -> BTreeSet<Vec<Option<Sign>>> {
    let witnesses = project(polys, count, projection).sign_vectors(&drop);
    witnesses.iter().for_each(|cell| assert_eq!(cell.signs, signs_at(polys, &cell.sample)));
    witnesses.into_iter().map(|cell| cell.signs).collect()
}

fn random_poly(rng: &mut Rng, count: Var) -> Poly {
    let term = |_| {
        let coefficient = Poly::constant((rng.below(5) as i64 - 2).into());
        let factors = (0..2)
            .map(|_| Poly::monomial(Int::ONE, rng.below(count.into()) as Var, rng.below(4).min(1) as u32));
        factors.fold(coefficient, |product, factor| &product * &factor)
    };
    Poly::sum((0..4).map(term).collect())
}

#[test]
fn known_cell_counts() {
    let cases: [(&[&str], Var, usize); 6] = [
        (&["x^2 + y^2 - 1"], 2, 13),
        (&["x^2 + y^2 + z^2 - 1"], 3, 25),
        (&["x^2 + y^2 - 4", "x y - 1"], 2, 83),
        (&["0", "-3", "x^2"], 2, 3),
        (&[], 2, 1),
        (&["5"], 0, 1),
    ];
    for (texts, count, expected) in cases {
        for projection in [Lazard, McCallum] {
            let polys = polys(texts);
            let cells = cells(&project(&polys, count, projection));
            assert_eq!(cells.len(), expected, "{texts:?}");
            assert!(cells.is_sorted_by(|a, b| a.index < b.index && a.sample < b.sample));
            cells.iter().for_each(|cell| assert_eq!(cell.signs, signs_at(&polys, &cell.sample)));
        }
    }
}

#[test]
fn the_projections_agree_and_miss_no_grid_point() {
    let mut rng = Rng::seeded(4);
    for round in 0..60 {
        let count = 2 + round % 2;
        let polys: Vec<Poly> = (count..5).map(|_| random_poly(&mut rng, count)).collect();
        let found = vectors(&polys, count, Lazard);
        assert_eq!(found, vectors(&polys, count, McCallum));
        assert_eq!(found, vectors(&polys, count, Collins));
        for _ in 0..50 {
            let point: Vec<Number> = (0..count).map(|_| Int::from(rng.below(5) as i64 - 2).into()).collect();
            assert!(found.contains(&signs_at(&polys, &point)));
        }
    }
}

/// The discriminant `y z - x` vanishes over the origin, and its valuation changes at z = 0.
#[test]
fn a_factor_that_vanishes_over_a_point_still_cuts_the_line() {
    let polys = polys(&["w^2 - y z + x"]);
    let is_over_origin = |cell: &&Cell| cell.sample[..2] == [Number::ZERO, Number::ZERO];
    assert_eq!(cells(&project(&polys, 4, Lazard)).iter().filter(is_over_origin).count(), 9);
    assert_eq!(vectors(&polys, 4, McCallum), vectors(&polys, 4, Collins));
}

#[test]
fn mccallum_reports_what_is_not_well_oriented() {
    let polys = polys(&["v^2 - y w - z", "v - x"]);
    let outcome = catch(|| vectors(&polys, 5, McCallum));
    assert!(matches!(outcome, Err(Error::InvalidArgument(cause)) if cause.contains("not well oriented")));
    assert_eq!(vectors(&polys, 5, Lazard).len(), 9);
}

#[test]
fn decisions_agree_with_the_whole_decomposition() {
    let conditions = [Condition::Less, Condition::Equal, Condition::GreaterOrEqual];
    let (mut rng, mut models, mut refutations) = (Rng::seeded(5), 0, 0);
    for _ in 0..80 {
        let mut constraint =
            |count| Formula::constraint(random_poly(&mut rng, count), conditions[rng.below(3) as usize]);
        let (mut formula, mut clause) = (constraint(1), constraint(2));
        clause.or(constraint(1));
        clause.negate();
        formula.and(clause);
        formula.and(constraint(2));
        let cad = project(&formula.polys, 2, Lazard);
        let all = cells(&cad);
        match decide(&formula, &cad, &drop) {
            Decision::Model(model) => {
                assert_eq!(formula.truth(&signs_at(&formula.polys, &model.sample)), Some(true));
                models += 1;
            }
            Decision::Refutation(cover) => {
                for cell in all {
                    assert_eq!(formula.truth(&cell.signs), Some(false));
                    assert_eq!(cover.iter().filter(|base| cell.index.starts_with(&base.index)).count(), 1);
                }
                refutations += 1;
            }
        }
    }
    assert!(models > 5 && refutations > 5);
}

#[test]
fn a_stopped_walk_resumes() {
    let cad = project(&polys(&["x^2 + y^2 + z^2 - 3", "x y z - 1"]), 3, Lazard);
    let (mut walk, mut found, mut steps, mut stops) = (Walk::default(), Vec::new(), 1, 0);
    loop {
        match Budget::new().steps(steps).run(|| catch(|| walk.next(&cad, &drop))) {
            Ok(None) => break,
            Ok(Some(cell)) => (_, steps) = (found.push((cell.index, cell.sample, cell.signs)), 1),
            Err(_) => (steps, stops) = (2 * steps, stops + 1),
        }
    }
    assert!(stops > 0);
    assert!(found.into_iter().eq(cells(&cad).into_iter().map(|cell| (cell.index, cell.sample, cell.signs))));
}

#[test]
fn progress_rises_to_one_in_each_phase() {
    let reports = RefCell::new(Vec::new());
    let observer = |progress| reports.borrow_mut().push(progress);
    let cad = Decomposition::new(&polys(&["x^2 + y^2 + z^2 - 1"]), vec![0, 1, 2], Lazard, &observer);
    cad.sign_vectors(&observer);
    let reports = reports.into_inner();
    assert!(reports.is_sorted_by(|a, b| (a.is_lifting, a.fraction) <= (b.is_lifting, b.fraction)));
    assert_eq!(reports.iter().filter(|progress| progress.fraction == 1.0).count(), 2);
    assert_eq!(reports.last().map(|progress| (progress.factors, progress.cells)), Some((4, 25)));
}

#[test]
fn a_picture_has_a_shape_for_each_cell() {
    let svg = project(&polys(&["x^2 + y^2 - 1"]), 2, Lazard).svg(&drop);
    assert_eq!(["<title>", "<polygon", "<polyline"].map(|tag| svg.matches(tag).count()), [13, 5, 6]);
    for extreme in ["x^2 + y^2 - 10^700", "10^700 (x^2 + y^2) - 1", "1"] {
        let svg = project(&polys(&[extreme]), 2, Lazard).svg(&drop);
        assert!(svg.contains("<polygon") && !svg.contains("NaN") && !svg.contains("inf"));
    }
}
