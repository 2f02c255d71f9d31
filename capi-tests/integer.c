/* Integers and their rings. */
#include "support/check.h"

#define CHECK_IN_RING(K, function, a, b, expected)                          \
  for (int alias = 0; alias < 3; alias++) {                                 \
    lp_integer_t *operands[] = {Z(a), Z(b), Z("1")};                        \
    function(K, operands[alias], operands[0], operands[1]);                 \
    CHECK_Z(operands[alias], expected);                                     \
  }
#define CHECK_CONSTRUCTS(call, expected) (call, CHECK_Z(&n, expected), lp_integer_destruct(&n))

TEST(rings) {
  lp_int_ring_t *K = lp_int_ring_create(Z("8"), 0);
  lp_int_ring_attach(K);
  lp_int_ring_detach(K);
  CHECK_Z(&K->lb, "-3");
  CHECK_Z(&K->ub, "4");
  CHECK(lp_int_ring_equal(K, use_ring("8")) && !lp_int_ring_equal(K, use_ring("7")) && !lp_int_ring_equal(K, lp_Z));
  CHECK(lp_integer_in_ring(K, Z("4")) && !lp_integer_in_ring(K, Z("-4")));
  CHECK_PRINT(lp_int_ring_print(K, out), "Z mod 8");
  CHECK_STRING(lp_int_ring_to_string(lp_Z), "Z");
  lp_int_ring_detach(K);
}

TEST(construction_normalizes) {
  lp_int_ring_t *K = use_ring("7");
  lp_integer_t n, *a = Z("0"), *b = Z("9");
  CHECK_CONSTRUCTS(lp_integer_construct(&n), "0");
  CHECK_CONSTRUCTS(lp_integer_construct_from_int(K, &n, 4), "-3");
  CHECK_CONSTRUCTS(lp_integer_construct_from_int(lp_Z, &n, LONG_MIN), format("%ld", LONG_MIN));
  CHECK_CONSTRUCTS(lp_integer_construct_from_rational(K, &n, Q("16/2")), "1");
  CHECK_CONSTRUCTS(lp_integer_construct_from_string(lp_Z, &n, "-ff", 16), "-255");
  CHECK_CONSTRUCTS(lp_integer_construct_copy(K, &n, b), "2");
  lp_integer_assign(K, a, Z("-4"));
  lp_integer_assign_int(K, b, 13);
  lp_integer_swap(a, b);
  CHECK_Z(a, "-1");
  CHECK_Z(b, "3");
}

TEST(queries) {
  lp_int_ring_t *K = use_ring("6");
  CHECK_PRINT(lp_integer_print(Z("-12"), out), "-12");
  CHECK_INT(lp_integer_bits(Z(PRIME_255)), 255);
  CHECK(lp_integer_fits_int(Z(format("%ld", LONG_MIN))) && !lp_integer_fits_int(Z("9223372036854775808")));
  CHECK_INT(lp_integer_to_int(Z("-77")), -77);
  CHECK(lp_integer_to_double(Z("-18446744073709551616")) == -0x1p64);
  CHECK(lp_integer_is_prime(Z(PRIME_255)) && !lp_integer_is_prime(Z("561")));
  CHECK(lp_integer_is_zero(K, Z("12")) && !lp_integer_is_zero(lp_Z, Z("12")));
  CHECK_INT(lp_integer_sgn(K, Z("4")), -1);
  CHECK(lp_integer_cmp(K, Z("4"), Z("1")) < 0 && lp_integer_cmp(lp_Z, Z("4"), Z("1")) > 0);
  CHECK(lp_integer_cmp_int(K, Z("1"), 7) == 0);
  CHECK(lp_integer_divides(K, Z("-2"), Z("2")) && !lp_integer_divides(K, Z("2"), Z("3")));
  CHECK(lp_integer_divides(lp_Z, Z("3"), Z("-12")) && !lp_integer_divides(lp_Z, Z("12"), Z("3")));
  CHECK(lp_integer_hash(Z(PRIME_255)) == lp_integer_hash(Z(PRIME_255)));
}

