//! Small finite fields by Zech's logarithms: a product is a sum of exponents, and a sum is one look-up.

use std::cell::RefCell;
use std::hint::select_unpredictable;
use std::rc::Rc;

use super::ImageField;
use crate::budget::suspended;
use crate::number::{Field, Int, Rng, WordField};
use crate::upoly::modular;

/// Tables of 4 MB, which take a few milliseconds to fill.
const MAX_ORDER: u64 = 1 << 18;
/// Sizes are rounded up to these, so that few tables are made.
const USUAL_BITS: [u64; 3] = [10, 15, 18];
const MAX_KEPT: usize = 8;
/// From this many terms, adding coordinates repays reducing them.
const MIN_COORDINATE_SUM: usize = 10;

thread_local! {
    static KEPT: RefCell<Vec<Logarithms>> = const { RefCell::new(Vec::new()) };
}

/// An element is 0 for zero, and `i + 1` for the i-th power of a generator.
#[derive(Clone)]
pub(in crate::mpoly) struct Logarithms {
    prime: u32,
    /// `2^64 / prime`, rounded up.
    reciprocal: u64,
    /// The number of nonzero elements.
    units: u32,
    minus_one: u32,
    /// One more than each power of the generator.
    successors: Rc<[u32]>,
    /// The element of each code. A residue is its own code.
    of_code: Rc<[u32]>,
    /// In characteristic 2, the code of a product at the sum of its nonzero factors, and zero at zero.
    product_codes: Rc<[u32]>,
    /// In any other, the coordinates of each element, as `degree` bit fields of this `width`.
    coordinates: Rc<[u64]>,
    degree: u32,
    width: u32,
    /// How many of them can be added before a field overflows.
    room: usize,
    /// The residues of the powers of the generator that lie in the prime field.
    residues: Rc<[u32]>,
}

impl Logarithms {
    /// A proper extension with `2^bits` elements or more, or else the largest that has a table.
    pub(super) fn near(prime: u64, bits: u64) -> Option<Logarithms> {
        let wanted = 1 << USUAL_BITS.into_iter().find(|&usual| usual >= bits).unwrap_or(USUAL_BITS[1]);
        let degrees = 2..=MAX_ORDER.ilog(prime);
        let degree = degrees.clone().find(|&degree| prime.pow(degree) >= wanted).or(degrees.last())?;
        let is_it = |field: &&Logarithms| u64::from(field.units) + 1 == prime.pow(degree);
        let found = |kept: &RefCell<Vec<Logarithms>>| {
            let kept = &mut *kept.borrow_mut();
            kept.iter().find(is_it).cloned().unwrap_or_else(|| {
                kept.truncate(MAX_KEPT - 1);
                kept.insert(0, Logarithms::new(prime as u32, degree));
                kept[0].clone()
            })
        };
        Some(KEPT.try_with(found).unwrap_or_else(|_| Logarithms::new(prime as u32, degree)))
    }

    /// The windows of a linear recurrence of full period are the powers of a generator, in a basis that begins
    /// with 1. A window is coded as a number in base p.
    fn new(prime: u32, degree: u32) -> Logarithms {
        // No steps are counted, as they would depend on the calls before.
        let taps = suspended(|| primitive_recurrence(prime, degree));
        let (units, top) = (prime.pow(degree) - 1, prime.pow(degree - 1));
        let mut sequence = vec![0; taps.len()];
        sequence[0] = 1;
        let (mut codes, mut elements) = (vec![1], vec![0; units as usize + 1]);
        let (width, mut coordinates) = (u64::BITS / degree, vec![0, 1]);
        for i in 0..units as usize {
            elements[codes[i] as usize] = i as u32 + 1;
            let next = taps.iter().zip(&sequence[i..]).map(|(tap, digit)| tap * digit).sum::<u32>() % prime;
            sequence.push(next);
            codes.push(codes[i] / prime + next * top);
            coordinates.push(coordinates[i + 1] >> width | u64::from(next) << (width * (degree - 1)));
        }
        codes.pop();
        let (product_codes, coordinates) = if prime == 2 {
            ([&[0, 0][..], &codes, &codes].concat(), Vec::new())
        } else {
            (Vec::new(), coordinates)
        };
        let plus_one =
            |(&code, &digit): (&u32, &u32)| elements[(code - digit + (digit + 1) % prime) as usize];
        Logarithms {
            prime,
            reciprocal: u64::MAX / u64::from(prime) + 1,
            units,
            minus_one: elements[prime as usize - 1],
            successors: codes.iter().zip(&sequence).map(plus_one).collect(),
            product_codes: product_codes.into(),
            coordinates: coordinates.into(),
            degree,
            width,
            room: (((1u64 << width) - 1) / u64::from(prime - 1)) as usize,
            residues: codes.iter().step_by((units / (prime - 1)) as usize).copied().collect(),
            of_code: elements.into(),
        }
    }

    /// For bit fields that need not be reduced.
    fn with_coordinates(&self, fields: u64) -> u32 {
        // A remainder by two products (Lemire, Kaser and Kurz).
        let digit = |i: u32| {
            let fraction = self.reciprocal.wrapping_mul(fields >> (i * self.width) & ((1 << self.width) - 1));
            ((u128::from(fraction) * u128::from(self.prime)) >> 64) as u32
        };
        self.of_code[(0..self.degree).rev().fold(0, |code, i| code * self.prime + digit(i)) as usize]
    }

