//! A hash table that gives each monomial a number.

use std::cmp::Ordering;
use std::sync::Arc;

use super::{Layout, Powers};
use crate::budget::{claim_words, limits, poll};
use crate::number::Rng;

pub(in crate::ideal) type Monomial = u32;

pub(in crate::ideal) const ONE: Monomial = 0;
const VACANT: Monomial = Monomial::MAX;
const FIRST_SLOTS: usize = 64;

/// A record is a header and then the packed words. The header has a hash in its upper half and the total degree in
/// its lower half. Both are linear in the exponents, so records add as their monomials multiply.
#[derive(Clone, Debug)]
pub(in crate::ideal) struct Monomials {
    layout: Arc<Layout>,
    stride: usize,
    records: Vec<u64>,
    supports: Vec<u64>,
    slots: Vec<Monomial>,
}

fn support_of(powers: &[(usize, u32)]) -> u64 {
    powers.iter().fold(0, |support, &(i, exponent)| support | u64::from(exponent > 0) << (i % 64))
}

impl Monomials {
    pub(in crate::ideal) fn new(layout: Arc<Layout>) -> Monomials {
        let stride = layout.words() + 1;
        let mut table = Monomials {
            layout,
            stride,
            records: Vec::new(),
            supports: Vec::new(),
            slots: vec![VACANT; FIRST_SLOTS],
        };
        table.intern(&[]);
        table
    }

    pub(in crate::ideal) fn layout(&self) -> &Arc<Layout> {
        &self.layout
    }

    pub(in crate::ideal) fn len(&self) -> usize {
        self.supports.len()
    }

    #[inline]
    fn record(&self, m: Monomial) -> &[u64] {
        &self.records[m as usize * self.stride..][..self.stride]
    }

    #[inline]
    fn words(&self, m: Monomial) -> &[u64] {
        &self.record(m)[1..]
    }

    #[inline]
    pub(in crate::ideal) fn degree(&self, m: Monomial) -> u32 {
        self.record(m)[0] as u32
    }

    pub(in crate::ideal) fn powers(&self, m: Monomial) -> Powers {
        self.layout.unpack(self.words(m))
    }

    #[inline]
    pub(in crate::ideal) fn compare(&self, a: Monomial, b: Monomial) -> Ordering {
        self.layout.compare(self.words(a), self.words(b))
    }

    #[inline]
    pub(in crate::ideal) fn divides(&self, a: Monomial, b: Monomial) -> bool {
        self.layout.divides(self.words(a), self.words(b))
    }

    /// A bit for each variable that occurs; some share theirs. A divisor has no bit that its multiple lacks.
    #[inline]
    pub(in crate::ideal) fn support(&self, m: Monomial) -> u64 {
        self.supports[m as usize]
    }

    #[inline]
    pub(in crate::ideal) fn is_marked(&self, m: Monomial) -> bool {
        self.layout.is_marked(self.words(m))
    }

    #[inline]
    pub(in crate::ideal) fn are_coprime(&self, a: Monomial, b: Monomial) -> bool {
        self.layout.are_coprime(self.words(a), self.words(b))
    }

    /// Whether a common multiple of `a` and `b` is their least.
    #[inline]
    pub(in crate::ideal) fn is_lcm(&self, multiple: Monomial, a: Monomial, b: Monomial) -> bool {
        let (multiple, layout) = (self.words(multiple), &self.layout);
        layout.excess(multiple, self.words(b)).eq(layout.excess(self.words(a), self.words(b)))
    }

    /// Of the least common multiples of `m` with each of the others, those that no other divides, each once and
    /// with the index that gave it.
    pub(in crate::ideal) fn minimal_lcms(
        &mut self,
        m: Monomial,
        others: &[Monomial],
    ) -> Vec<(usize, Monomial)> {
        let (layout, width) = (self.layout.clone(), self.stride - 1);
        let mut excesses = Vec::with_capacity(others.len() * width);
        for &other in others {
            excesses.extend(layout.excess(self.words(other), self.words(m)));
        }
        let excess = |i: usize| &excesses[i * width..][..width];
        let mut minimal: Vec<usize> = Vec::new();
        for i in 0..others.len() {
            if !minimal.iter().any(|&j| layout.divides(excess(j), excess(i))) {
                minimal.retain(|&j| !layout.divides(excess(i), excess(j)));
                minimal.push(i);
            }
        }
        poll(others.len() * minimal.len() * width);
        let lcm = |i| {
            let cofactor = self.intern(&layout.unpack(excess(i)));
            (i, self.product(m, cofactor))
        };
        minimal.into_iter().map(lcm).collect()
    }

    /// For powers of distinct variables.
    pub(in crate::ideal) fn intern(&mut self, powers: &[(usize, u32)]) -> Monomial {
        let degree = limits::exponent(powers.iter().map(|&(_, exponent)| u64::from(exponent)).sum());
        let hashes = powers.iter().map(|&(i, e)| Rng::seeded(i as u64).word().wrapping_mul(e.into()));
        let header = hashes.fold(0, u64::wrapping_add) << 32 | u64::from(degree);
        loop {
            let start = self.records.len();
            self.records.resize(start + self.stride, 0);
            self.records[start] = header;
            if self.layout.pack(powers, &mut self.records[start + 1..]) {
                return self.intern_last(|_| support_of(powers));
            }
            self.widen();
        }
    }

