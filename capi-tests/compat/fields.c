/* Prime fields with residues of full width, high degrees and planted roots, which the pools seldom hold. */
#include "fuzz.h"

#define FIELD_OP(...) OP(REQUIRE(IS_FIELD); __VA_ARGS__)

static lp_integer_t *wide_residue(void) {
  lp_integer_t *n = malloc(sizeof *n);
  mpz_init(n);
  for (size_t bits = 0; bits < mpz_sizeinbase(&K->M, 2); bits += 16) mpz_mul_2exp(n, n, 16), mpz_add_ui(n, n, below(1 << 16));
  RAW(integer_assign)(K, n, n);
  return n;
}

static lp_polynomial_t *term(const lp_integer_t *coefficient, int variable, unsigned degree) {
  lp_polynomial_t *p = RAW(polynomial_alloc)();
  RAW(polynomial_construct_simple)(p, CTX, coefficient, world->variables[variable], degree);
  return p;
}

static lp_polynomial_t *power(int variable, unsigned degree) {
  mpz_t one;
  mpz_init_set_ui(one, 1);
  return term(one, variable, degree);
}

static lp_polynomial_t *combined(__typeof__(&lp_polynomial_add) operation, lp_polynomial_t *p, lp_polynomial_t *q) {
  lp_polynomial_t *r = RAW(polynomial_new)(CTX);
  operation(r, p, q);
  return r;
}
#define PLUS(p, q) combined(RAW(polynomial_add), p, q)
#define TIMES(p, q) combined(RAW(polynomial_mul), p, q)

static lp_polynomial_t *wide_term(unsigned max_degree) {
  lp_integer_t *coefficient = wide_residue();
  if (!mpz_sgn(coefficient)) mpz_set_ui(coefficient, 1);
  lp_polynomial_t *p = term(coefficient, 0, below(max_degree + 1));
  for (int i = 1; i < VARIABLES; i++) p = TIMES(p, power(i, below(max_degree + 1)));
  return p;
}

static lp_polynomial_t *wide_polynomial(unsigned max_degree) {
  lp_polynomial_t *p = wide_term(max_degree);
  for (int terms = below(6); terms > 0; terms--) p = PLUS(p, wide_term(max_degree));
  return p;
}

static lp_assignment_t *wide_point(void) {
  lp_assignment_t *m = RAW(assignment_new)(CTX->var_db);
  for (int i = 0; i < VARIABLES; i++)
    RAW(assignment_set_value)(m, world->variables[i], RAW(value_new)(LP_VALUE_INTEGER, wide_residue()));
  return m;
}

/* Monic in its top variable, with a root for each factor. */
static lp_polynomial_t *with_roots(void) {
  lp_polynomial_t *p = power(0, 0), *sum = PLUS(PLUS(power(0, 1), power(1, 1)), power(2, 1));
  lp_variable_t top = RAW(polynomial_top_variable)(sum);
  for (int factors = 1 + below(4); factors > 0; factors--) {
    lp_polynomial_t *linear = sum;
    for (int i = 0; i < VARIABLES; i++) {
      lp_polynomial_t *shift = wide_term(0);
      if (world->variables[i] != top) linear = PLUS(linear, TIMES(shift, power(i, below(3))));
    }
    p = TIMES(p, linear);
  }
  return p;
}

static void show(const lp_polynomial_t *p) { note_string(RAW(polynomial_to_string)(p)); }

FIELD_OP(LET p = wide_polynomial(40); LET m = wide_point(); LET value = wide_residue();
         LP(polynomial_evaluate_integer)(p, m, value); integers.show(value);
         TRUTH(LP(polynomial_constraint_evaluate_Zp)(p, LP_SGN_EQ_0 + FLAG(), m)))
/* The reference leaves the roots modulo a large prime unsorted. */
FIELD_OP(LET p = with_roots(); LET m = wide_point(); RAW(assignment_set_value)(m, RAW(polynomial_top_variable)(p), NULL);
         LET set = LP(polynomial_constraint_get_feasible_set_Zp)(p, LP_SGN_EQ_0 + FLAG(), FLAG(), m);
         result(&residue_sets, RAW(feasibility_set_int_new_from_integer)(K, set->elements, set->size, set->inverted)))
FIELD_OP(LET r = RAW(polynomial_new)(CTX); LP(polynomial_reduce_degree_Zp)(r, wide_polynomial(40)); show(r))
FIELD_OP(LET p = wide_polynomial(3); LET q = wide_polynomial(3); LET r = RAW(polynomial_new)(CTX);
         LP(polynomial_mul)(r, p, q); show(r); LET constant = wide_term(0); LP(polynomial_div)(r, r, constant); show(r))
FIELD_OP(LET p = with_roots(); LET q = with_roots(); REQUIRE(RAW(polynomial_degree)(p) >= RAW(polynomial_degree)(q));
         LET quotient = RAW(polynomial_new)(CTX); LET remainder = RAW(polynomial_new)(CTX);
         LP(polynomial_pdivrem)(quotient, remainder, TIMES(p, wide_term(1)), q); show(quotient); show(remainder))
