//! Values: a number in one of four representations, an infinity, or none. Arithmetic gives its result the later
//! representation of its operands, in the order of `lp_value_type_t`.

use std::mem::ManuallyDrop;

use crate::capi::raw::*;
use crate::real::{interval_arithmetic, pick};

#[repr(C)]
pub enum ValueType {
    LP_VALUE_NONE,
    LP_VALUE_INTEGER,
    LP_VALUE_DYADIC_RATIONAL,
    LP_VALUE_RATIONAL,
    LP_VALUE_ALGEBRAIC,
    LP_VALUE_PLUS_INFINITY,
    LP_VALUE_MINUS_INFINITY,
}

#[repr(C)]
pub union lp_value_union_t {
    pub z: ManuallyDrop<lp_integer_t>,
    pub q: ManuallyDrop<lp_rational_t>,
    pub dy_q: ManuallyDrop<lp_dyadic_rational_t>,
    pub a: ManuallyDrop<lp_algebraic_number_t>,
}

/// The type tells which field of the union is constructed. A value may be moved with `memcpy`.
#[repr(C)]
pub struct lp_value_struct {
    pub r#type: lp_value_type_t,
    pub value: lp_value_union_t,
}

static MINUS_INFINITY: Constant<lp_value_t> = Constant(lp_value_t::MINUS_INFINITY);
static PLUS_INFINITY: Constant<lp_value_t> = Constant(lp_value_t::PLUS_INFINITY);

impl lp_value_t {
    /// None stays none.
    fn map(&self, least_tag: lp_value_type_t, f: impl FnOnce(&Value) -> Value) -> lp_value_t {
        let tag = if self.is_infinite() { INTEGER } else { self.r#type.max(least_tag) };
        if self.is_none() { lp_value_t::NONE } else { lp_value_t::typed(tag, f(&self.load())) }
    }

    pub(crate) fn combine(&self, other: &lp_value_t, f: impl FnOnce(&Value, &Value) -> Value) -> lp_value_t {
        lp_value_t::typed(self.finite_tag().max(other.finite_tag()), f(&self.load(), &other.load()))
    }

    pub(crate) fn inverse(&self) -> lp_value_t {
        self.map(RATIONAL, Value::inverse)
    }

    pub(crate) fn pow(&self, exponent: u32) -> lp_value_t {
        self.map(INTEGER, |value| value.pow(exponent))
    }

    fn hash(&self, precision: c_uint) -> usize {
        self.number()
            .map_or(usize::MAX - self.r#type as usize, |number| number.hash_approx(precision.into()) as usize)
    }
}

/// Constructs from a copy of `data`, which has the type that `kind` names. For none and the infinities it
/// is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_construct(
    out: *mut lp_value_t,
    kind: lp_value_type_t,
    data: *const c_void,
) {
    plain_entry!(out.put(Payload::new(kind, data).copied()))
}

/// Constructs the integer 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_construct_zero(out: *mut lp_value_t) {
    plain_entry!(out.put(zero_integer().into()))
}

/// Constructs an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_construct_int(out: *mut lp_value_t, x: c_long) {
    plain_entry!(out.put(lp_integer_t::from(x).into()))
}

/// Constructs none, which owns nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_construct_none(out: *mut lp_value_t) {
    plain_entry!(out.put(lp_value_t::NONE))
}

/// None, as a constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_none() -> *const lp_value_t {
    plain_entry!(&NONE_VALUE.0)
}

/// Minus infinity, as a constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_minus_infinity() -> *const lp_value_t {
    plain_entry!(&MINUS_INFINITY.0)
}

/// Plus infinity, as a constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_plus_infinity() -> *const lp_value_t {
    plain_entry!(&PLUS_INFINITY.0)
}

/// Constructs a copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_construct_copy(out: *mut lp_value_t, from: *const lp_value_t) {
    plain_entry!(out.put(from.view().clone()))
}

/// Like `lp_value_construct`, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_new(kind: lp_value_type_t, data: *const c_void) -> *mut lp_value_t {
    plain_entry!(boxed(Payload::new(kind, data).copied()))
}

/// A copy, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_new_copy(from: *const lp_value_t) -> *mut lp_value_t {
    plain_entry!(boxed(from.view().clone()))
}

/// Frees what it holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_destruct(value: *mut lp_value_t) {
    plain_entry!(value.destruct())
}

/// Destructs and frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_delete(value: *mut lp_value_t) {
    plain_entry!(value.delete())
}

/// `lp_value_hash_approx` with precision 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_hash(value: *const lp_value_t) -> usize {
    entry!(value.view().hash(0))
}

/// A hash of the value rounded down to a multiple of `2^-precision`. Equal numbers share it in every
/// representation.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_hash_approx(value: *const lp_value_t, precision: c_uint) -> usize {
    entry!(value.view().hash(precision))
}

/// `out = from`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_assign(out: *mut lp_value_t, from: *const lp_value_t) {
    plain_entry!(out.assign(from.view().clone()))
}

/// Makes it the integer 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_assign_zero(out: *mut lp_value_t) {
    plain_entry!(out.assign(zero_integer().into()))
}

/// Like `lp_value_construct`, for a constructed value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_assign_raw(
    out: *mut lp_value_t,
    kind: lp_value_type_t,
    data: *const c_void,
) {
    plain_entry!(out.assign(Payload::new(kind, data).copied()))
}

/// Exchanges them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_swap(a: *mut lp_value_t, b: *mut lp_value_t) {
    plain_entry!(a.exchange(b))
}

