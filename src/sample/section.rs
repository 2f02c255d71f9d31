//! The roots and signs of a polynomial along the line over a point.
//!
//! Over irrational coordinates the roots are among those of the norm. Between two neighbouring roots of the norm
//! the polynomial has one nonzero sign, which enclosures find. So a change of sign proves a root, with no exact
//! test. Only a root of even multiplicity hides, and it shows in the same way in the gcd with the derivative.

use smallvec::{SmallVec, smallvec};

use super::sign::{irrational_sign, nonzero_sign};
use super::{Assignment, Cache, Point, norm, substitute, words};
use crate::mpoly::{Poly, Var};
use crate::number::{Approx, Dyadic, Int, Ratio, Sign};
use crate::real::evaluate::approx_at;
use crate::real::{Number, RealTower, Roots, Shape, pick, real_roots, wanted_roots};
use crate::upoly::ZPoly;

/// The room on the stack for coefficients in words.
const MAX_WORD_DEGREE: usize = 7;
/// From this degree, the roots over a rational point cost more than a look in the cache.
const CACHED_MIN_DEGREE: usize = 3;
/// From this degree of a norm, a proof that the polynomial is irreducible over the tower costs far less than the
/// factoring that it may save later.
const SURVEYED_MIN_DEGREE: usize = 33;

#[derive(Clone, Debug)]
pub(crate) struct Section {
    /// The distinct real roots, ascending. A polynomial that vanishes identically has none.
    pub(crate) roots: SmallVec<[Number; 2]>,
    /// The signs before, between and after them.
    pub(crate) signs: SmallVec<[Sign; 4]>,
}

impl Section {
    /// The section of `p` in `free`, over the values of its other variables.
    #[inline]
    pub(crate) fn over(p: &Poly, free: Var, assignment: &impl Assignment, cache: &Cache) -> Section {
        let mut room = [0; MAX_WORD_DEGREE + 1];
        if let Some(sums) = room.get_mut(..=p.degree_in(free) as usize)
            && words::substitute(sums, p, Some(free), assignment).is_some()
        {
            return match *sums {
                [c] | [c, 0] => Section::constant(c.signum() as Sign),
                [b, a] => Section::linear(b.into(), a.into()),
                _ => Section::univariate(ZPoly::new(sums.iter().map(|&c| c.into()).collect()), cache),
            };
        }
        Section::new(p, free, &Point::new(p, Some(free), assignment), cache)
    }

    /// The section of `p` in `free`, the one variable of `point` that has no value.
    #[inline]
    pub(crate) fn new(p: &Poly, free: Var, point: &Point, cache: &Cache) -> Section {
        if point.has_irrational() || point.unassigned_count() > 1 {
            return Section::of_substituted(&substitute::to_poly(p, point).0, free, point, cache);
        }
        let (mut coefficients, _) = substitute::to_coefficients(p, point, p.degree_in(free));
        match &mut coefficients[..] {
            [c] | [c, Int::Small(0)] => Section::constant(c.sign()),
            [b, a] => Section::linear(std::mem::take(b), std::mem::take(a)),
            _ => Section::univariate(ZPoly::new(coefficients.into_vec()), cache),
        }
    }

    #[inline]
    pub(crate) fn constant(sign: Sign) -> Section {
        Section { roots: SmallVec::new(), signs: SmallVec::from_buf_and_len([sign; 4], 1) }
    }

    /// That of `a x + b`, where `a` is not zero.
    #[inline]
    fn linear(b: Int, a: Int) -> Section {
        let signs = SmallVec::from_buf_and_len([-a.sign(), a.sign(), 0, 0], 2);
        let roots = SmallVec::from_buf_and_len([Number::Rational(Ratio::new(-b, a)), Number::ZERO], 1);
        Section { roots, signs }
    }

    fn univariate(f: ZPoly, cache: &Cache) -> Section {
        let leading_sign = f.leading().sign();
        let roots = match f.degree() {
            0 => return Section::constant(leading_sign),
            1..CACHED_MIN_DEGREE => real_roots(f),
            _ => cache.real_roots(f),
        };
        let mut signs: SmallVec<[Sign; 4]> = smallvec![leading_sign; roots.len() + 1];
        for (i, (_, multiplicity)) in roots.iter().enumerate().rev() {
            signs[i] = if multiplicity % 2 == 1 { -signs[i + 1] } else { signs[i + 1] };
        }
        Section { roots: roots.into_iter().map(|(root, _)| root).collect(), signs }
    }

