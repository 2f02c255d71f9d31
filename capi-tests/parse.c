/* Reading polynomials and values. */
#include "support/check.h"

static lp_polynomial_t *parsed(const char *text) {
  lp_polynomial_t *p = P("0");
  CHECK_INT(lpx_polynomial_parse(NULL, p, text), LPX_DONE);
  return p;
}

static lp_value_t *parsed_value(const char *text) {
  lp_value_t *v = V("77");
  CHECK_INT(lpx_value_parse(NULL, v, text), LPX_DONE);
  return v;
}

TEST(polynomials_as_people_type_them) {
  CHECK_P(parsed("2x y - (x+1)(x-1)"), "2*x*y-x^2+1");
  CHECK_P(parsed("x**2 − 3·y³\n"), "x^2-3*y^3");
  CHECK_P(parsed("x^2 (y + 1)"), "x^2*y+x^2");
  CHECK_P(parsed("(x^2 - y^2) / (x + y)"), "x-y");
  use_ring("7");
  CHECK_P(parsed("10*x + 1/2"), "3*x+4");
}

TEST(what_is_printed_reads_back) {
  lp_polynomial_t *p = P("(x-2*y+3^50*z-1)^3-w");
  lp_value_t *values[] = {V("-3"), V("dyadic 3/8"), V("-1/3"), V("algebraic 1/3"), V("-sqrt2"), V("-inf"), V("+inf")};
  for (int i = 0; i < 2; i++) {
    lp_set_output_language(i ? LP_OUTPUT_PYTHON : LP_OUTPUT_LATEX);
    CHECK(lp_polynomial_eq(parsed(keep(lp_polynomial_to_string(p), free)), p));
    for (int j = 0; j < 7; j++) CHECK_INT(lp_value_cmp(parsed_value(keep(lp_value_to_string(values[j]), free)), values[j]), 0);
  }
  use_ring(PRIME_255);
  lp_upolynomial_t *f = NULL;
  const char *text = keep(lp_upolynomial_to_string(U("(x-3^100)^3")), free);
  CHECK_INT(lpx_upolynomial_parse(NULL, &f, text), LPX_DONE);
  CHECK_STRING(lp_upolynomial_to_string(own_upolynomial(f)), text);
  CHECK(lp_upolynomial_ring(f)->is_prime);
}

TEST(values_take_the_simplest_type) {
  CHECK_INT(parsed_value("6/3")->type, LP_VALUE_INTEGER);
  CHECK_INT(parsed_value("0.25")->type, LP_VALUE_DYADIC_RATIONAL);
  CHECK_V(parsed_value("-0.1"), "-1/10");
  CHECK_INT(parsed_value("<(3x - 1)(x^2 - 2), (0, 1)>")->type, LP_VALUE_RATIONAL);
}

TEST(only_an_accepted_text_adds_variables) {
  lp_variable_t before = lp_variable_db_new_variable(ctx->var_db, "before");
  CHECK_INT(lpx_polynomial_parse(NULL, P("0"), "refused + "), LPX_INVALID_ARGUMENT);
  CHECK_INT(lp_polynomial_top_variable(parsed("θ^2 + x")), before + 1);
  CHECK_TEXT(lp_variable_db_get_name(ctx->var_db, before + 1), "θ");
  CHECK_INT(lp_polynomial_top_variable(parsed("θ")), before + 1);
}

TEST(a_fault_is_placed_and_named) {
  const char *cases[][2] = {
      {"", "line 1, column 1: expected a number"},
      {"x +\n  (y * 2", "line 2, column 3: this parenthesis is not closed"},
      {"é + $", "line 1, column 5: unexpected character `$`"},
      {"x/2", "column 2: the division is not exact"},
      {"1.5x", "must be integers"},
      {"x^-1", "non-negative"},
      {"x + \xff", "not UTF-8 from byte 5"},
      {NULL, "null"},
  };
  lp_polynomial_t *p = P("w");
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    CHECK_REFUSED(lpx_polynomial_parse(NULL, p, cases[i][0]), LPX_INVALID_ARGUMENT, cases[i][1]);
  }
  lp_value_t *v = V("7");
  lp_upolynomial_t *f = NULL;
  CHECK_REFUSED(lpx_value_parse(NULL, v, "<x^2 - 2, (-2, 2)>"), LPX_INVALID_ARGUMENT, "exactly one root");
  CHECK_REFUSED(lpx_value_parse(NULL, v, "1/0"), LPX_INVALID_ARGUMENT, "division by zero");
  CHECK_REFUSED(lpx_upolynomial_parse(NULL, &f, "x*y"), LPX_INVALID_ARGUMENT, "several variables");
  CHECK_REFUSED(lpx_upolynomial_parse(NULL, &f, "x [Z mod 0]"), LPX_INVALID_ARGUMENT, "positive modulus");
  CHECK_P(p, "w"), CHECK_V(v, "7"), CHECK(!f);
}
