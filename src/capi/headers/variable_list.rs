//! Lists of distinct variables.

use crate::capi::raw::*;

/// The list owns both arrays. Its fields are for reading.
#[repr(C)]
pub struct lp_variable_list_struct {
    pub list: *mut lp_variable_t,
    pub list_size: usize,
    pub list_capacity: usize,
    /// The index of each id below the capacity, or -1. A short list may hold higher ids too, so ask
    /// `lp_variable_list_index`.
    pub var_to_index_map: *mut c_int,
    pub var_to_index_map_capacity: usize,
}

/// Constructs an empty list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_list_construct(out: *mut lp_variable_list_t) {
    plain_entry!(out.put(lp_variable_list_t::EMPTY))
}

/// Frees its arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_list_destruct(list: *mut lp_variable_list_t) {
    plain_entry!(list.assign(lp_variable_list_t::EMPTY))
}

/// Its length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_list_size(list: *const lp_variable_list_t) -> usize {
    plain_entry!(list.view().list_size)
}

/// The index of a variable, or -1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_list_index(list: *const lp_variable_list_t, x: lp_variable_t) -> c_int {
    plain_entry!(list.view().index(x).map_or(-1, |index| index as c_int))
}

/// Copies the variables into an array that has room for them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_list_copy_into(
    list: *const lp_variable_list_t,
    out: *mut lp_variable_t,
) {
    plain_entry!(out.put_all(&mut 0, list.view().variables().iter().copied()))
}

/// Appends a variable that is not in it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_list_push(list: *mut lp_variable_list_t, x: lp_variable_t) {
    plain_entry!(list.edit().push(x, false))
}

/// Removes the last variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_list_pop(list: *mut lp_variable_list_t) {
    plain_entry!(list.edit().pop())
}

/// The last variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_list_top(list: *const lp_variable_list_t) -> lp_variable_t {
    plain_entry!(list.view().top())
}

/// Whether it holds the variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_list_contains(
    list: *const lp_variable_list_t,
    x: lp_variable_t,
) -> c_int {
    plain_entry!(list.view().index(x).is_some())
}

/// Puts `lp_variable_null` in the place of a variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_list_remove(list: *mut lp_variable_list_t, x: lp_variable_t) {
    plain_entry!(list.edit().remove(x))
}

/// Drops the null variables and sorts the others, lowest first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_list_order(
    list: *mut lp_variable_list_t,
    order: *const lp_variable_order_t,
) {
    plain_entry!({
        let mut variables: Vec<_> =
            list.view().variables().iter().copied().filter(|&x| x != NULL_VARIABLE).collect();
        variables.sort_unstable_by_key(|&x| order.view().rank(x));
        list.edit().refill(variables, false);
    })
}
