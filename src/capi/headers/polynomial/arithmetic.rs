//! Arithmetic and division.

use crate::capi::raw::*;
use crate::mpoly::Poly;
use crate::mpoly::pseudo_division::Scaling;

/// Stores the multiplier, the quotient and the remainder, each if it is asked for.
pub(crate) unsafe fn store_division(
    targets: [Option<*mut lp_polynomial_t>; 3],
    p: *const lp_polynomial_t,
    divisor: *const lp_polynomial_t,
    scaling: Scaling,
) {
    // SAFETY: all are polynomials, and the results are complete before the first is stored.
    unsafe {
        let p = p.view();
        let found = p.algebra().divide(p.poly(), p.partner(divisor.view()), scaling);
        let results = [found.multiplier, found.quotient, found.remainder].map(|result| p.sibling(result));
        targets
            .into_iter()
            .zip(results)
            .for_each(|(target, result)| target.map_or((), |target| store(target, result)));
    }
}

impl lp_polynomial_t {
    #[inline]
    pub(crate) fn mul(&self, other: &Self) -> Self {
        self.combine(other, |algebra, p, q| algebra.mul(p, q))
    }

    pub(crate) fn pow(&self, exponent: u32) -> Self {
        self.apply(|algebra, p| algebra.pow(p, exponent))
    }

    pub(crate) fn quotient(&self, divisor: &Self) -> Self {
        self.combine(divisor, |algebra, p, q| if p.is_zero() { Poly::ZERO } else { algebra.div_exact(p, q) })
    }

    pub(crate) fn divides(&self, p: &Self) -> bool {
        p.context().is_compatible(self.context()) && self.algebra().divides(self.poly(), p.poly())
    }
}

/// `out = p + q`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_add(
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) {
    plain_entry!(store(out, p.view().combine(q.view(), |algebra, p, q| algebra.add(p, q))))
}

/// Adds a term, whose powers may come in any order. Building a polynomial this way takes near-linear time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_add_monomial(
    sum: *mut lp_polynomial_t,
    monomial: *const lp_monomial_t,
) {
    plain_entry!(sum.edit().add_term(monomial.view().a.load(), &monomial.view().core_powers()))
}

/// `out = p - q`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_sub(
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) {
    plain_entry!(store(out, p.view().combine(q.view(), |algebra, p, q| algebra.sub(p, q))))
}

/// `out = -p`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_neg(out: *mut lp_polynomial_t, p: *const lp_polynomial_t) {
    plain_entry!(store(out, p.view().apply(|algebra, p| algebra.neg(p))))
}

/// `out = p * q`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_mul(
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) {
    entry!(store(out, p.view().mul(q.view())))
}

/// `out = p * c`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_mul_integer(
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    c: *const lp_integer_t,
) {
    entry!(store(out, p.view().apply(|algebra, p| p.scaled(&c.get()).reduced(algebra.ring))))
}

/// Multiplies a non-constant polynomial by the `n`-th power of its top variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_shl(out: *mut lp_polynomial_t, p: *const lp_polynomial_t, n: c_uint) {
    entry!({
        let needs_no_variable = || (n == 0 || p.view().poly().is_zero()).then_some(0);
        let top = p
            .view()
            .top()
            .or_else(needs_no_variable)
            .unwrap_or_else(|| invalid("the polynomial is a constant"));
        store(out, p.view().apply(|_, p| p * &Poly::monomial(Int::ONE, top, n)));
    })
}

/// `out = p^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_pow(out: *mut lp_polynomial_t, p: *const lp_polynomial_t, n: c_uint) {
    entry!(store(out, p.view().pow(n)))
}

/// `sum += p * q`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_add_mul(
    sum: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) {
    entry!(store(
        sum,
        sum.view().combine(&p.view().mul(q.view()), |algebra, sum, term| algebra.add(sum, term))
    ))
}

/// `sum -= p * q`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_sub_mul(
    sum: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) {
    entry!(store(
        sum,
        sum.view().combine(&p.view().mul(q.view()), |algebra, sum, term| algebra.sub(sum, term))
    ))
}

/// Its derivative in its top variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_derivative(out: *mut lp_polynomial_t, p: *const lp_polynomial_t) {
    entry!(store(out, p.view().map_in_top(|f, top| p.view().algebra().derivative(f, top))))
}

/// The polynomial over a prime field that has the same values and every exponent below the prime.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_reduce_degree_Zp(
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
) {
    entry!(store(out, p.view().apply(|algebra, p| algebra.reduce_exponents(p))))
}

/// Whether `p` is a multiple of `divisor` over their ring; 0 if their contexts are unequal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_divides(
    divisor: *const lp_polynomial_t,
    p: *const lp_polynomial_t,
) -> c_int {
    entry!(divisor.view().divides(p.view()))
}

/// The quotient of a division that must be exact. Zero by zero is zero, which Yices counts on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_div(
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    divisor: *const lp_polynomial_t,
) {
    entry!(store(out, p.view().quotient(divisor.view())))
}

/// Long division in the higher top variable, in which each division of coefficients must be exact. Here and
/// below, two constants divide as in `lp_integer_div_rem_Z`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_divrem(
    quotient: *mut lp_polynomial_t,
    remainder: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    divisor: *const lp_polynomial_t,
) {
    entry!(store_division([None, Some(quotient), Some(remainder)], p, divisor, Scaling::Exact))
}

/// The remainder of `lp_polynomial_divrem`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_rem(
    remainder: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    divisor: *const lp_polynomial_t,
) {
    entry!(store_division([None, None, Some(remainder)], p, divisor, Scaling::Exact))
}

/// Pseudo-division: `multiplier * p = quotient * divisor + remainder`, where the multiplier is
/// `lc(divisor)^(deg p - deg divisor + 1)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_reduce(
    p: *const lp_polynomial_t,
    divisor: *const lp_polynomial_t,
    multiplier: *mut lp_polynomial_t,
    quotient: *mut lp_polynomial_t,
    remainder: *mut lp_polynomial_t,
) {
    entry!(store_division([multiplier, quotient, remainder].map(Some), p, divisor, Scaling::Dense))
}

/// The quotient and the remainder of `lp_polynomial_reduce`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_pdivrem(
    quotient: *mut lp_polynomial_t,
    remainder: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    divisor: *const lp_polynomial_t,
) {
    entry!(store_division([None, Some(quotient), Some(remainder)], p, divisor, Scaling::Dense))
}

/// The remainder of `lp_polynomial_reduce`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_prem(
    remainder: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    divisor: *const lp_polynomial_t,
) {
    entry!(store_division([None, None, Some(remainder)], p, divisor, Scaling::Dense))
}

/// Like `lp_polynomial_pdivrem`, with one factor `lc(divisor)` for each nonzero term of the quotient.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_spdivrem(
    quotient: *mut lp_polynomial_t,
    remainder: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    divisor: *const lp_polynomial_t,
) {
    entry!(store_division([None, Some(quotient), Some(remainder)], p, divisor, Scaling::Sparse))
}

/// The remainder of `lp_polynomial_spdivrem`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_sprem(
    remainder: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    divisor: *const lp_polynomial_t,
) {
    entry!(store_division([None, None, Some(remainder)], p, divisor, Scaling::Sparse))
}
