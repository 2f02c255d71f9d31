//! The types of the library, and its global settings.
//!
//! Ownership, in all headers: `construct` fills memory that the caller provides, and `destruct` undoes it; `new`
//! allocates, and `delete` undoes it. Any other output must be constructed already, and may be one of the inputs.
//! Arguments are copied unless the function says that it takes them over. A returned `char*` is the caller's, to
//! `free`; a returned `const` pointer is borrowed. A `print` function returns the number of bytes written.
//!
//! Misuse, such as a null pointer or a division by zero, prints one line that names the function and the cause,
//! and aborts.

use crate::capi::raw::*;

/// The id of a variable, below 2^28.
pub type lp_variable_t = usize;

pub type lp_variable_db_t = lp_variable_db_struct;
pub type lp_variable_list_t = lp_variable_list_struct;
pub type lp_variable_order_t = lp_variable_order_struct;
pub type lp_upolynomial_t = lp_upolynomial_struct;
pub type lp_upolynomial_factors_t = lp_upolynomial_factors_struct;
pub type lp_polynomial_context_t = lp_polynomial_context_struct;
pub type lp_polynomial_t = lp_polynomial_struct;
pub type lp_algebraic_number_t = lp_algebraic_number_struct;
pub type lp_value_t = lp_value_struct;
pub type lp_assignment_t = lp_assignment_struct;
pub type lp_interval_assignment_t = lp_interval_assignment_struct;
pub type lp_rational_interval_t = lp_rational_interval_struct;
pub type lp_dyadic_interval_t = lp_dyadic_interval_struct;
pub type lp_interval_t = lp_interval_struct;
pub type lp_feasibility_set_t = lp_feasibility_set_struct;
pub type lp_feasibility_set_int_t = lp_feasibility_set_int_struct;
pub type lp_polynomial_hash_set_t = lp_polynomial_hash_set_struct;
pub type lp_polynomial_vector_t = lp_polynomial_vector_struct;
pub type lp_polynomial_heap_t = lp_polynomial_heap_struct;

/// Traces the functions whose names start with `lp_` and then `tag`, such as "polynomial_psc": each call
/// writes the name on a line, and is counted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_trace_enable(tag: *const c_char) {
    entry!(trace().set_tag(c_string(tag), true))
}

/// Undoes `lp_trace_enable` for this tag.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_trace_disable(tag: *const c_char) {
    entry!(trace().set_tag(c_string(tag), false))
}

/// Sends the trace to a stream, which the caller keeps open; NULL for standard error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_trace_set_output(stream: *mut FILE) {
    entry!(trace().stream = stream as usize)
}

/// Prints how many calls were traced, in all and by function, as lines `name = count`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_stats_print(stream: *mut FILE) {
    entry!({
        let calls = trace().calls.clone();
        let total = [("traced_calls", calls.values().sum())].into_iter();
        emit(
            stream,
            print::joined(total.chain(calls).map(|(name, count)| format!("{name} = {count}\n")), ""),
        );
    })
}

/// Sets the language of all printing, for all threads.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_set_output_language(language: lp_output_language_t) {
    entry!({
        use lp_output_language_enum::LP_OUTPUT_PYTHON;
        IS_PYTHON_STYLE.store(language == LP_OUTPUT_PYTHON as c_uint, std::sync::atomic::Ordering::Relaxed);
    })
}
