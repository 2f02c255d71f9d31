//! Factoring through a univariate image at a point with integer coordinates.
//!
//! A divisor of a primitive polynomial whose image keeps its degree and is irreducible is irreducible itself: that
//! is the proof of every factor found here. By Hilbert's irreducibility theorem, at almost all points each
//! irreducible factor has such an image.

use smallvec::SmallVec;

use super::sparse_hensel;
use crate::budget::{limits, poll};
use crate::mpoly::{Poly, Var, exponent_of};
use crate::number::{Int, Rng};
use crate::upoly::ZPoly;

/// The size of the coordinates of the first point. Small ones are cheap, and large ones are seldom unlucky.
const FIRST_POINT_BITS: u64 = 7;
/// What each unlucky point adds to that size.
const BITS_PER_ATTEMPT: u64 = 3;

/// The irreducible factors, of either sign, of a square-free polynomial that is primitive in `main`.
pub(super) fn irreducible_factors(mut f: Poly, main: Var) -> Vec<Poly> {
    limits::check("degree to factor", f.degree_in(main).into(), limits::MAX_FACTORED_DEGREE);
    let mut factors = Vec::new();
    for attempt in 0.. {
        let mut rng = Rng::seeded(attempt as u64);
        let bits = FIRST_POINT_BITS + BITS_PER_ATTEMPT * attempt as u64;
        let point: SmallVec<[(Var, Int); 8]> =
            f.vars().filter(|&var| var != main).map(|var| (var, rng.bits(bits) + &Int::from(2))).collect();
        let image = image_at(&f, main, &point);
        if image.degree() < f.degree_in(main) as usize || !is_square_free(&image) {
            continue;
        }
        // The content of the image of any factor divides this.
        let content = image.content();
        let mut images = image.into_primitive().irreducible_factors();
        // The largest factor is never lifted: it is what is left.
        images.sort_by_key(|g| std::cmp::Reverse((g.degree(), g.height_bits())));
        while let [_, .., smallest] = &images[..] {
            let start = smallest.scaled(&content);
            let Some([factor, cofactor]) = sparse_hensel::lift(&f, main, &point, &start, attempt, &mut rng)
            else {
                break;
            };
            factors.push(factor);
            f = cofactor;
            images.pop();
        }
        if images.len() == 1 {
            break;
        }
    }
    factors.push(f);
    factors
}

fn is_square_free(f: &ZPoly) -> bool {
    match f.coefficients() {
        [c, b, a] => b * b != &(a * c) << 2,
        _ => f.primitive_gcd(&f.derivative()).degree() == 0,
    }
}

/// `f` with the coordinates of `point` for all its variables but `main`.
pub(super) fn image_at(f: &Poly, main: Var, point: &[(Var, Int)]) -> ZPoly {
    let main_slot = f.slot_of(main).expect("every factor of a primitive polynomial has the variable");
    let coordinates: SmallVec<[_; 8]> =
        f.vars().map(|var| point.partition_point(|entry| entry.0 < var)).collect();
    let mut image = vec![Int::ZERO; f.degree_in(main) as usize + 1];
    for (c, monomial) in f.terms() {
        let mut value = Int::ONE;
        for power in monomial.iter().filter(|power| power.slot() != main_slot) {
            value *= &point[coordinates[power.slot()]].1.pow(power.exponent());
        }
        poll((monomial.len() + c.words()) * value.words());
        image[exponent_of(monomial, main_slot) as usize].add_mul(c, &value);
    }
    ZPoly::new(image)
}
