/* Univariate polynomials. */
#include "support/check.h"

/* Expects "p @ multiplicity" pieces in any order. */
static void check_factors(const char *file, int line, lp_upolynomial_factors_t *factors, const char *constant,
                          const char *expected) {
  char **pieces = split(expected, ", ");
  size_t count = 0, size = lp_upolynomial_factors_size(factors);
  for (; pieces[count]; count++) {
    char **parts = split(pieces[count], " @ ");
    int found = 0;
    for (size_t i = 0, multiplicity; i < size; i++) {
      char *text = keep(lp_upolynomial_to_string(lp_upolynomial_factors_get_factor(factors, i, &multiplicity)), free);
      found += !strcmp(text, keep(lp_upolynomial_to_string(U(parts[0])), free)) && (int)multiplicity == atoi(parts[1]);
    }
    check(file, line, found == 1, pieces[count]);
  }
  check_int(file, line, (long)size, (long)count);
  check(file, line, mpz_cmp(lp_upolynomial_factors_get_constant(factors), Z(constant)) == 0, constant);
  lp_upolynomial_factors_destruct(factors, 1);
}

TEST(construction) {
  lp_integer_t coefficients[] = {*Z("-1"), *Z("0"), *Z("7")};
  CHECK_NEW_U(lp_upolynomial_construct(lp_Z, 2, coefficients), "7*x^2-1");
  CHECK_NEW_U(lp_upolynomial_construct_from_int(lp_Z, 2, (int[]){1, 2, 0}), "2*x+1");
  CHECK_NEW_U(lp_upolynomial_construct_from_long(lp_Z, 1, (long[]){0, -3}), "-3*x");
  CHECK_NEW_U(lp_upolynomial_construct_power(lp_Z, 5, 2), "2*x^5");
  CHECK_NEW_P(lp_upolynomial_to_polynomial(U("x^2-3"), ctx, y), "y^2-3");
  lp_upolynomial_t *p = U("7*x^2+5*x-1");
  CHECK_PRINT(lp_upolynomial_print(p, out), "7*x^2 + 5*x + (-1)");
  lp_int_ring_t *K = use_ring("7");
  p = own_upolynomial(lp_upolynomial_construct_copy_K(K, p));
  CHECK_STRING(lp_upolynomial_to_string(p), "(-2*x) + (-1) [Z mod 7]");
  CHECK(lp_upolynomial_ring(p) == K);
  lp_upolynomial_set_ring(p, use_ring(NULL)), CHECK_U(p, "-2*x-1");
}

TEST(queries) {
  lp_upolynomial_t *p = U("2*x^2-3");
  lp_integer_t *n = Z("0"), dense[3];
  lp_rational_t *q = Q("0");
  lp_dyadic_rational_t *d = D("0");
  CHECK_INT(lp_upolynomial_degree(p), 2);
  CHECK_Z(lp_upolynomial_lead_coeff(p), "2");
  CHECK_Z(lp_upolynomial_const_term(p), "-3");
  CHECK(lp_upolynomial_const_term(U("x")) == NULL);
  CHECK(lp_upolynomial_is_zero(U("0")) && lp_upolynomial_is_one(U("1")) && !lp_upolynomial_is_monic(p));
  CHECK(lp_upolynomial_is_primitive(p) && !lp_upolynomial_is_primitive(U("-x")));
  CHECK(lp_upolynomial_cmp(p, U("2*x^2-4")) > 0 && lp_upolynomial_cmp(p, U("x^3")) < 0);
  lp_upolynomial_evaluate_at_integer(p, Z("-2"), n), CHECK_Z(n, "5");
  lp_upolynomial_evaluate_at_rational(p, Q("1/3"), q), CHECK_Q(q, "-25/9");
  lp_upolynomial_evaluate_at_dyadic_rational(p, D("3/2"), d), CHECK_D(d, "3/2");
  CHECK_INT(lp_upolynomial_sgn_at_integer(p, Z("1")), -1);
  CHECK_INT(lp_upolynomial_sgn_at_rational(p, Q("4/3")), 1);
  CHECK_INT(lp_upolynomial_sgn_at_dyadic_rational(U("2*x-1"), D("1/2")), 0);
  for (int i = 0; i < 3; i++) mpz_init(&dense[i]);
  lp_upolynomial_unpack(p, dense);
  CHECK_Z(&dense[0], "-3"), CHECK_Z(&dense[1], "0"), CHECK_Z(&dense[2], "2");
  for (int i = 0; i < 3; i++) mpz_clear(&dense[i]);
}