    /// For a value below twice the number of units.
    #[inline]
    fn wrapped(&self, logarithm: u32) -> u32 {
        logarithm.min(logarithm.wrapping_sub(self.units))
    }
}

/// The coefficients of `x^degree` in the lower powers, modulo a polynomial whose root generates the units.
fn primitive_recurrence(prime: u32, degree: u32) -> Vec<u32> {
    let (field, units, mut rng) = (WordField::new(prime.into()), prime.pow(degree) - 1, Rng::new());
    let small_divisors = (1..=units.isqrt()).filter(|&divisor| units.is_multiple_of(divisor));
    let divisors = small_divisors.flat_map(|divisor| [divisor, units / divisor]);
    let prime_divisors: Vec<u32> = divisors.filter(|&divisor| Int::from(divisor).is_prime()).collect();
    loop {
        let taps: Vec<u32> = (0..degree).map(|_| rng.below(prime.into()) as u32).collect();
        let lower = taps.iter().map(|&tap| field.neg(&field.element(tap.into())));
        let modulus: Vec<u64> = lower.chain([field.one()]).collect();
        let gives_one =
            |e: u32| modular::pow_mod(&field, &[0, field.one()], &e.into(), &modulus) == [field.one()];
        if gives_one(units) && !prime_divisors.iter().any(|divisor| gives_one(units / divisor)) {
            return taps;
        }
    }
}

impl Field for Logarithms {
    type Elem = u32;

    fn order(&self) -> Int {
        (self.units + 1).into()
    }

    fn characteristic(&self) -> Int {
        self.prime.into()
    }

    #[inline]
    fn zero(&self) -> u32 {
        0
    }

    #[inline]
    fn one(&self) -> u32 {
        1
    }

    #[inline]
    fn reduce(&self, value: &Int) -> u32 {
        let residue = value.modulo(&self.prime.into()).small().expect("it is below the prime");
        self.of_code[residue as usize]
    }

    #[inline]
    fn random(&self, rng: &mut Rng) -> u32 {
        rng.below(u64::from(self.units) + 1) as u32
    }

    #[inline]
    fn add(&self, a: &u32, b: &u32) -> u32 {
        if *a == 0 || *b == 0 {
            return a + b;
        }
        self.mul(a, &self.successors[self.wrapped(b + self.units - a) as usize])
    }

    #[inline]
    fn sub(&self, a: &u32, b: &u32) -> u32 {
        self.add(a, &self.neg(b))
    }

    #[inline]
    fn neg(&self, a: &u32) -> u32 {
        self.mul(a, &self.minus_one)
    }

    #[inline]
    fn mul(&self, a: &u32, b: &u32) -> u32 {
        select_unpredictable(*a.min(b) == 0, 0, self.wrapped((a + b).wrapping_sub(2)).wrapping_add(1))
    }

    /// Each sum of logarithms would wait for its look-up, so a long dot product adds coordinates instead.
    #[inline]
    fn dot<'a>(&self, mut pairs: impl Iterator<Item = (&'a u32, &'a u32)>) -> u32 {
        if self.prime == 2 {
            let code = |(&a, &b): (&u32, &u32)| {
                self.product_codes[select_unpredictable(u64::from(a) * u64::from(b) == 0, 0, a + b) as usize]
            };
            return self.of_code[pairs.map(code).fold(0, |sum, term| sum ^ term) as usize];
        }
        let coordinates = |(a, b)| self.coordinates[self.mul(a, b) as usize];
        let mut total = 0;
        while pairs.size_hint().0 >= MIN_COORDINATE_SUM {
            let sum = pairs.by_ref().take(self.room).map(coordinates).sum();
            total = self.add(&total, &self.with_coordinates(sum));
        }
        pairs.fold(total, |total, (a, b)| self.add(&total, &self.mul(a, b)))
    }

    #[inline]
    fn dot_slices(&self, a: &[u32], b: &[u32]) -> u32 {
        if self.prime == 2 || a.len().min(b.len()) < MIN_COORDINATE_SUM {
            return self.dot(a.iter().zip(b));
        }
        a.chunks(self.room).zip(b.chunks(self.room)).fold(0, |total, (a, b)| {
            let sum = a.iter().zip(b).map(|(a, b)| self.coordinates[self.mul(a, b) as usize]).sum();
            self.add(&total, &self.with_coordinates(sum))
        })
    }

    #[inline]
    fn inverse(&self, a: &u32) -> u32 {
        assert!(*a != 0, "zero has no inverse");
        self.wrapped(self.units + 1 - a) + 1
    }
}

impl ImageField for Logarithms {
    fn to_residue(&self, a: &u32) -> Option<Int> {
        let Some(logarithm) = a.checked_sub(1) else { return Some(Int::ZERO) };
        let step = self.units / (self.prime - 1);
        let residue = logarithm.is_multiple_of(step).then(|| self.residues[(logarithm / step) as usize])?;
        Some(Int::from(residue).symmetric_modulo(&self.prime.into()))
    }
}
