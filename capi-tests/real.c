/* Algebraic numbers and values. */
#include "support/check.h"

#define CHECK_ALGEBRAIC(call, expected) (call, CHECK_A(&a, expected), lp_algebraic_number_destruct(&a))
#define CHECK_VALUE(call, expected) (call, CHECK_STRING(lp_value_to_string(&v), expected), lp_value_destruct(&v))

TEST(algebraic_construction) {
  lp_algebraic_number_t a, *b = A("sqrt2"), *c = A("-3/4");
  CHECK_ALGEBRAIC(lp_algebraic_number_construct(&a, lp_upolynomial_construct_copy(U("x^2-2")), DI("(-8, 0)")), "-sqrt2");
  CHECK_ALGEBRAIC(lp_algebraic_number_construct_zero(&a), "0");
  CHECK_ALGEBRAIC(lp_algebraic_number_construct_one(&a), "1");
  CHECK_ALGEBRAIC(lp_algebraic_number_construct_copy(&a, b), "sqrt2");
  CHECK_ALGEBRAIC(lp_algebraic_number_construct_from_integer(&a, Z("-5")), "-5");
  CHECK_ALGEBRAIC(lp_algebraic_number_construct_from_dyadic_rational(&a, D("3/8")), "3/8");
  lp_algebraic_number_swap(b, c);
  CHECK_STRING(lp_algebraic_number_to_string(b), "-3/4");
  char *expected = format("<1*x^2 + (-2), (%s, %s)>", (char *)keep(lp_dyadic_rational_to_string(&c->I.a), free),
                          (char *)keep(lp_dyadic_rational_to_string(&c->I.b), free));
  CHECK_PRINT(lp_algebraic_number_print(c, out), expected);
}

TEST(algebraic_queries) {
  lp_algebraic_number_t *a = A("-sqrt2");
  lp_integer_t *n = Z("0");
  lp_rational_t *q = Q("0");
  CHECK_INT(lp_algebraic_number_sgn(a), -1);
  CHECK(lp_algebraic_number_cmp(a, A("root 0 of x^4-4")) == 0 && lp_algebraic_number_cmp_void(a, A("-sqrt3")) > 0);
  CHECK(lp_algebraic_number_cmp_integer(a, Z("-1")) < 0 && lp_algebraic_number_cmp_dyadic_rational(a, D("-181/128")) < 0);
  CHECK(lp_algebraic_number_cmp_rational(a, Q("-665857/470832")) > 0);
  CHECK(!lp_algebraic_number_is_rational(a) && !lp_algebraic_number_is_integer(a));
  CHECK(lp_algebraic_number_is_integer(A("root 2 of (x^2-2)*(x-3)")));
  CHECK(lp_algebraic_number_hash_approx(a, 8) == lp_algebraic_number_hash_approx(A("root 0 of x^4-4"), 8));
  lp_algebraic_number_floor(a, n), CHECK_Z(n, "-2");
  lp_algebraic_number_ceiling(a, n), CHECK_Z(n, "-1");
  lp_algebraic_number_to_rational(A("1/3"), q), CHECK_Q(q, "1/3");
  lp_algebraic_number_to_rational(a, q);
  CHECK(mpq_get_d(q) > -1.41421356237310 && mpq_get_d(q) < -1.41421356237309);
}

TEST(refinement_halves_and_restores) {
  lp_algebraic_number_t *a = A("sqrt2");
  lp_dyadic_interval_t *before = DI("[0]");
  lp_dyadic_rational_t *middle = D("0");
  lp_rational_t *rational_middle = Q("0");
  lp_dyadic_interval_assign(before, &a->I);
  for (int i = 0; i < 2; i++) {
    lp_algebraic_number_get_dyadic_midpoint(a, middle);
    lp_algebraic_number_get_rational_midpoint(a, rational_middle);
    CHECK(lp_dyadic_rational_cmp_rational(middle, rational_middle) == 0);
    if (i == 0) lp_algebraic_number_refine(a);
    else lp_algebraic_number_refine_const(a);
    CHECK(lp_dyadic_rational_cmp(middle, &a->I.a) == 0 || lp_dyadic_rational_cmp(middle, &a->I.b) == 0);
    if (i == 0) lp_algebraic_number_restore_interval(a, before);
    else lp_algebraic_number_restore_interval_const(a, before);
    CHECK(lp_dyadic_interval_equals(&a->I, before));
  }
  CHECK_A(a, "sqrt2");
}

