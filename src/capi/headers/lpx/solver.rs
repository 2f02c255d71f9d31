//! Deciding formulas, with constraints that are pushed and popped.
//!
//! Answers are exact. A model has been checked by evaluation, and a core names assertions that cannot all hold. A
//! check that its budget stops changes nothing, and may be repeated.

use super::formula::lpx_formula_t;
use super::linear::store_point;
use crate::Solver;
use crate::capi::raw::*;

/// Assertions, and the answer of the last check. It keeps its context alive.
pub struct lpx_solver_t {
    context: Attached<lp_polynomial_context_t>,
    solver: Solver,
}

const NO_BUDGET: *const lpx_budget_t = std::ptr::null();

impl lpx_solver_t {
    fn parts(&mut self) -> (&Context, &mut Solver) {
        // SAFETY: it keeps its context alive.
        (unsafe { Context::of(self.context.pointer()) }, &mut self.solver)
    }
}

/// A solver without assertions, for the caller to delete. It decides over the reals, or modulo a prime if that is the
/// ring of the context.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_solver_new(ctx: *const lp_polynomial_context_t) -> *mut lpx_solver_t {
    entry!(boxed(lpx_solver_t { context: Attached::new(ctx), solver: Solver::new(Context::of(ctx).api()) }))
}

/// Frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_solver_delete(solver: *mut lpx_solver_t) {
    entry!(solver.delete())
}

/// Adds a copy of a formula. A core names it by the number of assertions before it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_solver_assert(
    solver: *mut lpx_solver_t,
    f: *const lpx_formula_t,
) -> lpx_status_t {
    attempt!(NO_BUDGET, [solver], {
        let (context, solver) = solver.edit().parts();
        solver.assert(f.view().within(context)).or_raise();
    })
}

/// Marks the assertions as they are now.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_solver_push(solver: *mut lpx_solver_t) {
    entry!(solver.edit().solver.push())
}

/// Takes back the last mark, which must exist, and what was asserted since.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_solver_pop(solver: *mut lpx_solver_t) -> lpx_status_t {
    attempt!(NO_BUDGET, [solver], solver.edit().solver.pop().or_raise())
}

/// Has the variables take values in this order, and any others after them. Left to itself, or given none, the solver
/// tries several orders and methods in turn, which is nearly always better. The context's order plays no part.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_solver_set_order(
    solver: *mut lpx_solver_t,
    variables: *const lp_variable_t,
    count: usize,
) -> lpx_status_t {
    attempt!(NO_BUDGET, [solver], {
        let (context, solver) = solver.edit().parts();
        solver
            .set_order(&Vec::from_iter(variables.items(count).iter().map(|&x| context.variable(x))))
            .or_raise();
    })
}

/// Whether some values of the variables make all assertions true.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_solver_check(
    budget: *const lpx_budget_t,
    is_satisfiable: *mut c_int,
    solver: *mut lpx_solver_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [is_satisfiable, solver],
        is_satisfiable.put(solver.edit().solver.check().or_raise().into())
    )
}

/// After a check that was true, and before any change: gives each free variable of the assertions a value in `model`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_solver_model(
    model: *mut lp_assignment_t,
    solver: *const lpx_solver_t,
) -> lpx_status_t {
    attempt!(NO_BUDGET, [model], store_point(model, &solver.view().solver.model().or_raise()))
}

/// Like `lpx_solver_model`, for a Boolean variable. One that does not occur is false.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_solver_truth(
    out: *mut c_int,
    solver: *const lpx_solver_t,
    x: lp_variable_t,
) -> lpx_status_t {
    attempt!(NO_BUDGET, [out], {
        let lpx_solver_t { context, solver } = solver.view();
        out.put(solver.truth(&Context::of(context.pointer()).variable(x)).or_raise().into());
    })
}

/// After a check that was false, and before any change: the ascending indices of assertions that cannot all hold, for
/// the caller to free. The first call spends a bounded effort on leaving out those that are not needed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_solver_core(
    budget: *const lpx_budget_t,
    core: *mut *mut usize,
    size: *mut usize,
    solver: *mut lpx_solver_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [core, size, solver],
        core.put_array(size, solver.edit().solver.core().or_raise().into_iter())
    )
}
