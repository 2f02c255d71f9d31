/* Past each stated limit comes a refusal, within a cap on memory and on processor time. */
#include "support/check.h"

#include <sys/resource.h>
#include <unistd.h>

enum { CAP_BYTES = 1500 << 20, CAP_SECONDS = 10 };
enum { MAX_DENSE_DEGREE = 1 << 24, MAX_SOLVED_DEGREE = 1 << 17, MAX_FACTORED_DEGREE = 1 << 14, MAX_NESTING = 1 << 17 };

#define CAPPED_TEST(name)                                                          \
  static void capped_##name(void);                                                 \
  TEST(name) {                                                                     \
    CHECK_INT(setrlimit(RLIMIT_AS, &(struct rlimit){CAP_BYTES, CAP_BYTES}), 0);    \
    CHECK_INT(setrlimit(RLIMIT_CPU, &(struct rlimit){CAP_SECONDS, CAP_SECONDS}), 0); \
    capped_##name();                                                               \
  }                                                                                \
  static void capped_##name(void)
#define CHECK_OVER(call, words) CHECK_REFUSED(call, LPX_OVER_LIMIT, words)

CAPPED_TEST(exponent) {
  lp_polynomial_t *p = P("w");
  CHECK_OVER(lpx_polynomial_mul(NULL, p, P("x^2147483647+1"), P("x+y")), "exponent 2147483648");
  CHECK_OVER(lpx_polynomial_pow(NULL, p, P("x^65536"), 65536), "exponent 4294967296");
  CHECK_OVER(lpx_polynomial_resultant(NULL, p, P("y^3+x"), P("x^1000000000*y+1")), "exponent");
  CHECK_OVER(lpx_polynomial_parse(NULL, p, "x^18446744073709551617"), "exponent");
  CHECK_P(p, "w");
  CHECK_INT(lpx_polynomial_mul(NULL, p, P("x^2147483646+1"), P("x+1")), LPX_DONE);
  CHECK_INT(lp_polynomial_degree(p), INT_MAX);
}

CAPPED_TEST(dense_degree) {
  lp_upolynomial_t *f = NULL;
  CHECK_OVER(lpx_upolynomial_pow(NULL, &f, U("x"), MAX_DENSE_DEGREE + 1), "dense degree");
  CHECK_OVER(lpx_upolynomial_pow(NULL, &f, U("x^4"), LONG_MAX), "dense degree");
  CHECK_OVER(lpx_upolynomial_parse(NULL, &f, "x^2000000000 + 1"), "dense degree");
  CHECK_OVER(lpx_polynomial_gcd(NULL, P("0"), P("x^2000000000+x+1"), P("x^2+3")), "dense degree");
  CHECK(!f);
}

CAPPED_TEST(degree_to_solve) {
  int count;
  lp_feasibility_set_t *set;
  const char *text = format("x^%d-x-1", MAX_SOLVED_DEGREE + 1);
  CHECK_OVER(lpx_upolynomial_roots_count(NULL, &count, U(text), NULL), "degree to solve");
  CHECK_OVER(lpx_polynomial_resultant(NULL, P("0"), P(text), P("x^2+3")), "degree to solve");
  CHECK_OVER(lpx_polynomial_constraint_get_feasible_set(NULL, &set, P("y^2000000000-x"), LP_SGN_LT_0, 0, M("x=sqrt2")), "degree");
  CHECK_OVER(lpx_algebraic_number_positive_root(NULL, A("0"), A("sqrt2"), UINT_MAX), "degree to solve");
}

CAPPED_TEST(degree_to_factor) {
  lp_upolynomial_factors_t *factors;
  for (int i = 0; i < 2; i++) {
    use_ring(i ? "101" : NULL);
    CHECK_OVER(lpx_upolynomial_factor(NULL, &factors, U(format("x^%d-x-1", MAX_FACTORED_DEGREE + 1))), "degree");
  }
}

CAPPED_TEST(bit_size) {
  int sign;
  lp_value_t *value;
  CHECK_OVER(lpx_value_pow(NULL, V("0"), V("1/1000"), UINT_MAX), "bit size");
  CHECK_OVER(lpx_value_pow(NULL, V("0"), V("sqrt1001"), 1u << 31), "bit size");
  CHECK_OVER(lpx_value_enclose(NULL, V("sqrt2"), ULONG_MAX, QI("[0]")), "bit size");
  CHECK_OVER(lpx_polynomial_parse(NULL, P("0"), "1000^2000000000"), "bit size");
  CHECK_OVER(lpx_polynomial_evaluate(NULL, &value, P("x^2000000000"), M("x=1000")), "bit size");
  CHECK_INT(lpx_polynomial_sgn(NULL, &sign, P("x^2000000001"), M("x=-1")), LPX_DONE), CHECK_INT(sign, -1);
}

CAPPED_TEST(size_of_a_power) {
  lp_upolynomial_t *f;
  CHECK_OVER(lpx_polynomial_pow(NULL, P("0"), P("x+y+z+w+1"), 1000), "size of a power");
  CHECK_OVER(lpx_polynomial_parse(NULL, P("0"), "1 + (x+1)^1000000"), "column 10");
  CHECK_OVER(lpx_upolynomial_pow(NULL, &f, U("x+1"), 1000000), "size of a power");
}

static char *nested(size_t depth) {
  char *text = keep(calloc(2 * depth + 2, 1), free);
  memset(text, '(', depth), text[depth] = 'x', memset(text + depth + 1, ')', depth);
  return text;
}

CAPPED_TEST(nesting) {
  lp_polynomial_t *p = P("0");
  CHECK_INT(lpx_polynomial_parse(NULL, p, nested(MAX_NESTING)), LPX_DONE), CHECK_P(p, "x");
  CHECK_OVER(lpx_polynomial_parse(NULL, p, nested(MAX_NESTING + 1)), "nesting depth");
}

static void exit_if_it_names(const char *message, void *words) { _exit(strstr(message, words) == NULL); }

CAPPED_TEST(variable_id) {
  lpx_set_error_handler(exit_if_it_names, "lp_variable_db_add_variable: variable id 268435456 is over the limit");
  lp_variable_db_add_variable(ctx->var_db, 1 << 28, "far");
  CHECK(!"it returns");
}

CAPPED_TEST(a_dense_polynomial_is_refused_before_its_gcd) {
  enum { DEGREE = 2 * MAX_SOLVED_DEGREE };
  int count, *coefficients = keep(malloc((DEGREE + 1) * sizeof(int)), free);
  lp_upolynomial_factors_t *factors;
  for (int i = 0; i <= DEGREE; i++) coefficients[i] = 1 + rand() % 1000;
  lp_upolynomial_t *f = own_upolynomial(lp_upolynomial_construct_from_int(lp_Z, DEGREE, coefficients));
  CHECK_OVER(lpx_upolynomial_roots_count(NULL, &count, f, NULL), "degree");
  CHECK_OVER(lpx_upolynomial_factor(NULL, &factors, f), "degree");
}

CAPPED_TEST(a_high_power_of_an_irrational_takes_linear_space) {
  CHECK_NEW_V(lp_polynomial_evaluate(P("x^1000000-2^500000+x"), M("x=sqrt2")), "sqrt2");
}

CAPPED_TEST(a_failing_division_takes_linear_space) {
  lp_polynomial_t *p = P("x^1000000+2");
  CHECK(!lp_polynomial_divides(P("x+2"), p));
  lp_polynomial_gcd(p, p, P("x+2")), CHECK_P(p, "1");
}
