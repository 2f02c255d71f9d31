//! The working form of products, quotients and subresultants: each monomial packed into one key, in a layout
//! that is chosen for the operation.

mod accumulator;
mod array;
mod division;
mod flat;
mod four_words;
mod miller;
mod packing;
mod products;
mod table;
mod two_halves;

pub(super) use accumulator::{inverse, times};
pub(super) use packing::{Bits, Packing, Sparse, multiply_monomials};
pub(super) use products::{Product, sum_of_products};
pub(super) use two_halves::TwoHalves;

use super::builder::{JointTable, remap};
use super::{Builder, Poly, Var};
use crate::number::{Int, Ring};

/// Nonzero terms by falling key.
pub(super) type Packed<P> = Vec<(<P as Packing>::Key, Int)>;

/// Evaluates `$body` with `$packing` bound to the narrowest layout that holds these degrees.
macro_rules! with_packing {
    ($degrees:expr, |$packing:ident| $body:expr) => {{
        use $crate::mpoly::packed::{Bits, Sparse, TwoHalves};
        let degrees = $degrees;
        if let Some($packing) = Bits::<u64>::new(degrees.clone()) {
            $body
        } else if let Some($packing) = Bits::<u128>::new(degrees.clone()) {
            $body
        } else if let Some($packing) = TwoHalves::new(degrees) {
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

pub(super) fn unpack<P: Packing>(packing: &P, mut terms: Packed<P>, vars: &[Var]) -> Poly {
    unpack_terms(packing, &mut terms, vars)
}

/// Takes the coefficients out of `terms`.
pub(super) fn unpack_terms<P: Packing>(packing: &P, terms: &mut [(P::Key, Int)], vars: &[Var]) -> Poly {
    Builder::new(vars.iter().copied()).finish_with(
        terms,
        |key| packing.power_count(key),
        |key, powers| packing.unpack(key, powers),
    )
}

pub(super) fn multiply(a: &Poly, b: &Poly, joint: &JointTable, ring: &Ring) -> Poly {
    fn pack_both<P: Packing>(packing: &P, [a, b]: [&Poly; 2], joint: &JointTable) -> [Packed<P>; 2] {
        [pack(packing, a, &joint.slots[0]), pack(packing, b, &joint.slots[1])]
    }
    fn by_rows<P: Packing>(packing: &P, [a, b]: [Packed<P>; 2], joint: &JointTable, ring: &Ring) -> Poly {
        unpack(packing, sum_of_products(packing, &[Product::plus(&a, &b)], ring), &joint.vars)
    }
    let degrees = joint.degrees.iter().map(|&[a, b]| u64::from(a + b));
    if let Some(packing) = &Bits::<u64>::new(degrees.clone()) {
        let packed = pack_both(packing, [a, b], joint);
        array::multiply(packing, &packed[0], &packed[1], ring)
            .map(|product| unpack(packing, product, &joint.vars))
            .or_else(|| flat::multiply(a, b, joint, ring))
            .unwrap_or_else(|| by_rows(packing, packed, joint, ring))
    } else if let Some(packing) = &Bits::<u128>::new(degrees.clone()) {
        by_rows(packing, pack_both(packing, [a, b], joint), joint, ring)
    } else if let Some(packing) = &TwoHalves::new(degrees) {
        by_rows(packing, pack_both(packing, [a, b], joint), joint, ring)
    } else {
        by_rows(&Sparse, pack_both(&Sparse, [a, b], joint), joint, ring)
    }
}

/// A power of a sum over the integers, unless its monomials are too long for two words.
pub(super) fn power(base: &Poly, exponent: u32) -> Option<Poly> {
    fn in_layout<W: packing::Word>(base: &Poly, exponent: u32) -> Option<Poly> {
        // The guard of the highest field keeps the top bit free.
        let degrees = base.table().iter().map(|entry| u64::from(entry.degree) * (u64::from(exponent) + 1));
        let packing = Bits::<W>::new(degrees)?;
        let terms = base.terms().map(|(c, monomial)| (packing.pack(monomial.iter().copied()), c.clone()));
        Some(unpack(&packing, miller::power(&terms.collect(), exponent), &base.vars().collect::<Vec<_>>()))
    }
    in_layout::<u64>(base, exponent).or_else(|| in_layout::<u128>(base, exponent))
}

/// Over the integers or a prime field, for nonzero operands, where no degree of the divisor is above the
/// dividend's.
pub(super) fn divide(a: &Poly, b: &Poly, joint: &JointTable, ring: &Ring) -> Option<Poly> {
    with_packing!(joint.degrees.iter().map(|&[a, _]| u64::from(a)), |packing| {
        let spare = joint.degrees.iter().enumerate().rev().filter(|(_, [a, b])| a > b);
        let limit = packing.pack(spare.map(|(slot, [a, b])| super::Power::new(slot, a - b)));
        let may_be_exact = || a.may_be_multiple_of(b);
        let (a, b) = (pack(&packing, a, &joint.slots[0]), pack(&packing, b, &joint.slots[1]));
        let quotient = match ring {
            Ring::Integers => division::divide(&packing, a, &b, Some(&limit), &may_be_exact),
            _ => division::divide_in_field(&packing, a, &b, Some(&limit), ring),
        };
        Some(unpack(&packing, quotient?, &joint.vars))
    })
}

/// The quotient of a division that is known to be exact.
pub(super) fn div_exact<P: Packing>(
    packing: &P,
    dividend: Packed<P>,
    divisor: &Packed<P>,
    ring: &Ring,
) -> Packed<P> {
    let quotient = match ring {
        Ring::Integers => division::divide(packing, dividend, divisor, None, &|| true),
        _ => division::divide_in_field(packing, dividend, divisor, None, ring),
    };
    quotient.expect("the divisor is a factor")
}
