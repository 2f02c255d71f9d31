//! The roots of a quadratic by the usual formula, with the square root of Tonelli and Shanks. Solvers ask for little else.

use super::arithmetic::FieldPoly;
use crate::budget::poll;
use crate::number::{Field, Int, Rng};

/// With `2^s` the power of two in `q - 1`, a square root takes some `s^2 / 4` products. The general method wins once `s^2` is
/// this many times the bits of q.
const MAX_SQUARE_PER_BIT: u64 = 160;

/// The distinct linear factors of a monic quadratic; `None` for any other polynomial, or in a field that does not suit.
pub(super) fn linear_factors<F: Field>(field: &F, f: &[F::Elem]) -> Option<Vec<FieldPoly<F>>> {
    let [c, b, _] = f else { return None };
    let group = field.order() - &Int::ONE;
    if group.bit(0) || group.trailing_zeros().pow(2) > MAX_SQUARE_PER_BIT * group.bits() {
        return None;
    }
    let half_b = field.mul(b, &field.reduce(&(&(field.characteristic() + &Int::ONE) >> 1)));
    let discriminant = field.sub(&field.mul(&half_b, &half_b), c);
    let constants = match square_root(field, &discriminant, &group) {
        None => Vec::new(),
        Some(root) if field.is_zero(&root) => vec![half_b],
        Some(root) => vec![field.add(&half_b, &root), field.sub(&half_b, &root)],
    };
    Some(constants.into_iter().map(|constant| vec![constant, field.one()]).collect())
}

/// In a field with this even number of units.
fn square_root<F: Field>(field: &F, a: &F::Elem, group: &Int) -> Option<F::Elem> {
    if field.is_zero(a) {
        return Some(field.zero());
    }
    let (twos, one) = (group.trailing_zeros(), field.one());
    let (odd, square) = (group >> twos, |a: &F::Elem| field.mul(a, a));
    // For an element whose order is a power of two, the exponent of that power.
    let order_bits = |a: &F::Elem| {
        poll(twos as usize * field.cost());
        std::iter::successors(Some(a.clone()), |a| Some(square(a))).take_while(|a| *a != one).count() as u64
    };
    let partial = field.power(a, &(&odd >> 1));
    // Throughout, `root^2 = a * error`.
    let mut root = field.mul(a, &partial);
    let mut error = field.mul(&root, &partial);
    match order_bits(&error) {
        0 => return Some(root),
        bits if bits == twos => return None,
        _ => {}
    }
    let mut rng = Rng::new();
    let mut candidates = std::iter::repeat_with(|| field.power(&field.random(&mut rng), &odd));
    let (mut unity, mut unity_bits) =
        (candidates.find(|z| !field.is_zero(z) && order_bits(z) == twos)?, twos);
    while error != one {
        let bits = order_bits(&error);
        let step = (bits + 1..unity_bits).fold(unity, |z, _| square(&z));
        (root, unity, unity_bits) = (field.mul(&root, &step), square(&step), bits);
        error = field.mul(&error, &unity);
    }
    Some(root)
}
