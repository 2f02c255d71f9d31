//! Linear equations and inequalities over the rationals.

use crate::capi::headers::assignment::lp_assignment_set_value;
use crate::capi::raw::*;
use crate::{Assignment, LinearSolution, solve_linear};

/// Gives the variables of the point their values, and leaves the others alone.
pub(super) unsafe fn store_point(assignment: *mut lp_assignment_t, point: &Assignment) {
    let values: Vec<(_, lp_value_t)> =
        point.iter().map(|(x, value)| (x.index(), value.clone().into())).collect();
    // SAFETY: it is an assignment.
    values.iter().for_each(|(x, value)| unsafe { lp_assignment_set_value(assignment, *x, value) });
}

/// Solves linear equations and strict and weak inequalities exactly, by the simplex method. If they have a solution,
/// each variable that occurs gets a rational value in `solution`, and `core_size` is 0. If not, `core`, which has room
/// for `count`, gets the ascending indices of some that cannot all hold. `LP_SGN_NE_0` and higher degrees are invalid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_solve_linear(
    budget: *const lpx_budget_t,
    solution: *mut lp_assignment_t,
    core: *mut usize,
    core_size: *mut usize,
    ctx: *const lp_polynomial_context_t,
    polynomials: *const *const lp_polynomial_t,
    conditions: *const lp_sign_condition_t,
    count: usize,
) -> lpx_status_t {
    attempt!(budget, [solution, core, core_size], {
        let conditions = conditions.items(count).iter().copied().map(sign_condition_of);
        let system: Vec<_> =
            Context::of(ctx).polynomials(polynomials, count).into_iter().zip(conditions).collect();
        match solve_linear(&system).or_raise() {
            LinearSolution::Point(point) => {
                store_point(solution, &point);
                core_size.put(0);
            }
            LinearSolution::Core(indices) => core.put_all(core_size, indices.into_iter()),
        }
    })
}
