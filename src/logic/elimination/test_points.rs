//! Finitely many places, of which one satisfies a formula if any value of a variable does.

use super::signs::Signs;
use super::store::{Node, Ref, Store};
use super::substitution::{Place, Root};
use crate::budget::poll;
use crate::mpoly::{Poly, Var};

/// A place, and when it is to be tried.
#[derive(Clone, PartialEq, Eq, Debug)]
pub(super) struct TestPoint {
    pub(super) guard: Ref,
    /// None leaves the variable as it is, for the case that an equation says nothing about it.
    pub(super) place: Option<Place>,
}

/// The roots of an equation of degree one or two in the variable.
pub(super) fn of_equation(p: &Poly, var: Var, store: &mut Store) -> Vec<TestPoint> {
    let at = |(guard, root)| TestPoint { guard, place: Some(Place::At(root)) };
    let mut points: Vec<TestPoint> = roots(p, var, Signs::NONZERO, store).into_iter().map(at).collect();
    let vanishing: Vec<Ref> = p.coefficients(var).iter().map(|c| store.atom(&[c], Signs::ZERO)).collect();
    points.push(TestPoint { guard: store.and(vanishing), place: None });
    points.retain(|point| point.guard != Ref::FALSE);
    points
}

/// Far out on one side, and wherever an atom turns true on the way from there. There are none if the variable has a
/// degree above two, or stands under a quantifier.
pub(super) fn from_side(formula: Ref, var: Var, side: i32, store: &mut Store) -> Option<Vec<TestPoint>> {
    let mut points = vec![TestPoint { guard: Ref::TRUE, place: Some(Place::Far(side)) }];
    let mut parts = store.parts(formula, |part| store.mentions(part, var));
    parts.retain(|&part| store.mentions(part, var));
    let is_too_hard = |&part: &Ref| match store.node(part) {
        Node::Atom(factors, _) => factors.iter().any(|&f| store[f].degree_in(var) > 2),
        node => matches!(node, Node::Exists(..)),
    };
    if parts.iter().any(is_too_hard) {
        return None;
    }
    for part in parts {
        let Some((factors, signs)) = store.literal(part) else { continue };
        // An inequality on one factor turns true only where that moves towards the allowed sign.
        let is_directed = factors.len() == 1 && signs.has(1) != signs.has(-1);
        let slopes =
            if is_directed { (signs & Signs::NONZERO).times(Signs::of(-side)) } else { Signs::NONZERO };
        for p in Vec::from_iter(factors.iter().map(|&f| store[f].clone())) {
            for (guard, root) in roots(&p, var, slopes, store) {
                let place = Some(if signs.has(0) { Place::At(root) } else { Place::Beside(root, -side) });
                poll(points.len());
                match points.iter_mut().find(|point| point.place == place) {
                    Some(same) => same.guard = store.or([same.guard, guard]),
                    None => points.push(TestPoint { guard, place }),
                }
            }
        }
    }
    Some(points)
}

/// The roots at which the slope has one of these signs or is zero, each with the condition that it exists.
fn roots(p: &Poly, var: Var, slopes: Signs, store: &mut Store) -> Vec<(Ref, Root)> {
    let [c, b, a] = [0, 1, 2].map(|degree| p.coefficient(var, degree));
    let is_linear = [store.atom(&[&a], Signs::ZERO), store.atom(&[&b], slopes)];
    let linear = Root { rational: -&c, multiple: 0, radicand: Poly::ZERO, denominator: b.clone() };
    let mut roots = vec![(store.and(is_linear), linear)];
    if !a.is_zero() {
        let radicand = &(&b * &b) - &(&a * &c).scaled(&4.into());
        let are_real = [store.atom(&[&a], Signs::NONZERO), store.atom(&[&radicand], Signs::NONNEGATIVE)];
        let guard = store.and(are_real);
        // The slope at each root is its multiple of the square root.
        let root = |multiple| Root {
            rational: -&b,
            multiple,
            radicand: radicand.clone(),
            denominator: a.scaled(&2.into()),
        };
        roots
            .extend([-1, 1].into_iter().filter(|&slope| slopes.has(slope)).map(|slope| (guard, root(slope))));
    }
    roots.retain(|root| root.0 != Ref::FALSE);
    roots
}
