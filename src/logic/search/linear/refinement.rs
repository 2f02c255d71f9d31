//! Incremental linearisation (Cimatti, Griggio, Irfan, Roveri and Sebastiani, 2018). Where the linear solution gives
//! a product the wrong value, a linear fact on that product cuts the solution off. It decides linear problems.

use std::collections::BTreeSet;

use super::engine::{Engine, Monomial, is_product, monomials, to_poly, without};
use crate::budget::poll;
use crate::logic::search::boolean::{Clause, Lit};
use crate::logic::search::problem::{Outcome, Problem};
use crate::mpoly::Poly;
use crate::number::{Dyadic, Ratio, Sign};
use crate::real::Condition::{self, Greater, GreaterOrEqual};
use crate::real::Number;
use crate::sample::{Point, sign};

/// A tangent touches at a point with at most this many bits after the point. If none cuts, the method gives up.
const TANGENT_BITS: [u64; 5] = [0, 2, 5, 10, 20];

pub(crate) struct Refinement<'a> {
    problem: &'a Problem,
    engine: Engine,
}

/// `whole = factors[0] * factors[1]`, and the values that the linear solution gives them.
struct Product {
    whole: (Poly, Ratio),
    factors: [(Poly, Ratio); 2],
}

impl<'a> Refinement<'a> {
    pub(crate) fn new(problem: &'a Problem) -> Refinement<'a> {
        Refinement { problem, engine: Engine::new(problem) }
    }

    /// Searches on, also after a stop.
    pub(crate) fn run(&mut self) -> Option<Outcome> {
        self.engine.reset();
        loop {
            if let Err(origins) = self.engine.solve() {
                return Some(Err(origins));
            }
            let solution = self.engine.solution();
            let suspects = self.in_false_clauses(&solution.reals);
            if suspects.is_empty() {
                return Some(Ok(solution));
            }
            let wrong = self.wrong_products(suspects);
            let cuts = wrong.iter().filter(|product| self.cut_by_signs(product)).count();
            if cuts == 0 && wrong.iter().filter(|product| self.cut_by_tangent(product)).count() == 0 {
                return None;
            }
        }
    }

    /// The products in the literals that were meant to satisfy a clause which is false at the point.
    fn in_false_clauses(&self, point: &[Number]) -> BTreeSet<Monomial> {
        let (atoms, cdcl) = (&self.problem.atoms, &self.engine.cdcl);
        let holds = |lit: Lit| match atoms.constraint(lit) {
            Some(constraint) if cdcl.value(lit) != Some(true) || !constraint.poly.is_linear() => {
                let point = Point::new(&constraint.poly, None, &|var| Some(point[var as usize].clone()));
                constraint.condition.holds(sign(&constraint.poly, &point))
            }
            _ => cdcl.value(lit) == Some(true),
        };
        let mut suspects = BTreeSet::new();
        for clause in &self.problem.clauses {
            poll(0);
            let meant = clause.lits.iter().copied().filter(|&lit| cdcl.value(lit) == Some(true));
            if !meant.clone().chain(clause.lits.iter().copied()).any(holds) {
                let polys = meant.filter_map(|lit| atoms.atom(lit)).map(|atom| &atom.poly).take(1);
                suspects.extend(polys.flat_map(monomials).map(|term| term.1).filter(is_product));
            }
        }
        suspects
    }

    fn wrong_products(&self, mut suspects: BTreeSet<Monomial>) -> Vec<Product> {
        let (values, mut wrong) = (self.engine.values(), Vec::new());
        let value = |monomial: &Monomial| values(monomial).unwrap_or(Ratio::ZERO);
        while let Some(whole) = suspects.pop_last() {
            poll(1000);
            let factors = factors(&whole);
            if &value(&factors[0]) * &value(&factors[1]) != value(&whole) {
                let with_value = |monomial: &Monomial| (to_poly(monomial), value(monomial));
                wrong
                    .push(Product { whole: with_value(&whole), factors: factors.each_ref().map(with_value) });
            }
            suspects.extend(factors.into_iter().filter(is_product));
        }
        wrong
    }

    /// Where the factors lie on these sides of a corner, `(a - α)(b - β)` has the product of the signs.
    fn add_quadrant(
        &mut self,
        product: &Product,
        corner: [&Ratio; 2],
        sides: [Sign; 2],
        condition: Condition,
    ) {
        let offsets = [0, 1].map(|i| {
            let shifted = &product.factors[i].0.scaled(corner[i].denominator())
                - &Poly::constant(corner[i].numerator().clone());
            shifted.scaled(&sides[i].into())
        });
        let mut clause: Clause =
            [self.engine.atoms.sign(&(&offsets[0] * &offsets[1]), condition)].into_iter().collect();
        if offsets[0] != offsets[1] || condition == Greater {
            clause.lits.extend(offsets.iter().map(|offset| !self.engine.atoms.sign(offset, condition)));
        }
        self.engine.add(clause);
    }

    fn cut_by_signs(&mut self, product: &Product) -> bool {
        let signs = product.factors.each_ref().map(|factor| factor.1.sign());
        if signs[0] * signs[1] == product.whole.1.sign() {
            return false;
        }
        for sides in [[1, 1], [1, -1], [-1, 1], [-1, -1]] {
            for condition in [GreaterOrEqual, Greater] {
                self.add_quadrant(product, [&Ratio::ZERO; 2], sides, condition);
            }
        }
        true
    }

    fn cut_by_tangent(&mut self, product: &Product) -> bool {
        let [(_, a), (_, b)] = &product.factors;
        let excess = &product.whole.1 - &(a * b);
        for bits in TANGENT_BITS {
            for sides in [[1, -excess.sign()], [-1, excess.sign()]] {
                let rounded = |x: &Ratio, side: Sign| {
                    let floor = if side > 0 { x.scaled_floor(bits) } else { -(-x).scaled_floor(bits) };
                    Ratio::from(Dyadic::new(floor, -(bits as i64)))
                };
                let corner = [rounded(a, sides[0]), rounded(b, sides[1])];
                let tangent_excess = &excess + &(&(a - &corner[0]) * &(b - &corner[1]));
                if tangent_excess.sign() == excess.sign() {
                    self.add_quadrant(product, corner.each_ref(), sides, GreaterOrEqual);
                    self.add_quadrant(product, corner.each_ref(), sides.map(|side| -side), GreaterOrEqual);
                    return true;
                }
            }
        }
        false
    }
}

/// A square as two halves, and else the power of the first variable times the rest.
fn factors(whole: &Monomial) -> [Monomial; 2] {
    if whole.iter().all(|power| power.1 % 2 == 0) {
        let half: Monomial = whole.iter().map(|&(var, exponent)| (var, exponent / 2)).collect();
        return [half.clone(), half];
    }
    let place = whole.iter().position(|power| power.1 % 2 == 1).expect("some exponent is odd");
    [Monomial::from_slice(&[(whole[place].0, 1)]), without(whole, place)]
}
