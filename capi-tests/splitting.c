/* Square-free factors of large polynomials are split further, so that solvers project less. */
#include "support/check.h"

/* The number of factors, which must multiply to the polynomial. */
static size_t count_factors(const char *text) {
  lp_polynomial_t **factors, *product = P("1"), *power = P("0");
  size_t *multiplicities, count;
  lp_polynomial_factor_square_free(P(text), &factors, &multiplicities, &count);
  for (size_t i = 0; i < count; i++) {
    lp_polynomial_pow(power, own_polynomial(factors[i]), multiplicities[i]);
    lp_polynomial_mul(product, product, power);
  }
  CHECK_P(product, text);
  free(factors), free(multiplicities);
  return count;
}

TEST(small_polynomials_keep_their_grouping) {
  CHECK_INT(count_factors("(w-x)*(w+y)"), 1);
  CHECK_INT(count_factors("(z^3+x*y+1)*(z^3-x^2+y)"), 1);
}

TEST(large_polynomials_are_split) {
  CHECK_INT(count_factors("(w^3+x*y+z)*(w^3-x^2+y)"), 2);
  CHECK_INT(count_factors("-3*(x^2-y^2)*((w^3+x*y+z)*(w^3-x^2+y))^2*(w+1)"), 6);
}

TEST(factors_in_one_variable_are_not_split) {
  CHECK_INT(count_factors("((x+1)^15-2)*((x-2)^14+3)"), 1);
  CHECK_INT(count_factors("((x+1)^15-2)*((x-2)^14+3)*(y^2-x^2)"), 3);
}
