/* Assignments, and polynomials at a sample point. */
#include "support/check.h"

static void check_roots(const char *file, int line, const char *p, const char *model, const char *expected) {
  lp_value_t roots[8];
  size_t count, i = 0;
  lp_polynomial_roots_isolate(P(p), M(model), roots, &count);
  for (char **root = split(expected, ", "); *root; root++, i++) {
    if (i < count) check_value(file, line, &roots[i], *root);
  }
  check_int(file, line, (long)count, (long)i);
  while (count) lp_value_destruct(&roots[--count]);
}

TEST(assignments) {
  lp_assignment_t *model = lp_assignment_new(ctx->var_db);
  lp_rational_interval_t *enclosure = QI("[0]");
  CHECK(lp_assignment_is_empty(model) && lp_assignment_get_value(model, 100000)->type == LP_VALUE_NONE);
  lp_assignment_set_value(model, y, V("3"));
  CHECK(lp_assignment_is_integer(model) && lp_assignment_is_set(model, y) && !lp_assignment_is_set(model, x));
  lp_assignment_set_value(model, x, V("1/2"));
  CHECK(!lp_assignment_is_integer(model) && !lp_assignment_is_empty(model));
  CHECK_PRINT(lp_assignment_print(model, out), "[x -> 1/2, y -> 3]");
  CHECK_INT(lp_assignment_sgn(model, P("x*y-2")), -1);
  lp_assignment_set_value(model, y, NULL);
  CHECK_STRING(lp_assignment_to_string(model), "[x -> 1/2]");
  lp_assignment_get_value_approx(M("x=sqrt2"), x, enclosure);
  CHECK(lp_rational_interval_contains_value(enclosure, V("sqrt2")));
  lp_assignment_delete(model);
}

TEST(a_value_assigned_to_itself) {
  lp_assignment_t *model = M("x=sqrt2");
  lp_assignment_set_value(model, x, lp_assignment_get_value(model, x));
  CHECK_V(lp_assignment_get_value(model, x), "sqrt2");
}

TEST(interval_assignments) {
  lp_interval_assignment_t box;
  lp_interval_t *range = I("[9]");
  lp_interval_assignment_construct(&box, ctx->var_db);
  lp_interval_assignment_set_interval(&box, x, I("[1, 2)"));
  lp_interval_assignment_set_interval(&box, y, I("[-1, 3]"));
  CHECK_PRINT(lp_interval_assignment_print(&box, out), "[x -> [1, 2), y -> [-1, 3]]");
  lp_polynomial_interval_value(P("y^2+x"), &box, range), CHECK_I(range, "[1, 11)");
  lp_interval_assignment_reset(&box);
  CHECK_STRING(lp_interval_assignment_to_string(&box), "[]");
  CHECK_I(lp_interval_assignment_get_interval(&box, x), "(-inf, +inf)");
  lp_interval_assignment_destruct(&box);
}

TEST(signs_and_values) {
  lp_assignment_t *model = M("x=sqrt2, y=sqrt3, z=sqrt6");
  CHECK_INT(lp_polynomial_sgn(P("x*y-z"), model), 0);
  CHECK_INT(lp_polynomial_sgn(P("2^100*(x*y-z)-1"), model), -1);
  CHECK_NEW_V(lp_polynomial_evaluate(P("x*z-y"), model), "sqrt3");
  CHECK_NEW_V(lp_polynomial_evaluate(P("x^2*y"), M("x=1/3, y=dyadic 3/2")), "1/6");
  CHECK(lp_polynomial_is_assigned(P("x*z"), model) && !lp_polynomial_is_assigned(P("x*w"), model));
  CHECK(lp_polynomial_is_univariate_m(P("x*w"), model) && !lp_polynomial_is_univariate_m(P("x*z"), model));
  CHECK(lp_polynomial_constraint_evaluate(P("x-y"), LP_SGN_LT_0, model));
  CHECK_UNARY(P, "z", lp_polynomial_reductum_m, "(x^2-2)*w^2+y*w+1", "y*w+1", model);
  CHECK_NEW_U(lp_polynomial_to_univariate_m(P("x*y^2+x^2"), M("x=3")), "3*x^2+9");
  CHECK_INT(lp_polynomial_constraint_evaluate_subs(P("x*y+1"), LP_SGN_GT_0, M("x=0")), 1);
  CHECK_INT(lp_polynomial_constraint_evaluate_subs(P("x*y+1"), LP_SGN_GT_0, M("x=1")), -1);
}

