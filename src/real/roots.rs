//! The real roots of an integer polynomial, as numbers.

use smallvec::{SmallVec, smallvec};

use super::algebraic::{Defining, MINIMIZED_MAX_DEGREE};
use super::{Algebraic, Interval, Number};
use crate::budget::{limits, require};
use crate::number::{Approx, Int, Ratio};
use crate::upoly::ZPoly;
use crate::upoly::roots::{self, Bracket, Isolation, Window};

/// Up to this degree and size of the leading coefficient, the balls of doubles that the roots will need anyway
/// tell the rational ones sooner than a sieve does.
const UNSIEVED_MAX_DEGREE: usize = 8;
const UNSIEVED_MAX_LEADING_BITS: u64 = 24;

/// From this degree, rational roots are found by lifting if there seem to be many.
const LIFTED_MIN_DEGREE: usize = 24;
/// They also are if the real roots would have to be refined to so many bits in all, each counting for the least.
const LIFTED_MIN_REFINED_BITS: u64 = 1024;
const LEAST_REFINED_BITS: u64 = 64;
/// Below this degree, finding all roots costs no more than asking which are wanted.
const WINDOW_MIN_DEGREE: usize = 12;

/// Distinct roots, ascending, with their multiplicities.
pub(crate) type Roots = SmallVec<[(Number, usize); 2]>;

/// The real roots of a nonzero polynomial.
pub(crate) fn real_roots(f: ZPoly) -> Roots {
    roots_within(f, None)
}

/// What is known about the factors of a polynomial.
#[derive(Clone, Copy)]
pub(crate) enum Shape {
    Any,
    /// It is a power of an irreducible polynomial.
    PurePower,
    Irreducible,
}

impl Shape {
    pub(crate) fn pure_power_if(is_known: bool) -> Shape {
        if is_known { Shape::PurePower } else { Shape::Any }
    }
}

/// Some of the real roots of a nonzero polynomial, among them all that lie only in balls that are wanted. Those of
/// a pure power count once each.
pub(crate) fn wanted_roots(f: ZPoly, shape: Shape, is_wanted: impl Fn(Approx) -> bool) -> Roots {
    let window = (f.degree() >= WINDOW_MIN_DEGREE).then_some(&is_wanted as _);
    let irreducible = match shape {
        Shape::Any => return roots_within(f, window),
        Shape::PurePower => f.into_square_free(),
        Shape::Irreducible => f.into_primitive(),
    };
    if irreducible.degree() <= 2 { closed_form(irreducible) } else { isolate(irreducible, true, window) }
}

fn roots_within(f: ZPoly, window: Window) -> Roots {
    require(!f.is_zero(), "every number is a root of zero");
    if f.degree() <= 2 {
        return closed_form(f);
    }
    let mut roots = Roots::new();
    let zeros = f.valuation();
    limits::solved_degree((f.degree() - zeros) as u64);
    let rest = if zeros > 0 { f.shifted_down(zeros) } else { f }.into_primitive();
    roots.extend((zeros > 0).then_some((Number::ZERO, zeros)));
    if rest.degree() <= 2 {
        roots.extend(closed_form(rest));
    } else {
        for (factor, multiplicity) in rest.square_free_factors() {
            let found =
                if factor.degree() <= 2 { closed_form(factor) } else { isolate(factor, false, window) };
            roots.extend(found.into_iter().map(|(root, _)| (root, multiplicity)));
        }
    }
    roots.sort_by(|a, b| a.0.cmp(&b.0));
    roots
}

/// The distinct real roots of a nonzero polynomial, ascending, defined by their minimal polynomials where those
/// cost little beside the isolation.
pub(crate) fn isolated_roots(f: ZPoly) -> Vec<Number> {
    let is_cheap =
        |root: &Number| root.as_irrational().is_some_and(|a| a.polynomial().degree() <= MINIMIZED_MAX_DEGREE);
    real_roots(f).into_iter().map(|(root, _)| if is_cheap(&root) { root.minimized() } else { root }).collect()
}

/// The real roots of a primitive polynomial that is known to be irreducible.
pub(crate) fn irreducible_roots(f: ZPoly) -> Roots {
    if f.degree() <= 2 { closed_form(f) } else { isolate(f, true, None) }
}

/// The one root of `f` in the interval.
pub(crate) fn root_in(f: ZPoly, range: &Interval<Number>) -> Number {
    let mut inside = real_roots(f).into_iter().map(|(root, _)| root).filter(|root| range.contains(root));
    match (inside.next(), inside.next()) {
        (Some(root), None) => root,
        _ => crate::budget::invalid("the interval does not hold exactly one root of the polynomial"),
    }
}

/// The number of distinct real roots in the interval, or on the whole line.
pub(crate) fn count_roots(f: ZPoly, range: Option<&Interval<Number>>) -> usize {
    real_roots(f).iter().filter(|(root, _)| range.is_none_or(|range| range.contains(root))).count()
}

