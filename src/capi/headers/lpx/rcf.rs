//! Real closed fields with infinitesimals and transcendentals: numbers, arithmetic and order.

use crate::capi::raw::*;
use crate::rcf::{Element, Field};
use crate::text::parse;

/// cbindgen:ignore
pub struct lpx_rcf_field_struct(Field);
/// cbindgen:ignore
pub struct lpx_rcf_struct(pub(super) Element);

/// The real closure of the rationals with any transcendentals and infinitesimals. Threads may share it.
pub type lpx_rcf_field_t = lpx_rcf_field_struct;

/// An immutable number of such a field, which threads may share. Each one that a function returns or stores is
/// new, for the caller to delete. Numbers of different fields in one call are an invalid argument.
pub type lpx_rcf_t = lpx_rcf_struct;

/// Assigns bounds on a transcendental to two constructed rationals. They should be about `2^-bits` apart, and must
/// close in on it as `bits` grows. Returns 0, or else the call that asked ends with `LPX_INVALID_ARGUMENT`.
pub type lpx_rcf_enclose_f = Option<
    unsafe extern "C" fn(
        lower: *mut lp_rational_t,
        upper: *mut lp_rational_t,
        bits: u64,
        data: *mut c_void,
    ) -> c_int,
>;

/// Frees the data of a transcendental.
pub type lpx_rcf_release_f = Option<unsafe extern "C" fn(data: *mut c_void)>;

pub(super) fn handle(element: Element) -> *mut lpx_rcf_t {
    boxed(lpx_rcf_struct(element))
}

/// A caller's definition of a transcendental.
struct Source {
    enclose: unsafe extern "C" fn(*mut lp_rational_t, *mut lp_rational_t, u64, *mut c_void) -> c_int,
    release: lpx_rcf_release_f,
    /// The address of the caller's data.
    data: usize,
}

impl Source {
    fn bounds(&self, bits: u64) -> (Ratio, Ratio) {
        let [mut lower, mut upper] = [Ratio::ZERO; 2].map(lp_rational_t::from_core);
        // SAFETY: the caller vouched for the function and for its data, and both rationals are constructed.
        let status =
            unsafe { (self.enclose)(&raw mut lower, &raw mut upper, bits, self.data as *mut c_void) };
        require(status == 0, "the callback of a transcendental failed");
        (lower.load(), upper.load())
    }
}

impl Drop for Source {
    fn drop(&mut self) {
        if let Some(release) = self.release {
            // SAFETY: the caller vouched for the function, and nothing uses the data after this.
            crate::budget::callback(|| unsafe { release(self.data as *mut c_void) });
        }
    }
}

/// A new field, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_field_new() -> *mut lpx_rcf_field_t {
    entry!(boxed(lpx_rcf_field_struct(Field::default())))
}

/// Frees the handle. The numbers of the field stay valid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_field_delete(field: *mut lpx_rcf_field_t) {
    entry!(field.delete())
}

/// Frees a number. Does nothing for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_delete(a: *mut lpx_rcf_t) {
    entry!(if !a.is_null() {
        a.delete()
    })
}

/// Frees an array of numbers from this library, and those of its entries that are not NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_array_delete(numbers: *mut *mut lpx_rcf_t, size: usize) {
    entry!({
        numbers.items(size).iter().for_each(|&a| lpx_rcf_delete(a));
        free_array(numbers, size);
    })
}

/// A copy, which costs a few reference counts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_new_copy(a: *const lpx_rcf_t) -> *mut lpx_rcf_t {
    entry!(handle(a.view().0.clone()))
}

/// An integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_new_int(field: *const lpx_rcf_field_t, value: c_long) -> *mut lpx_rcf_t {
    entry!(handle(field.view().0.rational(Int::from(value).into())))
}

/// A rational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_new_rational(
    field: *const lpx_rcf_field_t,
    value: *const lp_rational_t,
) -> *mut lpx_rcf_t {
    entry!(handle(field.view().0.rational(value.get())))
}

/// The number pi.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_new_pi(field: *const lpx_rcf_field_t) -> *mut lpx_rcf_t {
    entry!(handle(field.view().0.pi()))
}

/// Euler's number, which is taken to be algebraically independent of pi.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_new_e(field: *const lpx_rcf_field_t) -> *mut lpx_rcf_t {
    entry!(handle(field.view().0.e()))
}

/// A positive number that is smaller than every positive number made so far. The name is copied.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_new_infinitesimal(
    field: *const lpx_rcf_field_t,
    name: *const c_char,
) -> *mut lpx_rcf_t {
    entry!(handle(field.view().0.infinitesimal(&c_string(name).to_string_lossy())))
}

