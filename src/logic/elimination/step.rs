//! One step on an existential conjunction: the choice of a variable and of its test points.

use super::facts::Facts;
use super::signs::Signs;
use super::simplify::simplify;
use super::store::{Ref, Store};
use super::substitution::{Place, substitute};
use super::test_points::{TestPoint, from_side, of_equation};
use crate::mpoly::{Poly, Var};
use crate::number::word_gcd;

/// So many of the plans with the lowest estimates are carried out, and the lightest result is kept.
const PLANS_TRIED: usize = 3;
/// A plan is not tried if its estimate is this many times that of the best.
const ESTIMATE_SPREAD: u64 = 6;
/// Of a long list of variables, only so many are looked at.
const VARIABLES_CONSIDERED: usize = 24;

/// How much heavier than a formula its cases may be together, in percent. None is no bound.
pub(super) type Growth = Option<u64>;

struct Plan {
    var: Var,
    points: Vec<TestPoint>,
    estimate: u64,
}

pub(super) struct Step<'a> {
    pub(super) store: &'a mut Store,
    pub(super) facts: &'a mut Facts,
    pub(super) vars: &'a [Var],
    pub(super) body: Ref,
}

/// The sum of the degrees of all terms, which tells well how hard a formula is for a decomposition.
pub(super) fn weight(formula: Ref, store: &Store) -> u64 {
    store.factors_in(formula).into_iter().map(|f| degree_sum(&store[f])).sum()
}

pub(super) fn degree_sum(p: &Poly) -> u64 {
    p.terms().flat_map(|(_, monomial)| monomial).map(|power| u64::from(power.exponent())).sum()
}

