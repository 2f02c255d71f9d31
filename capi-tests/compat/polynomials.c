/* Multivariate polynomials, alone and at a sample point. */
#include "fuzz.h"

#define NEW_P(p) result(&polynomials, p)
#define INTEGER_OP(...) OP(REQUIRE(!K); __VA_ARGS__)
#define FIELD_OP(...) OP(REQUIRE(IS_FIELD); __VA_ARGS__)
#define DOMAIN_OP(...) OP(REQUIRE(IS_DOMAIN); __VA_ARGS__)

static bool is_zero(const lp_polynomial_t *p) { return RAW(polynomial_is_zero)(p); }
static bool is_constant(const lp_polynomial_t *p) { return RAW(polynomial_is_constant)(p); }
static size_t degree(const lp_polynomial_t *p) { return RAW(polynomial_degree)(p); }
static lp_variable_t top(const lp_polynomial_t *p) { return RAW(polynomial_top_variable)(p); }
static bool share_top(const lp_polynomial_t *p, const lp_polynomial_t *q) { return !is_constant(p) && top(p) == top(q); }
static lp_polynomial_t *zero(void) { return RAW(polynomial_new)(CTX); }

static lp_polynomial_t *times(const lp_polynomial_t *p, const lp_polynomial_t *q) {
  lp_polynomial_t *product = zero();
  RAW(polynomial_mul)(product, p, q);
  return product;
}

/* The reference often hangs in gcds and eliminations on anything longer. */
static bool is_short(const lp_polynomial_t *p, size_t length) { return strlen(RAW(polynomial_to_string)(p)) <= length; }

static void show_variable(lp_variable_t x) {
  fprintf(out, " %s", x == lp_variable_null ? "none" : RAW(variable_db_get_name)(CTX->var_db, x));
}

static void show_term(const lp_polynomial_context_t *context, lp_monomial_t *term, void *data) {
  TRUTH(context == data);
  monomials.show(term);
}

OP(LP(polynomial_construct)(NEW_P(LP(polynomial_alloc)()), CTX); NEW_P(LP(polynomial_new)(CTX)))
/* The reference keeps a term whose coefficient is zero. */
OP(LET c = ZK(); REQUIRE(mpz_sgn(c));
   LP(polynomial_construct_simple)(NEW_P(RAW(polynomial_alloc)()), CTX, c, VARIABLE(), between(0, 3)))
OP(LET copy = LP(polynomial_new_copy)(P()); LP(polynomial_destruct)(copy); LP(polynomial_construct_copy)(NEW_P(copy), P()))
OP(LET p = P(); LP(polynomial_set_external)(p); LP(polynomial_ensure_order)(p); TRUTH(LP(polynomial_check_order)(p));
   TRUTH(LP(polynomial_check_integrity)(p)); LP(polynomial_set_context)(p, CTX); TRUTH(LP(polynomial_get_context)(p) == CTX))
OP(LP(polynomial_swap)(P(), P()); LP(polynomial_assign)(P(), P()))
OP(LET p = P(); NUMBER(LP(polynomial_degree)(p)); show_variable(LP(polynomial_top_variable)(p));
   TRUTH(LP(polynomial_is_linear)(p)); TRUTH(LP(polynomial_is_constant)(p)); TRUTH(LP(polynomial_is_zero)(p));
   TRUTH(LP(polynomial_is_univariate)(p)); result(&upolynomials, LP(polynomial_to_univariate)(p)))
OP(LET p = P(); TRUTH(LP(polynomial_lc_is_constant)(p)); SIGN(LP(polynomial_lc_sgn)(p)); LP(polynomial_lc_constant)(p, ZK()))
OP(lp_variable_list_t list; RAW(variable_list_construct)(&list); LP(polynomial_get_variables)(P(), &list);
   for (size_t i = 0; i < list.list_size; i++) show_variable(list.list[i]))
OP(LP(polynomial_get_coefficient)(P(), P(), between(0, 3)))
OP(LET p = P(); REQUIRE(!is_constant(p)); LP(polynomial_reductum)(P(), p))
OP(LET p = P(); LET m = MONOMIAL(); if (LP(polynomial_is_monomial)(p)) LP(monomial_clear)(CTX, m), LP(polynomial_to_monomial)(p, m))
OP(LET p = P(); LET q = P(); SIGN(LP(polynomial_cmp)(p, q)); SIGN(LP(polynomial_cmp_type)(p, q)))
OP(LET p = unhashed(P()); LET q = unhashed(P());
   if (LP(polynomial_eq)(p, q)) TRUTH(LP(polynomial_hash)(p) == LP(polynomial_hash)(q)))
