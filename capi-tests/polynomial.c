/* Multivariate polynomials: structure and algebra. */
#include "support/check.h"

static void print_term(const lp_polynomial_context_t *context, lp_monomial_t *term, void *out) {
  lp_monomial_print(context, term, out);
  fputs(";", out);
}

TEST(construction) {
  lp_polynomial_t *p = lp_polynomial_alloc(), *q = P("x+1");
  lp_polynomial_construct_simple(p, ctx, Z("-3"), y, 2), CHECK_P(p, "-3*y^2");
  lp_polynomial_swap(p, q), CHECK_P(p, "x+1"), CHECK_P(q, "-3*y^2");
  lp_polynomial_destruct(p);
  lp_polynomial_construct_copy(p, q);
  lp_polynomial_add(p, p, p), CHECK_P(p, "-6*y^2"), CHECK_P(q, "-3*y^2");
  lp_polynomial_destruct(p);
  lp_polynomial_construct(p, ctx);
  CHECK(lp_polynomial_is_zero(p) && lp_polynomial_check_integrity(p) && lp_polynomial_get_context(p) == ctx);
  lp_polynomial_assign(p, q);
  lp_polynomial_assign(p, p);
  CHECK_NEW_P(lp_polynomial_new_copy(p), "-3*y^2");
  use_ring(NULL);
  lp_polynomial_set_context(p, ctx);
  CHECK(lp_polynomial_get_context(p) == ctx);
  lp_polynomial_delete(p);
}

TEST(simple_polynomial_with_a_zero_coefficient) {
  lp_polynomial_t *p = own_polynomial(lp_polynomial_alloc());
  lp_polynomial_construct_simple(p, ctx, Z("0"), x, 2);
  CHECK(lp_polynomial_is_zero(p));
}

TEST(printed_forms) {
  lp_polynomial_t *p = P("(2-x)*y^2 - 3*y + x - 1");
  CHECK_PRINT(lp_polynomial_print(p, out), "(-1*x + 2)*y^2 - 3*y + (1*x - 1)");
  CHECK_OUTPUT(lp_polynomial_traverse(P("3*x*y^2-y+5"), print_term, out), "5*;-1*y^1;3*y^2x^1;");
  lp_set_output_language(LP_OUTPUT_PYTHON);
  CHECK_STRING(lp_polynomial_to_string(P("x^2")), "1*x**2");
  CHECK_STRING(lp_upolynomial_to_string(U("x^2")), "1*x**2");
  lp_set_output_language(LP_OUTPUT_MATHEMATICA);
  CHECK_STRING(lp_polynomial_to_string(P("x^2")), "1*x^2");
}

#define CHECK_TERMS(p, text) CHECK_OUTPUT(lp_polynomial_traverse(p, print_term, out), text)

TEST(a_traversal_follows_each_change) {
  lp_polynomial_t *p = P("x^2*y + y^2"), *q = P("2^70*x");
  CHECK_TERMS(p, "1*y^1x^2;1*y^2;");
  CHECK_TERMS(q, "1180591620717411303424*x^1;");
  use_order("yx");
  CHECK_TERMS(p, "1*y^2;1*x^2y^1;");
  use_order("xy");
  lp_polynomial_swap(p, q);
  CHECK_TERMS(q, "1*y^1x^2;1*y^2;");
  lp_polynomial_derivative(q, q);
  CHECK_TERMS(q, "1*x^2;2*y^1;");
  lp_monomial_t one;
  lp_monomial_construct(ctx, &one);
  lp_monomial_set_coefficient(ctx, &one, Z("1"));
  lp_polynomial_add_monomial(q, &one);
  lp_monomial_destruct(&one);
  CHECK_TERMS(q, "1*;1*x^2;2*y^1;");
}

static void print_around_a_traversal(const lp_polynomial_context_t *context, lp_monomial_t *term, void *out) {
  lp_polynomial_traverse(P("7*z"), print_term, out);
  lp_monomial_push(term, z, 9);
  print_term(context, term, out);
}

