//! Gcds, factors and roots. Factors and roots modulo m need a prime m.

use super::arithmetic::put_pair;
use crate::capi::raw::*;
use crate::real::{count_roots, isolated_roots};
use crate::upoly::over_ring;

impl lp_upolynomial_t {
    pub(crate) fn count_roots(&self, interval: Option<&lp_rational_interval_t>) -> c_int {
        let range = interval.map(|interval| interval.load().map(Number::Rational));
        count_roots(self.over_integers().clone(), range.as_ref()) as c_int
    }

    pub(crate) fn real_roots(&self) -> Vec<lp_algebraic_number_t> {
        isolated_roots(self.over_integers().clone()).into_iter().map(Mirror::from_core).collect()
    }
}

/// Stores the two multipliers, and returns the gcd.
pub(crate) unsafe fn put_extended_gcd(
    f: &lp_upolynomial_t,
    g: &lp_upolynomial_t,
    multipliers: [*mut *mut lp_upolynomial_t; 2],
) -> *mut lp_upolynomial_t {
    let [gcd, u, v] = over_ring::extended_gcd_in_any_ring(f.poly(), f.partner(g), f.ring.core());
    // SAFETY: each points to room for a pointer.
    unsafe { put_pair(f, multipliers, [u, v]) };
    f.sibling(gcd)
}

pub(crate) unsafe fn put_sturm_sequence(
    f: &lp_upolynomial_t,
    sequence: *mut *mut *mut lp_upolynomial_t,
    size: *mut usize,
) {
    // SAFETY: each points to room for one result.
    unsafe {
        sequence
            .put_array(size, f.over_integers().sturm_sequence().into_iter().map(|member| f.sibling(member)))
    }
}

pub(crate) unsafe fn put_roots_modulo(f: &lp_upolynomial_t, roots: *mut *mut lp_integer_t, size: *mut usize) {
    // SAFETY: each points to room for one result.
    unsafe { roots.put_array(size, over_ring::roots(f.poly(), f.ring.core()).into_iter().map(Int::into_big)) }
}

/// The gcd: with a positive leading coefficient over the integers, and else monic. Modulo a composite number, every
/// division in Euclid's algorithm must be exact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_gcd(
    f: *const lp_upolynomial_t,
    g: *const lp_upolynomial_t,
) -> *mut lp_upolynomial_t {
    entry!(f.view().combine(g.view(), |f, g, ring| match ring {
        Ring::Modular { is_prime: false, .. } => {
            let [gcd, ..] = over_ring::extended_gcd_in_any_ring(f, g, ring);
            gcd
        }
        _ => over_ring::gcd(f, g, ring),
    }))
}

/// The monic gcd. Stores new polynomials with `u f + v g = gcd`. Unless the ring is a prime field, every division
/// in Euclid's algorithm must be exact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_extended_gcd(
    f: *const lp_upolynomial_t,
    g: *const lp_upolynomial_t,
    u: *mut *mut lp_upolynomial_t,
    v: *mut *mut lp_upolynomial_t,
) -> *mut lp_upolynomial_t {
    entry!(put_extended_gcd(f.view(), g.view(), [u, v]))
}

/// Stores new polynomials with `u f + v g = r` and `deg u < deg g`, over a prime field. The gcd of `f` and
/// `g` must divide `r`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_solve_bezout(
    f: *const lp_upolynomial_t,
    g: *const lp_upolynomial_t,
    r: *const lp_upolynomial_t,
    u: *mut *mut lp_upolynomial_t,
    v: *mut *mut lp_upolynomial_t,
) {
    entry!({
        let f = f.view();
        put_pair(
            f,
            [u, v],
            over_ring::solve_bezout(f.poly(), f.partner(g.view()), f.partner(r.view()), f.ring.core()),
        );
    })
}

/// The irreducible factors of a nonzero polynomial, for the caller to destruct. They are primitive over the
/// integers and monic over a field.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_factor(f: *const lp_upolynomial_t) -> *mut lp_upolynomial_factors_t {
    entry!(f.view().factored(over_ring::factor))
}

/// Coprime, square-free factors of a nonzero polynomial, for the caller to destruct. A power of x comes
/// last, on its own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_factor_square_free(
    f: *const lp_upolynomial_t,
) -> *mut lp_upolynomial_factors_t {
    entry!(f.view().factored(over_ring::square_free_factors))
}

/// The Sturm sequence of a polynomial over the integers. The caller deletes its members and frees the
/// array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_sturm_sequence(
    f: *const lp_upolynomial_t,
    sequence: *mut *mut *mut lp_upolynomial_t,
    size: *mut usize,
) {
    entry!(put_sturm_sequence(f.view(), sequence, size))
}

/// The number of distinct real roots of a nonzero polynomial over the integers in an interval; NULL is the
/// whole line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_roots_count(
    f: *const lp_upolynomial_t,
    interval: *const lp_rational_interval_t,
) -> c_int {
    entry!(f.view().count_roots(interval.as_ref()))
}

/// Constructs the distinct real roots of a polynomial over the integers, ascending, in an array with room
/// for them all; none for zero. The caller destructs them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_roots_isolate(
    f: *const lp_upolynomial_t,
    roots: *mut lp_algebraic_number_t,
    size: *mut usize,
) {
    entry!({
        let found = if f.view().poly().is_zero() { Vec::new() } else { f.view().real_roots() };
        roots.put_all(size, found.into_iter())
    })
}

/// The distinct roots of a nonzero polynomial over a prime field, ascending. The caller destructs them and
/// frees the array, which is NULL if there are none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_roots_find_Zp(
    f: *const lp_upolynomial_t,
    roots: *mut *mut lp_integer_t,
    size: *mut usize,
) {
    entry!(put_roots_modulo(f.view(), roots, size))
}