TEST(evaluation_in_place) {
  lp_integer_t *n = Z("-2");
  lp_upolynomial_evaluate_at_integer(U("2*x^2-3"), n, n), CHECK_Z(n, "5");
}

TEST(comparison_with_a_longer_polynomial) {
  CHECK(lp_upolynomial_cmp(U("x^2"), U("x^2+1")) < 0 && lp_upolynomial_cmp(U("x^2+1"), U("x^2")) > 0);
}

TEST(arithmetic) {
  CHECK_NEW_U(lp_upolynomial_add(U("x^2+x"), U("1-x^2")), "x+1");
  CHECK_NEW_U(lp_upolynomial_sub(U("x"), U("x")), "0");
  CHECK_NEW_U(lp_upolynomial_mul(U("x+1"), U("x-1")), "x^2-1");
  CHECK_NEW_U(lp_upolynomial_mul_c(U("x+1"), Z("-3")), "-3*x-3");
  CHECK_NEW_U(lp_upolynomial_pow(U("x-2"), 3), "x^3-6*x^2+12*x-8");
  CHECK_NEW_U(lp_upolynomial_neg(U("x-2")), "2-x");
  CHECK_NEW_U(lp_upolynomial_derivative(U("x^3+x")), "3*x^2+1");
  CHECK_NEW_U(lp_upolynomial_subst_x_neg(U("x^3+x^2")), "x^2-x^3");
  CHECK_NEW_U(lp_upolynomial_div_degrees(U("x^6+x^3"), 3), "x^2+x");
  CHECK_NEW_U(lp_upolynomial_primitive_part_Z(U("-4*x+6")), "2*x-3");
  lp_upolynomial_t *p = U("2*x^2+6*x");
  lp_integer_t *content = Z("0");
  lp_upolynomial_neg_in_place(p), CHECK_U(p, "-2*x^2-6*x");
  lp_upolynomial_content_Z(p, content), CHECK_Z(content, "-2");
  lp_upolynomial_make_primitive_Z(p), CHECK_U(p, "x^2+3*x");
  lp_upolynomial_subst_x_pow_in_place(p, 2), CHECK_U(p, "x^4+3*x^2");
  lp_upolynomial_reverse_in_place(p), CHECK_U(p, "3*x^2+1");
}

TEST(zero_coefficients_leave_no_trace) {
  CHECK_NEW_U(lp_upolynomial_mul_c(U("x+1"), Z("0")), "0");
  CHECK_NEW_U(lp_upolynomial_construct_power(lp_Z, 3, 0), "0");
}

TEST(division) {
  lp_upolynomial_t *quotient = NULL, *remainder = NULL;
  CHECK(lp_upolynomial_divides(U("x+1"), U("x^2-1")) && !lp_upolynomial_divides(U("x+1"), U("x^2+1")));
  CHECK_NEW_U(lp_upolynomial_div_exact(U("4*x^2-1"), U("2*x+1")), "2*x-1");
  CHECK_NEW_U(lp_upolynomial_div_exact_c(U("4*x-6"), Z("-2")), "3-2*x");
  CHECK_NEW_U(lp_upolynomial_rem_exact(U("x^3"), U("x-2")), "8");
  lp_upolynomial_div_rem_exact(U("x^3"), U("x^2+1"), &quotient, &remainder);
  CHECK_NEW_U(quotient, "x"), CHECK_NEW_U(remainder, "-x");
  quotient = remainder = NULL;
  lp_upolynomial_div_pseudo(&quotient, &remainder, U("x^2"), U("2*x+1"));
  CHECK_NEW_U(quotient, "2*x-1"), CHECK_NEW_U(remainder, "1");
  CHECK_NEW_U(lp_upolynomial_gcd(U("-6*(x+1)*(x^2+2)"), U("4*(x^2+2)*x")), "2*x^2+4");
}

TEST(gcd_with_zero_is_positive) { CHECK_NEW_U(lp_upolynomial_gcd(U("0"), U("1-x")), "x-1"); }

