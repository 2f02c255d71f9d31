//! Conditions on the sign of a number.

use crate::capi::raw::*;

#[repr(C)]
#[allow(dead_code)]
pub enum lp_sign_condition_enum {
    LP_SGN_LT_0,
    LP_SGN_LE_0,
    LP_SGN_EQ_0,
    LP_SGN_NE_0,
    LP_SGN_GT_0,
    LP_SGN_GE_0,
}

/// Whether a number with the sign of `sign` meets the condition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_sign_condition_consistent(condition: lp_sign_condition_t, sign: c_int) -> c_int {
    plain_entry!(condition_of(condition, 0).holds(sign))
}

/// Whether every number in the interval meets the condition.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_sign_condition_consistent_interval(
    condition: lp_sign_condition_t,
    interval: *const lp_interval_t,
) -> c_int {
    entry!(condition_of(condition, 0).holds_throughout(&interval.get()))
}

/// The condition that holds where this one does not.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_sign_condition_negate(condition: lp_sign_condition_t) -> lp_sign_condition_t {
    plain_entry!(condition_code(condition_of(condition, 1)))
}

/// Whether the condition has a meaning in a finite ring: `== 0` and `!= 0` do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_sign_condition_Zp_valid(condition: lp_sign_condition_t) -> c_int {
    plain_entry!(condition_of(condition, 0).is_equational())
}

/// Prints it, such as `<= 0`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_sign_condition_print(condition: lp_sign_condition_t, stream: *mut FILE) -> c_int {
    entry!(emit(stream, format!("{} 0", condition_of(condition, 0).symbol())))
}