TEST(algebraic_arithmetic) {
  CHECK_BINARY(A, "sqrt7", lp_algebraic_number_add, "sqrt2", "sqrt3", "root 3 of x^4-10*x^2+1");
  CHECK_BINARY(A, "sqrt7", lp_algebraic_number_sub, "sqrt8", "sqrt2", "sqrt2");
  CHECK_BINARY(A, "sqrt7", lp_algebraic_number_mul, "sqrt2", "-sqrt8", "-4");
  CHECK_BINARY(A, "sqrt7", lp_algebraic_number_div, "sqrt6", "-sqrt2", "-sqrt3");
  CHECK_UNARY(A, "sqrt7", lp_algebraic_number_neg, "root 0 of x^3-2", "root 0 of x^3+2");
  CHECK_UNARY(A, "sqrt7", lp_algebraic_number_inv, "sqrt2", "root 1 of 2*x^2-1");
  CHECK_UNARY(A, "sqrt7", lp_algebraic_number_pow, "-sqrt2", "-sqrt8", 3);
  CHECK_UNARY(A, "sqrt7", lp_algebraic_number_positive_root, "sqrt2", "root 1 of x^4-2", 2);
}

TEST(fourth_root) { CHECK_UNARY(A, "sqrt7", lp_algebraic_number_positive_root, "1/2", "root 1 of 2*x^4-1", 4); }

TEST(roots_closer_than_two_to_the_minus_200) {
  const char *f = "(x^2-2)*(2^210*x^2-2^211-1)";
  CHECK_A(A(format("root 2 of %s", f)), "sqrt2");
  CHECK(lp_algebraic_number_cmp(A(format("root 3 of %s", f)), A("sqrt2")) > 0);
}

TEST(value_construction) {
  lp_value_t v, *a = V("sqrt2"), *b = own_value(lp_value_new_copy(a));
  CHECK_VALUE(lp_value_construct(&v, LP_VALUE_DYADIC_RATIONAL, D("3/4")), "3/4");
  CHECK_VALUE(lp_value_construct_zero(&v), "0");
  CHECK_VALUE(lp_value_construct_int(&v, -7), "-7");
  CHECK_VALUE(lp_value_construct_none(&v), "<null>");
  CHECK_VALUE(lp_value_construct_copy(&v, lp_value_plus_infinity()), "+inf");
  CHECK_PRINT(lp_value_print(lp_value_minus_infinity(), out), "-inf");
  CHECK_INT(lp_value_none()->type, LP_VALUE_NONE);
  lp_value_assign_raw(a, LP_VALUE_RATIONAL, Q("1/3"));
  lp_value_swap(a, b), CHECK_V(a, "sqrt2"), CHECK_V(b, "1/3");
  lp_value_assign(a, a), CHECK_V(a, "sqrt2");
  lp_value_assign_zero(a), CHECK_V(a, "0");
}

TEST(values_sort_with_qsort) {
  const char *rising[] = {"-inf", "-sqrt2", "-1", "algebraic 1/3", "dyadic 1/2", "7/5", "sqrt2", "+inf"};
  lp_value_t values[8];
  for (int i = 0; i < 8; i++) lp_value_construct_copy(&values[i], V(rising[i * 3 % 8]));
  qsort(values, 8, sizeof *values, lp_value_cmp_void);
  for (int i = 0; i < 8; i++) {
    CHECK_V(&values[i], rising[i]);
    CHECK_INT(lp_value_sgn(&values[i]), i < 3 ? -1 : 1);
    CHECK_INT(lp_value_cmp_rational(&values[i], Q("2/5")) > 0, i > 3);
    CHECK_INT(lp_value_is_infinity(&values[i]), i == 0 || i == 7);
    CHECK_INT(lp_value_is_rational(&values[i]), i >= 2 && i <= 5);
    CHECK_INT(lp_value_is_integer(&values[i]), i == 2);
    lp_value_destruct(&values[i]);
  }
}

TEST(a_number_is_the_same_in_every_type) {
  const char *forms[] = {"-7/4", "dyadic -7/4", "algebraic -7/4"};
  lp_integer_t *n = Z("0");
  lp_rational_t *q = Q("0");
  for (int i = 0; i < 3; i++) {
    lp_value_t *v = V(forms[i]);
    lp_value_floor(v, n), CHECK_Z(n, "-2");
    lp_value_ceiling(v, n), CHECK_Z(n, "-1");
    lp_value_get_num(v, n), CHECK_Z(n, "-7");
    lp_value_get_den(v, n), CHECK_Z(n, "4");
    lp_value_get_rational(v, q), CHECK_Q(q, "-7/4");
    CHECK(lp_value_to_double(v) == -1.75);
    CHECK(lp_value_hash(v) == lp_value_hash(V("-7/4")));
    CHECK(lp_value_hash_approx(v, 5) == lp_value_hash_approx(V("-7/4"), 5));
  }
}

