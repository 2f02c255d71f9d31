/* A host that does interval arithmetic leaves a directed rounding mode set. */
#include "support/check.h"

#include <fenv.h>

TEST(signs_are_exact_in_every_rounding_mode) {
  const int modes[] = {FE_TOWARDZERO, FE_DOWNWARD, FE_UPWARD};
  for (int i = 0; i < 3; i++) {
    CHECK_INT(fesetround(modes[i]), 0);
    CHECK_INT(lp_polynomial_sgn(P("2^1200*x-2^1030*y"), M("x=1/3, y=5/3")), 1);
    CHECK_INT(lp_polynomial_sgn(P("2^1200*x+2^1030*y"), M("x=-1/3, y=-sqrt2")), -1);
  }
}

/* Far roots whose evaluation overflows a double, which stops at the largest one in a directed mode. */
TEST(roots_are_exact_in_every_rounding_mode) {
  const int modes[] = {FE_TOWARDZERO, FE_DOWNWARD, FE_UPWARD};
  for (int i = 0; i < 3; i++) {
    lp_value_t roots[11];
    size_t count;
    lp_polynomial_t *f = P(format("x^9*((x-2^114)^2-2^204-%d)+1", i + 1));
    CHECK_INT(fesetround(modes[i]), 0);
    lp_assignment_t *point = M("y=0");
    lp_polynomial_roots_isolate(f, point, roots, &count);
    CHECK_INT(count, 3);
    lp_assignment_set_value(point, x, &roots[1]);
    CHECK_INT(lp_polynomial_sgn(P("x-2^114+2^102"), point), -1);
    CHECK_INT(lp_polynomial_sgn(P("x-2^114+2^102+1"), point), 1);
    CHECK_INT(lp_polynomial_sgn(f, point), 0);
    CHECK_INT(fegetround(), modes[i]);
    while (count) lp_value_destruct(&roots[--count]);
  }
}

#ifdef __GLIBC__
TEST(a_host_may_unmask_traps) {
  const int traps = FE_OVERFLOW | FE_UNDERFLOW | FE_INVALID | FE_DIVBYZERO;
  feenableexcept(traps);
  const int unmasked = fegetexcept();
  CHECK_INT(lp_upolynomial_sgn_at_rational(U("2^1100*x+1"), Q("1/3")), 1);
  CHECK_INT(lp_polynomial_sgn(P("2^1200*x^2-2^1201"), M("x=sqrt2")), 0);
  CHECK_INT(fegetexcept(), unmasked);
  fedisableexcept(traps);
}
#endif
