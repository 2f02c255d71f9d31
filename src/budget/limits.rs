//! The sizes past which the library refuses at once, where it would otherwise wrap or exhaust memory. A degree or
//! a number of bits that passes is also held against the bound on memory.

use super::error::{Error, raise};
use super::meter::{claim, claim_words};

/// The largest exponent of a variable in a sparse polynomial.
pub(crate) const MAX_EXPONENT: u64 = (1 << 31) - 1;
/// The largest degree of a polynomial that is stored or processed densely.
pub(crate) const MAX_DENSE_DEGREE: u64 = 1 << 24;
/// The largest degree of a polynomial whose real roots are sought: the work is quadratic or worse.
pub(crate) const MAX_SOLVED_DEGREE: u64 = 1 << 17;
/// The largest degree of a polynomial that is split into irreducibles: the space is quadratic.
pub(crate) const MAX_FACTORED_DEGREE: u64 = 1 << 14;
/// The largest size in bits of a number made by a power or a shift.
pub(crate) const MAX_BITS: u64 = 1 << 32;
/// The largest estimated size in bits of all the coefficients of a polynomial's power.
pub(crate) const MAX_POWER_BITS: u64 = 1 << 36;
/// The deepest nesting of parentheses in a text.
pub(crate) const MAX_NESTING: u64 = 1 << 17;
/// The largest variable id. Assignments and lists are arrays indexed by it.
pub(crate) const MAX_VARIABLE: u64 = (1 << 28) - 1;

/// What a dense polynomial takes for each degree, at least.
const WORDS_OF_A_COEFFICIENT: usize = 2;

#[cold]
#[inline(never)]
fn refuse(what: &str, size: u64, limit: u64) -> ! {
    raise(Error::OverLimit(format!("{what} {size} is over the limit of {limit}")))
}

#[inline]
pub(crate) fn check(what: &str, size: u64, limit: u64) -> u64 {
    if size > limit {
        refuse(what, size, limit);
    }
    size
}

#[inline]
pub(crate) fn exponent(value: u64) -> u32 {
    check("exponent", value, MAX_EXPONENT) as u32
}

#[inline]
pub(crate) fn dense_degree(value: u64) -> usize {
    let degree = check("dense degree", value, MAX_DENSE_DEGREE) as usize;
    claim_words(degree, WORDS_OF_A_COEFFICIENT);
    degree
}

#[inline]
pub(crate) fn solved_degree(value: u64) -> usize {
    check("degree to solve", value, MAX_SOLVED_DEGREE) as usize
}

#[inline]
pub(crate) fn bits(value: u64) -> u64 {
    claim(check("bit size", value, MAX_BITS) as usize / 8);
    value
}

#[inline]
pub(crate) fn variable(id: u64) -> u32 {
    check("variable id", id, MAX_VARIABLE) as u32
}
