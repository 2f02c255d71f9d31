//! A reduced basis of the coordinate vectors whose p-adic image is zero, and with it the way back from an image to
//! the one short vector that has it (Babai's rounding).
//!
//! The lattice is narrowed by one word of p-adic digits at a time, and reduced in doubles by the leading bits of its
//! basis. The long rows are updated only when the transformation has grown. Rounding affects how short they get,
//! which is measured exactly at the end.

use super::embedding::Embedding;
use crate::budget::{claim_words, poll};
use crate::field::linear_system::combinations;
use crate::number::{Crt, Field, Int, WordField, primes};
use crate::upoly::lattice;

/// The leading bits of the basis that steer a reduction, how far they may grow before they are renewed, and the
/// digits of a step. The last two must fit a double together.
const LEADING_BITS: i64 = 14;
const MAX_GROWN: f64 = (1u64 << 21) as f64;
const MAX_STEP: u64 = 1 << 23;

type Matrix = Vec<Vec<Int>>;

pub(super) struct Kernel<'a> {
    embedding: &'a Embedding<'a>,
    rows: Matrix,
    /// The first row of the inverse matrix, times the modulus. Row i is congruent to it times the image of monomial i.
    pub(super) dual: Vec<Int>,
    /// The product of an image with an entry of `dual` is congruent to a number that has at most this many bits more
    /// than the coordinates.
    pub(super) dual_bits: u64,
}

fn dot<'a>(a: impl Iterator<Item = &'a Int>, b: impl Iterator<Item = &'a Int>) -> Int {
    let mut sum = Int::ZERO;
    a.zip(b).for_each(|(a, b)| sum.add_mul(a, b));
    sum
}

fn height_bits<'a>(entries: impl IntoIterator<Item = &'a Int>) -> u64 {
    entries.into_iter().map(Int::bits).max().unwrap_or(0)
}

