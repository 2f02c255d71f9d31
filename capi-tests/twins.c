/* Each lpx_ function against its lp_ twin, and stopped at every step count in turn. Valgrind finds the leaks. */
#include "support/check.h"

enum { MAX_RESULTS = 16, UNSET = 77 };

static struct {
  lp_polynomial_t *p, *q;
  lp_upolynomial_t *f, *g;
  lp_value_t *u, *v;
  lp_assignment_t *model;
  lp_feasibility_set_t *first, *second;
  lp_interval_assignment_t *box;
} in;

/* Room for every kind of result. */
static struct outputs {
  lp_polynomial_t *p[MAX_RESULTS], **factors;
  lp_upolynomial_t *f[3], **sequence;
  lp_upolynomial_factors_t *factorization;
  lp_polynomial_vector_t *vector;
  lp_value_t *value, *new_value, values[MAX_RESULTS];
  lp_algebraic_number_t *number, numbers[MAX_RESULTS];
  lp_interval_t *range;
  lp_feasibility_set_t *set;
  lp_feasibility_set_int_t *residue_set;
  lp_integer_t *residues;
  size_t *multiplicities, size;
  int answer;
} out;

static void delete_box(void *box) { lp_interval_assignment_delete(box); }

/* A new context, so that no cache shortens the call. */
static void start_afresh(void (*make_inputs)(void)) {
  end_fixture();
  begin_fixture();
  memset(&in, 0, sizeof in);
  memset(&out, 0, sizeof out);
  out.value = V("77"), out.number = A("77"), out.range = I("[77]");
  out.size = out.answer = UNSET;
  make_inputs();
  out.p[0] = P("w+1");
  for (int i = 1; i < MAX_RESULTS; i++) out.p[i] = own_polynomial(lp_polynomial_new_copy(out.p[0]));
}

#define SHOW(kind, object) ((object) ? lp_##kind##_print(object, text) : 0, fputc(';', text))

/* The inputs, and the outputs that were constructed before the call. */
static const char *describe_objects(void) {
  FILE *text = begin_capture();
  SHOW(polynomial, in.p), SHOW(polynomial, in.q), SHOW(upolynomial, in.f), SHOW(upolynomial, in.g);
  SHOW(value, in.u), SHOW(value, in.v), SHOW(assignment, in.model), SHOW(interval_assignment, in.box);
  SHOW(feasibility_set, in.first), SHOW(feasibility_set, in.second);
  for (int i = 0; i < MAX_RESULTS; i++) SHOW(polynomial, out.p[i]);
  SHOW(value, out.value), SHOW(algebraic_number, out.number), SHOW(interval, out.range);
  return end_capture(text);
}

/* Describes everything, and frees what the call made. */
static const char *collect_results(void) {
  const char *objects = describe_objects();
  FILE *text = begin_capture();
  fprintf(text, "%d %zu ", out.answer, out.size);
  for (int i = 0; i < 3 && out.f[i]; i++) lp_upolynomial_print(own_upolynomial(out.f[i]), text);
  if (out.new_value) lp_value_print(own_value(out.new_value), text);
  if (out.set) lp_feasibility_set_print(own_set(out.set), text);
  if (out.residue_set) lp_feasibility_set_int_print(out.residue_set, text), lp_feasibility_set_int_delete(out.residue_set);
  if (out.factorization) lp_upolynomial_factors_print(out.factorization, text), lp_upolynomial_factors_destruct(out.factorization, 1);
  if (out.vector) own_vector(out.vector);
  for (size_t i = 0; out.vector && i < lp_polynomial_vector_size(out.vector); i++) {
    lp_polynomial_print(own_polynomial(lp_polynomial_vector_at(out.vector, i)), text);
  }
  for (size_t i = 0; out.size != UNSET && i < out.size; i++) {
    if (out.factors) lp_polynomial_print(own_polynomial(out.factors[i]), text), fprintf(text, "^%zu", out.multiplicities[i]);
    else if (out.sequence) lp_upolynomial_print(own_upolynomial(out.sequence[i]), text);
    else if (out.residues) lp_integer_print(&out.residues[i], text), lp_integer_destruct(&out.residues[i]);
    else if (out.values[i].type != LP_VALUE_NONE) lp_value_print(&out.values[i], text), lp_value_destruct(&out.values[i]);
    else lp_algebraic_number_print(&out.numbers[i], text), lp_algebraic_number_destruct(&out.numbers[i]);
  }
  free(out.factors), free(out.multiplicities), free(out.sequence), free(out.residues);
  return format("%s %s", end_capture(text), objects);
}