TEST(evaluation_leaves_a_rational_root_as_it_was) {
  lp_assignment_t *model = M("x=algebraic -2/3, y=sqrt3");
  CHECK_NEW_V(lp_polynomial_evaluate(P("3*x*y"), model), "-sqrt12");
  CHECK_V(lp_assignment_get_value(model, x), "-2/3");
}

TEST(sign_with_an_unassigned_variable) { CHECK_INT(lp_polynomial_sgn(P("x+1"), M("")), -2); }

TEST(roots) {
  check_roots(HERE, "y^2-x", "x=sqrt2", "root 0 of x^4-2, root 1 of x^4-2");
  check_roots(HERE, "y^2-2*x*y+2", "x=sqrt2", "sqrt2");
  check_roots(HERE, "(x^2-2)*y^3+y-x", "x=-sqrt2", "-sqrt2");
  check_roots(HERE, "(x+y)*z^2+z-1", "x=sqrt2, y=-sqrt2", "1");
  check_roots(HERE, "(x^2-2)*(y-1)", "x=sqrt2", "");
  check_roots(HERE, "y^2+x", "x=1/3", "");
  check_roots(HERE, "y^2-x", "x=4, y=7", "-2, 2");
}

TEST(feasible_sets) {
  const char *by_condition[] = {"(-sqrt2, sqrt2)",
                                "[-sqrt2, sqrt2]",
                                "[-sqrt2] u [sqrt2]",
                                "(-inf, -sqrt2) u (-sqrt2, sqrt2) u (sqrt2, +inf)",
                                "(-inf, -sqrt2) u (sqrt2, +inf)",
                                "(-inf, -sqrt2] u [sqrt2, +inf)"};
  lp_polynomial_t *p = P("x^2+y^2-5");
  lp_assignment_t *model = M("x=sqrt3");
  for (lp_sign_condition_t c = LP_SGN_LT_0; c <= LP_SGN_GE_0; c++) {
    CHECK_NEW_SET(lp_polynomial_constraint_get_feasible_set(p, c, 0, model), by_condition[c]);
    CHECK_NEW_SET(lp_polynomial_constraint_get_feasible_set(p, lp_sign_condition_negate(c), 1, model), by_condition[c]);
  }
  CHECK_NEW_SET(lp_polynomial_constraint_get_feasible_set(P("(x^2-3)*y"), LP_SGN_EQ_0, 0, model), "(-inf, +inf)");
  CHECK_NEW_SET(lp_polynomial_root_constraint_get_feasible_set(p, 1, LP_SGN_LE_0, 0, model), "(-inf, sqrt2]");
  CHECK_NEW_SET(lp_polynomial_root_constraint_get_feasible_set(p, 2, LP_SGN_LE_0, 0, model), "");
  CHECK_NEW_SET(lp_polynomial_root_constraint_get_feasible_set(p, 2, LP_SGN_LE_0, 1, model), "(-inf, +inf)");
  CHECK(lp_polynomial_root_constraint_evaluate(p, 0, LP_SGN_EQ_0, M("x=sqrt3, y=-sqrt2")));
  CHECK(!lp_polynomial_root_constraint_evaluate(p, 0, LP_SGN_NE_0, M("x=3, y=0")));
}

