/* Real closed fields with infinitesimals and transcendentals. */
#include <poly/lpx.h>

#include "support/check.h"

#define DONE(call) CHECK_INT(call, LPX_DONE)
#define REFUSED(call) CHECK_INT(call, LPX_INVALID_ARGUMENT)
/* The result of a function that stores one number, and of one that stores any other type. */
#define NEW(function, ...) own(GET(lpx_rcf_t *, function, __VA_ARGS__))
#define GET(Type, function, ...)                          \
  __extension__({                                         \
    Type result;                                          \
    DONE(lpx_rcf_##function(NULL, &result, __VA_ARGS__)); \
    result;                                               \
  })
#define CHECK_R(a, expected) CHECK_STRING(GET(char *, to_string, a, 0, 0), expected)
#define CHECK_DECIMAL(a, expected) CHECK_STRING(GET(char *, to_decimal, a, 10), expected)

static void release_number(void *a) { lpx_rcf_delete(a); }
static void release_field(void *field) { lpx_rcf_field_delete(field); }
static lpx_rcf_t *own(lpx_rcf_t *a) { return keep(a, release_number); }
static lpx_rcf_field_t *new_field(void) { return keep(lpx_rcf_field_new(), release_field); }
static lpx_rcf_t *integer(const lpx_rcf_field_t *field, long n) { return own(lpx_rcf_new_int(field, n)); }

TEST(arithmetic_and_order) {
  lpx_rcf_field_t *field = new_field();
  lpx_rcf_t *pi = own(lpx_rcf_new_pi(field)), *e = own(lpx_rcf_new_e(field));
  lpx_rcf_t *eps = own(lpx_rcf_new_infinitesimal(field, "eps"));
  lpx_rcf_t *half = own(lpx_rcf_new_rational(field, Q("1/2"))), *large = NEW(inv, eps);
  lpx_rcf_t *successor = NEW(add, pi, integer(field, 1));
  CHECK_R(NEW(div, NEW(mul, half, pi), successor), "pi/(2*pi + 2)");
  CHECK_R(NEW(neg, e), "-e");
  CHECK_R(NEW(pow, eps, -2), "1/eps^2");
  CHECK_DECIMAL(NEW(sub, half, eps), "0.4999999999");
  CHECK_INT(GET(int, sgn, NEW(sub, e, pi)), -1);
  CHECK_INT(GET(int, cmp, NEW(root, eps, 3), eps), 1);
  CHECK_INT(GET(int, cmp, NEW(parse, field, "0.5"), own(lpx_rcf_new_copy(half))), 0);
  CHECK(GET(int, is_infinite, large) && !GET(int, is_infinite, pi));
  CHECK(GET(int, is_infinitesimal, eps) && !GET(int, is_infinitesimal, large));
  CHECK(GET(double, to_double, pi) == 3.141592653589793);

  lp_rational_t *lower = Q("0"), *upper = Q("0");
  DONE(lpx_rcf_enclose(NULL, lower, upper, pi, 3));
  CHECK_Q(lower, "25/8");
  CHECK_Q(upper, "13/4");
  lpx_rcf_t *numerator, *denominator;
  DONE(lpx_rcf_split(NULL, &numerator, &denominator, NEW(add, half, large)));
  CHECK_R(own(numerator), "eps + 2");
  CHECK_R(own(denominator), "2*eps");
}

TEST(roots_and_their_definitions) {
  lpx_rcf_field_t *field = new_field();
  lpx_rcf_t *eps = own(lpx_rcf_new_infinitesimal(field, "eps")), *minus = NEW(neg, eps);
  lpx_rcf_t *f[] = {integer(field, 1), integer(field, 0), minus, minus, integer(field, 0), NEW(pow, eps, 2)};
  lpx_rcf_t **roots, **coefficients;
  size_t count, size;
  DONE(lpx_rcf_roots(NULL, &roots, &count, f, 6));
  CHECK_INT(count, 3);
  CHECK_INT(GET(lpx_rcf_kind_t, kind, roots[2]), LPX_RCF_ALGEBRAIC);
  CHECK_INT(GET(size_t, extension_index, roots[2]), 2);
  CHECK_STRING(GET(char *, to_string, roots[0], 1, 0),
               "[r0; r0 := root(eps^2*x^5 - eps*x^3 - eps*x^2 + 1, (-oo, 0), {})]");

  DONE(lpx_rcf_defining_polynomial(NULL, &coefficients, &size, roots[2]));
  CHECK_INT(size, 6);
  for (size_t i = 0; i < size; i++) CHECK_INT(GET(int, cmp, coefficients[i], f[i]), 0);
  lpx_rcf_array_delete(coefficients, size);
  lp_value_t *lower = V("7"), *upper = V("7");
  DONE(lpx_rcf_interval(NULL, lower, upper, roots[2]));
  CHECK_V(lower, "0");
  CHECK_V(upper, "+inf");

  int sign;
  CHECK_INT(GET(size_t, sign_conditions_size, roots[0]), 0);
  CHECK_INT(GET(size_t, sign_conditions_size, roots[1]), 1);
  DONE(lpx_rcf_sign_condition(NULL, &sign, &coefficients, &size, roots[1], 0));
  CHECK(sign == -1 && size == 3);
  CHECK_R(coefficients[2], "60*eps^2");
  lpx_rcf_array_delete(coefficients, size);
  REFUSED(lpx_rcf_sign_condition(NULL, &sign, &coefficients, &size, roots[1], 1));

  /* An entry may be taken out of the array. */
  lpx_rcf_t *kept = own(roots[1]);
  roots[1] = NULL;
  lpx_rcf_array_delete(roots, count);
  CHECK_INT(GET(int, cmp, NEW(pow, kept, -3), eps), 0);
  DONE(lpx_rcf_roots(NULL, &roots, &count, f, 1));
  CHECK_INT(count, 0);
  lpx_rcf_array_delete(roots, count);
}

TEST(extensions) {
  lpx_rcf_field_t *field = lpx_rcf_field_new();
  lpx_rcf_t *pi = own(lpx_rcf_new_pi(field)), *eps = own(lpx_rcf_new_infinitesimal(field, "a<b"));
  CHECK_INT(GET(lpx_rcf_kind_t, kind, integer(field, 3)), LPX_RCF_RATIONAL);
  lpx_rcf_field_delete(field);
  CHECK_INT(GET(lpx_rcf_kind_t, kind, pi), LPX_RCF_TRANSCENDENTAL);
  CHECK_INT(GET(lpx_rcf_kind_t, kind, NEW(add, pi, eps)), LPX_RCF_INFINITESIMAL);
  CHECK_STRING(GET(char *, extension_name, NEW(add, pi, eps)), "a<b");
  CHECK_R(NEW(extension_generator, NEW(inv, pi)), "pi");
  CHECK_STRING(GET(char *, to_string, NEW(pow, eps, 2), 0, 1), "a&lt;b<sup>2</sup>");
}

TEST(values) {
  lpx_rcf_field_t *field = new_field();
  lp_value_t *value = V("7");
  DONE(lpx_rcf_to_value(NULL, value, NEW(mul, NEW(from_value, field, V("sqrt2")), NEW(from_value, field, V("sqrt3")))));
  CHECK_V(value, "sqrt6");
  DONE(lpx_rcf_to_value(NULL, value, own(lpx_rcf_new_pi(field))));
  CHECK_INT(value->type, LP_VALUE_NONE);
}

static int enclose_a_third(lp_rational_t *lower, lp_rational_t *upper, uint64_t bits, void *status) {
  (void)bits;
  mpq_set_ui(lower, 1, 3);
  mpq_set_ui(upper, 1, 3);
  return *(int *)status;
}

static void mark_released(void *status) { *(int *)status = -1; }

TEST(a_false_transcendental) {
  lpx_rcf_field_t *field = new_field();
  int status = 1, sign = 7;
  const void *mark = fixture_mark();
  lpx_rcf_t *t = own(lpx_rcf_new_transcendental(field, "t", enclose_a_third, mark_released, &status));
  REFUSED(lpx_rcf_sgn(NULL, &sign, t));
  status = 0;
  CHECK_DECIMAL(t, "0.3333333333");

  lpx_budget_t *budget = lpx_budget_new();
  lpx_budget_set_steps(budget, 40);
  CHECK_INT(lpx_rcf_cmp(budget, &sign, t, NEW(parse, field, "1/3")), LPX_TIMED_OUT);
  lpx_budget_delete(budget);
  CHECK(sign == 7 && status == 0);
  release_since(mark);
  CHECK_INT(status, -1);
}

TEST(refusals) {
  lpx_rcf_field_t *field = new_field();
  lpx_rcf_t *zero = integer(field, 0), *out = NULL, **array;
  size_t size;
  char *text;
  REFUSED(lpx_rcf_inv(NULL, &out, zero));
  CHECK_TEXT(lpx_last_message(), "division by zero");
  REFUSED(lpx_rcf_add(NULL, &out, zero, integer(new_field(), 1)));
  CHECK_TEXT(lpx_last_message(), "the numbers belong to different fields");
  REFUSED(lpx_rcf_neg(NULL, &out, NULL));
  REFUSED(lpx_rcf_root(NULL, &out, integer(field, -1), 2));
  REFUSED(lpx_rcf_from_value(NULL, &out, field, V("+inf")));
  REFUSED(lpx_rcf_parse(NULL, &out, field, "1/"));
  REFUSED(lpx_rcf_roots(NULL, &array, &size, &zero, 1));
  REFUSED(lpx_rcf_roots(NULL, &array, &size, NULL, 0));
  REFUSED(lpx_rcf_defining_polynomial(NULL, &array, &size, zero));
  REFUSED(lpx_rcf_extension_name(NULL, &text, zero));
  REFUSED(lpx_rcf_to_decimal(NULL, &text, NEW(inv, own(lpx_rcf_new_infinitesimal(field, "eps"))), 3));
  CHECK(out == NULL);
}