static void compare_twins(void (*make_inputs)(void), lpx_status_t (*budgeted)(const lpx_budget_t *), void (*plain)(void)) {
  start_afresh(make_inputs);
  char *untouched = strdup(collect_results()), *before = strdup(describe_objects());
  plain();
  char *expected = strdup(collect_results());
  CHECK(strcmp(expected, untouched) != 0);

  lpx_budget_t *budget = lpx_budget_new();
  lpx_budget_cancel(budget);
  lpx_status_t status = LPX_CANCELLED;
  for (uint64_t steps = 0; status == LPX_CANCELLED || status == LPX_TIMED_OUT; steps++) {
    struct outputs snapshot;
    start_afresh(make_inputs);
    memcpy(&snapshot, &out, sizeof out);
    status = budgeted(budget);
    CHECK(steps == 0 ? status == LPX_CANCELLED : status == LPX_TIMED_OUT || status == LPX_DONE);
    if (status != LPX_DONE) {
      CHECK(memcmp(&snapshot, &out, sizeof out) == 0);
      CHECK_TEXT(describe_objects(), before);
      CHECK_INT(budgeted(NULL), LPX_DONE);
    }
    CHECK_TEXT(collect_results(), expected);
    lpx_budget_reset(budget);
    lpx_budget_set_steps(budget, steps);
  }
  lpx_budget_delete(budget);
  free(untouched), free(before), free(expected);
}

