//! Short operands with small coefficients, which are most of a solver's. All the terms live in one buffer on
//! the stack, as pairs of machine words, and only the methods that do not divide run on them.

use std::cell::{Cell, RefCell};

use smallvec::{SmallVec, smallvec};

use super::domain::Domain;
use crate::mpoly::builder::{JointTable, remap};
use crate::mpoly::packed::{Bits, Packing, Product, unpack_terms};
use crate::mpoly::{Poly, Power, exponent_of};
use crate::number::{Int, Ring};

const MAX_OPERAND_TERMS: usize = 24;
/// Past this many term products in one sum, hashing beats sorting.
const MAX_PRODUCTS: usize = 96;

/// A range of the buffer, by falling key.
#[derive(Clone, Copy, Default)]
pub(super) struct Span {
    start: usize,
    end: usize,
    is_negated: bool,
}

pub(super) struct Words {
    terms: RefCell<SmallVec<[(u64, i64); 128]>>,
    /// Set by an overflow or a long sum. All later sums are zero.
    has_failed: Cell<bool>,
    modulus: Option<i64>,
}

impl Words {
    /// `None` if the operands, which have these degrees, are too large for words.
    #[inline]
    pub(super) fn new(operands: [&Poly; 2], degrees: [u32; 2], ring: &Ring) -> Option<Words> {
        let [m, n] = degrees.map(u64::from);
        let is_short =
            operands[0].len() + operands[1].len() <= MAX_OPERAND_TERMS && m <= MAX_OPERAND_TERMS as u64;
        let may_fit = || match ring.modulus() {
            Some(modulus) => modulus.bits() < 32,
            None => operands[0].height_bits() * n + operands[1].height_bits() * m < 64,
        };
        (is_short && may_fit()).then(|| Words {
            terms: RefCell::new(smallvec![(0, 1)]),
            has_failed: false.into(),
            modulus: ring.modulus().and_then(Int::small),
        })
    }

    pub(super) fn has_failed(&self) -> bool {
        self.has_failed.get()
    }

    /// The polynomial with these coefficients in the slot `main`.
    pub(super) fn unpack(
        &self,
        packing: &Bits<u64>,
        spans: &[Span],
        joint: &JointTable,
        main: usize,
    ) -> Poly {
        let terms = self.terms.borrow();
        let mut keyed: SmallVec<[(u64, Int); 16]> = SmallVec::new();
        for (degree, span) in spans.iter().enumerate().rev() {
            let power =
                if degree == 0 { 0 } else { packing.pack([Power::new(main, degree as u32)].into_iter()) };
            for &(key, c) in &terms[span.start..span.end] {
                keyed.push((key + power, if span.is_negated { -Int::from(c) } else { Int::from(c) }));
            }
        }
        if spans.len() > 1 {
            keyed.sort_unstable_by_key(|term| !term.0);
        }
        unpack_terms(packing, &mut keyed, &joint.vars)
    }

    #[inline]
    pub(super) fn coefficients(
        &self,
        packing: &Bits<u64>,
        p: &Poly,
        joint: &JointTable,
        main: usize,
        side: usize,
    ) -> Option<SmallVec<[Span; 8]>> {
        let own = p.slot_of(joint.vars[main])?;
        let mut spans: SmallVec<[Span; 8]> =
            smallvec![Span::default(); joint.degrees[main][side] as usize + 1];
        p.terms().for_each(|(_, monomial)| spans[exponent_of(monomial, own) as usize].end += 1);
        let terms = &mut *self.terms.borrow_mut();
        let mut start = terms.len();
        for span in &mut spans {
            (span.start, span.end, start) = (start, start, start + span.end);
        }
        terms.resize(start, (0, 0));
        for (c, monomial) in p.terms() {
            let others = monomial.iter().filter(|power| power.slot() != own);
            let span = &mut spans[exponent_of(monomial, own) as usize];
            terms[span.end] =
                (packing.pack(others.map(|&power| remap(&joint.slots[side], power))), c.small()?);
            span.end += 1;
        }
        Some(spans)
    }

    fn checked_sum(&self, products: &[Product<Span>]) -> Option<Span> {
        let count =
            products.iter().map(|Product { factors: [a, b], .. }| (a.end - a.start) * (b.end - b.start));
        let count =
            Some(count.sum::<usize>()).filter(|&count| count <= MAX_PRODUCTS && !self.has_failed.get())?;
        let buffer = &mut *self.terms.borrow_mut();
        let start = buffer.len();
        buffer.resize(start + count, (0, 0));
        let (known, new) = buffer.split_at_mut(start);
        let mut slots = new.iter_mut();
        for &Product { factors: [a, b], is_negated } in products {
            for &(a_key, c) in &known[a.start..a.end] {
                let c = if is_negated ^ a.is_negated ^ b.is_negated { c.checked_neg()? } else { c };
                for &(b_key, d) in &known[b.start..b.end] {
                    *slots.next()? = (a_key + b_key, c.checked_mul(d)?);
                }
            }
        }
        new.sort_unstable_by_key(|term| !term.0);
        let mut len = 0usize;
        for i in 0..count {
            if len > 0 && new[len - 1].0 == new[i].0 {
                new[len - 1].1 = new[len - 1].1.checked_add(new[i].1)?;
                len -= usize::from(new[len - 1].1 == 0);
            } else {
                (new[len], len) = (new[i], len + 1);
            }
        }
        if let Some(modulus) = self.modulus {
            len = reduce(&mut new[..len], modulus);
        }
        buffer.truncate(start + len);
        Some(Span { start, end: start + len, is_negated: false })
    }
}

/// Reduces the coefficients, moves the nonzero terms to the front, and counts them.
fn reduce(terms: &mut [(u64, i64)], modulus: i64) -> usize {
    let mut len = 0;
    for i in 0..terms.len() {
        let residue = terms[i].1.rem_euclid(modulus);
        terms[len] = (terms[i].0, if residue > modulus / 2 { residue - modulus } else { residue });
        len += usize::from(residue != 0);
    }
    len
}

impl Domain for Words {
    type Elem = Span;

    fn one(&self) -> Span {
        Span { start: 0, end: 1, is_negated: false }
    }

    fn is_zero(a: &Span) -> bool {
        a.start == a.end
    }

    fn negated(a: Span) -> Span {
        Span { is_negated: !a.is_negated, ..a }
    }

    fn sum(&self, products: &[Product<Span>]) -> Span {
        let sum = self.checked_sum(products);
        self.has_failed.set(sum.is_none());
        sum.unwrap_or_default()
    }
}
