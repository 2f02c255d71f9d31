//! Powers, in which each digit of the exponent in base p is taken apart, since a p-th power needs no products.

use super::arithmetic::{FieldPoly, mul};
use crate::budget::claim;
use crate::number::Field;

pub(crate) fn pow<F: Field>(field: &F, f: &[F::Elem], exponent: u64) -> FieldPoly<F> {
    let characteristic = field.characteristic();
    let Some(p) = characteristic.small().map(|p| p as u64).filter(|p| (1..=exponent).contains(p)) else {
        return by_squaring(field, f, exponent);
    };
    let root = pow(field, f, exponent / p);
    claim(root.len() * p as usize * size_of::<F::Elem>());
    let mut power = vec![field.zero(); (root.len() * p as usize).saturating_sub(p as usize - 1)];
    power
        .iter_mut()
        .step_by(p as usize)
        .zip(&root)
        .for_each(|(c, root)| *c = field.power(root, &characteristic));
    mul(field, &power, &by_squaring(field, f, exponent % p))
}

fn by_squaring<F: Field>(field: &F, f: &[F::Elem], exponent: u64) -> FieldPoly<F> {
    if exponent == 0 {
        return vec![field.one()];
    }
    (0..exponent.ilog2()).rev().fold(f.to_vec(), |power, bit| {
        let square = mul(field, &power, &power);
        if exponent >> bit & 1 == 1 { mul(field, &square, f) } else { square }
    })
}
