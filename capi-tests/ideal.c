/* Ideals and the solutions of systems. */
#include "support/check.h"

#define DONE(call) CHECK_INT(call, LPX_DONE)
#define REFUSED(call, words) CHECK_REFUSED(call, LPX_INVALID_ARGUMENT, words)

static void delete_ideal(void *ideal) { lpx_ideal_delete(ideal); }
static lpx_ideal_t *own(lpx_ideal_t *ideal) { return keep(ideal, delete_ideal); }

/* The ideal that a function stores. */
#define DERIVED(function, ...)                    \
  __extension__({                                 \
    lpx_ideal_t *derived;                         \
    DONE(function(NULL, &derived, __VA_ARGS__));  \
    own(derived);                                 \
  })

static lpx_ideal_t *ideal_of(const char *texts) {
  const lp_polynomial_t *generators[8];
  size_t size = 0;
  for (char **text = split(texts, ","); *text; text++) generators[size++] = P(*text);
  return DERIVED(lpx_ideal_new, ctx, generators, size);
}

static void check_vector(lp_polynomial_vector_t *vector, const char *texts) {
  size_t size = 0;
  own_vector(vector);
  for (char **text = split(texts, ","); *text; text++) CHECK_NEW_P(lp_polynomial_vector_at(vector, size++), *text);
  CHECK_INT(lp_polynomial_vector_size(vector), size);
}

static void check_basis(const lpx_ideal_t *ideal, const char *texts) {
  lp_polynomial_vector_t *basis;
  DONE(lpx_ideal_basis(NULL, &basis, ideal)), check_vector(basis, texts);
}

static void check_size(const lpx_ideal_t *ideal, long expected_dimension, const char *expected_degree) {
  long dimension;
  lp_integer_t *degree = Z("99");
  DONE(lpx_ideal_dimension(NULL, &dimension, ideal)), CHECK_INT(dimension, expected_dimension);
  DONE(lpx_ideal_degree(NULL, degree, ideal)), CHECK_Z(degree, expected_degree);
}

TEST(orders) {
  lpx_ideal_t *ideal = ideal_of("x^2+y^2-4,x*y-1");
  const char *lex = "x^4-4*x^2+1,y+x^3-4*x";
  lp_variable_t variables[3] = {x, y, z};
  lp_polynomial_vector_t *leads;
  check_size(ideal, 0, "4"), check_size(DERIVED(lpx_ideal_with_variables, ideal, variables, 3), 1, "4");
  CHECK_INT(lpx_ideal_variables(ideal, NULL), 2), CHECK_INT(lpx_ideal_variables(ideal, variables), 2);
  CHECK(variables[0] == y && variables[1] == x);
  DONE(lpx_ideal_leading_monomials(NULL, &leads, ideal)), check_vector(leads, "x*y,y^2,x^3");
  check_basis(DERIVED(lpx_ideal_with_lex, ideal), lex);
  check_basis(DERIVED(lpx_ideal_with_blocks, ideal, (size_t[]){1}, 1), lex);
  check_basis(DERIVED(lpx_ideal_with_weights, ideal, (unsigned[]){1, 0, 0, 1}, 2), lex);
  check_vector(lpx_ideal_generators(DERIVED(lpx_ideal_eliminate, ideal, &y, 1)), "x^4-4*x^2+1");
  REFUSED(lpx_ideal_with_variables(NULL, &ideal, ideal, &x, 1), "not among");
}

