//! How a number of a real closed field is written.

use super::rcf::{handle, lpx_rcf_t};
use crate::capi::raw::*;
use crate::rcf::{Definition, Extension, Kind, Notation};

/// The kinds of extension, in the order in which a tower has them. A kind tells how a number is written, and not
/// its size: `1/eps` is of the infinitesimal kind.
#[repr(C)]
pub enum lpx_rcf_kind_t {
    LPX_RCF_RATIONAL,
    LPX_RCF_TRANSCENDENTAL,
    LPX_RCF_INFINITESIMAL,
    LPX_RCF_ALGEBRAIC,
}

fn extension(a: &lpx_rcf_t) -> Extension {
    a.0.extension().unwrap_or_else(|| invalid("a rational has no extension"))
}

fn definition(a: &lpx_rcf_t) -> Definition {
    a.0.definition().unwrap_or_else(|| invalid("the last extension of the number is not algebraic"))
}

/// The text of `a`, for the caller to free. With `compact`, roots are named, and each is defined once after the
/// value. With `html`, the text is HTML.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_to_string(
    budget: *const lpx_budget_t,
    out: *mut *mut c_char,
    a: *const lpx_rcf_t,
    compact: c_int,
    html: c_int,
) -> lpx_status_t {
    attempt!(
        budget,
        [out],
        out.put(a.view().0.print(Notation { is_compact: compact != 0, is_html: html != 0 }).into_c())
    )
}

/// The numerator and the positive denominator of `a`, each written without a division.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_split(
    budget: *const lpx_budget_t,
    numerator: *mut *mut lpx_rcf_t,
    denominator: *mut *mut lpx_rcf_t,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [numerator, denominator], {
        let (above, below) = a.view().0.split();
        numerator.put(handle(above));
        denominator.put(handle(below));
    })
}

/// The kind of the last extension that `a` is written with.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_kind(
    budget: *const lpx_budget_t,
    out: *mut lpx_rcf_kind_t,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [out],
        out.put(match a.view().0.kind() {
            Kind::Rational => lpx_rcf_kind_t::LPX_RCF_RATIONAL,
            Kind::Transcendental => lpx_rcf_kind_t::LPX_RCF_TRANSCENDENTAL,
            Kind::Infinitesimal => lpx_rcf_kind_t::LPX_RCF_INFINITESIMAL,
            Kind::Algebraic => lpx_rcf_kind_t::LPX_RCF_ALGEBRAIC,
        })
    )
}

/// How many extensions of its kind the field made before that one. `a` must not be of the rational kind.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_extension_index(
    budget: *const lpx_budget_t,
    out: *mut usize,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(extension(a.view()).index as usize))
}

/// The name of that extension, which must be a transcendental or an infinitesimal, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_extension_name(
    budget: *const lpx_budget_t,
    out: *mut *mut c_char,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [out],
        out.put(extension(a.view()).name.unwrap_or_else(|| invalid("a root has no name")).into_c())
    )
}

/// The number that this extension adjoined.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_extension_generator(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_rcf_t,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(handle(extension(a.view()).generator)))
}

/// The defining polynomial of that extension, which must be algebraic, from the constant up. It is square-free,
/// but need not be minimal, and may shrink to a factor later. The caller frees it with `lpx_rcf_array_delete`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_defining_polynomial(
    budget: *const lpx_budget_t,
    coefficients: *mut *mut *mut lpx_rcf_t,
    size: *mut usize,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [coefficients, size],
        coefficients.put_array(size, definition(a.view()).polynomial.into_iter().map(handle))
    )
}

/// Assigns to two constructed values the ends, rational or infinite, of an open interval that holds that root.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_interval(
    budget: *const lpx_budget_t,
    lower: *mut lp_value_t,
    upper: *mut lp_value_t,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [lower, upper], {
        let [lo, hi] = definition(a.view()).interval.map(|end| end.map(Value::from));
        lower.set(lo.unwrap_or(Value::MinusInfinity));
        upper.set(hi.unwrap_or(Value::PlusInfinity));
    })
}

/// The number of sign conditions that tell that root from the others in its interval.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_sign_conditions_size(
    budget: *const lpx_budget_t,
    out: *mut usize,
    a: *const lpx_rcf_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(definition(a.view()).conditions.len()))
}

/// One of those conditions: the sign at the root of a polynomial, which the caller frees with
/// `lpx_rcf_array_delete`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_rcf_sign_condition(
    budget: *const lpx_budget_t,
    sign: *mut c_int,
    coefficients: *mut *mut *mut lpx_rcf_t,
    size: *mut usize,
    a: *const lpx_rcf_t,
    index: usize,
) -> lpx_status_t {
    attempt!(budget, [sign, coefficients, size], {
        let condition = definition(a.view()).conditions.into_iter().nth(index);
        let (polynomial, value) = condition.unwrap_or_else(|| invalid("there is no such sign condition"));
        coefficients.put_array(size, polynomial.into_iter().map(handle));
        sign.put(value);
    })
}
