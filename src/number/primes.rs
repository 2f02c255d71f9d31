//! Fixed sequences of primes, so that every run takes the same path. Each sequence ends, so its user counts
//! what it got and has a way on without it.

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
    let field = WordField::new(n);
    // The first four suffice below 3,215,031,751 (Pomerance, Selfridge and Wagstaff).
    i = if n >> 31 == 0 { 4 } else { BASES.len() };
    while i > 0 && field.is_strong_probable_prime(BASES[i - 1]) {
        i -= 1;
    }
    i == 0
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

/// The table, and then the further primes of its kind above `floor`.
fn downwards(
    table: &'static [WordField; TABULATED],
    step: u64,
    floor: u64,
) -> impl Iterator<Item = WordField> {
    let mut last = table[TABULATED - 1].prime();
    let further = std::iter::from_fn(move || {
        last = prime_below(last, step);
        (last > floor).then(|| WordField::new(last))
    });
    table.iter().copied().chain(further.fuse()).take(supply())
}

/// The field of the largest prime below 2^62.
#[inline]
pub(crate) fn first_large() -> &'static WordField {
    &LARGE[0]
}

/// The fields of the primes from 2^62 down to 2^61.
pub(crate) fn large() -> impl Iterator<Item = WordField> {
    downwards(&LARGE, 2, 1 << 61)
}

/// The fields of the primes from 2^31 down to 2^30 that have roots of unity, a batch at a time. There are only
/// some 1,500 batches.
pub(crate) fn for_lanes() -> impl Iterator<Item = [WordField; LANES]> {
    let mut fields = downwards(&HALF_WORD, MAX_ROOT_ORDER as u64, 1 << 30);
    std::iter::from_fn(move || {
        let mut batch = [HALF_WORD[0]; LANES];
        for field in &mut batch {
            *field = fields.next()?;
        }
        Some(batch)
    })
}

/// The fields of all the primes below `start` and above 2^30, downwards.
pub(crate) fn half_words_below(start: u64) -> impl Iterator<Item = WordField> {
    (1 << 30..start).rev().filter(|&n| is_prime(n)).map(WordField::new).take(supply())
}

/// The odd primes below 2^61, upwards.
pub(crate) fn small() -> impl Iterator<Item = u64> {
    (3..1 << 61).step_by(2).filter(|&n| is_prime(n)).take(supply())
}

#[cfg(not(test))]
fn supply() -> usize {
    usize::MAX
}

#[cfg(test)]
fn supply() -> usize {
    SUPPLY.get()
}

#[cfg(test)]
thread_local! {
    static SUPPLY: std::cell::Cell<usize> = const { std::cell::Cell::new(usize::MAX) };
}

/// Runs `work` with every sequence cut off after `count` primes.
#[cfg(test)]
pub(crate) fn with_supply<T>(count: usize, work: impl FnOnce() -> T) -> T {
    struct Restore(usize);
    impl Drop for Restore {
        fn drop(&mut self) {
            SUPPLY.set(self.0);
        }
    }
    let _outer = Restore(SUPPLY.replace(count));
    work()
}