TEST(members) {
  lpx_ideal_t *ideal = ideal_of("x*y-2,2*z^2-1");
  const lp_polynomial_t *more = P("x");
  lp_polynomial_t *numerator;
  lp_polynomial_vector_t *cofactors;
  lp_integer_t *denominator = Z("0");
  size_t core[3], size;
  int is_member;
  DONE(lpx_ideal_normal_form(NULL, &numerator, denominator, ideal, P("z^3")));
  CHECK_NEW_P(numerator, "z"), CHECK_Z(denominator, "2");
  DONE(lpx_ideal_contains(NULL, &is_member, ideal, P("w*x*y-2*w"))), CHECK(is_member);
  REFUSED(lpx_ideal_core(NULL, core, &size, ideal, P("1")), "not a member");
  REFUSED(lpx_ideal_cofactors(NULL, &cofactors, denominator, ideal, P("1")), "not a member");

  ideal = DERIVED(lpx_ideal_extended, ideal, &more, 1);
  check_size(ideal, -1, "0");
  DONE(lpx_ideal_core(NULL, core, &size, ideal, P("1"))), CHECK(size == 2 && core[0] == 0 && core[1] == 2);
  DONE(lpx_ideal_cofactors(NULL, &cofactors, denominator, ideal, P("1")));
  check_vector(cofactors, "-1,0,y"), CHECK_Z(denominator, "2");
}

TEST(decomposition_modulo_two) {
  lpx_ideal_t *ideal, **primaries, **primes;
  lp_upolynomial_t *minimal;
  lpx_tower_t *tower;
  size_t size;
  int answer;
  use_ring("2");
  ideal = ideal_of("x^3+x+1,y^5+y+1");
  DONE(lpx_ideal_minimal_polynomial(NULL, &minimal, ideal, P("x+1"))), CHECK_NEW_U(minimal, "x^3+x^2+1");
  DONE(lpx_ideal_is_radical(NULL, &answer, ideal)), CHECK(answer);
  REFUSED(lpx_ideal_tower(NULL, &tower, ideal), "not maximal");
  DONE(lpx_ideal_primary_decomposition(NULL, &primaries, &primes, &size, ideal)), CHECK_INT(size, 4);
  for (size_t i = 0; i < size; i++) {
    check_size(own(primaries[i]), 0, i == 0 ? "6" : "3");
    DONE(lpx_ideal_is_maximal(NULL, &answer, own(primes[i]))), CHECK(answer);
    DONE(lpx_ideal_tower(NULL, &tower, primes[i])), CHECK_INT(lpx_tower_degree(tower), i == 0 ? 6 : 3);
    lpx_tower_delete(tower);
  }
  free(primaries), free(primes);
}

TEST(real_solutions) {
  lpx_ideal_t *ideal = ideal_of("x^2+y^2-4,(x+y)^2"), *unverified = own(lpx_ideal_unverified(ideal));
  lpx_real_solutions_t *all, *some;
  lp_value_t point[2];
  lp_rational_interval_t box[2];
  size_t size;
  check_size(DERIVED(lpx_ideal_radical, ideal), 0, "2");
  check_basis(DERIVED(lpx_ideal_real_core, ideal_of("(x^2+1)*(y-x)^2")), "y-x");
  CHECK(lpx_ideal_is_proved(ideal) && !lpx_ideal_is_proved(unverified));
  REFUSED(lpx_ideal_real_solutions(NULL, &all, ideal_of("x*y")), "not zero-dimensional");

  DONE(lpx_ideal_real_solutions(NULL, &all, ideal)), CHECK_INT(lpx_real_solutions_size(all), 2);
  DONE(lpx_real_solutions_filter(NULL, &some, all, P("x"), LP_SGN_LT_0));
  lpx_real_solutions_delete(all);
  CHECK(lpx_real_solutions_are_proved(some));
  DONE(lpx_real_solutions_points(NULL, point, &size, some)), CHECK_INT(size, 2);
  CHECK_V(&point[0], "sqrt2"), CHECK_V(&point[1], "-sqrt2");
  DONE(lpx_real_solutions_boxes(NULL, box, &size, some, 20)), CHECK_INT(size, 2);
  CHECK(lp_rational_cmp(&box[0].a, Q("1414/1000")) > 0 && lp_rational_cmp(&box[0].b, Q("1415/1000")) < 0);
  for (size_t i = 0; i < size; i++) lp_value_destruct(&point[i]), lp_rational_interval_destruct(&box[i]);
  lpx_real_solutions_delete(some);
}