TEST(a_visitor_may_traverse_and_change_its_monomial) {
  for (int round = 0; round < 2; round++) {
    CHECK_OUTPUT(lp_polynomial_traverse(P("x + 3"), print_around_a_traversal, out), "7*z^1;3*z^9;7*z^1;1*x^1z^9;");
  }
}

TEST(structure) {
  lp_polynomial_t *p = P("(1-2*x)*z^2+y*z+4"), *part = P("w");
  lp_integer_t *n = Z("0");
  CHECK(lp_polynomial_degree(p) == 2 && lp_polynomial_top_variable(p) == z);
  CHECK(lp_polynomial_is_constant(P("3")) && lp_polynomial_top_variable(P("3")) == lp_variable_null);
  CHECK(lp_polynomial_is_linear(P("x-2*y+1")) && !lp_polynomial_is_linear(P("x*y")));
  CHECK(lp_polynomial_is_univariate(P("y^2+1")) && !lp_polynomial_is_univariate(p) && !lp_polynomial_to_univariate(p));
  CHECK(lp_polynomial_is_monomial(P("2*x*y")) && !lp_polynomial_is_monomial(p));
  CHECK(!lp_polynomial_lc_is_constant(p) && lp_polynomial_lc_sgn(P("y-3*z")) == -1);
  lp_polynomial_lc_constant(p, n), CHECK_Z(n, "-2");
  lp_polynomial_get_coefficient(part, p, 2), CHECK_P(part, "1-2*x");
  lp_polynomial_get_coefficient(part, p, 3), CHECK_P(part, "0");
  CHECK_UNARY(P, "w", lp_polynomial_reductum, "x*z^2+y*z+4", "y*z+4");
  CHECK(lp_polynomial_cmp(P("y"), P("x^5")) > 0 && lp_polynomial_cmp(P("y+1"), P("y+2")) < 0);
  CHECK(lp_polynomial_cmp_type(P("y"), P("x*y^3")) == 0 && lp_polynomial_cmp_type(P("5"), P("x")) < 0);
  CHECK(lp_polynomial_eq(P("(x+y)^2"), P("x^2+2*x*y+y^2")) && !lp_polynomial_eq(P("x"), P("y")));
  lp_variable_list_t variables;
  lp_variable_list_construct(&variables);
  lp_polynomial_get_variables(p, &variables);
  CHECK(variables.list_size == 3 && !lp_variable_list_contains(&variables, w));
  lp_variable_list_destruct(&variables);
}

TEST(hash_follows_the_value) {
  lp_polynomial_t *p = P("x");
  CHECK(lp_polynomial_hash(p) == lp_polynomial_hash(P("x")));
  lp_polynomial_add(p, p, P("1"));
  CHECK(lp_polynomial_hash(p) == lp_polynomial_hash(P("x+1")) && lp_polynomial_eq(p, P("x+1")));
}

TEST(monomials) {
  lp_monomial_t a, b;
  lp_monomial_construct(ctx, &a);
  lp_monomial_set_coefficient(ctx, &a, Z("6"));
  lp_monomial_push(&a, x, 3), lp_monomial_push(&a, y, 1), lp_monomial_push(&a, z, 1), lp_monomial_pop(&a);
  lp_monomial_construct_copy(ctx, &b, &a, 1);
  CHECK_PRINT(lp_monomial_print(ctx, &b, out), "6*y^1x^3");
  lp_monomial_clear(ctx, &a);
  lp_polynomial_to_monomial(P("-4*x^2*z"), &a);
  lp_monomial_gcd(ctx, &a, &a, &b);
  lp_monomial_assign(ctx, &b, &a, 0);
  CHECK_PRINT(lp_monomial_print(ctx, &b, out), "2*x^2");
  lp_monomial_push(&b, y, 1), lp_monomial_assign(ctx, &b, &b, 1);
  CHECK_PRINT(lp_monomial_print(ctx, &b, out), "2*y^1x^2");
  lp_polynomial_t *p = P("x-2*x^2");
  lp_polynomial_add_monomial(p, &a), CHECK_P(p, "x");
  lp_polynomial_add_monomial(p, &a), CHECK_P(p, "2*x^2+x");
  lp_monomial_destruct(&a), lp_monomial_destruct(&b);
}

