//! The sign at a point: by doubles, then by enclosures of rising precision, and exactly only for a zero.

use smallvec::SmallVec;

use super::{Assignment, Point, norm, substitute, words};
use crate::mpoly::Poly;
use crate::number::{Approx, Sign};
use crate::real::evaluate::{FIRST_PRECISION, approx_at, approx_value, enclosure_at};
use crate::real::{Algebraic, Number, RealTower};

/// Up to this degree, the exact value at machine integers costs no more than doubles.
const EXACT_FIRST_MAX_DEGREE: u32 = 16;
/// Up to this bound on the zero test, it is cheaper to reach it than to lower it by factoring and reducing.
const CHEAP_ZERO_BITS: u64 = 1024;
/// Up to this one, it is cheaper than to find how numbers of unknown origin depend on each other.
const INDEPENDENT_ZERO_BITS: u64 = 1 << 15;

/// The sign, if every variable has a value and machine words suffice.
#[inline(always)]
pub(crate) fn sign_in_words(p: &Poly, assignment: &impl Assignment) -> Option<Sign> {
    let mut sum = [0];
    words::substitute(&mut sum, p, None, assignment)?;
    Some(sum[0].signum() as Sign)
}

/// The sign of `p`, whose variables are those of `point`. They must have values, unless the rational ones
/// make them drop out.
#[inline]
pub(crate) fn sign(p: &Poly, point: &Point) -> Sign {
    let coordinates = point.coordinates().iter().map(|(_, value)| value.as_ref());
    let is_word = |value: Option<&Number>| matches!(value, Some(Number::Rational(q)) if q.is_integer() && q.numerator().small().is_some());
    if !coordinates.clone().all(is_word)
        || p.table().iter().any(|entry| entry.degree > EXACT_FIRST_MAX_DEGREE)
    {
        let balls: Option<SmallVec<[Approx; 8]>> =
            coordinates.clone().map(|value| value.map(Number::approx)).collect();
        if let Some(sign) = balls.and_then(|balls| approx_value(p, &balls).sign()) {
            return sign;
        }
        if !coordinates.clone().all(|value| matches!(value, Some(Number::Rational(_)))) {
            return irrational_sign(&substitute::to_poly(p, point).0, point);
        }
    }
    substitute::to_coefficients(p, point, 0).0[0].sign()
}

/// The sign, if the rational coordinates alone make `p` a constant.
pub(crate) fn sign_by_rationals(p: &Poly, point: &Point) -> Option<Sign> {
    substitute::to_poly(p, point).0.as_constant().map(|c| c.sign())
}

/// The sign of a polynomial in some of the irrational coordinates of `point`.
pub(super) fn irrational_sign(p: &Poly, point: &Point) -> Sign {
    if let Some(constant) = p.as_constant() {
        return constant.sign();
    }
    let coordinates = point.irrationals_of(p);
    if let Some(sign) = approx_at(p, &coordinates).sign() {
        return sign;
    }
    if let [only] = coordinates[..]
        && p.table()[0].degree <= norm::MAX_REDUCED_DEGREE
    {
        let f = p.to_univariate().expect("it has one variable");
        return if only.is_root_of(&f) { 0 } else { nonzero_sign(p, &coordinates) };
    }
    if is_relation(p, point) {
        return 0;
    }
    let merged = norm::merge_equal_coordinates(p, None, point);
    if merged.table().len() < p.table().len() {
        return irrational_sign(&merged, point);
    }
    let bits = zero_bits(p, &coordinates, Algebraic::polynomial, usize::MAX);
    if bits <= CHEAP_ZERO_BITS {
        return sign_or_zero(p, &coordinates, bits);
    }
    enclosure_at(p, &coordinates, FIRST_PRECISION).sign().unwrap_or_else(|| {
        let has_origin = coordinates.iter().any(|a| a.origin().is_some());
        if (has_origin || bits > INDEPENDENT_ZERO_BITS) && norm::needs_tower(p, None, point) {
            return sign_over_tower(p, point);
        }
        let reduced = norm::reduce(p.clone(), None, point);
        let coordinates = point.irrationals_of(&reduced);
        match coordinates.len() {
            0 => reduced.constant_term().sign(),
            1 if reduced != *p => irrational_sign(&reduced, point),
            _ => sign_or_zero(
                &reduced,
                &coordinates,
                zero_bits(&reduced, &coordinates, Algebraic::minimal_polynomial, usize::MAX),
            ),
        }
    })
}

/// Whether one coordinate was found as a root of `p` over the others, as it is when a solver checks its own choice.
fn is_relation(p: &Poly, point: &Point) -> bool {
    p.vars().any(|var| {
        point.irrational(var).origin().is_some_and(|origin| {
            let is_parent = |other| point.irrational(other).is_same_object(origin.parent(other));
            origin.var == var
                && origin.relation == *p
                && p.vars().filter(|&other| other != var).all(is_parent)
        })
    })
}

fn sign_over_tower(p: &Poly, point: &Point) -> Sign {
    let carried = RealTower::carry(p, None, |var| point.irrational(var));
    let coordinates = point.irrationals_of(p);
    if carried.poly.is_zero() {
        return 0;
    }
    if carried.tower.is_field() {
        return nonzero_sign(p, &coordinates);
    }
    let bits = zero_bits(p, &coordinates, Algebraic::minimal_polynomial, carried.tower.degree());
    sign_or_zero(p, &coordinates, bits)
}

/// The sign of a value that is known not to be zero.
pub(super) fn nonzero_sign(p: &Poly, coordinates: &[&Algebraic]) -> Sign {
    sign_or_zero(p, coordinates, u64::MAX >> 2)
}

/// The sign of a value that is zero if it is below `2^-bits` in size.
fn sign_or_zero(p: &Poly, coordinates: &[&Algebraic], bits: u64) -> Sign {
    let mut precision = FIRST_PRECISION;
    loop {
        let value = enclosure_at(p, coordinates, precision);
        if let Some(sign) = value.sign() {
            return sign;
        }
        let missing = value.magnitude() + bits as i64;
        if missing <= 0 {
            return 0;
        }
        precision = (precision + missing as u64 + 8).min(4 * precision + bits.min(CHEAP_ZERO_BITS));
    }
}

/// A `b` such that the value is zero or at least `2^-b` in size (Liouville's inequality; Waldschmidt, Diophantine
/// Approximation on Linear Algebraic Groups, 3.14). With D the product of the degrees d_i of the polynomials f_i,
/// `b = D (log |p|_1 + sum deg_i(p) log M(f_i) / d_i)`. A reducible f_i only makes it larger. If the f_i are minimal,
/// any `max_degree` of the field serves as D.
fn zero_bits(
    p: &Poly,
    coordinates: &[&Algebraic],
    polynomial: impl Fn(&Algebraic) -> &crate::upoly::ZPoly,
    max_degree: usize,
) -> u64 {
    let (mut field_degree, mut height) = (1.0, (p.height_bits() + u64::from(p.len().ilog2()) + 1) as f64);
    for (a, entry) in coordinates.iter().zip(p.table()) {
        let f = polynomial(a);
        field_degree *= f.degree() as f64;
        height += f64::from(entry.degree) * f.norm_bits() as f64 / f.degree() as f64;
    }
    // The cast saturates, and no run gets that far.
    ((f64::min(field_degree, max_degree as f64) * height * 1.000_001) as u64).min(u64::MAX >> 3) + 1
}
