//! The names of variables. A database is locked inside, so threads may share one.

use crate::capi::raw::*;

/// A new, empty database. The caller holds one reference to it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_db_new() -> *mut lp_variable_db_t {
    plain_entry!(boxed(lp_variable_db_t::new()))
}

/// Takes one more reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_db_attach(db: *mut lp_variable_db_t) {
    plain_entry!(attach(db))
}

/// Gives up one reference; the last one frees the database.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_db_detach(db: *mut lp_variable_db_t) {
    plain_entry!(detach(db))
}

/// Adds a variable with an id above all others, and returns that. Names may repeat.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_db_new_variable(
    db: *mut lp_variable_db_t,
    name: *const c_char,
) -> lp_variable_t {
    plain_entry!(db.view().names().add(None, c_string(name).into()))
}

/// Adds a variable with an id that is not in use.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_db_add_variable(
    db: *mut lp_variable_db_t,
    x: lp_variable_t,
    name: *const c_char,
) {
    plain_entry!(_ = db.view().names().add(Some(var_of(x)), c_string(name).into()))
}

/// Prints a line such as `[3] = x` for each variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_db_print(db: *const lp_variable_db_t, stream: *mut FILE) -> c_int {
    entry!({
        let line = |(id, name): (u32, &std::ffi::CStr)| format!("[{id}] = {}\n", name.to_string_lossy());
        let text = db.view().names().iter().map(line).collect();
        emit(stream, text)
    })
}

/// The name of a variable, borrowed for the life of the database.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_db_get_name(
    db: *const lp_variable_db_t,
    x: lp_variable_t,
) -> *const c_char {
    plain_entry!(db.view().names().get(var_of(x)).map_or(std::ptr::null(), std::ffi::CStr::as_ptr))
}

/// Whether the id is in use.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_variable_db_is_valid(db: *const lp_variable_db_t, x: lp_variable_t) -> c_int {
    plain_entry!(x.try_into().is_ok_and(|var| db.view().names().get(var).is_some()))
}