TEST(arithmetic) {
  CHECK_BINARY(P, "w", lp_polynomial_add, "x*y+1", "z-x*y", "z+1");
  CHECK_BINARY(P, "w", lp_polynomial_sub, "x*y+1", "z+1", "x*y-z");
  CHECK_BINARY(P, "w", lp_polynomial_mul, "x+y", "x-y", "x^2-y^2");
  CHECK_UNARY(P, "w", lp_polynomial_neg, "x-y", "y-x");
  CHECK_UNARY(P, "w", lp_polynomial_mul_integer, "x-y", "3*x-3*y", Z("3"));
  CHECK_UNARY(P, "w", lp_polynomial_shl, "x+y", "x*y^2+y^3", 2);
  CHECK_UNARY(P, "w", lp_polynomial_pow, "x+y", "x^3+3*x^2*y+3*x*y^2+y^3", 3);
  CHECK_UNARY(P, "w", lp_polynomial_derivative, "x*y^3+y+x", "3*x*y^2+1");
  lp_polynomial_t *p = P("x+1");
  lp_polynomial_add_mul(p, p, p), CHECK_P(p, "x^2+3*x+2");
  lp_polynomial_sub_mul(p, P("x"), P("x+3")), CHECK_P(p, "2");
}

TEST(constant_result_replaces_a_polynomial) {
  CHECK_BINARY(P, "w", lp_polynomial_add, "2", "3", "5");
  CHECK_BINARY(P, "w", lp_polynomial_sub, "2", "3", "-1");
  CHECK_BINARY(P, "w", lp_polynomial_mul, "2", "3", "6");
  CHECK_UNARY(P, "w", lp_polynomial_neg, "2", "-2");
}

TEST(modular_arithmetic) {
  use_ring("5");
  CHECK_STRING(lp_polynomial_to_string(P("(x+3)^5")), "1*x^5 - 2");
  CHECK_UNARY(P, "w", lp_polynomial_derivative, "y^5+x*y", "x");
  CHECK_UNARY(P, "w", lp_polynomial_reduce_degree_Zp, "x^5*y^8+y^9-y", "x*y^4");
  use_ring("6");
  CHECK_BINARY(P, "w", lp_polynomial_mul, "2*y+1", "3*y+x", "2*x*y+3*y+x");
  use_ring(PRIME_255);
  CHECK_STRING(lp_polynomial_to_string(P("(2^128*x-1)^2+2^129*x")), "38*x^2 + 1");
}

TEST(division) {
  lp_polynomial_t *a = P("y^3+1"), *b = P("x*y^2+1"), *factor = P("w"), *quotient = P("w"), *remainder = P("w");
  CHECK(lp_polynomial_divides(P("x+y"), P("x^2-y^2")) && !lp_polynomial_divides(P("x+y"), P("x^2+y^2")));
  CHECK_BINARY(P, "w", lp_polynomial_div, "x^2-y^2", "x+y", "x-y");
  CHECK_BINARY(P, "w", lp_polynomial_rem, "y^2+1", "y-x", "x^2+1");
  CHECK_BINARY(P, "w", lp_polynomial_prem, "y^3+1", "x*y^2+1", "x^2-x*y");
  CHECK_BINARY(P, "w", lp_polynomial_sprem, "y^3+1", "x*y^2+1", "x-y");
  lp_polynomial_pdivrem(quotient, remainder, a, b), CHECK_P(quotient, "x*y"), CHECK_P(remainder, "x^2-x*y");
  lp_polynomial_spdivrem(quotient, remainder, a, b), CHECK_P(quotient, "y"), CHECK_P(remainder, "x-y");
  lp_polynomial_reduce(a, b, factor, quotient, remainder);
  CHECK_P(factor, "x^2"), CHECK_P(quotient, "x*y"), CHECK_P(remainder, "x^2-x*y");
  a = P("y^2+1"), b = P("y-x");
  lp_polynomial_divrem(a, b, a, b), CHECK_P(a, "y+x"), CHECK_P(b, "x^2+1");
}