/* The reference has no printed form for SMT-LIB. */
OP(lp_output_language_t languages[] = {LP_OUTPUT_LATEX, LP_OUTPUT_PYTHON, LP_OUTPUT_MATHEMATICA}; LET p = P(); LET u = U();
   LP(set_output_language)(languages[between(0, 2)]); NUMBER(LP(polynomial_print)(p, out)); upolynomials.show(u);
   LP(set_output_language)(LP_OUTPUT_LATEX))
OP(LP(polynomial_traverse)(P(), show_term, CTX))

/* With constant operands, the reference writes a number over an output that holds a polynomial. */
#define ARITHMETIC_OP(call) \
  OP(LET to = P(); LET p = P(); LET q = P(); REQUIRE(is_constant(to) || !is_constant(p) || !is_constant(q)); call)
#define UNARY_OP(call) OP(LET to = P(); LET p = P(); REQUIRE(is_constant(to) || !is_constant(p)); call)
ARITHMETIC_OP(LP(polynomial_add)(to, p, q))
ARITHMETIC_OP(LP(polynomial_sub)(to, p, q))
ARITHMETIC_OP(LP(polynomial_mul)(to, p, q))
UNARY_OP(LP(polynomial_neg)(to, p))
UNARY_OP(LP(polynomial_mul_integer)(to, p, ZK()))
UNARY_OP(LP(polynomial_pow)(to, p, between(0, 3)))
OP(LP(polynomial_add_mul)(P(), P(), P()))
OP(LP(polynomial_sub_mul)(P(), P(), P()))
/* Into a copy, for the reason at create_polynomial. */
OP(LP(polynomial_add_monomial)(NEW_P(unhashed(P())), MONOMIAL()))
OP(LP(polynomial_derivative)(P(), P()))
OP(LET p = P(); REQUIRE(!is_constant(p)); LP(polynomial_shl)(P(), p, between(0, 2)))
FIELD_OP(LP(polynomial_reduce_degree_Zp)(P(), P()))

/* The reference tests a pseudo-remainder, which is divisibility only for a primitive divisor in the same variable. */
INTEGER_OP(LET p = P(); LET q = FLAG() ? times(p, P()) : P(); LET primitive = zero(); REQUIRE(share_top(p, q));
           RAW(polynomial_pp)(primitive, p); TRUTH(LP(polynomial_divides)(primitive, q)))
/* The reference overwrites a constant divisor that is also the output. */
DOMAIN_OP(LET q = P(); LET to = P(); REQUIRE(!is_zero(q) && !(to == q && is_constant(q)));
          LP(polynomial_div)(to, times(P(), q), q))
/* Exact division needs a leading coefficient that is a unit. */
DOMAIN_OP(LET p = P(); LET q = P(); LET quotient = P(); LET remainder = P(); mpz_t lead; mpz_init(lead);
          RAW(polynomial_lc_constant)(q, lead);
          REQUIRE(share_top(p, q) && RAW(polynomial_lc_is_constant)(q) && mpz_cmpabs_ui(lead, 1) == 0);
          quotient == remainder ? LP(polynomial_rem)(remainder, p, q) : LP(polynomial_divrem)(quotient, remainder, p, q))
#define PSEUDO_DIVISION_OP(...)                                            \
  DOMAIN_OP(LET p = P(); LET q = P(); LET quotient = P(); LET remainder = P(); \
            REQUIRE(!is_zero(q) && RAW(polynomial_cmp_type)(p, q) >= 0 && !(K && is_constant(p))); __VA_ARGS__)
PSEUDO_DIVISION_OP(quotient == remainder ? LP(polynomial_prem)(remainder, p, q) : LP(polynomial_pdivrem)(quotient, remainder, p, q))
PSEUDO_DIVISION_OP(quotient == remainder ? LP(polynomial_sprem)(remainder, p, q) : LP(polynomial_spdivrem)(quotient, remainder, p, q))
PSEUDO_DIVISION_OP(REQUIRE(quotient != remainder && share_top(p, q)); LP(polynomial_reduce)(p, q, NEW_P(zero()), quotient, remainder))

/* The reference takes gcd(0, p) for the content of p, and overwrites an operand of lcm that it still needs. */
INTEGER_OP(LET p = P(); LET q = P(); LET common = P(); if (FLAG()) p = times(p, common), q = times(q, common);
           REQUIRE(!is_zero(p) && !is_zero(q) && is_short(p, 120) && is_short(q, 120));
           LET to = P(); to == p || to == q || FLAG() ? LP(polynomial_gcd)(to, p, q) : LP(polynomial_lcm)(to, p, q))
