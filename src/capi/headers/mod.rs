//! One module a header; those of `lpx` are in a folder of that name. A long header is split into a folder, whose parts `build.rs` joins again.

mod algebraic_number;
mod assignment;
mod dyadic_interval;
mod dyadic_rational;
mod feasibility_set;
mod feasibility_set_int;
mod integer;
mod interval;
mod lpx;
mod monomial;
mod output_language;
mod poly;
mod polynomial;
mod polynomial_context;
mod polynomial_hash_set;
mod polynomial_heap;
mod polynomial_vector;
mod rational;
mod rational_interval;
mod sign_condition;
mod upolynomial;
mod upolynomial_factors;
mod value;
mod variable_db;
mod variable_list;
mod variable_order;

/// The public structs and their aliases.
pub(super) mod types {
    pub(crate) use super::algebraic_number::lp_algebraic_number_struct;
    pub(crate) use super::assignment::{lp_assignment_struct, lp_interval_assignment_struct};
    pub(crate) use super::dyadic_interval::lp_dyadic_interval_struct;
    pub(crate) use super::dyadic_rational::lp_dyadic_rational_t;
    pub(crate) use super::feasibility_set::lp_feasibility_set_struct;
    pub(crate) use super::feasibility_set_int::lp_feasibility_set_int_struct;
    pub(crate) use super::integer::lp_int_ring_t;
    pub(crate) use super::interval::lp_interval_struct;
    pub(crate) use super::lpx::{lpx_budget_t, lpx_status_t};
    pub(crate) use super::monomial::lp_monomial_t;
    pub(crate) use super::output_language::lp_output_language_enum;
    pub(crate) use super::poly::*;
    pub(crate) use super::polynomial_context::lp_polynomial_context_struct;
    pub(crate) use super::polynomial_hash_set::lp_polynomial_hash_set_struct;
    pub(crate) use super::polynomial_heap::lp_polynomial_heap_struct;
    pub(crate) use super::rational_interval::lp_rational_interval_struct;
    pub(crate) use super::value::{ValueType, lp_value_struct, lp_value_union_t};
    pub(crate) use super::variable_list::lp_variable_list_struct;
}
