//! Fixed sequences of primes, so that every run takes the same path.

use super::WordField;
use super::lanes::{LANES, MAX_ROOT_ORDER};

/// Miller-Rabin with the first twelve primes as bases, which is exact below 2^64 (Sorenson and Webster).
const fn is_prime(n: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    let mut i = 0;
    while i < BASES.len() {
        if n.is_multiple_of(BASES[i]) {
            return n == BASES[i];
        }
        i += 1;
    }
    if n < 41 * 41 {
        return n > 1;
    }
    let (field, twos) = (WordField::new(n), (n - 1).trailing_zeros());
    let (one, minus_one) = (field.element(1), field.element(n - 1));
    i = 0;
    while i < BASES.len() {
        let (mut x, mut squarings) = (field.pow(field.element(BASES[i]), (n - 1) >> twos), 1);
        if x != one {
            while x != minus_one {
                if squarings == twos {
                    return false;
                }
                (x, squarings) = (field.times(x, x), squarings + 1);
            }
        }
        i += 1;
    }
    true
}

/// The next prime down that is congruent to `odd` modulo the even `step`.
const fn prime_below(odd: u64, step: u64) -> u64 {
    let mut candidate = odd - step;
    while !is_prime(candidate) {
        candidate -= step;
    }
    candidate
}

const TABULATED: usize = 64;

static LARGE: [WordField; TABULATED] = table_below(1 << 62, 2);
static HALF_WORD: [WordField; TABULATED] = table_below(1 << 31, MAX_ROOT_ORDER as u64);

const fn table_below(bound: u64, step: u64) -> [WordField; TABULATED] {
    let (mut table, mut i) = ([WordField::new(prime_below(bound + 1, step)); TABULATED], 1);
    while i < TABULATED {
        table[i] = WordField::new(prime_below(table[i - 1].prime(), step));
        i += 1;
    }
    table
}

fn downwards(table: &'static [WordField; TABULATED], step: u64) -> impl Iterator<Item = WordField> {
    let mut last = table[TABULATED - 1];
    let further = std::iter::repeat_with(move || {
        last = WordField::new(prime_below(last.prime(), step));
        last
    });
    table.iter().copied().chain(further)
}

/// The field of the largest prime below 2^62.
#[inline]
pub(crate) fn first_large() -> &'static WordField {
    &LARGE[0]
}

/// The fields of the primes below 2^62, downwards. Each adds more than 61 bits to a modulus.
pub(crate) fn large() -> impl Iterator<Item = WordField> {
    downwards(&LARGE, 2)
}

/// The fields of the primes below 2^31 that have roots of unity, downwards, a batch at a time.
pub(crate) fn for_lanes() -> impl Iterator<Item = [WordField; LANES]> {
    let mut fields = downwards(&HALF_WORD, MAX_ROOT_ORDER as u64);
    std::iter::repeat_with(move || std::array::from_fn(|_| fields.next().expect("the primes go on")))
}

/// The odd primes, upwards.
pub(crate) fn small() -> impl Iterator<Item = u64> {
    (3..).step_by(2).filter(|&n| is_prime(n))
}
