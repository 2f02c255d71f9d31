//! The truncated transform (van der Hoeven) modulo one prime, with Harvey's lazy butterflies.
//!
//! Node i of the tree holds a polynomial modulo `x^m - w^2`, where `w = roots[i]`. Its children 2i and 2i + 1 hold
//! it modulo `x^(m/2) - w` and `x^(m/2) + w`. The leaves are whole blocks, so no butterfly moves data between lanes.
//! Residues are below 4p on the way down and below 2p on the way up.

use super::prime::{Factor, Prime};
use super::vector::{Block, Vectors, WIDTH};
use crate::budget::poll;

/// A node of at most this many blocks stays in the first cache, and is done level by level.
const CACHED_BLOCKS: usize = 512;

/// Arithmetic on blocks modulo a prime p.
#[derive(Clone, Copy)]
pub(super) struct Residues<V> {
    pub(super) vectors: V,
    pub(super) prime: u32,
}

impl<V: Vectors> Residues<V> {
    /// Below 2p, for any block.
    #[inline(always)]
    pub(super) fn times(self, a: Block, factor: Factor) -> Block {
        let v = self.vectors;
        v.sub(v.mul_low(a, factor.value), v.mul_low(v.mul_high(a, factor.quotient), self.prime))
    }

    /// From below 4p to below 2p.
    #[inline(always)]
    fn halved_range(self, a: Block) -> Block {
        self.vectors.min(a, self.vectors.sub(a, [2 * self.prime; WIDTH]))
    }

    /// From below 2p to below p.
    #[inline(always)]
    pub(super) fn canonical(self, a: Block) -> Block {
        self.vectors.min(a, self.vectors.sub(a, [self.prime; WIDTH]))
    }

    /// Below 4p, for operands below 2p.
    #[inline(always)]
    pub(super) fn difference(self, a: Block, b: Block) -> Block {
        self.vectors.sub(self.vectors.add(a, [2 * self.prime; WIDTH]), b)
    }

    #[inline(always)]
    fn split(self, low: &mut [Block], high: &mut [Block], root: Factor) {
        for (low, high) in low.iter_mut().zip(high) {
            let (a, b) = (self.halved_range(*low), self.times(*high, root));
            (*low, *high) = (self.vectors.add(a, b), self.difference(a, b));
        }
    }

    /// Twice the inverse of `split`.
    #[inline(always)]
    fn join(self, low: &mut [Block], high: &mut [Block], inverse_root: Factor) {
        for (low, high) in low.iter_mut().zip(high) {
            let (sum, difference) = (self.vectors.add(*low, *high), self.difference(*low, *high));
            (*low, *high) = (self.halved_range(sum), self.times(difference, inverse_root));
        }
    }

    /// `2 left - root * high` and `left - root * high`: the low half of a node and its right child, from its left child.
    #[inline(always)]
    fn solve(self, left: Block, high: Block, root: Factor) -> (Block, Block) {
        let right = self.halved_range(self.difference(left, self.times(high, root)));
        (self.halved_range(self.vectors.add(left, right)), right)
    }
}

pub(super) struct Transform<'a, V> {
    pub(super) residues: Residues<V>,
    pub(super) prime: &'a Prime,
    pub(super) roots: &'a [Factor],
}

