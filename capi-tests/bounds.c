#include <poly/lpx.h>

#include "support/check.h"

#define CHEBYSHEV_10 "512*x^10-1280*x^8+1120*x^6-400*x^4+50*x^2-1"

static int is_between(const lp_rational_t *q, const char *lo, const char *hi) {
  return lp_rational_cmp(Q(lo), q) <= 0 && lp_rational_cmp(q, Q(hi)) <= 0;
}

static int roots_of_perturbed_wilkinson(const char *denominator) {
  const char *text = denominator;
  int count = -1;
  for (int k = 1; k <= 20; k++) text = format("%s*(x-%d)", text, k);
  CHECK_INT(lpx_upolynomial_roots_count(NULL, &count, U(format("%s+x^19", text)), NULL), LPX_DONE);
  return count;
}

TEST(root_count) {
  CHECK_INT(roots_of_perturbed_wilkinson("7402570310"), 18);
  CHECK_INT(roots_of_perturbed_wilkinson("7402570311"), 20);
}

TEST(root_bound) {
  lp_rational_t *bound = Q("1/3");
  CHECK_INT(lpx_upolynomial_root_bound(NULL, bound, U("(x^2+100)*(x-3)"), -1), LPX_DONE);
  CHECK(is_between(bound, "10", "103/10"));
  CHECK_INT(lpx_upolynomial_root_bound(NULL, bound, U("(x^2+100)*(x-3)"), 10), LPX_DONE);
  CHECK(is_between(bound, "10", "1001/100"));
  CHECK_INT(lpx_upolynomial_root_bound(NULL, bound, U("x^3"), 0), LPX_DONE);
  CHECK_INT(lpx_upolynomial_root_bound(NULL, bound, U("0"), 0), LPX_INVALID_ARGUMENT);
  CHECK_INT(lpx_upolynomial_root_bound(NULL, bound, U("x-1"), 21), LPX_OVER_LIMIT);
  CHECK_Q(bound, "0");
}

TEST(range_over_its_own_domain) {
  lp_rational_interval_t *interval = QI("(-1, 1)");
  CHECK_INT(lpx_upolynomial_range(NULL, interval, U(CHEBYSHEV_10), interval, Q("1/100")), LPX_DONE);
  CHECK(is_between(&interval->a, "-101/100", "-1") && is_between(&interval->b, "1", "101/100"));
  CHECK(!interval->a_open && !interval->b_open);
  CHECK_INT(lpx_upolynomial_range(NULL, interval, U("x^2"), QI("[3]"), Q("1")), LPX_DONE);
  CHECK_INT(lpx_upolynomial_range(NULL, interval, U("x^2"), QI("[0, 1]"), Q("0")), LPX_INVALID_ARGUMENT);
  CHECK(interval->is_point);
  CHECK_Q(&interval->a, "9");
}

TEST(range_of_family) {
  lp_rational_interval_t coefficients[] = {*QI("[0, 1]"), *QI("[2, 3]")}, *values = QI("[0]");
  CHECK_INT(lpx_upolynomial_range_of_family(NULL, values, coefficients, 2, QI("[-1, 2]"), Q("1")), LPX_DONE);
  CHECK_Q(&values->a, "-3");
  CHECK_Q(&values->b, "7");
  CHECK_INT(lpx_upolynomial_range_of_family(NULL, values, NULL, 0, QI("[-1, 2]"), Q("1")), LPX_DONE);
  CHECK(values->is_point);
  CHECK_Q(&values->a, "0");
}

static lpx_real_zero_t real_zero(const char *text) {
  lpx_real_zero_t answer;
  CHECK_INT(lpx_polynomial_has_real_zero(NULL, &answer, P(text)), LPX_DONE);
  return answer;
}

TEST(real_zeros) {
  CHECK_INT(real_zero("x^4+y^4-x*y+1"), LPX_REAL_ZERO_NO);
  CHECK_INT(real_zero("(x-7)^2+(x-y)^2"), LPX_REAL_ZERO_YES);
  CHECK_INT(real_zero("(x^2-2)^2+(y^2-3)^2"), LPX_REAL_ZERO_UNKNOWN);
}

TEST(budget_and_ring) {
  lpx_real_zero_t answer = LPX_REAL_ZERO_UNKNOWN;
  lpx_budget_t *budget = lpx_budget_new();
  lpx_budget_cancel(budget);
  CHECK_INT(lpx_polynomial_has_real_zero(budget, &answer, P("(x+y+z)^20+1")), LPX_CANCELLED);
  lpx_budget_delete(budget);
  use_ring("7");
  CHECK_INT(lpx_polynomial_has_real_zero(NULL, &answer, P("x^2+1")), LPX_INVALID_ARGUMENT);
  CHECK_INT(answer, LPX_REAL_ZERO_UNKNOWN);
}