TEST(value_arithmetic) {
  CHECK_BINARY(V, "sqrt7", lp_value_add, "dyadic 1/2", "1/3", "5/6");
  CHECK_BINARY(V, "sqrt7", lp_value_add, "-inf", "sqrt2", "-inf");
  CHECK_BINARY(V, "sqrt7", lp_value_sub, "1", "sqrt2", "root 0 of x^2-2*x-1");
  CHECK_BINARY(V, "sqrt7", lp_value_mul, "-sqrt2", "+inf", "-inf");
  CHECK_BINARY(V, "sqrt7", lp_value_div, "2", "sqrt2", "sqrt2");
  CHECK_UNARY(V, "sqrt7", lp_value_inv, "-inf", "0");
  CHECK_UNARY(V, "sqrt7", lp_value_neg, "sqrt2", "-sqrt2");
  CHECK_UNARY(V, "sqrt7", lp_value_pow, "-sqrt3", "9", 4);
}

TEST(negative_of_a_dyadic_value) {
  CHECK_UNARY(V, "1", lp_value_neg, "dyadic 3/4", "-3/4");
  CHECK_BINARY(V, "1", lp_value_sub, "1", "dyadic 3/4", "1/4");
}

TEST(powers_of_infinity) {
  CHECK_UNARY(V, "1", lp_value_pow, "-inf", "+inf", 2);
  CHECK_UNARY(V, "1", lp_value_pow, "+inf", "+inf", 3);
}

TEST(between_and_approximations) {
  lp_value_t *v = V("0");
  lp_rational_interval_t *enclosure = QI("[0]");
  lp_value_get_value_between(V("1/3"), 1, V("1/2"), 1, v), CHECK_V(v, "3/8");
  lp_value_get_value_between(V("-inf"), 1, V("1/2"), 1, v), CHECK_V(v, "-1");
  lp_value_get_value_between(V("sqrt2"), 1, V("sqrt3"), 1, v);
  CHECK(lp_value_is_rational(v) && lp_interval_contains(I("(sqrt2, sqrt3)"), v));
  CHECK_INT(lp_value_get_distance_size_approx(V("0"), V("1/8")), -2);
  lp_value_approximate(V("1/3"), enclosure), CHECK_PRINT(lp_rational_interval_print(enclosure, out), "[1/3]");
  lp_value_approximate(V("sqrt2"), enclosure);
  CHECK(lp_rational_interval_contains_value(enclosure, V("sqrt2")));
  CHECK(mpq_get_d(&enclosure->b) - mpq_get_d(&enclosure->a) <= 0x1p-20);
}

TEST(doubles_are_correctly_rounded_at_any_magnitude) {
  CHECK(lp_algebraic_number_to_double(A("sqrt2")) == 0x1.6a09e667f3bcdp0);
  CHECK(lp_algebraic_number_to_double(A("root 1 of 2^300*x^2-2")) == 0x1.6a09e667f3bcdp-150);
  CHECK(lp_value_to_double(V("root 0 of x^2-2^301")) == -0x1.6a09e667f3bcdp150);
}

TEST(rational_root_of_a_reducible_polynomial) {
  lp_value_t *third = V("root 1 of (3*x-1)*(x^2-2)");
  CHECK(lp_algebraic_number_is_rational(&third->value.a) && lp_value_is_rational(third));
  CHECK(lp_value_hash(third) == lp_value_hash(V("1/3")));
  CHECK(lp_value_hash_approx(third, 20) == lp_value_hash_approx(V("1/3"), 20));
  lp_rational_t *q = Q("0");
  lp_algebraic_number_to_rational(&third->value.a, q), CHECK_Q(q, "1/3");
}

TEST(approximate_hash_narrows_the_interval) {
  const lp_algebraic_number_t *a = A("root 1 of x^2-2");
  lp_algebraic_number_hash_approx(a, 5);
  lp_algebraic_number_hash_approx(a, 3);
  CHECK(lp_dyadic_rational_cmp(&a->I.a, D("45/32")) == 0 && lp_dyadic_rational_cmp(&a->I.b, D("23/16")) == 0);
}
