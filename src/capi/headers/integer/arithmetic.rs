//! Arithmetic.

use crate::capi::raw::*;

/// `a += 1`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_inc(ring: *const lp_int_ring_t, a: *mut lp_integer_t) {
    plain_entry!(a.set(residue(ring, a.get() + &Int::ONE)))
}

/// `a -= 1`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_dec(ring: *const lp_int_ring_t, a: *mut lp_integer_t) {
    plain_entry!(a.set(residue(ring, a.get() - &Int::ONE)))
}

/// `out = a + b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_add(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    a: *const lp_integer_t,
    b: *const lp_integer_t,
) {
    plain_entry!(out.set(residue(ring, a.get() + &b.get())))
}

/// `out = a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_sub(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    a: *const lp_integer_t,
    b: *const lp_integer_t,
) {
    plain_entry!(out.set(residue(ring, a.get() - &b.get())))
}

/// `out = -a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_neg(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    a: *const lp_integer_t,
) {
    plain_entry!(out.set(residue(ring, -a.get())))
}

/// `out = |a|`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_abs(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    a: *const lp_integer_t,
) {
    plain_entry!(out.set(residue(ring, a.get().abs())))
}

/// `out = 1 / a`, which must exist.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_inv(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    a: *const lp_integer_t,
) {
    plain_entry!(
        out.set(
            ring_of(ring)
                .divide(&Int::ONE, &a.get())
                .unwrap_or_else(|| invalid("the number has no inverse in the ring"))
        )
    )
}

/// `out = a * b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_mul(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    a: *const lp_integer_t,
    b: *const lp_integer_t,
) {
    plain_entry!(out.set(residue(ring, a.get() * &b.get())))
}

/// `out = a * b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_mul_int(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    a: *const lp_integer_t,
    b: c_long,
) {
    plain_entry!(out.set(residue(ring, a.get() * &b.into())))
}

/// `out = a * 2^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_mul_pow2(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    a: *const lp_integer_t,
    n: c_uint,
) {
    plain_entry!(out.set(residue(ring, &a.get() << n.into())))
}

/// `out = a^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_pow(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    a: *const lp_integer_t,
    n: c_uint,
) {
    plain_entry!(out.set(ring_of(ring).pow(&a.get(), n)))
}

/// The square root of a non-negative number, rounded down.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_sqrt_Z(out: *mut lp_integer_t, a: *const lp_integer_t) {
    entry!({
        require(!a.get().is_negative(), "the radicand is negative");
        out.set(a.get().root(2));
    })
}

/// `sum += a * b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_add_mul(
    ring: *const lp_int_ring_t,
    sum: *mut lp_integer_t,
    a: *const lp_integer_t,
    b: *const lp_integer_t,
) {
    plain_entry!(sum.set(residue(ring, a.get() * &b.get() + &sum.get())))
}

/// `sum += a * b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_add_mul_int(
    ring: *const lp_int_ring_t,
    sum: *mut lp_integer_t,
    a: *const lp_integer_t,
    b: c_int,
) {
    plain_entry!(sum.set(residue(ring, a.get() * &b.into() + &sum.get())))
}

/// `sum -= a * b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_sub_mul(
    ring: *const lp_int_ring_t,
    sum: *mut lp_integer_t,
    a: *const lp_integer_t,
    b: *const lp_integer_t,
) {
    plain_entry!(sum.set(residue(ring, sum.get() - &(a.get() * &b.get()))))
}

/// A number with `out * b = a`, which must exist.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_div_exact(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    a: *const lp_integer_t,
    b: *const lp_integer_t,
) {
    plain_entry!({
        let (ring, a) = (ring_of(ring), a.get());
        let is_zero_residue = !ring.is_integers() && a.is_zero();
        out.set(if is_zero_residue { a } else { ring.divide_exactly(&a, &b.get()) })
    })
}

/// `a / b`, rounded towards zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_div_Z(
    out: *mut lp_integer_t,
    a: *const lp_integer_t,
    b: *const lp_integer_t,
) {
    plain_entry!(out.set(a.get().div_rem(&b.get()).0))
}

/// The remainder of `lp_integer_div_Z`, which has the sign of `a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_rem_Z(
    out: *mut lp_integer_t,
    a: *const lp_integer_t,
    b: *const lp_integer_t,
) {
    plain_entry!(out.set(a.get().div_rem(&b.get()).1))
}

/// `lp_integer_div_Z` and `lp_integer_rem_Z` at once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_div_rem_Z(
    quotient: *mut lp_integer_t,
    remainder: *mut lp_integer_t,
    a: *const lp_integer_t,
    b: *const lp_integer_t,
) {
    plain_entry!({
        let (q, r) = a.get().div_rem(&b.get());
        quotient.set(q);
        remainder.set(r);
    })
}

/// `lp_integer_div_rem_Z` by `2^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_div_rem_pow2_Z(
    quotient: *mut lp_integer_t,
    remainder: *mut lp_integer_t,
    a: *const lp_integer_t,
    n: c_uint,
) {
    plain_entry!({
        let (q, r) = a.get().div_rem(&(&Int::ONE << n.into()));
        quotient.set(q);
        remainder.set(r);
    })
}

/// The non-negative greatest common divisor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_gcd_Z(
    out: *mut lp_integer_t,
    a: *const lp_integer_t,
    b: *const lp_integer_t,
) {
    plain_entry!(out.set(a.get().gcd(&b.get())))
}

/// The non-negative least common multiple.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_lcm_Z(
    out: *mut lp_integer_t,
    a: *const lp_integer_t,
    b: *const lp_integer_t,
) {
    plain_entry!(out.set(a.get().lcm(&b.get())))
}

/// A hash that equal integers, dyadics and rationals share.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_hash(a: *const lp_integer_t) -> usize {
    plain_entry!(Ratio::from(a.get()).stable_hash() as usize)
}
