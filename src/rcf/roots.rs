//! The real roots of a polynomial over a tower: the dispatcher.

use super::descartes::{self, Failure};
use super::element::Element;
use super::field::Field;
use super::generator::{X, variable};
use super::location::{Chain, Location};
use super::sturm::Point;
use super::sturm_isolation;
use super::tower::{Root, Tower};
use crate::budget::{limits, require};
use crate::mpoly::Poly;
use crate::number::{Dyadic, Int};
use crate::real::isolated_roots;

/// The accuracy of the coefficients in the first attempt with balls.
const FIRST_ACCURACY: u64 = 48;
/// The second has this much beyond twice the size of the coefficients.
const SECOND_ACCURACY: u64 = 160;
/// It subdivides at multiples of this, to miss a root that is infinitely close to a simple dyadic.
const SECOND_STRIDE: u64 = 61;

/// What an attempt at isolation ends with.
enum Outcome {
    Isolated(Vec<Location>),
    RootAt(Dyadic),
    /// The polynomial without its repeated factors.
    Smaller(Poly),
}

impl Field {
    /// The distinct real roots, ascending, of the polynomial with these coefficients from the constant up.
    pub(crate) fn roots(&self, coefficients: &[Element]) -> Vec<Element> {
        limits::solved_degree(coefficients.len().saturating_sub(1) as u64);
        coefficients.iter().for_each(|c| self.require_same(&c.field));
        let tower = coefficients.iter().fold(Tower::default(), |tower, c| tower.joined(&c.tower));
        let common = coefficients.iter().fold(Poly::one(), |common, c| common.lcm(&c.denominator));
        let clean: Vec<Poly> =
            coefficients.iter().map(|c| &c.numerator * &common.div_exact(&c.denominator)).collect();
        self.solve(&tower, Poly::from_coefficients(X, (0..).zip(&clean)))
    }

    fn solve(&self, tower: &Tower, f: Poly) -> Vec<Element> {
        let (mut f, sign) = tower.normalize(f, X);
        require(sign != 0, "every number is a root of zero");
        let mut dyadic_roots = Vec::new();
        let terms = f.sparse_coefficients(X);
        let lowest =
            terms.iter().rposition(|(_, c)| tower.sign(c) != 0).expect("the leading one is not zero");
        if terms[lowest].0 > 0 {
            let shifted = terms[..=lowest].iter().map(|(degree, c)| (degree - terms[lowest].0, c));
            f = tower.normalize(Poly::from_coefficients(X, shifted), X).0;
            dyadic_roots.push(Dyadic::ZERO);
        }
        let mut roots = loop {
            if let Some(roots) = self.solve_directly(tower, &f) {
                break roots;
            }
            match isolate(tower, &f) {
                Outcome::Isolated(locations) => {
                    break locations.into_iter().map(|at| self.adjoin(Root::new(tower, &f, at))).collect();
                }
                Outcome::Smaller(part) => f = part,
                Outcome::RootAt(point) => {
                    let at = Point::from(&point);
                    while at.sign_of(tower, &f.coefficients(X)) == 0 {
                        f = tower.quotient(&f, &at.linear_factor());
                    }
                    dyadic_roots.push(point);
                }
            }
        };
        for root in dyadic_roots.into_iter().map(|point| self.rational(point.into())) {
            roots.insert(roots.partition_point(|other| other.compare(&root).is_lt()), root);
        }
        roots
    }

    /// The roots of a normalized polynomial that is at most linear or has integer coefficients.
    fn solve_directly(&self, tower: &Tower, f: &Poly) -> Option<Vec<Element>> {
        match f.degree_in(X) {
            0 => Some(Vec::new()),
            1 => Some(vec![Element::quotient(self, tower, -&f.coefficient(X, 0), f.coefficient(X, 1))]),
            _ => Some(isolated_roots(f.to_univariate()?).into_iter().map(|root| self.real(&root)).collect()),
        }
    }
}

/// For a normalized polynomial that does not vanish at 0.
fn isolate(tower: &Tower, f: &Poly) -> Outcome {
    let coefficients = f.coefficients(X);
    let by_balls =
        |accuracy: u64, stride: u64| match descartes::isolate(tower, &coefficients, accuracy, stride) {
            Ok(locations) => Some(Outcome::Isolated(locations)),
            Err(Failure::At(point)) => {
                (Point::from(&point).sign_of(tower, &coefficients) == 0).then_some(Outcome::RootAt(point))
            }
            Err(Failure::TooCoarse) => None,
        };
    let accuracy = SECOND_ACCURACY + 2 * f.height_bits();
    if tower.has_ball(f) {
        let second = || tower.is_regular(f).then(|| by_balls(accuracy, SECOND_STRIDE))?;
        if let Some(outcome) = by_balls(FIRST_ACCURACY, 1).or_else(second) {
            return outcome;
        }
    }
    if tower.is_real(f) {
        let part = tower.square_free_part(f);
        if part.degree_in(X) < f.degree_in(X) {
            return Outcome::Smaller(part);
        }
        return (1..)
            .find_map(|doublings| by_balls(accuracy << doublings, 1))
            .expect("simple roots come apart");
    }
    let sturm = Chain::sturm(tower, f);
    if !sturm.gcd().is_one() {
        return Outcome::Smaller(tower.quotient(f, sturm.gcd()));
    }
    sturm_isolation::isolate(tower, f, sturm).map_or_else(Outcome::RootAt, Outcome::Isolated)
}

impl Element {
    /// The real `k`-th root that has its sign.
    pub(crate) fn root(&self, k: u32) -> Element {
        require(k > 0, "there is no zeroth root");
        limits::solved_degree(k.into());
        let sign = self.sign();
        require(sign >= 0 || k % 2 == 1, "a negative number has no even root");
        let power = if sign == 0 { variable(X) } else { Poly::monomial(Int::ONE, X, k) };
        let f = &(&power * &self.denominator) - &self.numerator;
        self.field.solve(&self.tower, f).pop().expect("the field is real closed")
    }
}