    /// For a polynomial in `free` and irrational coordinates.
    fn of_substituted(p: &Poly, free: Var, point: &Point, cache: &Cache) -> Section {
        if p.degree_in(free) == 0 {
            return Section::constant(irrational_sign(p, point));
        }
        match p.to_univariate() {
            Some(f) => Section::univariate(f, cache),
            None => cache.section(p, free, point, || Section::over_irrationals(p, free, point, cache)),
        }
    }

    fn over_irrationals(p: &Poly, free: Var, point: &Point, cache: &Cache) -> Section {
        let line = Line::new(p, free, point);
        if let Some(sign) = line.constant_sign() {
            return Section::constant(sign);
        }
        if norm::needs_tower(&line.poly, Some(free), point)
            && let Some(candidates) = line.candidates_over_tower()
        {
            return line.sift(candidates);
        }
        let reduced =
            norm::reduce(norm::merge_equal_coordinates(&line.poly, Some(free), point), Some(free), point);
        if let Some(f) = reduced.to_univariate() {
            return Section::univariate(f, cache);
        }
        // The norm of a linear polynomial over one field is a power of an irreducible one.
        let is_pure_power = line.degree() == 1 && reduced.table().len() == 2;
        let candidates = line.candidates(norm::norm(&reduced, free, point), is_pure_power);
        line.sift(candidates)
    }
}

/// The value of `p`, whose variables are those of `point`.
pub(crate) fn value(p: &Poly, point: &Point, cache: &Cache) -> Number {
    if !point.has_irrational() && point.unassigned_count() == 0 {
        return Number::Rational(substitute::to_ratio(p, point));
    }
    let (numerator, denominator) = substitute::to_poly(p, point);
    let unknown = point.fresh_variable();
    let equation = &Poly::monomial(denominator, unknown, 1) - &numerator;
    Section::of_substituted(&equation, unknown, point, cache).roots.swap_remove(0).minimized()
}

/// A polynomial in the free variable, none of whose coefficients vanishes at the point.
pub(super) struct Line<'a> {
    pub(super) poly: Poly,
    free: Var,
    point: &'a Point,
    /// Its coefficients at the point, from the constant up.
    balls: SmallVec<[Approx; 8]>,
    leading_sign: Sign,
}