impl Step<'_> {
    /// Each equation among the conjuncts, with each of its bound variables.
    fn equations(&self) -> Vec<(Poly, Var)> {
        let equations = self.store.conjuncts(self.body).into_iter().filter_map(|f| self.store.equation(f));
        let pairs = equations.flat_map(|p| p.vars().map(move |var| (p.clone(), var)));
        pairs.filter(|(_, var)| self.vars.binary_search(var).is_ok()).collect()
    }

    /// Solves an equation of degree one, which makes nothing harder.
    pub(super) fn by_linear_equation(&mut self) -> Option<Vec<Ref>> {
        let (p, var) =
            self.equations().into_iter().filter(|(p, _)| p.is_linear()).min_by_key(|(p, _)| p.len())?;
        let points = of_equation(&p, var, self.store);
        Some(self.cases(var, &points))
    }

    /// Replaces a power of a variable that occurs only in such powers.
    pub(super) fn by_lower_degree(&mut self) -> Option<Vec<Ref>> {
        let factors = self.store.factors_in(self.body);
        let stride_of = |var: Var| {
            let polys = factors.iter().map(|&f| &self.store[f]).filter(|p| p.degree_in(var) > 0);
            let strides =
                polys.map(|p| p.strides().iter().find(|entry| entry.0 == var).map_or(1, |entry| entry.1));
            strides.fold(0, |common, stride| word_gcd(common, stride.into())) as u32
        };
        let mut strides = self.vars.iter().take(VARIABLES_CONSIDERED).map(|&var| (var, stride_of(var)));
        let (var, stride) = strides.find(|entry| entry.1 > 1)?;
        let lowered = self.store.map_atoms(
            self.body,
            |other| other == var,
            |store, polys, signs| {
                let polys: Vec<Poly> = polys.iter().map(|p| p.deflated(&[(var, stride)])).collect();
                store.atom(&Vec::from_iter(&polys), signs)
            },
        );
        let range = self.store.atom(&[&Poly::monomial(1.into(), var, 1)], Signs::ALL.pow(stride));
        Some(vec![self.store.and([range, lowered])])
    }

    /// The lightest cases that virtual substitution gives, unless they grow too much.
    pub(super) fn by_test_points(&mut self, growth: Growth, only_equations: bool) -> Option<Vec<Ref>> {
        let mut plans = self.plans(only_equations);
        plans.sort_by_key(|plan| plan.estimate);
        let limit = growth.map_or(u64::MAX, |percent| weight(self.body, self.store) * percent / 100);
        let lowest = plans.first()?.estimate.min(limit.saturating_mul(ESTIMATE_SPREAD));
        let highest = lowest.saturating_mul(ESTIMATE_SPREAD);
        let mut best: Option<(u64, Vec<Ref>)> = None;
        for plan in plans.iter().take(PLANS_TRIED).take_while(|plan| plan.estimate <= highest) {
            let cases = self.cases(plan.var, &plan.points);
            let whole = self.store.or(cases.iter().copied());
            let weight = weight(whole, self.store);
            if weight <= limit && best.as_ref().is_none_or(|best| weight < best.0) {
                best = Some((weight, cases));
            }
        }
        best.map(|best| best.1)
    }

    fn plans(&mut self, only_equations: bool) -> Vec<Plan> {
        let factors = self.store.factors_in(self.body);
        let polys: Vec<Poly> = factors.into_iter().map(|f| self.store[f].clone()).collect();
        let mut equations = self.equations();
        equations.retain(|(p, var)| p.degree_in(*var) <= 2);
        let mut choices: Vec<_> =
            equations.iter().map(|(p, var)| (*var, of_equation(p, *var, self.store))).collect();
        for &var in self.vars.iter().take(VARIABLES_CONSIDERED) {
            if !only_equations && equations.iter().all(|equation| equation.1 != var) {
                let sides = [-1, 1].map(|side| from_side(self.body, var, side, self.store));
                let cheaper = sides.into_iter().flatten().min_by_key(|points| estimate(&polys, var, points));
                choices.extend(cheaper.map(|points| (var, points)));
            }
        }
        let plan = |(var, mut points): (Var, Vec<TestPoint>)| {
            points.retain(|point| simplify(point.guard, self.store, self.facts) != Ref::FALSE);
            Plan { var, estimate: estimate(&polys, var, &points), points }
        };
        choices.into_iter().map(plan).collect()
    }

    fn cases(&mut self, var: Var, points: &[TestPoint]) -> Vec<Ref> {
        let mut cases = Vec::new();
        for point in points {
            let moved = match &point.place {
                Some(place) => substitute(self.body, var, place, self.store),
                None => self.without_idle_equation(var, point.guard),
            };
            let case = self.store.and([point.guard, moved]);
            match simplify(case, self.store, self.facts) {
                Ref::TRUE => return vec![Ref::TRUE],
                Ref::FALSE => {}
                case => cases.push(case),
            }
        }
        cases
    }

    /// The body without the equations whose coefficients vanish under this guard.
    fn without_idle_equation(&mut self, var: Var, guard: Ref) -> Ref {
        let mut conjuncts = self.store.conjuncts(self.body);
        conjuncts.retain(|&conjunct| {
            let equation =
                self.store.equation(conjunct).filter(|p| (1..=2).contains(&p.degree_in(var))).cloned();
            equation
                .is_none_or(|p| !of_equation(&p, var, self.store).contains(&TestPoint { guard, place: None }))
        });
        self.store.and(conjuncts)
    }
}

/// Roughly the weight of what the test points make of these polynomials.
fn estimate(polys: &[Poly], var: Var, points: &[TestPoint]) -> u64 {
    let of_point = |point: &TestPoint| {
        let (root, derivatives) = match &point.place {
            Some(Place::At(root)) => (root, 1),
            Some(Place::Beside(root, _)) => (root, 2),
            _ => return 1,
        };
        let terms = (root.rational.len() + root.radicand.len()).max(root.denominator.len()).max(1) as u64;
        let of_poly = |p: &Poly| {
            let spread = degree_sum(p).saturating_mul(terms.saturating_mul(p.degree_in(var).into()));
            spread.saturating_mul(if root.multiple == 0 { derivatives } else { 4 * derivatives })
        };
        polys.iter().map(of_poly).fold(0, u64::saturating_add)
    };
    points.iter().map(of_point).fold(0, u64::saturating_add)
}
