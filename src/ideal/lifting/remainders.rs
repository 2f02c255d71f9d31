//! Chinese remaindering by a tree of products, one entry at a time and only when it is asked for.

use crate::budget::{claim, poll};
use crate::ideal::elimination::Batch;
use crate::number::lanes::Lanes;
use crate::number::{Field, Int};

/// The primes in a leaf of the tree. Their product, and a sum of as many such, fits 127 bits.
const LEAF: usize = 4;

struct Images {
    batch: Batch,
    vectors: Vec<Vec<Lanes>>,
    /// The product of all other primes, modulo each of these.
    others: Lanes,
}

#[derive(Default)]
pub(super) struct Remainders(Vec<Images>);

fn primes(batch: &Batch) -> Lanes {
    batch.ring.fields.map(|field| field.prime() as u32)
}

/// Multiplies each lane by the factors, other than its own prime.
fn multiply(product: &mut Lanes, moduli: Lanes, factors: Lanes) {
    for (product, modulus) in product.iter_mut().zip(moduli) {
        for factor in factors.into_iter().filter(|&factor| factor != modulus) {
            *product = (u64::from(*product) * u64::from(factor) % u64::from(modulus)) as u32;
        }
    }
}

impl Remainders {
    pub(super) fn batches(&self) -> usize {
        self.0.len()
    }

    /// Of one of the vectors, if there are that many.
    pub(super) fn length(&self, vector: usize) -> Option<usize> {
        Some(self.0.first()?.vectors.get(vector)?.len())
    }

    pub(super) fn fits(&self, vectors: &[Vec<Lanes>]) -> bool {
        self.0.first().is_none_or(|first| first.vectors.iter().map(Vec::len).eq(vectors.iter().map(Vec::len)))
    }

    pub(super) fn push(&mut self, batch: Batch, vectors: Vec<Vec<Lanes>>) {
        poll(500 * self.0.len());
        claim(size_of::<Lanes>() * (self.0.len() + 1) * vectors.iter().map(Vec::len).sum::<usize>());
        let (new, mut others) = (primes(&batch), batch.one());
        multiply(&mut others, new, new);
        for old in &mut self.0 {
            multiply(&mut old.others, primes(&old.batch), new);
            multiply(&mut others, new, primes(&old.batch));
        }
        self.0.push(Images { batch, vectors, others });
    }

    pub(super) fn tree(&self) -> Tree<'_> {
        let primes: Vec<u32> = self.0.iter().flat_map(|images| primes(&images.batch)).collect();
        let (mut leaves, mut cofactors) = (Vec::new(), Vec::new());
        for leaf in primes.chunks(LEAF) {
            let product: i128 = leaf.iter().map(|&prime| i128::from(prime)).product();
            cofactors.extend(leaf.iter().map(|&prime| product / i128::from(prime)));
            leaves.push(Int::from(product));
        }
        let mut levels = vec![leaves];
        while let Some(level) = levels.last().filter(|level| level.len() > 1) {
            levels.push(level.chunks(2).map(|pair| pair.iter().fold(Int::ONE, |a, b| a * b)).collect());
        }
        let inverses = self.0.iter().map(|images| images.batch.inverse(&images.others)).collect();
        Tree { images: &self.0, levels, cofactors, inverses, weights: Vec::new() }
    }
}

pub(super) struct Tree<'a> {
    images: &'a [Images],
    /// The products of primes, from the leaves up.
    levels: Vec<Vec<Int>>,
    /// For each prime, the product of the others in its leaf.
    cofactors: Vec<i128>,
    inverses: Vec<Lanes>,
    /// The inverses times the factor, as plain residues.
    weights: Vec<Lanes>,
}

impl Tree<'_> {
    pub(super) fn modulus(&self) -> &Int {
        &self.levels[self.levels.len() - 1][0]
    }

    /// From now on each entry is multiplied by this.
    pub(super) fn set_factor(&mut self, factor: &Int) {
        poll(8 * self.images.len() * factor.words());
        let weight = |(Images { batch, .. }, inverse): (&Images, &Lanes)| {
            batch.ring.plain(&batch.mul(inverse, &batch.reduce(factor)))
        };
        self.weights = self.images.iter().zip(&self.inverses).map(weight).collect();
    }

    /// The symmetric residue of one entry.
    pub(super) fn combine(&self, vector: usize, entry: usize) -> Int {
        poll(self.modulus().words().pow(2));
        let scaled = self.images.iter().zip(&self.weights);
        let digits: Vec<u32> = scaled
            .flat_map(|(images, weight)| images.batch.mul(&images.vectors[vector][entry], weight))
            .collect();
        if digits.iter().all(|&digit| digit == 0) {
            return Int::ZERO;
        }
        let leaf = |(digits, cofactors): (&[u32], &[i128])| {
            Int::from(digits.iter().zip(cofactors).map(|(&digit, c)| i128::from(digit) * c).sum::<i128>())
        };
        let mut sums: Vec<Int> = digits.chunks(LEAF).zip(self.cofactors.chunks(LEAF)).map(leaf).collect();
        for level in &self.levels {
            for (i, products) in level.chunks(2).enumerate() {
                let mut sum = std::mem::take(&mut sums[2 * i]);
                if let [left, right] = products {
                    sum *= right;
                    sum.add_mul(&sums[2 * i + 1], left);
                }
                sums[i] = sum;
            }
        }
        sums[0].symmetric_modulo(self.modulus())
    }
}
