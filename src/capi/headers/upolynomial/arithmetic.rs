//! Arithmetic and division.

use crate::capi::raw::*;
use crate::upoly::{ZPoly, over_ring};

/// Stores two new polynomials over the ring of `model`.
pub(crate) unsafe fn put_pair(
    model: &lp_upolynomial_t,
    targets: [*mut *mut lp_upolynomial_t; 2],
    results: [ZPoly; 2],
) {
    // SAFETY: each points to room for a pointer.
    targets.into_iter().zip(results).for_each(|(target, f)| unsafe { target.put(model.sibling(f)) });
}

impl lp_upolynomial_t {
    pub(crate) fn pow(&self, exponent: c_long) -> *mut Self {
        require(exponent >= 0, "the exponent is negative");
        self.map(|f, ring| over_ring::pow(f, exponent.unsigned_abs(), ring))
    }

    pub(crate) fn div_rem(&self, divisor: &Self) -> [ZPoly; 2] {
        over_ring::div_rem(self.poly(), self.partner(divisor), self.ring.core()).into()
    }

    pub(crate) fn pseudo_div_rem(&self, divisor: &Self) -> [ZPoly; 2] {
        require(!self.partner(divisor).is_zero(), "division by zero");
        self.poly().pseudo_div_rem(divisor.poly()).into()
    }
}

/// `f(-x)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_subst_x_neg(f: *const lp_upolynomial_t) -> *mut lp_upolynomial_t {
    entry!(f.view().map(|f, _| f.reflected()))
}

/// Makes it `f(x^n)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_subst_x_pow_in_place(f: *mut lp_upolynomial_t, n: usize) {
    entry!(f.edit().update(|f, _| f.inflated(n as u64)))
}

/// Makes it `x^degree * f(1/x)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_reverse_in_place(f: *mut lp_upolynomial_t) {
    entry!(f.edit().update(|f, _| f.reversed()))
}

/// The `g` with `f(x) = g(x^n)`, which must exist.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_div_degrees(
    f: *const lp_upolynomial_t,
    n: usize,
) -> *mut lp_upolynomial_t {
    entry!(f.view().map(|f, _| f.deflated(n)))
}

/// `-f`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_neg(f: *const lp_upolynomial_t) -> *mut lp_upolynomial_t {
    entry!(f.view().map(|f, _| -f.clone()))
}

/// Makes it `-f`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_neg_in_place(f: *mut lp_upolynomial_t) {
    entry!(f.edit().update(|f, _| -f.clone()))
}

/// Its exact quotient by its leading coefficient; zero for zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_make_monic(f: *const lp_upolynomial_t) -> *mut lp_upolynomial_t {
    entry!(f.view().map(over_ring::monic))
}

/// Makes it monic, as `lp_upolynomial_make_monic` does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_make_monic_in_place(f: *mut lp_upolynomial_t) {
    entry!(f.edit().update(over_ring::monic))
}

/// `f + g`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_add(
    f: *const lp_upolynomial_t,
    g: *const lp_upolynomial_t,
) -> *mut lp_upolynomial_t {
    entry!(f.view().combine(g.view(), |f, g, _| f + g))
}

/// `f - g`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_sub(
    f: *const lp_upolynomial_t,
    g: *const lp_upolynomial_t,
) -> *mut lp_upolynomial_t {
    entry!(f.view().combine(g.view(), |f, g, _| f - g))
}

/// `f * g`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_mul(
    f: *const lp_upolynomial_t,
    g: *const lp_upolynomial_t,
) -> *mut lp_upolynomial_t {
    entry!(f.view().combine(g.view(), over_ring::mul))
}

/// `f * c`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_mul_c(
    f: *const lp_upolynomial_t,
    c: *const lp_integer_t,
) -> *mut lp_upolynomial_t {
    entry!(f.view().map(|f, _| f.scaled(&c.get())))
}

/// `f^n`, where `n` is not negative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_pow(f: *const lp_upolynomial_t, n: c_long) -> *mut lp_upolynomial_t {
    entry!(f.view().pow(n))
}

/// Its derivative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_derivative(f: *const lp_upolynomial_t) -> *mut lp_upolynomial_t {
    entry!(f.view().map(|f, _| f.derivative()))
}

/// Whether `f` is a multiple of `divisor` over their ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_divides(
    divisor: *const lp_upolynomial_t,
    f: *const lp_upolynomial_t,
) -> c_int {
    entry!(over_ring::divides(divisor.view().poly(), divisor.view().partner(f.view()), f.view().ring.core()))
}

/// The quotient of `lp_upolynomial_div_rem_exact`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_div_exact(
    f: *const lp_upolynomial_t,
    divisor: *const lp_upolynomial_t,
) -> *mut lp_upolynomial_t {
    entry!(f.view().combine(divisor.view(), |f, g, ring| if f.is_zero() {
        ZPoly::default()
    } else {
        over_ring::div_rem(f, g, ring).0
    }))
}

/// The quotient by a constant that divides every coefficient.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_div_exact_c(
    f: *const lp_upolynomial_t,
    c: *const lp_integer_t,
) -> *mut lp_upolynomial_t {
    entry!(f.view().map(|f, ring| over_ring::div_constant(f, &c.get(), ring)))
}

/// The remainder of `lp_upolynomial_div_rem_exact`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_rem_exact(
    f: *const lp_upolynomial_t,
    divisor: *const lp_upolynomial_t,
) -> *mut lp_upolynomial_t {
    entry!(f.view().combine(divisor.view(), |f, g, ring| over_ring::div_rem(f, g, ring).1))
}

/// Long division, in which each division of coefficients must be exact. Stores two new polynomials.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_div_rem_exact(
    f: *const lp_upolynomial_t,
    divisor: *const lp_upolynomial_t,
    quotient: *mut *mut lp_upolynomial_t,
    remainder: *mut *mut lp_upolynomial_t,
) {
    entry!(put_pair(f.view(), [quotient, remainder], f.view().div_rem(divisor.view())))
}

/// Long division of `lc(divisor)^(deg f - deg divisor + 1) * f`. Stores two new polynomials.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_div_pseudo(
    quotient: *mut *mut lp_upolynomial_t,
    remainder: *mut *mut lp_upolynomial_t,
    f: *const lp_upolynomial_t,
    divisor: *const lp_upolynomial_t,
) {
    entry!(put_pair(f.view(), [quotient, remainder], f.view().pseudo_div_rem(divisor.view())))
}

/// The gcd of its integer coefficients, with the sign of the leading one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_content_Z(f: *const lp_upolynomial_t, out: *mut lp_integer_t) {
    entry!(out.set(f.view().poly().content()))
}

/// Divides it by its content.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_make_primitive_Z(f: *mut lp_upolynomial_t) {
    entry!(f.assign(lp_upolynomial_t::new(f.view().ring.clone(), f.view().poly().clone().into_primitive())))
}

/// Its quotient by its content.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_primitive_part_Z(
    f: *const lp_upolynomial_t,
) -> *mut lp_upolynomial_t {
    entry!(f.view().sibling(f.view().poly().clone().into_primitive()))
}
