//! Orders of variables. The variables that were pushed come first, in that order; the others follow by id.
//! Changing an order costs nothing for the polynomials that use it.

use crate::capi::raw::*;

fn show(order: &lp_variable_order_t, db: &lp_variable_db_t) -> String {
    format!("[{}]", print::joined(order.list().variables().iter().map(|&x| db.name(x)), ", "))
}

/// A new order with no variable pushed. The caller holds one reference to it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_order_new() -> *mut lp_variable_order_t {
    plain_entry!(boxed(lp_variable_order_t::new()))
}

/// Takes one more reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_order_attach(order: *mut lp_variable_order_t) {
    plain_entry!(attach(order))
}

/// Gives up one reference; the last one frees the order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_order_detach(order: *mut lp_variable_order_t) {
    plain_entry!(detach(order))
}

/// -1, 0 or 1 as `x` is below, the same as or above `y`. The null variable is the lowest.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_order_cmp(
    order: *const lp_variable_order_t,
    x: lp_variable_t,
    y: lp_variable_t,
) -> c_int {
    plain_entry!(order.view().rank(x).cmp(&order.view().rank(y)))
}

/// How many variables are pushed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_order_size(order: *const lp_variable_order_t) -> usize {
    plain_entry!(order.view().list().list_size)
}

/// Pops them all.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_order_clear(order: *mut lp_variable_order_t) {
    plain_entry!(order.edit().edit_list().refill(Vec::new(), true))
}

/// Whether the variable is pushed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_order_contains(
    order: *mut lp_variable_order_t,
    x: lp_variable_t,
) -> c_int {
    plain_entry!(order.view().list().index(x).is_some())
}

/// Pushes a variable that is not pushed yet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_order_push(order: *mut lp_variable_order_t, x: lp_variable_t) {
    plain_entry!(order.edit().edit_list().push(x, true))
}

/// Pops the last variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_order_pop(order: *mut lp_variable_order_t) {
    plain_entry!(order.edit().edit_list().pop())
}

/// Reverses the pushed variables.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_order_reverse(order: *mut lp_variable_order_t) {
    plain_entry!({
        let reversed = order.view().list().variables().iter().rev().copied().collect();
        order.edit().edit_list().refill(reversed, true);
    })
}

/// The last variable pushed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_order_top(order: *const lp_variable_order_t) -> lp_variable_t {
    plain_entry!(order.view().list().top())
}

/// Prints the pushed variables, such as `[x, y]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_order_print(
    order: *const lp_variable_order_t,
    db: *const lp_variable_db_t,
    stream: *mut FILE,
) -> c_int {
    entry!(emit(stream, show(order.view(), db.view())))
}

/// What `lp_variable_order_print` prints, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_order_to_string(
    order: *const lp_variable_order_t,
    db: *const lp_variable_db_t,
) -> *mut c_char {
    entry!(show(order.view(), db.view()))
}

/// The pushed variables, borrowed from the order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_order_get_list(
    order: *const lp_variable_order_t,
) -> *const lp_variable_list_t {
    plain_entry!(order.view().list())
}
