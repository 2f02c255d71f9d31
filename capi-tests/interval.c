/* The three kinds of interval. */
#include "support/check.h"

#define CHECK_QI(interval, expected) CHECK_PRINT(lp_rational_interval_print(interval, out), expected)
#define CHECK_DI(interval, expected) CHECK_PRINT(lp_dyadic_interval_print(interval, out), expected)
/* The call constructs `made`. */
#define CHECK_CONSTRUCTS(name, call, expected)           \
  do {                                                   \
    lp_##name##_t made;                                  \
    call;                                                \
    CHECK_PRINT(lp_##name##_print(&made, out), expected); \
    lp_##name##_destruct(&made);                         \
  } while (0)

TEST(rational_construction) {
  CHECK_CONSTRUCTS(rational_interval, lp_rational_interval_construct_zero(&made), "[0]");
  CHECK_CONSTRUCTS(rational_interval, lp_rational_interval_construct_copy(&made, QI("(1/3, 2]")), "(1/3, 2]");
  CHECK_CONSTRUCTS(rational_interval, lp_rational_interval_construct_from_dyadic(&made, D("1/2"), 0, D("3"), 1), "[1/2, 3)");
  CHECK_CONSTRUCTS(rational_interval, lp_rational_interval_construct_from_dyadic_interval(&made, DI("(1/4, 1)")), "(1/4, 1)");
  CHECK_CONSTRUCTS(rational_interval, lp_rational_interval_construct_from_integer(&made, Z("2"), 0, Z("2"), 0), "[2]");
  lp_rational_interval_t *a = QI("[1]"), *b = QI("[5/3]");
  lp_rational_interval_assign(a, QI("(0, 1)"));
  lp_rational_interval_swap(a, b);
  CHECK_QI(b, "(0, 1)");
  CHECK(lp_rational_interval_is_point(a) && !lp_rational_interval_is_point(b));
  CHECK_Q(lp_rational_interval_get_point(a), "5/3");
}

TEST(rational_from_int) {
  CHECK_CONSTRUCTS(rational_interval, lp_rational_interval_construct_from_int(&made, -1, 1, 2, 0), "(-1, 2]");
}

TEST(rational_membership) {
  lp_rational_interval_t *r = QI("(0, 3/2]");
  CHECK(!lp_rational_interval_contains_zero(r) && lp_rational_interval_sgn(r) > 0);
  CHECK(lp_rational_interval_contains_rational(r, Q("3/2")) && !lp_rational_interval_contains_rational(r, Q("0")));
  CHECK(lp_rational_interval_contains_value(r, V("sqrt2")) && !lp_rational_interval_contains_value(r, V("+inf")));
  CHECK(lp_rational_interval_contains_integer(r, Z("1")) && !lp_rational_interval_contains_integer(r, Z("0")));
  CHECK(lp_rational_interval_contains_dyadic_rational(r, D("3/2")));
  CHECK(!lp_rational_interval_contains_dyadic_rational(r, D("7/4")));
  CHECK(lp_rational_interval_contains_algebraic_number(r, A("sqrt2")));
  CHECK(!lp_rational_interval_contains_algebraic_number(r, A("sqrt3")));
}

TEST(dyadic_construction) {
  CHECK_CONSTRUCTS(dyadic_interval, lp_dyadic_interval_construct_zero(&made), "[0]");
  CHECK_CONSTRUCTS(dyadic_interval, lp_dyadic_interval_construct_copy(&made, DI("(1/2, 2]")), "(1/2, 2]");
  CHECK_CONSTRUCTS(dyadic_interval, lp_dyadic_interval_construct_from_int(&made, -1, 1, 2, 0), "(-1, 2]");
  CHECK_CONSTRUCTS(dyadic_interval, lp_dyadic_interval_construct_from_integer(&made, Z("1"), 0, Z("4"), 1), "[1, 4)");
  CHECK_CONSTRUCTS(dyadic_interval, lp_dyadic_interval_construct_intersection(&made, DI("[0, 2)"), DI("(1, 3]")), "(1, 2)");
  lp_dyadic_interval_t right;
  CHECK_CONSTRUCTS(dyadic_interval, lp_dyadic_interval_construct_from_split(&made, &right, DI("(0, 1]"), 0, 1), "(0, 1/2]");
  CHECK_DI(&right, "(1/2, 1]");
  lp_dyadic_interval_destruct(&right);
}

TEST(dyadic_changes) {
  lp_dyadic_interval_t *a = DI("[1]"), *b = DI("(0, 1)");
  lp_dyadic_interval_set_b(a, D("3"), 1), CHECK_DI(a, "[1, 3)");
  lp_dyadic_interval_set_a(a, D("1/2"), 1), CHECK_DI(a, "(1/2, 3)");
  lp_dyadic_interval_scale(a, 2), CHECK_DI(a, "(2, 12)");
  lp_dyadic_interval_scale(a, -3), CHECK_DI(a, "(1/4, 3/2)");
  lp_dyadic_interval_assign(b, a);
  lp_dyadic_interval_collapse_to(a, D("1/2"));
  lp_dyadic_interval_swap(a, b);
  CHECK_DI(a, "(1/4, 3/2)");
  CHECK(lp_dyadic_interval_is_point(b) && !lp_dyadic_interval_is_point(a));
  CHECK_D(lp_dyadic_interval_get_point(b), "1/2");
  lp_dyadic_interval_set_a(b, D("0"), 1), CHECK_DI(b, "(0, 1/2]");
}

TEST(dyadic_queries) {
  lp_dyadic_interval_t *d = DI("[-1, 0)");
  CHECK(lp_dyadic_interval_equals(d, DI("[-1, 0)")) && !lp_dyadic_interval_equals(d, DI("[-1, 0]")));
  CHECK(lp_dyadic_interval_disjoint(d, DI("[0, 1]")) && !lp_dyadic_interval_disjoint(d, DI("[-1]")));
  CHECK(lp_dyadic_interval_contains_dyadic_rational(d, D("-1")) && !lp_dyadic_interval_contains_zero(d));
  CHECK(lp_dyadic_interval_sgn(d) < 0);
  CHECK_INT(lp_dyadic_interval_cmp_integer(d, Z("0")), -1);
  CHECK_INT(lp_dyadic_interval_cmp_dyadic_rational(d, D("-3/2")), 1);
  CHECK_INT(lp_dyadic_interval_cmp_rational(d, Q("-1/3")), 0);
  CHECK_INT(lp_dyadic_interval_size(DI("(0, 3/16)")), -2);
}

TEST(value_construction_and_changes) {
  CHECK_CONSTRUCTS(interval, lp_interval_construct_zero(&made), "[0]");
  CHECK_CONSTRUCTS(interval, lp_interval_construct_full(&made), "(-inf, +inf)");
  CHECK_CONSTRUCTS(interval, lp_interval_construct_copy(&made, I("[1/3, 2)")), "[1/3, 2)");
  lp_interval_t *a = I("[1]"), *b = I("[7]");
  lp_interval_set_a(a, V("-sqrt2"), 1), CHECK_I(a, "(-sqrt2, 1]");
  lp_interval_set_b(a, V("+inf"), 1), CHECK_I(a, "(-sqrt2, +inf)");
  CHECK_V(lp_interval_get_lower_bound(a), "-sqrt2");
  CHECK_V(lp_interval_get_upper_bound(b), "7");
  lp_interval_collapse_to(a, V("1/3"));
  lp_interval_assign(b, lp_interval_full());
  lp_interval_swap(a, b);
  CHECK(lp_interval_is_full(a) && lp_interval_is_point(b) && !lp_interval_is_full(b));
  CHECK_V(lp_interval_get_point(b), "1/3");
  CHECK_STRING(lp_interval_to_string(b), "[1/3]");
}

TEST(value_queries) {
  lp_interval_t *i = I("(-sqrt2, 3)");
  lp_value_t *picked = V("9");
  CHECK(lp_interval_contains(i, V("sqrt2")) && !lp_interval_contains(i, V("-sqrt2")));
  CHECK(lp_interval_contains_int(i) && !lp_interval_contains_int(I("(1, sqrt2]")));
  CHECK_INT(lp_interval_count_int(i), 4);
  CHECK_INT(lp_interval_count_int(I("(0, +inf)")), LONG_MAX);
  CHECK_INT(lp_interval_cmp_value(i, V("3")), -1);
  CHECK(lp_interval_sgn(i) == 0 && lp_interval_sgn(I("(0, 1)")) > 0);
  CHECK_INT(lp_interval_size_approx(I("(0, 8)")), 4);
  CHECK(lp_interval_cmp_lower_bounds(I("(0, 1)"), I("[0]")) > 0 && lp_interval_cmp_upper_bounds(I("(0, 1)"), I("[1]")) < 0);
  lp_interval_pick_value(I("(0, 1/3)"), picked), CHECK_V(picked, "1/4");
}

TEST(every_relative_position) {
  const char *cases[][3] = {
      {"[0, 1)", "[1, 2]", "[9]"},    {"[0, 1]", "[1, 2]", "[1]"},    {"(0, 1)", "[0, 2]", "(0, 1)"},
      {"[0, 2]", "(1, 2]", "(1, 2]"}, {"(0, 1]", "(0, 1]", "(0, 1]"}, {"(1, 2]", "[0, 2]", "(1, 2]"},
      {"[0, 3]", "[1, 2]", "[1, 2]"}, {"(1, 3]", "[0, 2)", "(1, 2)"}, {"(2, 3]", "[0, 2]", "[9]"}};
  for (int position = LP_INTERVAL_CMP_LT_NO_INTERSECT; position <= LP_INTERVAL_CMP_GT_NO_INTERSECT; position++) {
    lp_interval_t *a = I(cases[position][0]), *b = I(cases[position][1]), *common = I("[9]");
    CHECK_INT(lp_interval_cmp(a, b), position);
    CHECK_INT(lp_interval_cmp_with_intersect(a, b, common), position);
    CHECK_I(common, cases[position][2]);
  }
}

TEST(arithmetic) {
  CHECK_BINARY(I, "[9]", lp_interval_add, "(1, 2]", "[1/2, +inf)", "(3/2, +inf)");
  CHECK_BINARY(I, "[9]", lp_interval_mul, "(-1, 2]", "[-3, 1/2]", "[-6, 3)");
  CHECK_BINARY(I, "[9]", lp_interval_mul, "[0]", "(-inf, +inf)", "[0]");
  CHECK_UNARY(I, "[9]", lp_interval_pow, "(-3, 2]", "[0, 9)", 2);
  CHECK_UNARY(I, "[9]", lp_interval_pow, "(-3, 2]", "(-27, 8]", 3);
  lp_interval_t *product = I("[9]");
  lp_interval_mul(product, I("[sqrt2]"), I("[sqrt3]"));
  CHECK(lp_interval_contains(product, V("sqrt6")));
}

TEST(irrational_points_are_enclosed) {
  lp_interval_t *enclosure = I("[9]");
  lp_interval_add(enclosure, I("[1]"), I("[sqrt2]"));
  CHECK(lp_interval_contains(enclosure, V("root 1 of x^2-2*x-1")));
  lp_interval_mul(enclosure, I("[-sqrt2]"), I("[6/5]"));
  CHECK(lp_interval_contains(enclosure, V("root 0 of 25*x^2-72")));
}

TEST(attained_ends_are_closed) {
  CHECK_BINARY(I, "[9]", lp_interval_mul, "[-1, 1)", "[-1, 1)", "(-1, 1]");
  CHECK_UNARY(I, "[9]", lp_interval_pow, "[-1, 1)", "[0, 1]", 2);
  CHECK_UNARY(I, "[9]", lp_interval_pow, "(-1, 1]", "[0, 1]", 2);
}

TEST(sign_conditions) {
  const char *printed[] = {"< 0", "<= 0", "== 0", "!= 0", "> 0", ">= 0"};
  const char *holds_by_sign[] = {"100", "110", "010", "101", "001", "011"};
  for (lp_sign_condition_t c = LP_SGN_LT_0; c <= LP_SGN_GE_0; c++) {
    CHECK_PRINT(lp_sign_condition_print(c, out), printed[c]);
    CHECK_INT(lp_sign_condition_Zp_valid(c), c == LP_SGN_EQ_0 || c == LP_SGN_NE_0);
    CHECK_INT(lp_sign_condition_consistent_interval(c, I("(0, 1]")), holds_by_sign[c][2] == '1');
    for (int sign = -1; sign <= 1; sign++) {
      CHECK_INT(lp_sign_condition_consistent(c, sign), holds_by_sign[c][sign + 1] == '1');
      CHECK_INT(lp_sign_condition_consistent(lp_sign_condition_negate(c), sign), holds_by_sign[c][sign + 1] == '0');
    }
  }
}
