/* Rationals and dyadic rationals. */
#include "support/check.h"

#define CHECK_RATIONAL(call, expected) (call, CHECK_Q(&q, expected), lp_rational_destruct(&q))
#define CHECK_DYADIC(call, expected) (call, CHECK_D(&d, expected), lp_dyadic_rational_destruct(&d))

TEST(rational_construction) {
  lp_rational_t q, *a = Q("0"), *b = Q("0");
  CHECK_RATIONAL(lp_rational_construct(&q), "0");
  CHECK_RATIONAL(lp_rational_construct_from_div(&q, Z("4"), Z("-6")), "-2/3");
  CHECK_RATIONAL(lp_rational_construct_from_int(&q, -4, 6), "-2/3");
  CHECK_RATIONAL(lp_rational_construct_from_integer(&q, Z("5")), "5");
  CHECK_RATIONAL(lp_rational_construct_from_double(&q, -0.375), "-3/8");
  CHECK_RATIONAL(lp_rational_construct_from_dyadic(&q, D("5/4")), "5/4");
  CHECK_RATIONAL(lp_rational_construct_copy(&q, Q("1/3")), "1/3");
  lp_rational_assign(a, Q("1/7"));
  lp_rational_assign_int(b, 10, 4);
  lp_rational_swap(a, b);
  CHECK_PRINT(lp_rational_print(a, out), "5/2");
  CHECK_Q(b, "1/7");
}

TEST(rational_queries) {
  lp_rational_t *q = Q("-7/3");
  lp_integer_t *n = Z("0");
  CHECK(lp_rational_to_double(Q("-3/8")) == -0.375);
  CHECK_INT(lp_rational_sgn(q), -1);
  CHECK(lp_rational_cmp(q, Q("-12/5")) > 0 && lp_rational_cmp_integer(q, Z("-2")) < 0);
  CHECK(lp_rational_cmp_dyadic_rational(q, D("-9/4")) < 0);
  CHECK(!lp_rational_is_integer(q) && lp_rational_is_integer(Q("6/3")));
  lp_rational_get_num(q, n), CHECK_Z(n, "-7");
  lp_rational_get_den(q, n), CHECK_Z(n, "3");
  lp_rational_floor(q, n), CHECK_Z(n, "-3");
  lp_rational_ceiling(q, n), CHECK_Z(n, "-2");
  CHECK(lp_rational_hash(q) == lp_rational_hash(Q("-14/6")));
  CHECK(lp_rational_hash_approx(Q("5/8"), 6) == lp_dyadic_rational_hash_approx(D("5/8"), 6));
}

TEST(rational_arithmetic) {
  CHECK_BINARY(Q, "9/7", lp_rational_add, "1/6", "1/3", "1/2");
  CHECK_BINARY(Q, "9/7", lp_rational_sub, "1/6", "1/3", "-1/6");
  CHECK_BINARY(Q, "9/7", lp_rational_mul, "2/3", "-9/4", "-3/2");
  CHECK_BINARY(Q, "9/7", lp_rational_div, "2/3", "-4/9", "-3/2");
  CHECK_UNARY(Q, "9/7", lp_rational_neg, "2/3", "-2/3");
  CHECK_UNARY(Q, "9/7", lp_rational_inv, "-2/3", "-3/2");
  CHECK_UNARY(Q, "9/7", lp_rational_add_integer, "2/3", "-4/3", Z("-2"));
  CHECK_UNARY(Q, "9/7", lp_rational_mul_2exp, "1/6", "4/3", 3);
  CHECK_UNARY(Q, "9/7", lp_rational_div_2exp, "6/5", "3/20", 3);
  CHECK_UNARY(Q, "9/7", lp_rational_pow, "-2/3", "-8/27", 3);
}

TEST(dyadic_construction) {
  lp_dyadic_rational_t d, *a = D("0"), *b = D("0");
  CHECK_DYADIC(lp_dyadic_rational_construct(&d), "0");
  CHECK_DYADIC(lp_dyadic_rational_construct_from_int(&d, -12, 3), "-3/2");
  CHECK_DYADIC(lp_dyadic_rational_construct_from_integer(&d, Z("8")), "8");
  CHECK_DYADIC(lp_dyadic_rational_construct_from_double(&d, 0.625), "5/8");
  CHECK_DYADIC(lp_dyadic_rational_construct_copy(&d, D("1/4")), "1/4");
  lp_dyadic_rational_assign(a, D("1/8"));
  lp_dyadic_rational_assign_int(b, 10, 2);
  lp_dyadic_rational_swap(a, b);
  CHECK_PRINT(lp_dyadic_rational_print(a, out), "5/2");
  CHECK_D(b, "1/8");
}

TEST(dyadic_queries) {
  lp_dyadic_rational_t *d = D("-9/4");
  lp_integer_t *n = Z("0");
  CHECK(lp_dyadic_rational_to_double(d) == -2.25);
  CHECK_INT(lp_dyadic_rational_sgn(d), -1);
  CHECK(lp_dyadic_rational_cmp(d, D("-5/2")) > 0 && lp_dyadic_rational_cmp_integer(d, Z("-2")) < 0);
  CHECK(lp_dyadic_rational_cmp_rational(d, Q("-7/3")) > 0);
  CHECK(!lp_dyadic_rational_is_integer(d) && lp_dyadic_rational_is_integer(D("4")));
  lp_dyadic_rational_get_num(d, n), CHECK_Z(n, "-9");
  lp_dyadic_rational_get_den(d, n), CHECK_Z(n, "4");
  lp_dyadic_rational_floor(d, n), CHECK_Z(n, "-3");
  lp_dyadic_rational_ceiling(d, n), CHECK_Z(n, "-2");
  CHECK(lp_dyadic_rational_hash(d) == lp_dyadic_rational_hash(D("-18/8")));
}

TEST(dyadic_arithmetic) {
  CHECK_BINARY(D, "1/32", lp_dyadic_rational_add, "1/4", "3/4", "1");
  CHECK_BINARY(D, "1/32", lp_dyadic_rational_sub, "1/2", "7/8", "-3/8");
  CHECK_BINARY(D, "1/32", lp_dyadic_rational_mul, "6", "-3/4", "-9/2");
  CHECK_UNARY(D, "1/32", lp_dyadic_rational_add_integer, "1/4", "-7/4", Z("-2"));
  CHECK_UNARY(D, "1/32", lp_dyadic_rational_div_2exp, "6", "3/4", 3);
  CHECK_UNARY(D, "1/32", lp_dyadic_rational_pow, "-3/2", "-27/8", 3);
}

TEST(dyadic_output_forgets_its_exponent) {
  CHECK_UNARY(D, "1/32", lp_dyadic_rational_neg, "3/4", "-3/4");
  CHECK_UNARY(D, "1", lp_dyadic_rational_mul_2exp, "3/4", "6", 3);
}

TEST(doubles_round_to_nearest_even) {
  CHECK(lp_rational_to_double(Q("1/10")) == 0.1);
  CHECK(lp_integer_to_double(Z("9007199254740993")) == 0x1p53);
  CHECK(lp_integer_to_double(Z("9007199254740995")) == 0x1p53 + 4);
  CHECK(lp_dyadic_rational_to_double(D("-18014398509481983/2")) == -0x1p53);
  lp_dyadic_rational_t *subnormal = D("3");
  subnormal->n = 1076;
  CHECK(lp_dyadic_rational_to_double(subnormal) == 0x1p-1074);
}