impl<'a> Kernel<'a> {
    /// A basis that stays skew shows in a small capacity.
    pub(super) fn new(embedding: &'a Embedding) -> Kernel<'a> {
        let (n, modulus) = (embedding.basis.len(), &embedding.modulus);
        claim_words(n, 6 * n + 2 * modulus.words());
        let rows = reduced_basis(embedding);
        // Hadamard's bound on the minors, which are the entries of the inverse times the modulus.
        let lengths: Vec<Int> = rows.iter().map(|row| dot(row.iter(), row.iter())).collect();
        let product = lengths.iter().fold(Int::ONE, |product, length| product * length);
        let shortest = lengths.iter().min().expect("a field has a basis");
        let minor_bits = product.div_exact(shortest).bits().div_ceil(2);
        let dual = solve_for_first_unit(&rows, modulus, minor_bits);
        let inverse =
            dual.iter().flat_map(|t| embedding.basis.iter().map(|w| embedding.product(t, w).bits()));
        let dual_bits = inverse.max().unwrap_or(0) + Int::from(n).bits();
        Kernel { embedding, rows, dual, dual_bits }
    }

    /// Vectors whose coordinates have up to this many bits are recovered.
    pub(super) fn capacity_bits(&self) -> u64 {
        self.embedding.modulus.bits().saturating_sub(self.dual_bits + 2)
    }

    /// The vector with this image whose coordinates have at most `bits` bits, within the capacity.
    pub(super) fn recover(&self, image: &Int, bits: u64) -> Option<Vec<Int>> {
        let weight = |t| Some(self.embedding.product(image, t)).filter(|w| w.bits() <= self.dual_bits + bits);
        let weights = self.dual.iter().map(weight).collect::<Option<Vec<Int>>>()?;
        let coordinate = |j: usize| {
            poll(self.rows.len() * self.embedding.modulus.words());
            dot(weights.iter(), self.rows.iter().map(|row| &row[j])).div_exact(&self.embedding.modulus)
        };
        Some((0..self.rows.len()).map(coordinate).collect())
    }
}

fn reduced_basis(embedding: &Embedding) -> Matrix {
    let n = embedding.basis.len();
    let mut rows: Matrix = (0..n).map(|i| (0..n).map(|j| i64::from(i == j).into()).collect()).collect();
    // The image of each row, over the power of the prime that is done.
    let (mut images, mut digits_left) = (embedding.basis.clone(), embedding.exponent);
    while digits_left > 0 {
        let (transformation, digits) = narrow(&rows, &images, embedding.prime, digits_left);
        let divisor = Int::from(embedding.prime).pow(digits);
        let words = rows[0][0].words() + images[0].words() / n + 4;
        let combine = |weights: &Vec<Int>| {
            poll(n * n * words);
            let row = (0..n).map(|j| dot(weights.iter(), rows.iter().map(|row| &row[j]))).collect();
            (row, dot(weights.iter(), images.iter()).div_exact(&divisor))
        };
        (rows, images) = transformation.iter().map(combine).unzip();
        digits_left -= digits;
    }
    rows
}

/// Combinations of the rows that are a reduced basis of those whose images have further zero digits, and how many.
fn narrow(rows: &Matrix, images: &[Int], prime: u64, max_digits: u32) -> (Matrix, u32) {
    let (n, scale) = (rows.len(), LEADING_BITS - height_bits(rows.iter().flatten()) as i64);
    // The leading bits and then the transformation, which is measured too and keeps the rows independent.
    let start = |(i, row): (usize, &Vec<Int>)| {
        let leading = row.iter().map(|c| c.scaled_f64(scale) as i64 as f64);
        leading.chain((0..n).map(|j| f64::from(u8::from(i == j)))).collect()
    };
    let mut work: Vec<Vec<f64>> = rows.iter().enumerate().map(start).collect();
    let weights = |row: &Vec<f64>| row[n..].iter().map(|&c| Int::from(c as i64)).collect::<Vec<Int>>();
    let max_digits = max_digits.min(n as u32 * LEADING_BITS as u32 / prime.ilog2() + MAX_STEP.ilog(prime));
    let reach = Int::from(prime).pow(max_digits);
    let images: Vec<Int> = images.iter().map(|image| image.modulo(&reach)).collect();
    let mut digits = 0;
    while digits < max_digits && work.iter().flatten().all(|c| c.abs() <= MAX_GROWN) {
        let step = MAX_STEP.ilog(prime).min(max_digits - digits);
        let (ring, done) = (WordField::new(prime.pow(step)), Int::from(prime).pow(digits));
        poll(n * n * reach.words());
        let next_digits = |row| ring.reduce(&dot(weights(row).iter(), images.iter()).div_exact(&done));
        let residues: Vec<u64> = work.iter().map(next_digits).collect();
        clear_residues(&mut work, &residues, &ring, prime);
        lattice::reduce(&mut work, 2 * n);
        digits += step;
    }
    (work.iter().map(weights).collect(), digits)
}

/// Replaces the rows by a basis of the combinations whose residues sum to zero.
fn clear_residues(rows: &mut [Vec<f64>], residues: &[u64], ring: &WordField, prime: u64) {
    let is_unit = |&residue: &u64| !ring.residue(residue).is_multiple_of(prime);
    let pivot = residues.iter().position(is_unit).expect("the images generate the p-adic integers");
    let (inverse, pivot_row) = (ring.inverse(&residues[pivot]), rows[pivot].clone());
    for (i, row) in rows.iter_mut().enumerate() {
        let multiple = match i == pivot {
            true => ring.prime() as i64 - 1,
            false => -ring.symmetric_residue(ring.times(residues[i], inverse)),
        };
        row.iter_mut().zip(&pivot_row).for_each(|(entry, c)| *entry += multiple as f64 * c);
    }
    rows[..=pivot].rotate_right(1);
}

/// The integers, of at most `bits` bits, with which the rows sum to the first unit vector times their determinant.
fn solve_for_first_unit(rows: &Matrix, determinant: &Int, bits: u64) -> Vec<Int> {
    let (mut crt, mut fields) = (Crt::new(rows.len()), primes::large());
    while crt.modulus_bits() < bits + 2 {
        let field = fields.next().expect("there are more primes than a number in memory has words");
        let vectors: Vec<Vec<u64>> =
            rows.iter().map(|row| row.iter().map(|c| field.reduce(c)).collect()).collect();
        let mut target = vec![0; rows.len()];
        target[0] = field.reduce(determinant);
        let weights =
            combinations(&field, &vectors, &[target]).expect("the determinant has only a small prime");
        crt.add(&field, &weights[0]);
    }
    crt.values().to_vec()
}