/// A real number that `enclose` defines. The name is copied. `release`, unless it is NULL, receives `data` once the
/// last number that depends on this one is deleted. Both run on whichever threads use those numbers.
/// The caller promises that the number is transcendental over the field's other transcendentals. If it is not,
/// answers may be those for a number very close to it, and only a budget ends the search for the sign of a zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_new_transcendental(
    field: *const lpx_rcf_field_t,
    name: *const c_char,
    enclose: lpx_rcf_enclose_f,
    release: lpx_rcf_release_f,
    data: *mut c_void,
) -> *mut lpx_rcf_t {
    entry!({
        let enclose = enclose.unwrap_or_else(|| invalid("the callback is null"));
        let source = Source { enclose, release, data: data as usize };
        handle(
            field.view().0.transcendental(&c_string(name).to_string_lossy(), move |bits| source.bounds(bits)),
        )
    })
}

/// The number of a finite value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_from_value(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_rcf_t,
    field: *const lpx_rcf_field_t,
    value: *const lp_value_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(handle(field.view().0.real(&value.get().into_number()))))
}

/// Reads a finite number as `lpx_value_parse` does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_parse(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_rcf_t,
    field: *const lpx_rcf_field_t,
    text: *const c_char,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(handle(field.view().0.real(&parse::value(utf8(text)).into_number()))))
}

/// Assigns to a constructed value the real algebraic number that `a` equals, however it is written. If there is
/// none, the value gets the type `LP_VALUE_NONE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_to_value(
    budget: *const lpx_budget_t,
    out: *mut lp_value_t,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let number = a.view().0.to_real();
        out.assign(
            number.map_or(lp_value_t::NONE, |number| lp_value_t::typed(INTEGER, Value::Finite(number))),
        );
    })
}

/// The distinct roots, ascending, of the nonzero polynomial with `size` coefficients from the constant up. The
/// caller frees them with `lpx_rcf_array_delete`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_roots(
    budget: *const lpx_budget_t,
    roots: *mut *mut *mut lpx_rcf_t,
    roots_size: *mut usize,
    coefficients: *const *mut lpx_rcf_t,
    size: usize,
) -> lpx_status_t {
    attempt!(budget, [roots, roots_size], {
        let coefficients: Vec<Element> =
            coefficients.items(size).iter().map(|c| c.view().0.clone()).collect();
        require(size > 0, "every number is a root of zero");
        let found = coefficients[0].field().roots(&coefficients);
        roots.put_array(roots_size, found.into_iter().map(handle));
    })
}

/// `a + b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_add(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_rcf_t,
    a: *const lpx_rcf_t,
    b: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(handle(&a.view().0 + &b.view().0)))
}

/// `a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_sub(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_rcf_t,
    a: *const lpx_rcf_t,
    b: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(handle(&a.view().0 - &b.view().0)))
}

/// `a * b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_mul(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_rcf_t,
    a: *const lpx_rcf_t,
    b: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(handle(&a.view().0 * &b.view().0)))
}

/// `a / b`, for a nonzero `b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_div(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_rcf_t,
    a: *const lpx_rcf_t,
    b: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(handle(&a.view().0 / &b.view().0)))
}

/// `-a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_neg(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_rcf_t,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(handle(-&a.view().0)))
}

/// `1 / a`, for a nonzero `a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_inv(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_rcf_t,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(handle(a.view().0.inverse())))
}

/// `a` to the power `k`, which may be negative. The zeroth power of every number is 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_pow(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_rcf_t,
    a: *const lpx_rcf_t,
    k: c_int,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(handle(a.view().0.pow(k.into()))))
}

/// The `k`-th root that has the sign of `a`. A negative number has only odd roots.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_root(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_rcf_t,
    a: *const lpx_rcf_t,
    k: c_uint,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(handle(a.view().0.root(k))))
}

/// The sign: -1, 0 or 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_sgn(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(a.view().0.sign()))
}

/// The sign of `a - b`: -1, 0 or 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_cmp(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    a: *const lpx_rcf_t,
    b: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(a.view().0.compare(&b.view().0) as c_int))
}

/// Whether `a` is larger in size than every real number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_is_infinite(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(a.view().0.is_infinite().into()))
}

/// Whether `a` is not zero, yet smaller in size than every positive real number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_is_infinitesimal(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(a.view().0.is_infinitesimal().into()))
}

/// Assigns to two constructed rationals the neighbouring multiples of `2^-bits` with `lower <= a < upper`, for a
/// finite `a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_enclose(
    budget: *const lpx_budget_t,
    lower: *mut lp_rational_t,
    upper: *mut lp_rational_t,
    a: *const lpx_rcf_t,
    bits: c_ulong,
) -> lpx_status_t {
    attempt!(budget, [lower, upper], {
        let (lo, hi) = a.view().0.enclose(shift(bits) as u64);
        lower.set(lo);
        upper.set(hi);
    })
}

/// The nearest double; an infinity for an infinite number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_to_double(
    budget: *const lpx_budget_t,
    out: *mut f64,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(a.view().0.to_f64()))
}

/// A finite number with this many digits after the point, truncated towards zero, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_to_decimal(
    budget: *const lpx_budget_t,
    out: *mut *mut c_char,
    a: *const lpx_rcf_t,
    digits: c_uint,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(a.view().0.decimal(digits).into_c()))
}
