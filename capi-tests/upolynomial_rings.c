/* Univariate polynomials modulo primes of every size, and the borderline arguments that libpoly answers. */
#include "support/check.h"

TEST(long_operands_in_every_kind_of_prime_field) {
  const char *primes[] = {"2", "3", "13", "2147483647", "18446744069414584321", PRIME_255};
  for (int i = 0; i < 6; i++) {
    use_ring(primes[i]);
    lp_upolynomial_t *common = own_upolynomial(lp_upolynomial_pow(U("x^2+x+1"), 150));
    lp_upolynomial_t *f = own_upolynomial(lp_upolynomial_mul(common, U("x^200")));
    lp_upolynomial_t *g = own_upolynomial(lp_upolynomial_mul(common, own_upolynomial(lp_upolynomial_pow(U("x+1"), 190))));
    CHECK_INT(lp_upolynomial_cmp(own_upolynomial(lp_upolynomial_gcd(f, g)), common), 0);
    CHECK_NEW_U(lp_upolynomial_div_exact(f, common), "x^200");
  }
}

TEST(zero_has_no_roots_and_divides_itself) {
  size_t size = 1;
  lp_algebraic_number_t roots[1];
  lp_upolynomial_roots_isolate(U("0"), roots, &size);
  CHECK_INT(size, 0);
  CHECK_NEW_U(lp_upolynomial_div_exact(U("0"), U("0")), "0");
}

TEST(a_context_of_another_ring_reduces_the_coefficients) {
  lp_upolynomial_t *f = U("7*x^2+8*x+1");
  use_ring("7");
  CHECK_NEW_P(lp_upolynomial_to_polynomial(f, ctx, x), "x+1");
}

TEST(integer_operations_read_symmetric_residues) {
  use_ring("13");
  lp_integer_t *content = Z("0");
  lp_rational_t *value = Q("0");
  lp_upolynomial_t *f = U("4*x+7"); /* 4x - 6 */
  lp_upolynomial_content_Z(f, content);
  CHECK_Z(content, "2");
  CHECK(!lp_upolynomial_is_primitive(f));
  CHECK_NEW_U(lp_upolynomial_primitive_part_Z(f), "2*x-3");
  lp_upolynomial_evaluate_at_rational(f, Q("1/3"), value);
  CHECK_Q(value, "-14/3");
  CHECK_INT(lp_upolynomial_sgn_at_rational(f, Q("1/3")), -1);
  CHECK_INT(lp_upolynomial_sgn_at_dyadic_rational(f, D("7/4")), 1);
}

TEST(euclid_outside_a_field_when_every_division_is_exact) {
  const char *moduli[] = {NULL, "12"};
  for (int i = 0; i < 2; i++) {
    use_ring(moduli[i]);
    lp_upolynomial_t *u = NULL, *v = NULL;
    CHECK_NEW_U(lp_upolynomial_extended_gcd(U("x^2-1"), U("x^2+x"), &u, &v), "x+1");
    CHECK_NEW_U(u, "-1");
    CHECK_NEW_U(v, "1");
    CHECK_NEW_U(lp_upolynomial_gcd(U("x^2-1"), U("x^2+x")), "x+1");
  }
}
