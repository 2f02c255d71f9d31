/* The solver, and linear systems. */
#include "support/check.h"

#define DONE(call) CHECK_INT(call, LPX_DONE)

static void delete_solver(void *solver) { lpx_solver_delete(solver); }

static void assert_that(lpx_solver_t *solver, const char *p, lp_sign_condition_t condition) {
  lpx_formula_t *f;
  DONE(lpx_formula_new(&f, P(p), condition)), DONE(lpx_solver_assert(solver, f));
  lpx_formula_delete(f);
}

TEST(assertions_come_and_go) {
  lpx_solver_t *solver = keep(lpx_solver_new(ctx), delete_solver);
  lp_assignment_t *model = M("w=7");
  lp_variable_t order[] = {y, x};
  size_t *core, size;
  int answer;
  assert_that(solver, "x^2+y^2-4", LP_SGN_EQ_0), assert_that(solver, "x-y", LP_SGN_EQ_0);
  assert_that(solver, "x", LP_SGN_GT_0);
  lpx_solver_push(solver), assert_that(solver, "x*y-3", LP_SGN_GT_0);
  DONE(lpx_solver_check(NULL, &answer, solver)), CHECK(!answer);
  CHECK_REFUSED(lpx_solver_model(model, solver), LPX_INVALID_ARGUMENT, "no model");
  DONE(lpx_solver_core(NULL, &core, &size, solver)), CHECK(size == 2 && core[0] == 0 && core[1] == 3);
  free(core);
  DONE(lpx_solver_pop(solver)), DONE(lpx_solver_set_order(solver, order, 2));
  DONE(lpx_solver_check(NULL, &answer, solver)), CHECK(answer), DONE(lpx_solver_model(model, solver));
  CHECK_V(lp_assignment_get_value(model, y), "sqrt2"), CHECK_V(lp_assignment_get_value(model, w), "7");
  DONE(lpx_solver_truth(&answer, solver, z)), CHECK(!answer);
  CHECK_REFUSED(lpx_solver_pop(solver), LPX_INVALID_ARGUMENT, "no push");
}

TEST(a_stopped_check_may_be_repeated) {
  lpx_solver_t *solver = keep(lpx_solver_new(ctx), delete_solver);
  lpx_budget_t *budget = lpx_budget_new();
  uint64_t steps = 0;
  int answer = 1;
  assert_that(solver, "x^2+y^2-2", LP_SGN_LT_0), assert_that(solver, "x*y-1", LP_SGN_GE_0);
  do lpx_budget_set_steps(budget, steps), steps += 1 + steps / 2;
  while (lpx_solver_check(budget, &answer, solver) == LPX_TIMED_OUT);
  CHECK(steps > 1 && !answer);
  lpx_budget_delete(budget);
}

TEST(a_linear_system_has_a_solution_or_a_core) {
  const lp_polynomial_t *sides[] = {P("2*x-1"), P("x+y-2"), P("z"), P("y-2"), P("x*y")};
  lp_sign_condition_t conditions[] = {LP_SGN_EQ_0, LP_SGN_EQ_0, LP_SGN_LT_0, LP_SGN_GT_0, LP_SGN_GT_0};
  lp_assignment_t *solution = M("w=0");
  size_t core[5], size;
  DONE(lpx_solve_linear(NULL, solution, core, &size, ctx, sides, conditions, 3));
  CHECK_INT(size, 0), CHECK_V(lp_assignment_get_value(solution, y), "3/2");
  DONE(lpx_solve_linear(NULL, solution, core, &size, ctx, sides, conditions, 4));
  CHECK(size == 3 && core[2] == 3);
  CHECK_REFUSED(lpx_solve_linear(NULL, solution, core, &size, ctx, sides, conditions, 5),
                LPX_INVALID_ARGUMENT, "not linear");
}
