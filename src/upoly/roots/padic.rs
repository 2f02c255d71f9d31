//! All rational roots, from the simple roots modulo small primes by Newton's iteration (Loos).
//!
//! Roots that collide modulo one prime are found with a later one. A prime that divides no denominator, and has only
//! simple roots, has every rational root that is left.

use crate::budget::poll;
use crate::number::{Field, Int, Ratio, WordField, primes, reconstruct};
use crate::upoly::root_bound::coarse_root_bound;
use crate::upoly::{ZPoly, modular};

/// The sieve has the smaller primes. The supply ends at the largest, since each costs its size times the degree.
const FIRST_PRIME: u64 = 29;
const MAX_PRIME: u64 = 1 << 17;
/// A root is first lifted only this far. Showing that one is irrational takes all the bits of a coefficient.
const QUICK_BITS: u64 = 100;
/// This many primes may show that no root is left, before the roots modulo the best are lifted in full.
const PRIMES_COMPARED: usize = 8;

/// Whether `f` has so many roots modulo one prime that they are likely rational. An irreducible polynomial has one
/// on average.
pub(crate) fn promises_many_rational_roots(f: &ZPoly) -> bool {
    const PRIME: u64 = 37;
    const MANY: usize = 8;
    let (field, points) = (WordField::new(PRIME), Vec::from_iter(0..PRIME));
    values_at(&field, &modular::reduce(&field, f), &points).iter().filter(|&&value| value == 0).count()
        >= MANY
}

/// Moves rational roots of the primitive, square-free `f`, which must not vanish at 0, into `roots`. Returns whether
/// that was all of them.
pub(crate) fn divide_out_rational_roots(f: &mut ZPoly, roots: &mut Vec<Ratio>) -> bool {
    divide_out_below(f, roots, MAX_PRIME)
}

pub(super) fn divide_out_below(f: &mut ZPoly, roots: &mut Vec<Ratio>, max_prime: u64) -> bool {
    let mut complete: Vec<(usize, u64)> = Vec::new();
    let mut next = FIRST_PRIME;
    for prime in primes::small().take_while(|&prime| prime < max_prime) {
        if prime < next || f.leading().is_multiple_of(&prime.into()) {
            continue;
        }
        let (simple, are_all_simple) = roots_modulo(f, &WordField::new(prime));
        let left = lift(f, prime, simple, QUICK_BITS, roots);
        if !are_all_simple {
            next = prime + prime / 3;
            continue;
        }
        if left == 0 {
            return true;
        }
        complete.push((left, prime));
        if complete.len() == PRIMES_COMPARED {
            break;
        }
    }
    let Some((_, prime)) = complete.into_iter().min() else { return false };
    lift(f, prime, roots_modulo(f, &WordField::new(prime)).0, u64::MAX, roots);
    true
}

/// A rational root times the leading coefficient is an integer, which a modulus of this many bits shows.
fn full_bits(f: &ZPoly) -> u64 {
    let root_bits = coarse_root_bound(f).map_or(0, |exponent| exponent.max(0) as u64);
    f.leading().bits() + root_bits.min(f.coefficient(0).bits()) + 2
}

/// The simple roots, by trying every residue, and whether there is no other.
fn roots_modulo(f: &ZPoly, field: &WordField) -> (Vec<Int>, bool) {
    let image = modular::reduce(field, f);
    let mut points: Vec<u64> = (0..field.prime()).collect();
    let mut values = values_at(field, &image, &points).into_iter();
    points.retain(|_| values.next() == Some(0));
    let slopes = values_at(field, &modular::derivative(field, &image), &points);
    let simple = points.iter().zip(&slopes).filter(|(_, slope)| !field.is_zero(slope));
    (simple.map(|(&x, _)| field.residue(x).into()).collect(), !slopes.contains(&0))
}

/// Lifts simple roots until the modulus passes `max_bits`, and divides out those that turn out rational on the way.
/// Returns how many may still be rational.
fn lift(f: &mut ZPoly, prime: u64, mut residues: Vec<Int>, max_bits: u64, roots: &mut Vec<Ratio>) -> usize {
    let mut modulus = lift_in_words(f, prime, &mut residues);
    loop {
        // What suffices for `f` does so for its factors.
        let is_final = modulus.bits() > full_bits(f);
        residues.retain(|x| {
            let Some(root) = candidate(f, x, &modulus, is_final) else { return true };
            let is_plausible = f.leading().is_multiple_of(root.denominator()) && root.sign() != 0;
            let Some(rest) = is_plausible.then(|| f.checked_div(&ZPoly::with_root(&root))).flatten() else {
                return true;
            };
            *f = rest;
            roots.push(root);
            false
        });
        if is_final || residues.is_empty() {
            return 0;
        }
        if modulus.bits() > max_bits {
            return residues.len();
        }
        let missing_bits = (full_bits(f) + 1).saturating_sub(modulus.bits());
        let growth = power_with_bits(prime, missing_bits.min(modulus.bits())).min(modulus.clone());
        modulus = &modulus * &growth;
        let step = NewtonStep::new(f, &modulus, &growth);
        residues.iter_mut().for_each(|x| *x = step.improved(x));
    }
}

