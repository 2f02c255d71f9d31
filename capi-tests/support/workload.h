/* A mix of calls with known answers, for the tests of allocators, threads and memory. */
#pragma once

#include "check.h"

enum { CALLS_PER_WORKLOAD = 1000 }; /* roughly, counting those of the builders */

/* Inputs differ with the round, so that a cache cannot answer them all. */
static inline void run_workload(long round) {
  long n = round + 2;
  lp_value_t *root = V(format("sqrt%ld", n)), *v = V("0");
  lp_value_add(v, root, V("sqrt2"));
  lp_value_sub(v, v, V("sqrt2"));
  lp_value_mul(v, v, root), CHECK_V(v, format("%ld", n));

  lp_polynomial_t *p = P(format("(y-x)*(y+%ld^9)", n)), *result = P("0");
  lp_polynomial_gcd(result, p, P("y^2-x^2")), CHECK_P(result, "y-x");
  lp_polynomial_resultant(result, P(format("y^2-%ld", n)), P("y-x")), CHECK_P(result, format("x^2-%ld", n));
  lp_assignment_t *model = M(format("x=sqrt%ld", n));
  CHECK_NEW_SET(lp_polynomial_constraint_get_feasible_set(P("y^2-x*y"), LP_SGN_LT_0, 0, model), format("(0, sqrt%ld)", n));
}
