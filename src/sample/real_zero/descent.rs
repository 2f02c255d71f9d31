//! A search for a zero by coordinate descent: along one axis after another, the point moves to a minimum.

use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ratio, Rng};
use crate::real::{Number, count_roots, real_roots};
use crate::sample::{Point, substitute};
use crate::upoly::ZPoly;

/// The starting points: the origin, and then random ones ever further from it.
const STARTS: u64 = 4;
/// The steps from each start: so many for each variable, up to a limit.
const SWEEPS: usize = 3;
const MAX_STEPS: usize = 64;
/// The bits after the point of a coordinate, unless it is a fraction with a denominator no longer than that.
const COORDINATE_BITS: u64 = 12;

/// True only if `p`, which is positive at the origin, has a zero.
pub(super) fn finds_zero(p: &Poly) -> bool {
    let mut rng = Rng::new();
    (0..STARTS).any(|start| {
        let radius = (1 << (2 * start)) - 1;
        let mut coordinate = || Ratio::from(Int::from(rng.below(2 * radius + 1) as i64 - radius as i64));
        descends_to_zero(p, p.vars().map(|_| coordinate()).collect())
    })
}

fn descends_to_zero(p: &Poly, mut coordinates: Vec<Ratio>) -> bool {
    let steps = (SWEEPS * p.table().len()).min(MAX_STEPS);
    p.table().iter().enumerate().cycle().take(steps).any(|(slot, entry)| {
        let value = |var: Var| Some(Number::Rational(coordinates[p.slot_of(var)?].clone()));
        let point = Point::new(p, Some(entry.var), &value);
        let line = ZPoly::new(substitute::to_coefficients(p, &point, entry.degree).0.into_vec());
        if line.leading().sign() <= 0 || count_roots(line.clone(), None) > 0 {
            return true;
        }
        if let Some(lowest) = near_minimum(&line) {
            coordinates[slot] = lowest;
        }
        false
    })
}

/// For a positive polynomial, unless it is constant.
fn near_minimum(f: &ZPoly) -> Option<Ratio> {
    let simplified = |x: Number| match x.as_ratio() {
        Some(x) if x.denominator().bits() <= COORDINATE_BITS => x.clone(),
        _ => x.cell(COORDINATE_BITS).0.into(),
    };
    let critical = (f.degree() > 0).then(|| real_roots(f.derivative()))?;
    critical.into_iter().map(|(x, _)| simplified(x)).min_by_key(|x| f.value_at(x))
}
