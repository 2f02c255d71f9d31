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
