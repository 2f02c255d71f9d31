//! What the Montgomery forms of all widths share.

/// The inverse of an odd number modulo 2^64.
pub(super) const fn inverse_modulo_word(odd: u64) -> u64 {
    // Newton's iteration doubles the 3 bits that an odd number shares with its inverse.
    let (mut inverse, mut step) = (odd, 0);
    while step < 5 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse)));
        step += 1;
    }
    inverse
}