/// The point if the finite value is rational, and otherwise an open interval of width `2^-20` around it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_approximate(value: *const lp_value_t, out: *mut lp_rational_interval_t) {
    entry!(out.set(interval_arithmetic::rational_hull(&value.get().into_number())))
}

/// -1, 0 or 1 as `a` is below, equal to or above `b`. None compares only with none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_cmp(a: *const lp_value_t, b: *const lp_value_t) -> c_int {
    entry!(a.view().cmp(b.view()))
}

/// `lp_value_cmp` for `qsort`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_cmp_void(a: *const c_void, b: *const c_void) -> c_int {
    entry!(a.cast::<lp_value_t>().view().cmp(b.cast::<lp_value_t>().view()))
}

/// The sign of `a - q`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_cmp_rational(a: *const lp_value_t, q: *const lp_rational_t) -> c_int {
    entry!(a.get().cmp(&q.get().into()))
}

/// Prints it as its type does, or `+inf`, `-inf` or `<null>`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_print(value: *const lp_value_t, stream: *mut FILE) -> c_int {
    entry!(emit(stream, value.view().show()))
}

/// What `lp_value_print` prints, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_to_string(value: *const lp_value_t) -> *mut c_char {
    entry!(value.view().show())
}

/// -1, 0 or 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_sgn(value: *const lp_value_t) -> c_int {
    entry!(value.get().sign())
}

/// Whether it is a rational number, in any representation.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_is_rational(value: *const lp_value_t) -> c_int {
    entry!(value.view().number().is_some_and(|number| number.as_ratio().is_some()))
}

/// Whether it is an integer, in any representation.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_is_integer(value: *const lp_value_t) -> c_int {
    entry!(value.view().number().is_some_and(|number| number.is_integer()))
}

/// Whether it is one of the infinities.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_is_infinity(value: *const lp_value_t) -> c_int {
    plain_entry!(value.view().is_infinite())
}

/// Rounds a finite value down.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_floor(value: *const lp_value_t, out: *mut lp_integer_t) {
    entry!(out.set(value.get().into_number().floor()))
}

/// Rounds a finite value up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_ceiling(value: *const lp_value_t, out: *mut lp_integer_t) {
    entry!(out.set(value.get().into_number().ceil()))
}

/// A rational value as a rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_get_rational(value: *const lp_value_t, out: *mut lp_rational_t) {
    entry!(out.set(value.view().ratio()))
}

/// The numerator of a rational value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_get_num(value: *const lp_value_t, out: *mut lp_integer_t) {
    entry!(out.set(value.view().ratio().into_parts().0))
}

/// The denominator of a rational value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_get_den(value: *const lp_value_t, out: *mut lp_integer_t) {
    entry!(out.set(value.view().ratio().into_parts().1))
}

/// A simple value between `a` and `b`, which come in either order: an integer near the middle if there is
/// one, and otherwise the dyadic strictly between them with the least denominator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_get_value_between(
    a: *const lp_value_t,
    a_strict: c_int,
    b: *const lp_value_t,
    b_strict: c_int,
    out: *mut lp_value_t,
) {
    entry!({
        let (a, b) = (a.view(), b.view());
        let interval = if a > b {
            Interval::proper(b, b_strict != 0, a, a_strict != 0)
        } else {
            span(a, a_strict, b, b_strict)
        };
        out.assign(lp_interval_t::pick(&interval));
    })
}

/// About the binary logarithm of the positive `upper - lower`; `INT_MAX` if that is infinite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_get_distance_size_approx(
    lower: *const lp_value_t,
    upper: *const lp_value_t,
) -> c_int {
    entry!({
        let (a, b) = (lower.get(), upper.get());
        if a == b { 1 } else { pick::log_width(&Interval::open(a.clone().min(b.clone()), a.max(b))) }
    })
}

/// The nearest double; 0 for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_to_double(value: *const lp_value_t) -> f64 {
    entry!(if value.view().is_none() { 0.0 } else { value.get().to_f64() })
}

/// `out = a + b`. Opposite infinities have no sum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_add(out: *mut lp_value_t, a: *const lp_value_t, b: *const lp_value_t) {
    entry!(out.assign(a.view().combine(b.view(), |a, b| a + b)))
}

/// `out = a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_sub(out: *mut lp_value_t, a: *const lp_value_t, b: *const lp_value_t) {
    entry!(out.assign(a.view().combine(b.view(), |a, b| a - b)))
}

/// `out = -a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_neg(out: *mut lp_value_t, a: *const lp_value_t) {
    entry!(out.assign(a.view().map(INTEGER, |a| -a)))
}

/// `out = a * b`. Zero and an infinity have no product.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_mul(out: *mut lp_value_t, a: *const lp_value_t, b: *const lp_value_t) {
    entry!(out.assign(a.view().combine(b.view(), |a, b| a * b)))
}

/// `out = 1 / a`; 0 for an infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_inv(out: *mut lp_value_t, a: *const lp_value_t) {
    entry!(out.assign(a.view().inverse()))
}

/// `out = a / b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_div(out: *mut lp_value_t, a: *const lp_value_t, b: *const lp_value_t) {
    entry!(out.assign(a.view().combine(&b.view().inverse(), |a, b| a * b)))
}

/// `out = a^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_value_pow(out: *mut lp_value_t, a: *const lp_value_t, n: c_uint) {
    entry!(out.assign(a.view().pow(n)))
}