TEST(zero_by_zero_is_zero) { CHECK_BINARY(P, "w", lp_polynomial_div, "0", "0", "0"); }

TEST(division_by_a_constant) { CHECK_BINARY(P, "w", lp_polynomial_div, "4*x*y+6", "2", "2*x*y+3"); }

TEST(gcd_and_content) {
  CHECK_BINARY(P, "w", lp_polynomial_gcd, "6*(x+y)*(z-1)", "-4*(x+y)*(z+x)", "2*(x+y)");
  CHECK_BINARY(P, "w", lp_polynomial_lcm, "y^2-x^2", "x*(x+y)", "x*(y^2-x^2)");
  CHECK_UNARY(P, "w", lp_polynomial_cont, "2*x*y^2+4*x^2", "2*x");
  CHECK_UNARY(P, "w", lp_polynomial_pp, "2*x*y^2+4*x^2", "y^2+2*x");
  lp_polynomial_t *p = P("-2*x*y+4*x^2"), *content = P("w");
  lp_polynomial_pp_cont(p, content, p), CHECK_P(p, "y-2*x"), CHECK_P(content, "-2*x");
}

TEST(gcd_with_zero_is_positive) { CHECK_BINARY(P, "w", lp_polynomial_gcd, "0", "x-y", "y-x"); }

TEST(subresultants) {
  CHECK_BINARY(P, "w", lp_polynomial_resultant, "y^2+x^2-1", "x*y-1", "x^4-x^2+1");
  lp_polynomial_t *chain[] = {P("w"), P("w"), P("w")}, *cubic = P("z^3+x*z+y"), *derivative = P("3*z^2+x");
  lp_polynomial_psc(chain, derivative, cubic);
  CHECK_P(chain[0], "4*x^3+27*y^2"), CHECK_P(chain[1], "6*x"), CHECK_P(chain[2], "3");
  lp_polynomial_subres(chain, cubic, derivative);
  CHECK_P(chain[0], "4*x^3+27*y^2"), CHECK_P(chain[1], "6*x*z+9*y"), CHECK_P(chain[2], "3*z^2+x");
}

typedef void factoring_t(const lp_polynomial_t *, lp_polynomial_t ***, size_t **, size_t *);

static void print_factors(factoring_t *factor, const char *text, FILE *out) {
  lp_polynomial_t **factors;
  size_t *multiplicities, count;
  factor(P(text), &factors, &multiplicities, &count);
  for (size_t i = 0; i < count; i++) {
    lp_polynomial_print(factors[i], out);
    fprintf(out, " @ %zu; ", multiplicities[i]);
    lp_polynomial_destruct(factors[i]);
    free(factors[i]);
  }
  free(factors);
  free(multiplicities);
}

TEST(factors) {
  CHECK_OUTPUT(print_factors(lp_polynomial_factor_square_free, "x^3*(y-x)^2*(y+1)", out),
               "1*x @ 3; 1*y + 1 @ 1; 1*y + (-1*x) @ 2; ");
  CHECK_OUTPUT(print_factors(lp_polynomial_factor_content_free, "x*(y+1)^2", out), "1*x @ 1; 1*y^2 + 2*y + 1 @ 1; ");
}

static void check_follows_the_order(lp_polynomial_t *p) {
  use_order("yx");
  CHECK(lp_polynomial_top_variable(p) == x && lp_polynomial_degree(p) == 3 && lp_polynomial_check_order(p));
  lp_polynomial_mul(p, p, P("x-y")), CHECK_P(p, "(x^3+y^2)*(x-y)");
}

TEST(external_polynomial_follows_the_order) {
  lp_polynomial_t *p = P("x^3+y^2");
  lp_polynomial_set_external(p);
  check_follows_the_order(p);
  use_order("xy");
  lp_polynomial_ensure_order(p);
  CHECK(lp_polynomial_check_order(p) && lp_polynomial_top_variable(p) == y);
}

TEST(any_polynomial_follows_the_order) { check_follows_the_order(P("x^3+y^2")); }
