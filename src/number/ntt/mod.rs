//! Exact convolution of words, by number-theoretic transforms modulo up to six 30-bit primes.
//!
//! Only integers are used, so the host's floating-point state does not matter, and no table outlives a call.

#[cfg(target_arch = "aarch64")]
mod neon;
mod prime;
#[cfg(test)]
mod tests;
mod transform;
mod vector;

use prime::{CAPACITY, COUNT, PRIMES, Prime, ROOT_ORDER_BITS};
use transform::{Residues, Transform};
#[cfg(any(test, not(target_arch = "aarch64")))]
use vector::Plain;
use vector::{Block, Vectors, WIDTH};

use crate::budget::{claim, limits, poll};

/// The most terms that a convolution can have.
pub(super) const MAX_LEN: usize = WIDTH << ROOT_ORDER_BITS;

/// How many primes it takes for the sums of `terms` products of numbers of this many bits.
pub(super) fn primes_needed(bits: u32, terms: usize) -> usize {
    let needed = 2 * bits + terms.next_power_of_two().ilog2();
    1 + CAPACITY.iter().take_while(|&&capacity| capacity < needed).count()
}

/// The radices of the digits of a [`Convolution`].
pub(super) fn radices() -> [u64; COUNT] {
    PRIMES.each_ref().map(|prime| prime.value.into())
}

/// The terms of a convolution, in the mixed radix of the primes.
pub(super) struct Convolution {
    /// For each prime, one digit of every term, padded to `stride` blocks.
    digits: Vec<Block>,
    stride: usize,
    len: usize,
}

impl Convolution {
    /// For non-empty operands whose words have at most this many bits. Squaring one slice saves a third.
    pub(super) fn new(a: &[u64], b: &[u64], bits: u32) -> Convolution {
        #[cfg(target_arch = "x86_64")]
        if let Some(avx2) = vector::Avx2::detect() {
            return Convolution::with_vectors(avx2, a, b, bits);
        }
        #[cfg(target_arch = "aarch64")]
        return Convolution::with_vectors(neon::Neon, a, b, bits);
        #[cfg(not(target_arch = "aarch64"))]
        Convolution::with_vectors(Plain, a, b, bits)
    }

    fn with_vectors<V: Vectors>(vectors: V, a: &[u64], b: &[u64], bits: u32) -> Convolution {
        let len =
            limits::check("length of a product", (a.len() + b.len() - 1) as u64, MAX_LEN as u64) as usize;
        let (count, stride) = (primes_needed(bits, a.len().min(b.len())), len.div_ceil(WIDTH));
        let (size, is_square) = (stride.next_power_of_two(), std::ptr::eq(a, b));
        claim(size_of::<Block>() * (count * stride + 3 * size));
        // Each transform spills into the room of the next.
        let mut digits = vec![[0; WIDTH]; (count - 1) * stride + size];
        let mut second = vec![[0; WIDTH]; if is_square { 0 } else { size }];
        let mut roots = vec![PRIMES[0].one; size.div_ceil(2)];
        for (index, prime) in PRIMES[..count].iter().enumerate() {
            poll(len * size.ilog2() as usize);
            let (earlier, rest) = digits.split_at_mut(index * stride);
            let (first, residues) = (&mut rest[..size], Residues { vectors, prime: prime.value });
            vectors.run(
                #[inline(always)]
                || prime.fill_roots(&mut roots),
            );
            let transform = Transform { residues, prime, roots: &roots };
            let forward = |words: &[u64], data: &mut [Block]| {
                let filled = load(residues, prime, words, bits, data);
                transform.forward(data, 0, filled, stride);
            };
            forward(a, first);
            if !is_square {
                forward(b, &mut second);
            }
            transform.multiply_leaves(&mut first[..stride], second.get(..stride));
            first[stride..].fill([0; WIDTH]);
            transform.inverse(first, 0, stride);
            to_digits(residues, prime, &mut first[..stride], earlier);
        }
        digits.truncate(count * stride);
        Convolution { digits, stride, len }
    }

    /// For each prime in use, one digit of every term, and some padding.
    pub(super) fn digits(&self) -> impl Iterator<Item = &[u32]> {
        self.digits.chunks(self.stride).map(<[Block]>::as_flattened)
    }

    /// The digits of each term, from the lowest. Those past the primes in use are zero.
    #[inline(always)]
    pub(super) fn for_each(&self, mut visit: impl FnMut([u64; COUNT])) {
        let (digits, stride) = (self.digits.as_flattened(), WIDTH * self.stride);
        for term in 0..self.len {
            visit(std::array::from_fn(|k| digits.get(k * stride + term).map_or(0, |&digit| digit.into())));
        }
    }
}

/// Writes the residues of the words, then zeros. Returns the number of blocks that the residues take.
fn load<V: Vectors>(r: Residues<V>, prime: &Prime, words: &[u64], bits: u32, data: &mut [Block]) -> usize {
    let (whole, rest) = words.as_chunks::<WIDTH>();
    let mut last = [0; WIDTH];
    last[..rest.len()].copy_from_slice(rest);
    let filled = words.len().div_ceil(WIDTH);
    r.vectors.run(
        #[inline(always)]
        || {
            for (i, block) in data[..filled].iter_mut().enumerate() {
                let (mut low, mut high) = ([0; WIDTH], [0; WIDTH]);
                for (lane, &word) in whole.get(i).unwrap_or(&last).iter().enumerate() {
                    (low[lane], high[lane]) = (word as u32, (word >> 32) as u32);
                }
                *block = match bits {
                    ..=31 => low,
                    _ => r.vectors.add(r.times(low, prime.one), r.times(high, prime.two_to_32)),
                };
            }
        },
    );
    data[filled..].fill([0; WIDTH]);
    filled
}

/// Turns what the inverse transform left into digits, given those for the earlier primes (Garner).
fn to_digits<V: Vectors>(r: Residues<V>, prime: &Prime, data: &mut [Block], earlier: &[Block]) {
    let scale = prime.scales[data.len().next_power_of_two().ilog2() as usize];
    r.vectors.run(
        #[inline(always)]
        || {
            for block in data.iter_mut() {
                *block = r.canonical(r.times(*block, scale));
            }
            for (digits, &inverse) in earlier.chunks_exact(data.len()).zip(&prime.earlier_inverses) {
                for (block, &digit) in data.iter_mut().zip(digits) {
                    *block = r.canonical(r.times(r.difference(*block, digit), inverse));
                }
            }
        },
    );
}
