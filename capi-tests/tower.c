/* Towers of algebraic extensions. */
#include "support/check.h"

#define DONE(call) CHECK_INT(call, LPX_DONE)
#define REFUSED(call, words) CHECK_REFUSED(call, LPX_INVALID_ARGUMENT, words)

static void delete_tower(void *tower) { lpx_tower_delete(tower); }
static void delete_element(void *a) { lpx_tower_element_delete(a); }

static lpx_tower_t *tower_of(const char *lower, const char *upper) {
  const lp_polynomial_t *set[] = {P(lower), upper ? P(upper) : NULL};
  lpx_tower_t *tower;
  DONE(lpx_tower_new(NULL, &tower, ctx, set, upper ? 2 : 1));
  return keep(tower, delete_tower);
}

static lpx_tower_element_t *element(const lpx_tower_t *tower, const char *text) {
  lpx_tower_element_t *a;
  DONE(lpx_tower_element_new(NULL, &a, tower, P(text)));
  return keep(a, delete_element);
}

/* Takes over the element. */
static void check_fraction(lpx_tower_element_t *a, const char *numerator, const char *denominator) {
  lp_polynomial_t *p = P("0");
  lp_integer_t *d = Z("0");
  lpx_tower_element_get(a, p, d);
  CHECK_P(p, numerator), CHECK_Z(d, denominator);
  lpx_tower_element_delete(a);
}

/* Each digit of `counts` is a multiplicity. */
static void check_factors(const lpx_tower_t *tower, const char *f, const char *expected, const char *counts) {
  lpx_tower_element_t **factors;
  size_t *multiplicities, size;
  DONE(lpx_tower_element_factor(NULL, element(tower, f), &factors, &multiplicities, &size));
  CHECK_INT(size, strlen(counts));
  for (size_t i = 0; i < size; i++) {
    check_fraction(factors[i], split(expected, ", ")[i], "1");
    CHECK_INT(multiplicities[i], counts[i] - '0');
  }
  free(factors), free(multiplicities);
}

TEST(factors_over_the_rationals) {
  check_factors(tower_of("x^2-3", "y^2-x*y-4"), "z^6+y^2*z^4+(80-55*y^2)*z^2+315*y^2-528",
                "z-y, z+y, z^2+3*x*y+12", "221");
  check_factors(tower_of("x^4-6*x^2+6", NULL), "z^4-6*z^2+6", "z-x, z+x, z^2+x^2-6", "111");
}

TEST(factors_over_a_finite_field) {
  use_ring("2");
  lpx_tower_t *tower = tower_of("x^3+x+1", NULL);
  lp_upolynomial_t *minimal;
  check_factors(tower, "z^5+z+1", "z+x+1, z+x^2+1, z+x^2+x+1, z^2+z+1", "1111");
  DONE(lpx_tower_element_minimal_polynomial(NULL, &minimal, element(tower, "x+1")));
  CHECK_NEW_U(minimal, "x^3+x^2+1");
}

TEST(arithmetic) {
  lpx_tower_t *tower = tower_of("x^2-2", "y^2-3");
  lpx_tower_element_t *a = element(tower, "x"), *b = element(tower, "x+y"), *out;
  lp_upolynomial_t *minimal;
  CHECK_INT(lpx_tower_degree(tower), 4);
  DONE(lpx_tower_element_add(NULL, &out, a, b)), check_fraction(out, "2*x+y", "1");
  DONE(lpx_tower_element_sub(NULL, &out, a, b)), check_fraction(out, "-y", "1");
  DONE(lpx_tower_element_mul(NULL, &out, a, b)), check_fraction(out, "x*y+2", "1");
  DONE(lpx_tower_element_pow(NULL, &out, b, 2)), check_fraction(out, "2*x*y+5", "1");
  DONE(lpx_tower_element_inverse(NULL, &out, a)), check_fraction(out, "x", "2");
  DONE(lpx_tower_element_minimal_polynomial(NULL, &minimal, b));
  CHECK_NEW_U(minimal, "x^4-10*x^2+1");
}

TEST(from_an_assignment) {
  lp_variable_t variables[] = {x, y, z};
  lpx_tower_t *tower;
  REFUSED(lpx_tower_new_from_assignment(NULL, &tower, ctx, M("x=sqrt2"), variables, 3), "no value");
  DONE(lpx_tower_new_from_assignment(NULL, &tower, ctx, M("x=sqrt2, y=sqrt3, z=-sqrt6"), variables, 3));
  CHECK_NEW_P(lp_polynomial_vector_at(own_vector(lpx_tower_triangular_set(tower)), 2), "z+x*y");
  lpx_tower_delete(tower);
}

TEST(refusals_and_stops) {
  const lp_polynomial_t *reducible[] = {P("x^2-2"), P("y^2-8")};
  lpx_tower_t *tower = tower_of("x^2-2", NULL), *unmade = NULL;
  lpx_tower_element_t *out = NULL;
  lpx_budget_t *budget = lpx_budget_new();
  REFUSED(lpx_tower_new(NULL, &unmade, ctx, reducible, 2), "reducible");
  REFUSED(lpx_tower_element_inverse(NULL, &out, element(tower, "x^2-2")), "division by zero");
  REFUSED(lpx_tower_element_add(NULL, &out, element(tower, "x"), element(tower_of("x^2-3", NULL), "x")), "different towers");
  lpx_budget_set_steps(budget, 3);
  CHECK_INT(lpx_tower_new(budget, &unmade, ctx, reducible, 2), LPX_TIMED_OUT);
  CHECK(!unmade && !out);
  lpx_budget_delete(budget);
}
