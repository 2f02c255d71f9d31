/* Lazard lifting. */
#include "support/check.h"

#define DONE(call) CHECK_INT(call, LPX_DONE)
#define REFUSED(call, words) CHECK_REFUSED(call, LPX_INVALID_ARGUMENT, words)

/* Expects `p` to vanish at (x, y) with the valuation (0, 1), and to have this one root. */
static void check_vanishing(const char *p, const char *at_x, const char *at_y, const char *expected) {
  lp_assignment_t *model = M(format("x=%s, y=%s", at_x, at_y));
  lpx_lazard_t *point = lpx_lazard_new();
  lp_value_t root;
  size_t valuation[2], size;
  int vanishes;
  DONE(lpx_lazard_push(NULL, point, x, V(at_x))), DONE(lpx_lazard_push(NULL, point, y, V(at_y)));
  DONE(lpx_lazard_vanishes(NULL, &vanishes, point, P(p))), CHECK(vanishes);
  DONE(lpx_lazard_valuation(NULL, valuation, point, P(p))), CHECK(valuation[0] == 0 && valuation[1] == 1);
  DONE(lpx_lazard_roots_isolate(NULL, point, P(p), &root, &size));
  CHECK_INT(size, 1), CHECK_V(&root, expected), lp_value_destruct(&root);
  DONE(lpx_polynomial_roots_isolate_lazard(NULL, P(p), model, &root, &size));
  CHECK_INT(size, 1), CHECK_V(&root, expected), lp_value_destruct(&root);
  DONE(lpx_polynomial_vanishes_identically(NULL, &vanishes, P(p), model)), CHECK(vanishes);
  DONE(lpx_polynomial_vanishes_identically(NULL, &vanishes, P(format("%s+1", p)), model)), CHECK(!vanishes);
  lpx_lazard_delete(point);
}

TEST(vanishing_polynomials) {
  check_vanishing("(x^2+y^2-6)*z+x^2*y^2-6", "root 3 of x^4-6*x^2+6", "root 2 of x^4-6*x^2+6", "root 0 of x^2+6*x+6");
  check_vanishing("y*z+x", "0", "0", "0");
}

TEST(regions_with_push_and_pop) {
  lpx_lazard_t *point = lpx_lazard_new();
  lp_feasibility_set_t *set;
  DONE(lpx_lazard_push(NULL, point, x, V("0")));
  DONE(lpx_lazard_infeasible_regions(NULL, &set, point, P("x*y"), LP_SGN_NE_0)), CHECK_NEW_SET(set, "(-inf, +inf)");
  DONE(lpx_lazard_infeasible_regions(NULL, &set, point, P("x*y"), LP_SGN_EQ_0)), CHECK_NEW_SET(set, "");
  CHECK(lpx_lazard_pop(point) == x && lpx_lazard_pop(point) == lp_variable_null);
  DONE(lpx_lazard_push(NULL, point, x, V("2")));
  DONE(lpx_lazard_infeasible_regions(NULL, &set, point, P("y^2-x"), LP_SGN_GT_0)), CHECK_NEW_SET(set, "[-sqrt2, sqrt2]");
  lpx_lazard_delete(point);
}

TEST(refusals_and_stops) {
  lpx_lazard_t *point = lpx_lazard_new();
  lpx_budget_t *budget = lpx_budget_new();
  lp_value_t roots[2];
  size_t size = 9;
  DONE(lpx_lazard_push(NULL, point, x, V("sqrt2")));
  REFUSED(lpx_lazard_push(NULL, point, x, V("1")), "already has");
  REFUSED(lpx_lazard_push(NULL, point, y, V("+inf")), "not a number");
  CHECK_INT(lpx_lazard_size(point), 1);
  REFUSED(lpx_lazard_roots_isolate(NULL, point, P("0"), roots, &size), "no Lazard valuation");
  REFUSED(lpx_lazard_roots_isolate(NULL, point, P("y+z"), roots, &size), "more than one");
  lpx_budget_set_steps(budget, 1);
  CHECK_INT(lpx_lazard_roots_isolate(budget, point, P("(x^2-2)*(y^2-x)"), roots, &size), LPX_TIMED_OUT);
  CHECK_INT(size, 9);
  lpx_budget_delete(budget), lpx_lazard_delete(point);
}