fn closed_form(f: ZPoly) -> Roots {
    let rational = |numerator: Int, denominator: Int| Number::Rational(Ratio::new(numerator, denominator));
    let [c, b, a] = match f.coefficients() {
        [c, b] => return smallvec![(rational(-c, b.clone()), 1)],
        [c, b, a] => [c, b, a],
        _ => return Roots::new(),
    };
    let mut discriminant = b * b;
    discriminant.sub_mul(&(a << 2), c);
    match discriminant.sign() {
        -1 => Roots::new(),
        0 => smallvec![(rational(-b, a << 1), 2)],
        _ => match discriminant.exact_sqrt() {
            Some(root) => {
                let root = root * &a.sign().into();
                smallvec![(rational(-(&root + b), a << 1), 1), (rational(root - b, a << 1), 1)]
            }
            None => quadratic_irrationals(f, &discriminant),
        },
    }
}

/// The two roots by the stable form of the quadratic formula, if doubles can hold and part them.
fn quadratic_irrationals(f: ZPoly, discriminant: &Int) -> Roots {
    let [c, b, a] = [0, 1, 2].map(|i| Approx::from(f.coefficient(i)));
    let root = Approx::from(discriminant).sqrt();
    let sum = if b.mid > 0.0 { -(b + root) } else { root - b };
    let (x, y) = (sum / (a + a), (c + c) / sum);
    let (x, y) = if x.mid < y.mid { (x, y) } else { (y, x) };
    let bits = (y - x).separating_bits().filter(|_| x.is_tight() && y.is_tight());
    let cells = bits.and_then(|bits| Some([x.cell(bits)?, y.cell(bits)?]));
    let Some(cells) = cells else { return isolate(f.into_primitive(), true, None) };
    let defining = Defining::new(f.into_primitive(), true);
    let number = |((lo, hi), (approx, sign_at_lo))| {
        (
            Number::Irrational(Algebraic::new(
                defining.clone(),
                Bracket { lo, hi, sign_at_lo },
                Some(approx),
            )),
            1,
        )
    };
    cells.into_iter().zip([(x, 1), (y, -1)]).map(number).collect()
}

/// All the rational roots, if finding them modulo primes is cheaper than refining `count` real roots until each
/// shows whether it is one.
fn lifted_rational_roots(f: &ZPoly, count: usize) -> Option<Vec<Ratio>> {
    let refined_bits = count as u64 * f.leading().bits().max(LEAST_REFINED_BITS);
    let mut found = Vec::new();
    let repays = f.degree() >= LIFTED_MIN_DEGREE && refined_bits >= LIFTED_MIN_REFINED_BITS;
    (repays && roots::divide_out_rational_roots(&mut f.clone(), &mut found)).then_some(found)
}

/// The real roots of a primitive, square-free polynomial that does not vanish at 0.
fn isolate(mut f: ZPoly, is_irreducible: bool, window: Window) -> Roots {
    let mut lifted = Vec::new();
    let is_all_irrational = is_irreducible
        || (f.degree() >= LIFTED_MIN_DEGREE
            && roots::promises_many_rational_roots(&f)
            && roots::divide_out_rational_roots(&mut f, &mut lifted));
    let Isolation { mut exact, mut rest, brackets } = roots::isolate(f, window);
    exact.append(&mut lifted);
    let is_small = rest.degree() <= UNSIEVED_MAX_DEGREE && rest.leading().bits() <= UNSIEVED_MAX_LEADING_BITS;
    let needs_test =
        !is_all_irrational && !brackets.is_empty() && (is_small || roots::may_have_rational_root(&rest));
    let rationals = needs_test.then(|| lifted_rational_roots(&rest, brackets.len())).flatten();
    let needs_test = needs_test && rationals.is_none();
    let already_divided = exact.len();
    let mut irrational: SmallVec<[(Bracket, Option<Approx>, usize); 4]> = SmallVec::new();
    for bracket in brackets {
        let approx = needs_test.then(|| roots::approximate(&rest, &bracket)).flatten();
        let rational = match &rationals {
            Some(all) => all.iter().find(|root| bracket.contains(root)).cloned(),
            None => needs_test.then(|| roots::rational_root(&rest, &bracket, approx)).flatten(),
        };
        match rational {
            Some(root) => exact.push(root),
            None => irrational.push((bracket, approx, exact.len())),
        }
    }
    let mut found = Roots::new();
    if !irrational.is_empty() {
        for root in &exact[already_divided..] {
            rest = rest.div_exact(&ZPoly::with_root(root));
        }
        // With no rational root left, a cubic is irreducible.
        let is_irreducible = is_irreducible || (rest.degree() <= 3 && window.is_none());
        let defining = Defining::new(rest, is_irreducible);
        for (mut bracket, approx, rationals_below) in irrational {
            // Dividing out a root changes the sign below it.
            if (exact.len() - rationals_below) % 2 == 1 {
                bracket.sign_at_lo = -bracket.sign_at_lo;
            }
            found.push((Number::Irrational(Algebraic::new(defining.clone(), bracket, approx)), 1));
        }
    }
    if !exact.is_empty() {
        found.extend(exact.into_iter().map(|root| (Number::Rational(root), 1)));
        found.sort_by(|a, b| a.0.cmp(&b.0));
    }
    found
}