INTEGER_OP(LET p = P(); REQUIRE(!is_zero(p)); FLAG() ? LP(polynomial_cont)(P(), p) : LP(polynomial_pp)(P(), p))
INTEGER_OP(LET p = P(); LET primitive = P(); REQUIRE(!is_zero(p)); LP(polynomial_pp_cont)(primitive, NEW_P(zero()), p))
DOMAIN_OP(LET p = P(); LET q = P(); REQUIRE(share_top(p, q)); LP(polynomial_resultant)(P(), p, q))
DOMAIN_OP(LET p = P(); LET q = P(); REQUIRE(share_top(p, q)); size_t count = 1 + (degree(p) < degree(q) ? degree(p) : degree(q));
          lp_polynomial_t *chain[count]; for (size_t i = 0; i < count; i++) chain[i] = NEW_P(zero());
          FLAG() ? LP(polynomial_psc)(chain, p, q) : LP(polynomial_subres)(chain, p, q))
INTEGER_OP(LET p = P(); LET repeated = P(); lp_polynomial_t **factors; size_t *multiplicities, count;
           for (int i = between(0, 2); i > 0; i--) p = times(p, repeated);
           REQUIRE(!is_zero(p) && is_short(p, 150));
           (FLAG() ? LP(polynomial_factor_square_free) : LP(polynomial_factor_content_free))(p, &factors, &multiplicities, &count);
           for (size_t i = 0; i < count; i++) NEW_P(factors[i]), NUMBER(multiplicities[i]))

/* ---- At a sample point ---- */

static lp_assignment_t *model_below(const lp_polynomial_t *p) {
  lp_assignment_t *model = M();
  LP(assignment_set_value)(model, top(p), NULL);
  return model;
}

#define SAMPLE_OP(...) INTEGER_OP(LET p = P(); REQUIRE(!is_constant(p) && is_short(p, 60)); __VA_ARGS__)
SAMPLE_OP(LET m = M(); SIGN(LP(polynomial_sgn)(p, m)); SIGN(LP(assignment_sgn)(m, p));
          TRUTH(LP(polynomial_constraint_evaluate)(p, CONDITION(), m)))
SAMPLE_OP(result(&values, LP(polynomial_evaluate)(p, M())))
SAMPLE_OP(LP(polynomial_reductum_m)(P(), p, model_below(p)))
SAMPLE_OP(lp_value_t roots[degree(p)]; size_t count; LP(polynomial_roots_isolate)(p, FLAG() ? M() : model_below(p), roots, &count);
          for (size_t i = 0; i < count; i++) values.show(&roots[i]))
SAMPLE_OP(result(&real_sets, LP(polynomial_constraint_get_feasible_set)(p, CONDITION(), FLAG(), model_below(p))))
SAMPLE_OP(result(&real_sets, LP(polynomial_root_constraint_get_feasible_set)(p, between(0, 2), CONDITION(), FLAG(), model_below(p))))
SAMPLE_OP(TRUTH(LP(polynomial_root_constraint_evaluate)(p, between(0, 2), CONDITION(), M())))
SAMPLE_OP(LET q = P(); REQUIRE(share_top(p, q) && is_short(q, 60)); result(&vectors, LP(polynomial_mgcd)(p, q, model_below(p))))

static bool all_values(const lp_assignment_t *model, bool (*holds)(const lp_value_t *)) {
  for (int i = 0; i < VARIABLES; i++) {
    if (!holds(RAW(assignment_get_value)(model, world->variables[i]))) return false;
  }
  return true;
}

/* Whether an algebraic coordinate counts as substituted depends on its representation. */
SAMPLE_OP(LET m = M(); if (FLAG()) RAW(assignment_set_value)(m, VARIABLE(), NULL); REQUIRE(all_values(m, prints_alike));
          NUMBER(LP(polynomial_constraint_evaluate_subs)(p, CONDITION(), m)))
OP(LET p = P(); LET m = M(); LET x = VARIABLE(); if (FLAG()) LP(assignment_set_value)(m, x, NULL);
   TRUTH(LP(polynomial_is_assigned)(p, m)); TRUTH(LP(polynomial_is_univariate_m)(p, m)); TRUTH(LP(assignment_is_set)(m, x));
   values.show((void *)LP(assignment_get_value)(m, x)); TRUTH(LP(assignment_is_empty)(m)))
