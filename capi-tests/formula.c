/* Formulas, quantifier elimination and SMT-LIB. */
#include "support/check.h"

#define DONE(call) CHECK_INT(call, LPX_DONE)

static void delete_formula(void *f) { lpx_formula_delete(f); }
static lpx_formula_t *own(lpx_formula_t *f) { return keep(f, delete_formula); }

static lpx_formula_t *positive(const char *p) {
  lpx_formula_t *f;
  DONE(lpx_formula_new(&f, P(p), LP_SGN_GT_0));
  return own(f);
}

static lpx_formula_t *eliminated(const lpx_formula_t *f) {
  lpx_formula_t *answer;
  DONE(lpx_formula_eliminate(NULL, &answer, f));
  return own(answer);
}

static char *term(const lpx_formula_t *f) {
  char *text;
  DONE(lpx_formula_to_smtlib_term(NULL, &text, f));
  return text;
}

TEST(elimination) {
  lpx_formula_t *all = positive("x^2+y*x+z"), *some = own(lpx_formula_new_copy(all)), *untouched = NULL;
  lp_polynomial_t *p = own_polynomial(lp_polynomial_new(ctx));
  lp_sign_condition_t condition;
  DONE(lpx_formula_forall(all, &x, 1)), DONE(lpx_formula_exists(some, &x, 1));
  DONE(lpx_formula_constraint(p, &condition, eliminated(all)));
  CHECK_P(p, "4*z-y^2"), CHECK_INT(condition, LP_SGN_GT_0);
  CHECK_INT(lpx_formula_kind(eliminated(some)), LPX_FORMULA_TRUE);
  CHECK_REFUSED(lpx_formula_constraint(p, &condition, all), LPX_INVALID_ARGUMENT, "no constraint");
  lpx_budget_t *budget = lpx_budget_new();
  lpx_budget_set_steps(budget, 1);
  CHECK(lpx_formula_eliminate(budget, &untouched, all) != LPX_DONE && !untouched);
  lpx_budget_delete(budget);
}

TEST(structure) {
  lpx_formula_t *f;
  lp_variable_t bound[] = {y, z}, found[2] = {x, x};
  DONE(lpx_formula_new_boolean(&f, ctx, z)), own(f);
  CHECK(lpx_formula_own_variables(found, 2, f) == 1 && found[0] == z);
  DONE(lpx_formula_if_then_else(f, positive("y"), own(lpx_formula_new_constant(ctx, 0))));
  DONE(lpx_formula_iff(f, positive("x"))), DONE(lpx_formula_exists(f, bound, 2));
  CHECK_STRING(term(f), "(exists ((y Real) (z Bool)) (= (ite z (> y 0) false) (> x 0)))");
  CHECK(lpx_formula_own_variables(found, 1, f) == 2 && found[0] == y && found[1] == x);
  CHECK_INT(lpx_formula_kind(own(lpx_formula_operand(f, 0))), LPX_FORMULA_IFF);
  CHECK(!lpx_formula_operand(f, 1));
}

TEST(a_formula_joined_with_itself_is_not_copied) {
  lpx_formula_t *f = positive("x");
  for (int i = 0; i < 100; i++) DONE(lpx_formula_and(f, f));
  CHECK_STRING(term(eliminated(f)), "(> x 0)");
}

TEST(smtlib_texts) {
  lpx_formula_t *f;
  char *text;
  DONE(lpx_formula_from_smtlib(NULL, &f, ctx, "(declare-const y Real) (assert (> (/ y 2) 1))")), own(f);
  DONE(lpx_formula_and(f, positive("y"))), DONE(lpx_formula_to_smtlib(NULL, &text, eliminated(f)));
  CHECK_STRING(text, "(set-logic QF_NRA)\n(declare-fun y () Real)\n(assert (> y 2))\n(check-sat)\n");
  CHECK(lpx_formula_from_smtlib(NULL, &f, ctx, "\n(declare-const n Int)") != LPX_DONE);
  CHECK(strstr(lpx_last_message(), "line 2, column 18: the sort `Int`"));
}

TEST(smtlib_scripts) {
  lpx_smt_script_t *script = lpx_smt_script_new(0);
  char *responses;
  CHECK(lpx_smt_script_run(NULL, &responses, script, "(declare-const a Real) (assert b)") != LPX_DONE);
  DONE(lpx_smt_script_run(NULL, &responses, script, "(assert (= (* a a a) 8)) (check-sat) (get-value (a))"));
  CHECK_STRING(responses, "sat\n((a 2.0))\n");
  lpx_smt_script_delete(script);
}
