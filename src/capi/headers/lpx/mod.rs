//! What ferropoly has beyond libpoly.
//!
//! A function that returns `lpx_status_t` never aborts on bad input, and stops when its budget is spent. The
//! budget may be NULL, for none. With any status but `LPX_DONE` the inputs are intact, the outputs are untouched
//! unless the function says otherwise, nothing has leaked, and `lpx_last_message` tells the cause. One that is
//! named after an `lp_` function gives the same results with the same ownership; what that one returns, this one
//! stores through `out`.

mod bounds;
mod budget;
mod cad;
mod factor;
mod formula;
mod ideal;
mod lazard;
mod linear;
mod polynomial;
mod rcf;
mod rcf_inspection;
mod single_cell;
mod smtlib;
mod solver;
mod text;
mod tower;
mod upolynomial;
mod value;

pub(crate) use budget::{lpx_budget_t, lpx_status_t};