OP(LET m = M(); REQUIRE(all_values(m, prints_alike)); NUMBER(LP(assignment_print)(m, out));
   note_string(LP(assignment_to_string)(m)); TRUTH(LP(assignment_is_integer)(m)))
OP(LET m = M(); LET x = VARIABLE(); LET enclosure = discard(QI()); LP(assignment_get_value_approx)(m, x, enclosure);
   PROPERTY(RAW(rational_interval_contains_value)(enclosure, RAW(assignment_get_value)(m, x))))
OP(lp_assignment_t m; LP(assignment_construct)(&m, CTX->var_db); TRUTH(LP(assignment_is_empty)(&m)); LP(assignment_destruct)(&m))

OP(LET p = P(); LET m = M(); REQUIRE(RAW(assignment_is_integer)(m)); LP(polynomial_evaluate_integer)(p, m, ZK());
   if (!is_constant(p)) RAW(assignment_set_value)(m, top(p), NULL);
   result(&upolynomials, LP(polynomial_to_univariate_m)(p, m)))
FIELD_OP(TRUTH(LP(polynomial_constraint_evaluate_Zp)(P(), LP_SGN_EQ_0 + FLAG(), M())))
/* The reference leaves the roots modulo a large prime unsorted, against its own invariant. */
FIELD_OP(LET p = P(); REQUIRE(!is_constant(p));
         LET set = LP(polynomial_constraint_get_feasible_set_Zp)(p, LP_SGN_EQ_0 + FLAG(), FLAG(), model_below(p));
         result(&residue_sets, RAW(feasibility_set_int_new_from_integer)(K, set->elements, set->size, set->inverted)))

static bool box_prints_alike(const lp_interval_assignment_t *box) {
  for (int i = 0; i < VARIABLES; i++) {
    if (!interval_prints_alike(RAW(interval_assignment_get_interval)(box, world->variables[i]))) return false;
  }
  return true;
}

OP(LET box = BOX(); REQUIRE(box_prints_alike(box)); NUMBER(LP(interval_assignment_print)(box, out));
   note_string(LP(interval_assignment_to_string)(box)); if (FLAG()) LP(interval_assignment_reset)(box))
OP(lp_interval_assignment_t box; LP(interval_assignment_construct)(&box, CTX->var_db); boxes.show(&box);
   LP(interval_assignment_destruct)(&box))
/* The reference can leave an attained end open, so only the values of the ends are compared. */
INTEGER_OP(LET box = BOX(); REQUIRE(box_prints_alike(box)); lp_interval_t *range = discard(I());
           LP(polynomial_interval_value)(P(), box, range); values.show(&range->a);
           values.show((void *)RAW(interval_get_upper_bound)(range)))

/* Bounds are inferred only from sums of quadratics in one variable each. */
static lp_polynomial_t *sum_of_quadratics(void) {
  lp_polynomial_t *sum = zero(), *term = RAW(polynomial_alloc)();
  int sign = FLAG() ? 1 : -1;
  for (int i = between(0, VARIABLES - 1); i < VARIABLES; i++) {
    for (int exponent = 0; exponent <= 2; exponent++) {
      mpz_t c;
      mpz_init_set_si(c, sign * (exponent == 2 ? between(1, 3) : between(-5, 2)));
      if (mpz_sgn(c) == 0) continue;
      RAW(polynomial_construct_simple)(term, CTX, c, world->variables[i], exponent);
      RAW(polynomial_add)(sum, sum, term);
    }
  }
  polynomials.show(sum);
  return sum;
}

INTEGER_OP(LET p = FLAG() ? sum_of_quadratics() : P(); LET c = CONDITION(); int negated = FLAG(); LET box = BOX();
           REQUIRE(!is_constant(p)); NUMBER(LP(polynomial_constraint_infer_bounds)(p, c, negated, box));
           NEW_P(LP(polynomial_constraint_explain_infer_bounds)(p, c, negated, VARIABLE())))
/* The reference has the test of signs backwards, so it is right only to decline a disequality or unlike variables. */
SAMPLE_OP(LET q = P(); LET c = CONDITION(); LET d = CONDITION(); lp_sign_condition_t resolved;
          REQUIRE(!is_constant(q) && is_short(q, 60) && (top(p) != top(q) || c == LP_SGN_NE_0 || d == LP_SGN_NE_0));
          LET m = model_below(p);
          TRUTH(LP(polynomial_constraint_resolve_fm)(p, c, q, d, m, zero(), &resolved, RAW(polynomial_vector_new)(CTX))))
