//! Integers, which are GMP's, and the rings that they are reduced in. A function that takes a ring reads its
//! operands modulo the modulus and gives a result between the ring's `lb` and `ub`.

mod arithmetic;

use std::sync::atomic::AtomicUsize;

use gmp_mpfr_sys::gmp;

use crate::capi::raw::*;
use crate::number::float;

/// The integers modulo `M`. Its fields are for reading.
#[repr(C)]
pub struct lp_int_ring_t {
    pub ref_count: AtomicUsize,
    /// As given to `lp_int_ring_create`.
    pub is_prime: c_int,
    pub M: lp_integer_t,
    /// The least representative, `-floor((M - 1) / 2)`.
    pub lb: lp_integer_t,
    /// The greatest representative, `floor(M / 2)`.
    pub ub: lp_integer_t,
}

/// The ring of all integers. It is NULL.
#[unsafe(no_mangle)]
pub static mut lp_Z: *mut lp_int_ring_t = std::ptr::null_mut();

/// A new ring with a positive modulus. The caller holds one reference to it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_int_ring_create(
    modulus: *const lp_integer_t,
    is_prime: c_int,
) -> *mut lp_int_ring_t {
    entry!(new_ring(modulus.get(), is_prime))
}

/// Takes one more reference. Does nothing for `lp_Z`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_int_ring_attach(ring: *mut lp_int_ring_t) {
    plain_entry!(std::mem::forget(Attached::new(ring)))
}

/// Gives up one reference; the last one frees the ring. Does nothing for `lp_Z`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_int_ring_detach(ring: *mut lp_int_ring_t) {
    plain_entry!(if !ring.is_null() {
        detach(ring)
    })
}

/// Whether the moduli are equal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_int_ring_equal(
    first: *const lp_int_ring_t,
    second: *const lp_int_ring_t,
) -> c_int {
    plain_entry!(ring_of(first) == ring_of(second))
}

/// Prints `Z`, or such as `Z mod 7`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_int_ring_print(ring: *const lp_int_ring_t, stream: *mut FILE) -> c_int {
    entry!(emit(stream, print::ring(ring_of(ring))))
}

/// What `lp_int_ring_print` prints, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_int_ring_to_string(ring: *const lp_int_ring_t) -> *mut c_char {
    entry!(print::ring(ring_of(ring)))
}

/// Constructs 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_construct(out: *mut lp_integer_t) {
    plain_entry!(out.init(Int::ZERO))
}

/// Constructs from a rational, which must be an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_construct_from_rational(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    q: *const lp_rational_t,
) {
    plain_entry!({
        require(q.get().is_integer(), "the rational is not an integer");
        out.init(residue(ring, q.get().floor()));
    })
}

/// Constructs from a `long`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_construct_from_int(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    x: c_long,
) {
    plain_entry!(out.init(residue(ring, x.into())))
}

/// Constructs from digits, as `mpz_set_str` reads them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_construct_from_string(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    text: *const c_char,
    base: c_int,
) {
    entry!({
        let mut value = zero_integer();
        require(
            gmp::mpz_set_str(value.as_raw_mut(), c_string(text).as_ptr(), base) == 0,
            "the text is not an integer",
        );
        out.init(residue(ring, value.into()));
    })
}

/// Constructs a copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_construct_copy(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    from: *const lp_integer_t,
) {
    plain_entry!(out.init(residue(ring, from.get())))
}

/// `out = from`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_assign(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    from: *const lp_integer_t,
) {
    plain_entry!(out.set(residue(ring, from.get())))
}

/// `out = x`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_assign_int(
    ring: *const lp_int_ring_t,
    out: *mut lp_integer_t,
    x: c_long,
) {
    plain_entry!(out.set(residue(ring, x.into())))
}

/// Frees its digits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_destruct(a: *mut lp_integer_t) {
    plain_entry!(a.destruct())
}

/// Prints it in decimal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_print(a: *const lp_integer_t, stream: *mut FILE) -> c_int {
    entry!(emit(stream, a.view().show()))
}

/// The length of its absolute value in bits; 1 for zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_bits(a: *const lp_integer_t) -> usize {
    plain_entry!(a.get().bits().max(1) as usize)
}

/// Prints a matrix that is stored by rows, each entry right-aligned in four places.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_print_matrix(
    entries: *const lp_integer_t,
    rows: usize,
    columns: usize,
    stream: *mut FILE,
) -> c_int {
    entry!({
        let entries =
            entries.items(rows.checked_mul(columns).unwrap_or_else(|| invalid("the size is too large")));
        let row = |i: usize| {
            print::joined(entries[i * columns..][..columns].iter().map(|a| format!("{:>4}", a.show())), "")
                + "\n"
        };
        emit(stream, (0..rows).map(row).collect())
    })
}

/// Its decimal digits, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_to_string(a: *const lp_integer_t) -> *mut c_char {
    entry!(a.view().show())
}

/// Whether it fits a `long`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_fits_int(a: *const lp_integer_t) -> c_int {
    plain_entry!(a.get().small().is_some())
}

/// It as a `long`; if it does not fit, its sign and low bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_to_int(a: *const lp_integer_t) -> c_long {
    plain_entry!(gmp::mpz_get_si(a.view().as_raw()))
}

/// The nearest double.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_to_double(a: *const lp_integer_t) -> f64 {
    entry!(float::nearest(&a.get().into()))
}

/// Nonzero if it is a probable prime, as `mpz_probab_prime_p` answers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_is_prime(a: *const lp_integer_t) -> c_int {
    entry!(gmp::mpz_probab_prime_p(a.view().as_raw(), 25))
}

/// Whether it is zero in the ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_is_zero(ring: *const lp_int_ring_t, a: *const lp_integer_t) -> c_int {
    plain_entry!(residue(ring, a.get()).is_zero())
}

/// Whether it is its own representative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_in_ring(ring: *const lp_int_ring_t, a: *const lp_integer_t) -> c_int {
    plain_entry!(residue(ring, a.get()) == a.get())
}

/// The sign of its representative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_sgn(ring: *const lp_int_ring_t, a: *const lp_integer_t) -> c_int {
    plain_entry!(residue(ring, a.get()).sign())
}

/// The sign of the difference of the representatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_cmp(
    ring: *const lp_int_ring_t,
    a: *const lp_integer_t,
    b: *const lp_integer_t,
) -> c_int {
    plain_entry!(residue(ring, a.get()).cmp(&residue(ring, b.get())))
}

/// Like `lp_integer_cmp`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_cmp_int(
    ring: *const lp_int_ring_t,
    a: *const lp_integer_t,
    b: c_long,
) -> c_int {
    plain_entry!(residue(ring, a.get()).cmp(&residue(ring, b.into())))
}

/// Whether `b` is a multiple of `a` in the ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_divides(
    ring: *const lp_int_ring_t,
    a: *const lp_integer_t,
    b: *const lp_integer_t,
) -> c_int {
    plain_entry!(ring_of(ring).divides(&a.get(), &b.get()))
}

/// Exchanges them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_integer_swap(a: *mut lp_integer_t, b: *mut lp_integer_t) {
    plain_entry!(a.exchange(b))
}