#define TWINS(name, inputs, budgeted, plain)                                               \
  static void inputs_of_##name(void) { inputs; }                                           \
  static lpx_status_t budgeted_##name(const lpx_budget_t *budget) { return budgeted; }     \
  static void plain_##name(void) { plain; }                                                \
  TEST(name) { compare_twins(inputs_of_##name, budgeted_##name, plain_##name); }
/* The twins have the same parameters. */
#define STORES(name, inputs, ...) TWINS(name, inputs, lpx_##name(budget, __VA_ARGS__), lp_##name(__VA_ARGS__))
/* The lp_ twin returns what the other stores through its first parameter. */
#define RETURNS(name, inputs, result, ...) \
  TWINS(name, inputs, lpx_##name(budget, &result, __VA_ARGS__), result = lp_##name(__VA_ARGS__))

static void polynomials(const char *p, const char *q) { in.p = P(p), in.q = P(q); }
static void with_common_factor(void) { polynomials("(x*z^2+y+3^50)*(z-x*y+1)*(x+1)", "(x*z^2+y+3^50)*(y*z+x^2-2)"); }
static void with_exact_quotient(void) { polynomials("(z^2+x*z+y)*(x*z^2-y*z+5)", "z^2+x*z+y"); }
static void with_remainder(void) { polynomials("x*z^4+y*z^3+z+x*y", "y*z^2+x*z-1"); }
static void with_repeated_factors(void) { in.p = P("6*x*(x+1)*(y-x)^2*(z^2+x*y+1)^2*(z-y)"); }

STORES(polynomial_mul, with_common_factor(), out.p[0], in.p, in.q)
STORES(polynomial_pow, in.p = P("x+y+z+1"), out.p[0], in.p, 5)
STORES(polynomial_div, with_exact_quotient(), out.p[0], in.p, in.q)
RETURNS(polynomial_divides, with_exact_quotient(), out.answer, in.q, in.p)
STORES(polynomial_divrem, polynomials("x*z^4+y*z^3+z", "z^2+x*z-1"), out.p[0], out.p[1], in.p, in.q)
STORES(polynomial_pdivrem, with_remainder(), out.p[0], out.p[1], in.p, in.q)
STORES(polynomial_spdivrem, with_remainder(), out.p[0], out.p[1], in.p, in.q)
STORES(polynomial_gcd, with_common_factor(), out.p[0], in.p, in.q)
STORES(polynomial_lcm, with_common_factor(), out.p[0], in.p, in.q)
STORES(polynomial_pp_cont, with_repeated_factors(), out.p[0], out.p[1], in.p)
STORES(polynomial_resultant, with_remainder(), out.p[0], in.p, in.q)
STORES(polynomial_psc, with_remainder(), out.p, in.p, in.q)
STORES(polynomial_subres, with_remainder(), out.p, in.p, in.q)
STORES(polynomial_factor_square_free, with_repeated_factors(), in.p, &out.factors, &out.multiplicities, &out.size)
STORES(polynomial_factor_content_free, with_repeated_factors(), in.p, &out.factors, &out.multiplicities, &out.size)
TWINS(product_into_its_operand, with_remainder(), lpx_polynomial_mul(budget, in.p, in.p, in.q), lp_polynomial_mul(in.p, in.p, in.q))
TWINS(division_into_its_operands, (use_ring("7"), with_remainder()), lpx_polynomial_pdivrem(budget, in.q, in.p, in.p, in.q),
      lp_polynomial_pdivrem(in.q, in.p, in.p, in.q))
TWINS(chain_modulo_a_prime, (use_ring("7"), with_remainder()), lpx_polynomial_subres(budget, out.p, in.p, in.q),
      lp_polynomial_subres(out.p, in.p, in.q))

static void at(const char *p, const char *model) { in.p = P(p), in.model = M(model); }
static void at_a_zero(void) { at("x*y-z", "x=sqrt2, y=sqrt3, z=sqrt6"); }
static void over_a_point(void) { at("(x^2-2)*y^4+(y-x)^2*(y-1-x)", "x=sqrt2"); }
/* Doubles cannot part the roots, so that exporting them takes steps too. */
static void with_close_roots(void) { at("(y^2-x)*(2^70*(y^2-x)-1)", "x=2"); }
static void in_a_box(void) {
  in.p = P("x^2*y-3*x*y^2+1"), in.box = keep(lp_interval_assignment_new(ctx->var_db), delete_box);
  lp_interval_assignment_set_interval(in.box, x, I("(-1, sqrt2]"));
  lp_interval_assignment_set_interval(in.box, y, I("[1/3, 2]"));
}

RETURNS(polynomial_mgcd, (with_remainder(), in.model = M("x=sqrt2, y=1/3")), out.vector, in.p, in.q, in.model)
STORES(polynomial_reductum_m, over_a_point(), out.p[0], in.p, in.model)
RETURNS(polynomial_sgn, at_a_zero(), out.answer, in.p, in.model)
RETURNS(polynomial_evaluate, at("x*y+x", "x=sqrt2, y=sqrt3"), out.new_value, in.p, in.model)
STORES(polynomial_interval_value, in_a_box(), in.p, in.box, out.range)
STORES(polynomial_roots_isolate, over_a_point(), in.p, in.model, out.values, &out.size)
TWINS(close_roots, with_close_roots(), lpx_polynomial_roots_isolate(budget, in.p, in.model, out.values, &out.size),
      lp_polynomial_roots_isolate(in.p, in.model, out.values, &out.size))
RETURNS(polynomial_constraint_evaluate, at_a_zero(), out.answer, in.p, LP_SGN_LE_0, in.model)
RETURNS(polynomial_constraint_get_feasible_set, at("y^5-5*y^3+x*y+1", "x=3"), out.set, in.p, LP_SGN_LT_0, 1, in.model)
RETURNS(polynomial_constraint_get_feasible_set_Zp, (use_ring("101"), at("y^5-x", "x=1")), out.residue_set, in.p, LP_SGN_EQ_0, 0, in.model)
RETURNS(polynomial_root_constraint_evaluate, at("y^2-x", "x=sqrt2, y=root 1 of x^4-2"), out.answer, in.p, 1, LP_SGN_EQ_0, in.model)
RETURNS(polynomial_root_constraint_get_feasible_set, over_a_point(), out.set, in.p, 1, LP_SGN_GE_0, 1, in.model)

static void univariates(const char *modulus, const char *f, const char *g) { use_ring(modulus), in.f = U(f), in.g = U(g); }
static void reducible(const char *modulus) { univariates(modulus, "(x^4-10*x^2+1)*(3*x-1)^2*(x^2-2)", "(x^2-2)*(x+5^40)"); }

RETURNS(upolynomial_mul, reducible(NULL), out.f[0], in.f, in.g)
RETURNS(upolynomial_pow, reducible(NULL), out.f[0], in.f, 5)
STORES(upolynomial_div_rem_exact, reducible(NULL), in.f, in.g, &out.f[0], &out.f[1])
STORES(upolynomial_div_pseudo, reducible(NULL), &out.f[0], &out.f[1], in.f, in.g)
RETURNS(upolynomial_gcd, reducible(NULL), out.f[0], in.f, in.g)
RETURNS(upolynomial_extended_gcd, reducible("101"), out.f[0], in.f, in.g, &out.f[1], &out.f[2])
RETURNS(upolynomial_factor, reducible(NULL), out.factorization, in.f)
RETURNS(upolynomial_factor_square_free, reducible("3"), out.factorization, in.f)
STORES(upolynomial_sturm_sequence, reducible(NULL), in.f, &out.sequence, &out.size)
RETURNS(upolynomial_roots_count, reducible(NULL), out.answer, in.f, QI("(0, 2]"))
STORES(upolynomial_roots_isolate, reducible(NULL), in.f, out.numbers, &out.size)
STORES(upolynomial_roots_find_Zp, reducible("23"), in.f, &out.residues, &out.size)

static void irrationals(void) { in.u = V("root 2 of x^3-3*x+1"), in.v = V("sqrt2"); }
static void close_irrationals(void) { in.u = V("root 1 of 2^200*(x^2-2)-1"), in.v = V("sqrt2"); }
static void sets(void) {
  in.first = SET("(root 1 of 2^20*(x^2-2)+1, sqrt2) u [sqrt3]"), in.second = SET("(1, root 1 of 2^200*(x^2-2)+1] u [sqrt3, 2)");
}
#define NUMBERS &in.u->value.a, &in.v->value.a

STORES(algebraic_number_add, irrationals(), out.number, NUMBERS)
STORES(algebraic_number_sub, irrationals(), out.number, NUMBERS)
STORES(algebraic_number_mul, irrationals(), out.number, NUMBERS)
STORES(algebraic_number_div, irrationals(), out.number, NUMBERS)
STORES(algebraic_number_pow, irrationals(), out.number, &in.u->value.a, 6)
STORES(algebraic_number_positive_root, irrationals(), out.number, &in.u->value.a, 3)
RETURNS(algebraic_number_cmp, close_irrationals(), out.answer, NUMBERS)
STORES(value_add, irrationals(), in.u, in.u, in.v)
STORES(value_sub, irrationals(), out.value, in.u, in.v)
STORES(value_mul, irrationals(), in.v, in.u, in.v)
STORES(value_div, irrationals(), out.value, in.u, in.v)
STORES(value_pow, irrationals(), out.value, in.u, 5)
RETURNS(value_cmp, close_irrationals(), out.answer, in.v, in.u)
RETURNS(feasibility_set_intersect, sets(), out.set, in.first, in.second)
STORES(feasibility_set_pick_value, sets(), in.first, out.value)

/* These have no twin, so the test's own builders give the answer. */
#define COPY_OF(text) lp_upolynomial_construct_copy(U(text))
TWINS(value_minimal_polynomial, in.u = own_value(lp_polynomial_evaluate(P("x+y"), M("x=sqrt2, y=sqrt3"))),
      lpx_value_minimal_polynomial(budget, &out.f[0], in.u), out.f[0] = COPY_OF("x^4-10*x^2+1"))
TWINS(polynomial_parse, , lpx_polynomial_parse(budget, out.p[0], "(x + 2y)^3 - z"), lp_polynomial_assign(out.p[0], P("(x+2*y)^3-z")))
TWINS(upolynomial_parse, use_ring("7"), lpx_upolynomial_parse(budget, &out.f[0], "(t + 5)^3 [Z mod 7]"), out.f[0] = COPY_OF("(x+5)^3"))
TWINS(value_parse, , lpx_value_parse(budget, out.value, "<x^3 - 3x + 1, (1, 2)>"), lp_value_assign(out.value, V("root 2 of x^3-3*x+1")))
