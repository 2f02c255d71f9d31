//! The working form of products, quotients and subresultants: each monomial packed into one key, in a layout
//! that is chosen for the operation.

mod array;
mod division;
mod four_words;
mod packing;
mod products;
mod table;

pub(super) use packing::{Bits, Packing, Sparse, multiply_monomials};
pub(super) use products::{Product, sum_of_products};

use super::builder::{JointTable, remap};
use super::{Builder, Poly, Var};
use crate::number::Int;

/// Nonzero terms by falling key.
pub(super) type Packed<P> = Vec<(<P as Packing>::Key, Int)>;

/// Evaluates `$body` with `$packing` bound to the narrowest layout that holds these degrees.
macro_rules! with_packing {
    ($degrees:expr, |$packing:ident| $body:expr) => {{
        use $crate::mpoly::packed::{Bits, Sparse};
        let degrees = $degrees;
        if let Some($packing) = Bits::<u64>::new(degrees.clone()) {
            $body
        } else if let Some($packing) = Bits::<u128>::new(degrees) {
            $body
        } else {
            let $packing = Sparse;
            $body
        }
    }};
}
pub(super) use with_packing;

pub(super) fn pack<P: Packing>(packing: &P, p: &Poly, slots: &[u32]) -> Packed<P> {
    p.terms()
        .map(|(c, monomial)| (packing.pack(monomial.iter().map(|&power| remap(slots, power))), c.clone()))
        .collect()
}

pub(super) fn unpack<P: Packing>(packing: &P, terms: Packed<P>, vars: &[Var]) -> Poly {
    let mut result = Builder::new(vars.iter().copied());
    result.reserve(terms.len(), terms.iter().map(|(key, _)| packing.power_count(key)).sum());
    for (i, (key, c)) in terms.into_iter().enumerate() {
        crate::budget::poll_every(i, 20);
        result.push(c, packing.unpack(&key));
    }
    result.finish()
}

pub(super) fn multiply(a: &Poly, b: &Poly, joint: &JointTable) -> Poly {
    fn in_layout<P: Packing>(
        packing: &P,
        [a, b]: [&Poly; 2],
        joint: &JointTable,
        shortcut: impl FnOnce(&P, &Packed<P>, &Packed<P>) -> Option<Packed<P>>,
    ) -> Poly {
        let (a, b) = (pack(packing, a, &joint.slots[0]), pack(packing, b, &joint.slots[1]));
        let product =
            shortcut(packing, &a, &b).unwrap_or_else(|| sum_of_products(packing, &[Product::plus(&a, &b)]));
        unpack(packing, product, &joint.vars)
    }
    let degrees = joint.degrees.iter().map(|&[a, b]| u64::from(a + b));
    if let Some(packing) = Bits::<u64>::new(degrees.clone()) {
        in_layout(&packing, [a, b], joint, array::multiply)
    } else if let Some(packing) = Bits::<u128>::new(degrees) {
        in_layout(&packing, [a, b], joint, |_, _, _| None)
    } else {
        in_layout(&Sparse, [a, b], joint, |_, _, _| None)
    }
}

/// For nonzero operands, where no degree of the divisor is above the dividend's.
pub(super) fn divide(a: &Poly, b: &Poly, joint: &JointTable) -> Option<Poly> {
    with_packing!(joint.degrees.iter().map(|&[a, _]| u64::from(a)), |packing| {
        let spare = joint.degrees.iter().enumerate().rev().filter(|(_, [a, b])| a > b);
        let limit = packing.pack(spare.map(|(slot, [a, b])| super::Power::new(slot, a - b)));
        let may_be_exact = || a.may_be_multiple_of(b);
        let (a, b) = (pack(&packing, a, &joint.slots[0]), pack(&packing, b, &joint.slots[1]));
        Some(unpack(&packing, division::divide(&packing, a, &b, Some(&limit), &may_be_exact)?, &joint.vars))
    })
}

/// The quotient of a division that is known to be exact.
pub(super) fn div_exact<P: Packing>(packing: &P, dividend: Packed<P>, divisor: &Packed<P>) -> Packed<P> {
    division::divide(packing, dividend, divisor, None, &|| true).expect("the divisor is a factor")
}
