/* Arguments that libpoly's assertions forbid, on which its released binary gives a usable answer. */
#include "support/check.h"

TEST(equal_ends_make_a_closed_point) {
  lp_interval_t made, *narrowed = I("[0, 1)");
  lp_interval_construct(&made, V("2"), 1, V("2"), 0);
  CHECK_I(&made, "[2]");
  lp_interval_destruct(&made);
  lp_interval_set_a(narrowed, V("1"), 1);
  CHECK_I(narrowed, "[1]");
  lp_interval_set_b(narrowed, V("1"), 1);
  CHECK_I(narrowed, "[1]");
  lp_dyadic_interval_t touching;
  lp_dyadic_interval_construct_intersection(&touching, DI("[0, 1)"), DI("[1, 2]"));
  CHECK_D(lp_dyadic_interval_get_point(&touching), "1");
  lp_dyadic_interval_destruct(&touching);
  lp_value_t *between = V("7");
  lp_value_get_value_between(V("1"), 1, V("1"), 1, between);
  CHECK_V(between, "1");
  CHECK_INT(lp_value_get_distance_size_approx(V("1"), V("1")), 1);
  CHECK_INT(lp_value_get_distance_size_approx(V("9"), V("1")), 4);
}

TEST(ends_may_be_set_one_after_the_other) {
  lp_interval_t *moved = I("[0, 1)");
  lp_interval_set_a(moved, V("2"), 1);
  CHECK(!lp_interval_contains(moved, V("3/2")));
  lp_interval_set_b(moved, V("3"), 0);
  CHECK_I(moved, "(2, 3]");
}

static void check_root(int line, const char *f, const char *interval, const char *expected) {
  lp_algebraic_number_t root;
  lp_algebraic_number_construct(&root, lp_upolynomial_construct_copy(U(f)), DI(interval));
  check_value(__FILE__, line, own_value(lp_value_new(LP_VALUE_ALGEBRAIC, &root)), expected);
  lp_algebraic_number_destruct(&root);
}

TEST(roots) {
  check_root(__LINE__, "x^2-1", "(0, 1]", "1");
  check_root(__LINE__, "(x^2-2)*(x^2-5)*(x^2-10)", "(0, 4)", "sqrt2");
  check_root(__LINE__, "(x^2-2)*(x-2)*(x^2-10)", "(0, 4)", "2");
  CHECK_UNARY(A, "5", lp_algebraic_number_positive_root, "-8", "-2", 3);
}

TEST(constant_operands) {
  CHECK_BINARY(P, "w", lp_polynomial_resultant, "y^2+x", "3", "9");
  CHECK_BINARY(P, "w", lp_polynomial_resultant, "-2", "y^3+x", "-8");
  CHECK_BINARY(P, "w", lp_polynomial_resultant, "y^2+x", "0", "0");
  lp_polynomial_t *only = P("w");
  lp_polynomial_psc(&only, P("y^2+x"), P("3"));
  CHECK_P(only, "9");
  CHECK_UNARY(P, "w", lp_polynomial_shl, "3", "3", 0);
  CHECK_UNARY(P, "w", lp_polynomial_shl, "0", "0", 2);
  CHECK(!lp_polynomial_root_constraint_evaluate(P("y^2+1"), 0, LP_SGN_GT_0, M("x=0")));
}

TEST(variables) {
  lp_variable_order_push(ctx->var_order, x);
  CHECK_INT(lp_polynomial_top_variable(P("x+w")), x);
  CHECK(lp_variable_db_get_name(ctx->var_db, 40) == NULL);
}

TEST(an_operand_may_have_another_order) {
  lp_variable_order_t *order = lp_variable_order_new();
  lp_polynomial_context_t *other = lp_polynomial_context_new(lp_Z, ctx->var_db, order);
  lp_polynomial_t *foreign = P("y"), *sum = P("0");
  lp_polynomial_set_context(foreign, other);
  lp_polynomial_add(sum, P("x"), foreign);
  CHECK_P(sum, "x+y");
  lp_polynomial_set_context(foreign, ctx);
  lp_polynomial_context_detach(other), lp_variable_order_detach(order);
}

TEST(hash_sets_answer_open_or_closed) {
  lp_polynomial_hash_set_t *set = lp_polynomial_hash_set_new();
  lp_polynomial_hash_set_insert(set, P("x"));
  CHECK_P(lp_polynomial_hash_set_at(set, 0), "x");
  lp_polynomial_hash_set_close(set);
  CHECK(lp_polynomial_hash_set_contains(set, P("x")) && !lp_polynomial_hash_set_contains(set, P("y")));
  lp_polynomial_hash_set_delete(set);
}

TEST(residues) {
  lp_integer_t *quotient = Z("1");
  lp_integer_div_exact(use_ring("7"), quotient, Z("0"), Z("0"));
  CHECK_Z(quotient, "0");
  CHECK_UNARY(P, "w", lp_polynomial_reductum_m, "(x+1)*y+2", "2", M("x=6"));
  CHECK_INT(lp_polynomial_constraint_evaluate_subs(P("x+1"), LP_SGN_EQ_0, M("x=6")), 1);
  CHECK_INT(lp_polynomial_constraint_evaluate_subs(P("x+y"), LP_SGN_EQ_0, M("x=6")), -1);
}
