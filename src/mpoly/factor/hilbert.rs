//! Factoring through a univariate image at a point with integer coordinates.
//!
//! A divisor of a primitive polynomial whose image keeps its degree and is irreducible is irreducible itself: that
//! is the proof of every factor found here. By Hilbert's irreducibility theorem, at almost all points each
//! irreducible factor has such an image.

use smallvec::SmallVec;

use super::sparse_hensel;
use crate::budget::poll;
use crate::mpoly::{Builder, Poly, Var, exponent_of};
use crate::number::{BigField, Field, Int, PrimeField, Rng, primes};
use crate::upoly::{ZPoly, modular};

/// The size of the coordinates of the first point. Small ones are cheap, and large ones are seldom unlucky.
const FIRST_POINT_BITS: u64 = 7;
/// What each unlucky point adds to that size.
const BITS_PER_ATTEMPT: u64 = 3;
/// Coefficients this far below the modulus are likely the true ones.
const SETTLED_MARGIN_BITS: u64 = 8;

/// The irreducible factors, of either sign, of a square-free polynomial that is primitive in `main`.
pub(super) fn irreducible_factors(mut f: Poly, main: Var) -> Vec<Poly> {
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
            let Some([factor, cofactor]) = lift(&f, main, &point, &start, attempt, &mut rng) else {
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

/// A factor of `f` and its cofactor. `f` is primitive in `main`, and `start` is an integer multiple of the factor's
/// image at `point`. `None` if there is no such factor, or if the point or a prime was unlucky. Chinese
/// remaindering joins the primes, and trial division proves the result.
fn lift(
    f: &Poly,
    main: Var,
    point: &[(Var, Int)],
    start: &ZPoly,
    attempt: usize,
    rng: &mut Rng,
) -> Option<[Poly; 2]> {
    // A factor is no higher than 2^(sum of the degrees) times the norm (Gelfond; Mahler).
    let degrees: u64 = f.table().iter().map(|entry| u64::from(entry.degree)).sum();
    let max_bits = f.height_bits()
        + u64::from(f.len().ilog2())
        + degrees
        + start.height_bits()
        + 2
        + SETTLED_MARGIN_BITS;
    let split_by = |multiple: &Poly| {
        let factor = multiple.div_int(&multiple.integer_content());
        f.checked_div(&factor).map(|cofactor| [factor, cofactor])
    };
    // The proof of irreducibility rests on this.
    let has_image = |[factor, _]: &[Poly; 2]| {
        image_at(factor, main, point).into_primitive() == start.clone().into_primitive()
    };
    let (mut multiple, mut modulus) = (Poly::ZERO, Int::ONE);
    for field in primes::large().skip(attempt) {
        let image = lift_modulo(&field, f, main, point, start, rng)?;
        let inverse = field.inverse(&field.reduce(&modulus));
        let digit = |c: &Int| Int::from(field.symmetric_residue(field.times(field.reduce(c), inverse)));
        multiple = &multiple + &(&image - &multiple).map_coefficients(|c| digit(c) * &modulus);
        modulus *= &field.order();
        if multiple.height_bits() + SETTLED_MARGIN_BITS < modulus.bits()
            && let Some(found) = split_by(&multiple)
        {
            return Some(found).filter(has_image);
        }
        if modulus.bits() > max_bits {
            return None;
        }
    }
    // The word primes ran out, so one prime must pass the bound alone.
    let prime = (&Int::ONE << (max_bits + attempt as u64)).into_big().next_prime();
    split_by(&lift_modulo(&BigField(prime.into()), f, main, point, start, rng)?).filter(has_image)
}

/// The factor whose image is `start`, in symmetric residues.
fn lift_modulo<F: PrimeField>(
    field: &F,
    f: &Poly,
    main: Var,
    point: &[(Var, Int)],
    start: &ZPoly,
    rng: &mut Rng,
) -> Option<Poly> {
    let coordinate = |var: Var| point.binary_search_by_key(&var, |entry| entry.0).map(|i| &point[i].1);
    let anchors: Vec<F::Elem> =
        f.vars().map(|var| coordinate(var).map_or(field.one(), |value| field.reduce(value))).collect();
    let start = Some(modular::reduce(field, start)).filter(|image| image.len() > start.degree())?;
    let main_slot = f.slot_of(main).filter(|_| !anchors.contains(&field.zero()))?;
    let skeleton = sparse_hensel::lift(field, f, main_slot, &anchors, &start, rng)?;
    let mut factor = Builder::new(f.vars());
    for (powers, c) in skeleton.monomials(main_slot).zip(skeleton.coefficients()) {
        factor.push(field.lift_symmetric(&c), powers);
    }
    Some(factor.finish_unsorted())
}

fn is_square_free(f: &ZPoly) -> bool {
    match f.coefficients() {
        [c, b, a] => b * b != &(a * c) << 2,
        _ => f.primitive_gcd(&f.derivative()).degree() == 0,
    }
}

/// `f` with the coordinates of `point` for all its variables but `main`.
fn image_at(f: &Poly, main: Var, point: &[(Var, Int)]) -> ZPoly {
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
