//! The tower that the coordinates of a real point generate.

use super::Tower;
use crate::budget::{poll, require};
use crate::mpoly::{Poly, Var};
use crate::number::{Enclosure, Ring, word_gcd};
use crate::real::Number;
use crate::upoly::modular::{monic, reduce};

const FIRST_PRECISION: u64 = 64;

impl Tower {
    /// Each coordinate is adjoined by the factor of its minimal polynomial that vanishes at the point. That factor
    /// is linear for a coordinate that is already in the field, which then adds nothing to the degree.
    pub(crate) fn of_point(point: &[(Var, Number)]) -> Tower {
        let mut tower = Tower::new(Ring::Integers);
        for (var, value) in point {
            require(!tower.has_generator(*var), "a variable is listed twice");
            let minimal = monic(&tower, &reduce(&tower, &value.minimal_polynomial()));
            let stays_irreducible = word_gcd(minimal.len() as u64 - 1, tower.degree() as u64) == 1;
            let mut factors =
                if stays_irreducible { vec![minimal] } else { tower.irreducible_factors(minimal) };
            let mut precision = FIRST_PRECISION;
            while factors.len() > 1 {
                factors.retain(|f| {
                    enclose(&tower.polynomial(f, *var).numerator, point, precision)
                        .sign()
                        .is_none_or(|s| s == 0)
                });
                precision *= 2;
            }
            tower.adjoin(*var, &factors[0]);
        }
        tower
    }
}

/// The value of `p` at a point that has all its variables.
fn enclose(p: &Poly, point: &[(Var, Number)], precision: u64) -> Enclosure {
    let value_of = |var| &point.iter().find(|coordinate| coordinate.0 == var).expect("it has a value").1;
    let values: Vec<Enclosure> = p.vars().map(|var| value_of(var).enclosure(precision)).collect();
    let mut sum = Enclosure::of_int(&0.into(), precision);
    for (c, monomial) in p.terms() {
        poll(c.words() * precision as usize);
        let powers = monomial.iter().map(|power| values[power.slot()].pow(power.exponent()));
        sum.add_assign(&powers.fold(Enclosure::of_int(c, precision), |term, power| term.mul(&power)));
    }
    sum
}
