#include <poly/lpx.h>

#include "support/check.h"

/* Expects the factors in order, each as "factor:multiplicity", with "; " between them. */
static void check_factors(const char *text, const char *expected) {
  lp_polynomial_t **factors;
  size_t *multiplicities, size, count = 0;
  CHECK_INT(lpx_polynomial_factor(NULL, P(text), &factors, &multiplicities, &size), LPX_DONE);
  for (char **pair = split(expected, "; "); *expected && *pair; pair++, count++) {
    char **parts = split(*pair, ":");
    CHECK(count < size);
    CHECK_NEW_P(factors[count], parts[0]);
    CHECK_INT(multiplicities[count], atoi(parts[1]));
  }
  CHECK_INT(size, count);
  free(factors);
  free(multiplicities);
}

TEST(constants) {
  check_factors("1", "");
  check_factors("0", "0:1");
  check_factors("-12", "-12:1");
}

TEST(factors_follow_the_order) {
  check_factors("2*x^2*(x^2-y^2)", "-2:1; x:2; y-x:1; y+x:1");
  use_order("yx");
  check_factors("2*x^2*(x^2-y^2)", "2:1; x:2; x-y:1; x+y:1");
}

TEST(leading_coefficients_and_multiplicities) {
  check_factors("(x*y*z^2+y^2-3)^2*((x+y)*z^3-x^2*z+y+7)", "x*y*z^2+y^2-3:2; (x+y)*z^3-x^2*z+y+7:1");
  check_factors("x^4+y^4+z^4+w^4", "x^4+y^4+z^4+w^4:1");
}

TEST(failures_leave_the_outputs) {
  lp_polynomial_t **factors = NULL, *p = P("((x+y+z+w+1)^8+1)*((x+y+z+w+1)^8+2)");
  size_t *multiplicities = NULL, size = 7;
  lpx_budget_t *budget = lpx_budget_new();
  lpx_budget_set_steps(budget, 1);
  CHECK_INT(lpx_polynomial_factor(budget, p, &factors, &multiplicities, &size), LPX_TIMED_OUT);
  lpx_budget_delete(budget);
  CHECK_INT(lpx_polynomial_factor(NULL, p, NULL, &multiplicities, &size), LPX_INVALID_ARGUMENT);
  use_ring("6");
  CHECK_INT(lpx_polynomial_factor(NULL, P("x^2-y^2"), &factors, &multiplicities, &size), LPX_INVALID_ARGUMENT);
  CHECK(factors == NULL && multiplicities == NULL && size == 7);
}