    /// Takes a monomial from a table with the same layout.
    pub(in crate::ideal) fn copy(&mut self, other: &Monomials, m: Monomial) -> Monomial {
        self.records.extend_from_slice(other.record(m));
        self.intern_last(|_| other.support(m))
    }

    pub(in crate::ideal) fn product(&mut self, a: Monomial, b: Monomial) -> Monomial {
        limits::exponent(u64::from(self.degree(a)) + u64::from(self.degree(b)));
        while self.push_combination(a, b, u64::wrapping_add) {
            self.widen();
        }
        self.intern_last(|table| table.support(a) | table.support(b))
    }

    pub(in crate::ideal) fn quotient(&mut self, multiple: Monomial, divisor: Monomial) -> Monomial {
        if multiple == divisor {
            return ONE;
        }
        self.push_combination(multiple, divisor, u64::wrapping_sub);
        self.intern_last(|table| support_of(&table.powers(table.len() as Monomial)))
    }

    /// Appends a record, and tells whether it has overflowed.
    #[inline]
    fn push_combination(&mut self, a: Monomial, b: Monomial, combine: impl Fn(u64, u64) -> u64) -> bool {
        let (start, stride) = (self.records.len(), self.stride);
        self.records.extend_from_within(a as usize * stride..(a as usize + 1) * stride);
        let (old, new) = self.records.split_at_mut(start);
        new.iter_mut().zip(&old[b as usize * stride..]).for_each(|(a, &b)| *a = combine(*a, b));
        self.layout.has_overflowed(&new[1..])
    }

    pub(in crate::ideal) fn products(&mut self, factor: Monomial, terms: &[Monomial]) -> Vec<Monomial> {
        if factor == ONE {
            return terms.to_vec();
        }
        let mut products = Vec::with_capacity(terms.len());
        loop {
            let rest = &terms[products.len()..];
            match self.stride {
                2 => self.push_known_products::<2>(factor, rest, &mut products),
                3 => self.push_known_products::<3>(factor, rest, &mut products),
                4 => self.push_known_products::<4>(factor, rest, &mut products),
                _ => {}
            }
            let Some(&next) = terms.get(products.len()) else { return products };
            products.push(self.product(factor, next));
        }
    }

    /// Goes on for as long as the products are in the table, as nearly all are.
    #[inline]
    fn push_known_products<const N: usize>(
        &self,
        factor: Monomial,
        terms: &[Monomial],
        out: &mut Vec<Monomial>,
    ) {
        let records = self.records.as_chunks::<N>().0;
        let factor = records[factor as usize];
        for &term in terms {
            let term = &records[term as usize];
            let product: [u64; N] = std::array::from_fn(|i| factor[i].wrapping_add(term[i]));
            match self.slots[self.probe(product[0], |m| records[m as usize] == product)] {
                VACANT => return,
                known => out.push(known),
            }
        }
    }

    /// The slot that holds the monomial, or the vacant one that would.
    #[inline]
    fn probe(&self, header: u64, is_match: impl Fn(Monomial) -> bool) -> usize {
        let mask = self.slots.len() - 1;
        let mut slot = (header >> 32) as usize & mask;
        while self.slots[slot] != VACANT && !is_match(self.slots[slot]) {
            slot = (slot + 1) & mask;
        }
        slot
    }

    /// Keeps the record after the last if it is new.
    fn intern_last(&mut self, support: impl FnOnce(&Monomials) -> u64) -> Monomial {
        let new = self.len() as Monomial;
        let record = self.record(new);
        let slot = self.probe(record[0], |m| self.record(m)[0] == record[0] && self.record(m) == record);
        if self.slots[slot] != VACANT {
            self.records.truncate(self.len() * self.stride);
            return self.slots[slot];
        }
        self.slots[slot] = new;
        self.supports.push(support(self));
        if 3 * self.len() > self.slots.len() {
            self.grow();
        }
        new
    }

    #[cold]
    fn grow(&mut self) {
        limits::check("number of monomials", self.len() as u64, (VACANT / 4).into());
        poll(self.records.len());
        claim_words(2 * self.len(), self.stride + 4);
        self.slots = vec![VACANT; 2 * self.slots.len()];
        for m in 0..self.len() as Monomial {
            let slot = self.probe(self.record(m)[0], |_| false);
            self.slots[slot] = m;
        }
    }

    /// Packs all monomials into wider lanes. Their numbers stay, and a record after the last is dropped.
    #[cold]
    fn widen(&mut self) {
        let layout = self.layout.widened();
        let stride = layout.words() + 1;
        let mut records = vec![0; self.len() * stride];
        for (record, m) in records.chunks_mut(stride).zip(0..) {
            record[0] = self.record(m)[0];
            layout.pack(&self.powers(m), &mut record[1..]);
        }
        (self.layout, self.stride, self.records) = (layout, stride, records);
    }
}