impl<V: Vectors> Transform<'_, V> {
    #[inline(always)]
    fn inverse_root(&self, node: usize) -> Factor {
        match node {
            0 => self.roots[0],
            _ => self.roots[node ^ ((1 << node.ilog2()) - 1)].negated(self.residues.prime),
        }
    }

    /// Computes the first `wanted` leaves of a node, of whose blocks only the first `filled` are not zero.
    pub(super) fn forward(&self, data: &mut [Block], node: usize, filled: usize, wanted: usize) {
        let (r, half) = (self.residues, data.len() / 2);
        if half == 0 || (data.len() <= CACHED_BLOCKS && filled > half) {
            return self.forward_by_levels(data, node, wanted);
        }
        poll(WIDTH * data.len());
        let (low, high) = data.split_at_mut(half);
        let paired = filled.saturating_sub(half);
        r.vectors.run(
            #[inline(always)]
            || r.split(low, &mut high[..paired], self.roots[node]),
        );
        self.forward_children(low, high, node, filled, wanted);
    }

    fn forward_children(
        &self,
        low: &mut [Block],
        high: &mut [Block],
        node: usize,
        filled: usize,
        wanted: usize,
    ) {
        let (paired, filled) = (filled.saturating_sub(low.len()), filled.min(low.len()));
        if wanted > low.len() {
            high[paired..filled].copy_from_slice(&low[paired..filled]);
            self.forward(high, 2 * node + 1, filled, wanted - low.len());
        }
        self.forward(low, 2 * node, filled, wanted.min(low.len()));
    }

    fn forward_by_levels(&self, data: &mut [Block], node: usize, wanted: usize) {
        let r = self.residues;
        r.vectors.run(
            #[inline(always)]
            || {
                let (mut size, mut first) = (data.len(), node);
                while size > 4 {
                    let nodes = data[..wanted.next_multiple_of(size)].chunks_exact_mut(size);
                    for (data, &root) in nodes.zip(&self.roots[first..]) {
                        let (low, high) = data.split_at_mut(size / 2);
                        r.split(low, high, root);
                    }
                    (size, first) = (size / 2, 2 * first);
                }
                if let [a, b] = data {
                    r.split(std::slice::from_mut(a), std::slice::from_mut(b), self.roots[node]);
                }
                // The last two levels together, with no inner loop.
                let nodes = data.as_chunks_mut::<4>().0.iter_mut().take(wanted.div_ceil(4));
                for (data, node) in nodes.zip(first..) {
                    let [a, b, c, d] = *data;
                    let ([mut a, mut b], [mut c, mut d]) = ([[a], [b]], [[c], [d]]);
                    r.split(&mut a, &mut c, self.roots[node]);
                    r.split(&mut b, &mut d, self.roots[node]);
                    r.split(&mut a, &mut b, self.roots[2 * node]);
                    r.split(&mut c, &mut d, self.roots[2 * node + 1]);
                    *data = [a[0], b[0], c[0], d[0]];
                }
            },
        );
    }

    /// Multiplies the leaves of `a` by those of `b`, or else by themselves, and by 2^-32.
    pub(super) fn multiply_leaves(&self, a: &mut [Block], b: Option<&[Block]>) {
        let (r, negated_inverse) = (self.residues, self.prime.negated_inverse);
        r.vectors.run(
            #[inline(always)]
            || {
                for a in a.iter_mut() {
                    *a = r.canonical(r.halved_range(*a));
                }
                for (leaf, a) in a.iter_mut().enumerate() {
                    let b = match b {
                        Some(b) => r.canonical(r.halved_range(b[leaf])),
                        None => *a,
                    };
                    let root = self.roots[leaf / 2];
                    let wrapped =
                        r.canonical(r.times(b, if leaf % 2 == 0 { root } else { root.negated(r.prime) }));
                    *a = r.halved_range(r.vectors.block_product(a, b, wrapped, r.prime, negated_inverse));
                }
            },
        );
    }

    /// Turns the first `known` blocks from leaves into coefficients, given the coefficients in the other blocks, which
    /// are lost. Coefficients are scaled by the number of blocks.
    pub(super) fn inverse(&self, data: &mut [Block], node: usize, known: usize) {
        let (r, half) = (self.residues, data.len() / 2);
        if known == 0 {
            return;
        }
        if known == data.len() && known <= CACHED_BLOCKS {
            return self.inverse_by_levels(data, node);
        }
        poll(WIDTH * data.len());
        let ((low, high), root) = (data.split_at_mut(half), self.roots[node]);
        if known >= half {
            let rest = known - half;
            self.inverse(low, 2 * node, half);
            r.vectors.run(
                #[inline(always)]
                || {
                    for (low, high) in low[rest..].iter_mut().zip(&mut high[rest..]) {
                        (*low, *high) = r.solve(*low, *high, root);
                    }
                },
            );
            self.inverse(high, 2 * node + 1, rest);
            r.vectors.run(
                #[inline(always)]
                || r.join(low, &mut high[..rest], self.inverse_root(node)),
            );
        } else {
            r.vectors.run(
                #[inline(always)]
                || {
                    for (low, high) in low[known..].iter_mut().zip(&high[known..]) {
                        *low = r.times(r.vectors.add(*low, r.times(*high, root)), self.prime.half);
                    }
                },
            );
            self.inverse(low, 2 * node, known);
            r.vectors.run(
                #[inline(always)]
                || {
                    for (low, high) in low[..known].iter_mut().zip(&*high) {
                        *low = r.solve(*low, *high, root).0;
                    }
                },
            );
        }
    }

    fn inverse_by_levels(&self, data: &mut [Block], node: usize) {
        let r = self.residues;
        r.vectors.run(
            #[inline(always)]
            || {
                if let [a, b] = data {
                    r.join(std::slice::from_mut(a), std::slice::from_mut(b), self.inverse_root(node));
                }
                let (mut size, mut first) = (4, node * data.len() / 4);
                for (data, node) in data.as_chunks_mut::<4>().0.iter_mut().zip(first..) {
                    let [a, b, c, d] = *data;
                    let ([mut a, mut b], [mut c, mut d]) = ([[a], [b]], [[c], [d]]);
                    r.join(&mut a, &mut b, self.inverse_root(2 * node));
                    r.join(&mut c, &mut d, self.inverse_root(2 * node + 1));
                    r.join(&mut a, &mut c, self.inverse_root(node));
                    r.join(&mut b, &mut d, self.inverse_root(node));
                    *data = [a[0], b[0], c[0], d[0]];
                }
                while size < data.len() {
                    (size, first) = (2 * size, first / 2);
                    for (data, node) in data.chunks_exact_mut(size).zip(first..) {
                        let (low, high) = data.split_at_mut(size / 2);
                        r.join(low, high, self.inverse_root(node));
                    }
                }
            },
        );
    }
}