/// A power of a small prime that is a little above `2^bits`.
fn power_with_bits(prime: u64, bits: u64) -> Int {
    let bits_of_cube = u64::from(prime.pow(3).ilog2());
    Int::from(prime).pow((3 * bits / bits_of_cube + 1) as u32)
}

/// Lifts simple roots to the highest power of the prime that fits a word, and returns that.
fn lift_in_words(f: &ZPoly, prime: u64, residues: &mut [Int]) -> Int {
    let exponent = (1u64 << 62).ilog(prime);
    // Montgomery's arithmetic needs only an odd modulus.
    let ring = WordField::new(prime.pow(exponent));
    let (image, mut points) =
        (modular::reduce(&ring, f), residues.iter().map(|x| ring.reduce(x)).collect::<Vec<_>>());
    let derivative = modular::derivative(&ring, &image);
    for _ in 0..exponent.next_power_of_two().ilog2() {
        let [values, mut slopes] = [&image, &derivative].map(|g| values_at(&ring, g, &points));
        ring.invert_all(&mut slopes);
        for (x, (value, slope)) in points.iter_mut().zip(values.into_iter().zip(slopes)) {
            *x = ring.minus(*x, ring.times(value, slope));
        }
    }
    residues.iter_mut().zip(points).for_each(|(residue, x)| *residue = ring.residue(x).into());
    ring.order()
}

/// By Horner's rule on all points at once, so that no product waits for another.
fn values_at(ring: &WordField, f: &[u64], points: &[u64]) -> Vec<u64> {
    let mut values = vec![0; points.len()];
    for &c in f.iter().rev() {
        poll(points.len());
        values.iter_mut().zip(points).for_each(|(value, &x)| *value = ring.plus(ring.times(*value, x), c));
    }
    values
}

/// The one fraction that a residue can stand for, or until the modulus is final, a likely one.
fn candidate(f: &ZPoly, residue: &Int, modulus: &Int, is_final: bool) -> Option<Ratio> {
    let (numerator, denominator) = if is_final {
        ((residue * f.leading()).symmetric_modulo(modulus), f.leading().clone())
    } else {
        let nearest = residue.symmetric_modulo(modulus);
        if 3 * nearest.bits() < 2 * modulus.bits() {
            (nearest, Int::ONE)
        } else {
            reconstruct(nearest, modulus)?
        }
    };
    Some(Ratio::new(numerator, denominator))
}

/// A simple root of `f` modulo a prime, lifted to this power of the prime.
pub(crate) fn lift_simple_root(f: &ZPoly, root: Int, prime: u64, exponent: u32) -> Int {
    (0..exponent.next_power_of_two().ilog2()).rev().fold(root, |root, halvings| {
        let digits = exponent.div_ceil(1 << halvings);
        let [modulus, growth] = [digits, digits / 2].map(|digits| Int::from(prime).pow(digits));
        NewtonStep::new(f, &modulus, &growth).improved(&root)
    })
}

/// Lifts simple roots to `modulus` from its quotient by `growth`, which `growth` must divide.
struct NewtonStep<'a> {
    image: ZPoly,
    modulus: &'a Int,
    /// The slope divides a value that vanishes to the old modulus, so it is needed only modulo `growth`.
    derivative: ZPoly,
    growth: &'a Int,
}

impl<'a> NewtonStep<'a> {
    fn new(f: &ZPoly, modulus: &'a Int, growth: &'a Int) -> Self {
        let image = f.map(|c| c.symmetric_modulo(modulus));
        let derivative = image.derivative().map(|c| c.symmetric_modulo(growth));
        NewtonStep { image, modulus, derivative, growth }
    }

    fn improved(&self, x: &Int) -> Int {
        let slope = value_modulo(&self.derivative, &x.modulo(self.growth), self.growth);
        let inverse = slope.inverse_modulo(self.growth).expect("the root is simple");
        (x - &(value_modulo(&self.image, x, self.modulus) * &inverse)).modulo(self.modulus)
    }
}

fn value_modulo(f: &ZPoly, x: &Int, modulus: &Int) -> Int {
    f.coefficients().iter().rev().fold(Int::ZERO, |value, c| {
        poll(2 * modulus.words() * x.words());
        (value * x + c).modulo(modulus)
    })
}