TEST(matrix) {
  lp_integer_t entries[] = {*Z("1"), *Z("-2"), *Z("30"), *Z("4"), *Z("5"), *Z("6")};
  CHECK_PRINT(lp_integer_print_matrix(entries, 2, 2, out), "   1  -2\n  30   4\n");
  CHECK_PRINT(lp_integer_print_matrix(entries, 2, 3, out), "   1  -2  30\n   4   5   6\n");
}

TEST(arithmetic) {
  lp_int_ring_t *K = use_ring("7");
  CHECK_IN_RING(lp_Z, lp_integer_add, "9223372036854775807", "1", "9223372036854775808");
  CHECK_IN_RING(lp_Z, lp_integer_sub, "-9223372036854775808", "1", "-9223372036854775809");
  CHECK_IN_RING(lp_Z, lp_integer_mul, "4294967296", "-4294967296", "-18446744073709551616");
  CHECK_IN_RING(lp_Z, lp_integer_div_exact, "-9223372036854775808", "-1", "9223372036854775808");
  CHECK_IN_RING(K, lp_integer_add, "3", "2", "-2");
  CHECK_IN_RING(K, lp_integer_sub, "-3", "2", "2");
  CHECK_IN_RING(K, lp_integer_mul, "3", "3", "2");
  CHECK_IN_RING(K, lp_integer_div_exact, "1", "3", "-2");
  lp_integer_t *n = Z("3");
  lp_integer_inc(K, n), CHECK_Z(n, "-3");
  lp_integer_abs(K, n, n), CHECK_Z(n, "3");
  lp_integer_neg(K, n, n), CHECK_Z(n, "-3");
  lp_integer_dec(K, n), CHECK_Z(n, "3");
  lp_integer_inv(K, n, n), CHECK_Z(n, "-2");
  lp_integer_mul_int(K, n, n, 5), CHECK_Z(n, "-3");
  lp_integer_mul_pow2(K, n, n, 2), CHECK_Z(n, "2");
  lp_integer_pow(K, n, n, 5), CHECK_Z(n, "-3");
  lp_integer_add_mul(K, n, n, n), CHECK_Z(n, "-1");
  lp_integer_sub_mul(K, n, Z("3"), n), CHECK_Z(n, "2");
  lp_integer_add_mul_int(lp_Z, n, n, -10), CHECK_Z(n, "-18");
}

TEST(multiple_of_the_lowest_int) {
  lp_integer_t *n = Z("0");
  lp_integer_add_mul_int(lp_Z, n, Z("1"), INT_MIN);
  CHECK_Z(n, "-2147483648");
}

TEST(large_prime) {
  lp_int_ring_t *K = use_ring(PRIME_255);
  lp_integer_t *n = Z("0");
  lp_integer_pow(K, n, Z("2"), 255), CHECK_Z(n, "19");
  lp_integer_inv(K, n, n);
  lp_integer_mul_int(K, n, n, -19), CHECK_Z(n, "-1");
}

TEST(division_truncates) {
  CHECK_BINARY(Z, "9", lp_integer_div_Z, "-7", "2", "-3");
  CHECK_BINARY(Z, "9", lp_integer_rem_Z, "-7", "2", "-1");
  CHECK_BINARY(Z, "9", lp_integer_gcd_Z, "-12", "18", "6");
  CHECK_BINARY(Z, "9", lp_integer_lcm_Z, "-12", "18", "36");
  CHECK_UNARY(Z, "9", lp_integer_sqrt_Z, "48", "6");
  lp_integer_t *a = Z("23"), *b = Z("-5");
  lp_integer_div_rem_Z(a, b, a, b), CHECK_Z(a, "-4"), CHECK_Z(b, "3");
  lp_integer_div_rem_pow2_Z(a, b, Z("29"), 3), CHECK_Z(a, "3"), CHECK_Z(b, "5");
}

TEST(quotient_by_power_of_two_in_place) {
  lp_integer_t *a = Z("29"), *remainder = Z("0");
  lp_integer_div_rem_pow2_Z(a, remainder, a, 3), CHECK_Z(a, "3"), CHECK_Z(remainder, "5");
}