TEST(prime_fields) {
  const char *primes[] = {"7", PRIME_255};
  for (int i = 0; i < 2; i++) {
    use_ring(primes[i]);
    lp_upolynomial_t *u = NULL, *v = NULL, *p = U("3*x+6");
    CHECK_NEW_U(lp_upolynomial_make_monic(p), "x+2");
    lp_upolynomial_make_monic_in_place(p), CHECK_U(p, "x+2");
    CHECK_NEW_U(lp_upolynomial_gcd(U("3*(x+1)*(x+2)"), U("2*(x+1)*x")), "x+1");
    CHECK_NEW_U(lp_upolynomial_extended_gcd(U("x^2+1"), U("x"), &u, &v), "1");
    CHECK_NEW_U(u, "1"), CHECK_NEW_U(v, "-x");
    u = v = NULL;
    lp_upolynomial_solve_bezout(U("x^2+1"), U("x"), U("x+2"), &u, &v);
    CHECK_NEW_U(u, "2"), CHECK_NEW_U(v, "1-2*x");
  }
}

static void check_roots_modulo(const char *prime) {
  use_ring(prime);
  lp_integer_t *roots;
  size_t count;
  const char *sorted[] = {"-2", "0", "3"};
  lp_upolynomial_roots_find_Zp(U("x*(x-3)^2*(x+2)*(x^2-2)"), &roots, &count);
  CHECK_INT(count, 3);
  for (size_t i = 0; i < count && i < 3; i++) CHECK_Z(&roots[i], sorted[i]), mpz_clear(&roots[i]);
  free(roots);
}

TEST(roots_modulo_a_small_prime) { check_roots_modulo("11"); }
TEST(roots_modulo_a_large_prime) { check_roots_modulo(PRIME_255); }

TEST(factors) {
  check_factors(HERE, lp_upolynomial_factor_square_free(U("-2*x*(x^2-1)*(x+2)^3")), "-2", "x @ 1, x^2-1 @ 1, x+2 @ 3");
  check_factors(HERE, lp_upolynomial_factor(U("3*(x^4+1)*(x-1)^2*(x+1)")), "3", "x^4+1 @ 1, x-1 @ 2, x+1 @ 1");
  use_ring("5");
  check_factors(HERE, lp_upolynomial_factor_square_free(U("x^5+1")), "1", "x+1 @ 5");
  check_factors(HERE, lp_upolynomial_factor(U("2*x^4+2")), "2", "x^2+2 @ 1, x^2-2 @ 1");
}

TEST(factors_that_are_not_monic) { check_factors(HERE, lp_upolynomial_factor(U("4*x^2-7*x-2")), "1", "x-2 @ 1, 4*x+1 @ 1"); }

TEST(factor_lists) {
  lp_upolynomial_factors_t *a = lp_upolynomial_factors_construct(), *b = lp_upolynomial_factors_construct();
  lp_int_ring_t *K = use_ring("5");
  lp_upolynomial_factors_add(a, lp_upolynomial_construct_copy(U("x+1")), 2);
  lp_upolynomial_factors_swap(a, b);
  CHECK(lp_upolynomial_factors_ring(b) == K && lp_upolynomial_factors_ring(a) == lp_Z);
  lp_upolynomial_factors_set_ring(b, lp_Z);
  CHECK_PRINT(lp_upolynomial_factors_print(b, out), "1 * [1*x + 1]^2");
  lp_upolynomial_factors_clear(b);
  check_factors(HERE, b, "1", "");
  lp_upolynomial_t *borrowed = U("x");
  lp_upolynomial_factors_add(a, borrowed, 1);
  lp_upolynomial_factors_destruct(a, 0);
  CHECK_U(borrowed, "x");
}

TEST(real_roots) {
  lp_upolynomial_t **sequence;
  size_t length;
  const char *expected[] = {"x^2-2", "x", "1"};
  lp_upolynomial_sturm_sequence(U("x^2-2"), &sequence, &length);
  CHECK_INT(length, 3);
  for (size_t i = 0; i < length && i < 3; i++) CHECK_NEW_U(sequence[i], expected[i]);
  free(sequence);
  CHECK_INT(lp_upolynomial_roots_count(U("(x^2-2)^2*(x^2+1)*(x-5)"), NULL), 3);
  CHECK_INT(lp_upolynomial_roots_count(U("x^2-2"), QI("(0, 3/2)")), 1);
  CHECK_INT(lp_upolynomial_roots_count(U("x+1"), QI("[9, 10]")), 0);
  CHECK_A(A("root 1 of x^3*(x^2-2)^2"), "0");
}

TEST(roots_at_the_ends_of_an_interval) {
  const char *intervals[] = {"(1, 2)", "[1, 2)", "(1, 2]", "[1, 2]", "[1]"};
  const int counts[] = {0, 1, 1, 2, 1};
  for (int i = 0; i < 5; i++) CHECK_INT(lp_upolynomial_roots_count(U("(x-1)*(x-2)"), QI(intervals[i])), counts[i]);
}