impl<'a> Line<'a> {
    pub(super) fn new(p: &Poly, free: Var, point: &'a Point) -> Line<'a> {
        let mut coefficients = p.sparse_coefficients(free);
        let (count, mut balls, mut leading_sign) = (coefficients.len(), SmallVec::new(), 0);
        coefficients.retain(|(degree, c)| {
            let ball = approx_at(c, &point.irrationals_of(c));
            let sign = ball.sign().unwrap_or_else(|| irrational_sign(c, point));
            if sign != 0 && leading_sign == 0 {
                (balls, leading_sign) = (
                    smallvec![Approx::ZERO; crate::budget::limits::solved_degree((*degree).into()) + 1],
                    sign,
                );
            }
            if sign != 0 {
                balls[*degree as usize] = ball;
            }
            sign != 0
        });
        let kept = coefficients.iter().map(|(degree, c)| (*degree, c));
        let poly = if coefficients.len() == count { p.clone() } else { Poly::from_coefficients(free, kept) };
        Line { poly, free, point, balls, leading_sign }
    }

    fn degree(&self) -> usize {
        self.balls.len().saturating_sub(1)
    }

    /// Its sign, if it plainly has no root.
    pub(super) fn constant_sign(&self) -> Option<Sign> {
        let has_no_root = match self.balls[..] {
            [] | [_] => true,
            [c, b, a] => (b * b - (a + a) * (c + c)).sign() == Some(-1),
            _ => false,
        };
        has_no_root.then_some(self.leading_sign)
    }

    fn approx_at(&self, x: Approx) -> Approx {
        self.balls.iter().rev().fold(Approx::ZERO, |value, &c| value * x + c)
    }

    /// The roots of its norm, or at least those at which doubles do not show it to be nonzero.
    fn candidates(&self, norm: ZPoly, is_pure_power: bool) -> Roots {
        wanted_roots(norm, Shape::pure_power_if(is_pure_power), |x| self.approx_at(x).sign().is_none())
    }

    fn candidates_over_tower(&self) -> Option<Roots> {
        let (free, point) = (Some(self.free), self.point);
        let carried = RealTower::carry(&self.poly, free, |var| point.irrational(var));
        let norm = if carried.tower.is_product() {
            // Independent coordinates can be eliminated in the best order.
            norm::norm(&norm::merge_equal_coordinates(&self.poly, free, point), self.free, point)
        } else {
            carried.norm()?
        };
        let is_worth_proof = self.degree() == 1 || norm.degree() >= SURVEYED_MIN_DEGREE;
        Some(self.candidates(norm, is_worth_proof && carried.is_plainly_irreducible()))
    }

    /// The sign at a point that is no root.
    fn sign_at(&self, x: &Dyadic) -> Sign {
        self.approx_at(Approx::of_dyadic(x)).sign().unwrap_or_else(|| {
            let assignment = |var: Var| (var == self.free).then(|| Number::Rational(x.to_ratio()));
            let (value, _) = substitute::to_poly(&self.poly, &Point::new(&self.poly, None, &assignment));
            nonzero_sign(&value, &self.point.irrationals_of(&value))
        })
    }

    /// The signs before, between and after candidates that include all its roots, given a point in each gap.
    fn signs(&self, separators: &[Dyadic]) -> SmallVec<[Sign; 8]> {
        let far_left = if self.degree() % 2 == 1 { -self.leading_sign } else { self.leading_sign };
        [far_left]
            .into_iter()
            .chain(separators.iter().map(|x| self.sign_at(x)))
            .chain([self.leading_sign])
            .collect()
    }

    /// Its gcd with its derivative, unless that is constant: the first subresultant that keeps its degree.
    fn repeated_part(&self) -> Option<Line<'a>> {
        if self.degree() < 2 {
            return None;
        }
        let reduced = norm::reduce(self.poly.clone(), Some(self.free), self.point);
        let chain = reduced.subresultants(&reduced.derivative(self.free), self.free);
        let is_regular =
            |(j, s): &(u32, Poly)| irrational_sign(&s.coefficient(self.free, *j), self.point) != 0;
        let (degree, gcd) = (0..).zip(chain).find(is_regular).expect("the derivative keeps its degree");
        (degree > 0).then(|| Line::new(&gcd, self.free, self.point))
    }

    /// Picks its roots from those of its norm.
    pub(super) fn sift(self, candidates: Roots) -> Section {
        if candidates.is_empty() {
            return Section::constant(self.leading_sign);
        }
        let separators: SmallVec<[Dyadic; 8]> =
            candidates.windows(2).map(|pair| separator(&pair[0].0, &pair[1].0)).collect();
        let signs = self.signs(&separators);
        let mut is_root: SmallVec<[bool; 8]> = signs.windows(2).map(|pair| pair[0] != pair[1]).collect();
        // A multiple root is one of the norm too, and takes up two more of the degree.
        let mut unexplained = self.degree() - is_root.iter().filter(|&&found| found).count();
        let mut suspects: SmallVec<[usize; 4]> = (0..candidates.len())
            .filter(|&i| unexplained >= 2 && !is_root[i] && candidates[i].1 > 1)
            .filter(|&i| self.approx_at(candidates[i].0.approx()).sign().is_none())
            .collect();
        let (relation, free, point) = (self.poly.clone(), self.free, self.point);
        let mut line = self;
        while !suspects.is_empty()
            && unexplained >= 2
            && let Some(repeated) = line.repeated_part()
        {
            let signs = repeated.signs(&separators);
            for i in suspects.drain_filter(|&mut i| signs[i] != signs[i + 1]) {
                (is_root[i], unexplained) = (true, unexplained - 2);
            }
            line = repeated;
        }
        let mut section = Section::constant(signs[0]);
        for (i, (root, _)) in candidates.into_iter().enumerate().filter(|(i, _)| is_root[*i]) {
            section.roots.push(root.born_of(&relation, free, |var| point.irrational(var)));
            section.signs.push(signs[i + 1]);
        }
        section
    }
}

/// A dyadic strictly between two numbers, and if doubles can part them, far from both.
fn separator(lo: &Number, hi: &Number) -> Dyadic {
    let (below, above) = (lo.approx(), hi.approx());
    let middle = Approx { mid: 0.5 * (below.mid + above.mid), rad: 0.0 };
    let is_between = (middle - below).sign() == Some(1) && (above - middle).sign() == Some(1);
    if is_between { Dyadic::from_f64(middle.mid) } else { pick::simplest_dyadic(lo, hi) }
}