TEST(finite_fields) {
  const char *primes[] = {"11", PRIME_255};
  for (int i = 0; i < 2; i++) {
    use_ring(primes[i]);
    lp_polynomial_t *p = P("y^2-x");
    lp_integer_t *n = Z("0");
    lp_polynomial_evaluate_integer(p, M("x=4, y=1"), n), CHECK_Z(n, "-3");
    CHECK(lp_polynomial_constraint_evaluate_Zp(p, LP_SGN_EQ_0, M("x=4, y=-2")));
    lp_feasibility_set_int_t *set = lp_polynomial_constraint_get_feasible_set_Zp(p, LP_SGN_EQ_0, 1, M("x=4"));
    CHECK_STRING(lp_feasibility_set_int_to_string(set), format("F \\{ -2, 2 } in Z mod %s", primes[i]));
    lp_feasibility_set_int_delete(set);
  }
}

TEST(bound_inference) {
  lp_interval_assignment_t *box = lp_interval_assignment_new(ctx->var_db);
  lp_polynomial_t *disc = P("(x-1)^2+y^2-4");
  CHECK_INT(lp_polynomial_constraint_infer_bounds(disc, LP_SGN_GE_0, 1, box), 1);
  CHECK_I(lp_interval_assignment_get_interval(box, x), "(-1, 3)");
  CHECK_I(lp_interval_assignment_get_interval(box, y), "(-2, 2)");
  CHECK_NEW_P(lp_polynomial_constraint_explain_infer_bounds(disc, LP_SGN_LT_0, 0, y), "y^2-4");
  CHECK_INT(lp_polynomial_constraint_infer_bounds(P("x^2+1"), LP_SGN_LE_0, 0, box), -1);
  CHECK_INT(lp_polynomial_constraint_infer_bounds(P("x*y"), LP_SGN_LE_0, 0, box), 0);
  lp_interval_assignment_delete(box);
}

TEST(model_based_gcd) {
  lp_polynomial_vector_t *assumptions = own_vector(lp_polynomial_mgcd(P("y^2-2"), P("y-x"), M("x=sqrt2")));
  CHECK_OUTPUT(lp_polynomial_vector_print(assumptions, out), "[1*x^2 - 2]");
}

/* Eliminates x at y = 1, z = 0. A null resolvent means that the call must decline. */
static void check_resolvent(int line, const char *p, lp_sign_condition_t p_condition, const char *q,
                            lp_sign_condition_t q_condition, const char *resolvent, lp_sign_condition_t condition) {
  use_order("yzx");
  lp_polynomial_t *result = P("0");
  lp_sign_condition_t result_condition = LP_SGN_NE_0;
  int resolved = lp_polynomial_constraint_resolve_fm(P(p), p_condition, P(q), q_condition, M("y=1, z=0"), result,
                                                     &result_condition, own_vector(lp_polynomial_vector_new(ctx)));
  check_int(__FILE__, line, resolved, resolvent != NULL);
  if (!resolved || !resolvent) return;
  check_polynomial(__FILE__, line, result, resolvent);
  check_int(__FILE__, line, result_condition, condition);
}

TEST(fourier_motzkin) {
  check_resolvent(__LINE__, "y-x", LP_SGN_LT_0, "x-z", LP_SGN_LT_0, "y-z", LP_SGN_LT_0);
  check_resolvent(__LINE__, "2*x-y", LP_SGN_GE_0, "3*x-z", LP_SGN_LE_0, "3*y-2*z", LP_SGN_LE_0);
  check_resolvent(__LINE__, "x-z", LP_SGN_EQ_0, "x-y", LP_SGN_LT_0, "z-y", LP_SGN_LT_0);
  check_resolvent(__LINE__, "x-y", LP_SGN_LT_0, "x-z", LP_SGN_EQ_0, "z-y", LP_SGN_LT_0);
  check_resolvent(__LINE__, "x-y", LP_SGN_LT_0, "x-z", LP_SGN_LT_0, NULL, LP_SGN_LT_0);
  check_resolvent(__LINE__, "y-x^2", LP_SGN_LT_0, "x-z", LP_SGN_LT_0, NULL, LP_SGN_LT_0);
}
