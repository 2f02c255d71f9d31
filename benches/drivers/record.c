/* Preload this into a solver to write its costly libpoly calls to $LP_TRACE, one a line
 * (the format is in trace.h). A line is written before its call starts, so the last line
 * of a run that was killed inside the library is the call that did not return. */
#include <dlfcn.h>
#include <stdlib.h>

#include "trace.h"

static FILE *out;
static int depth;
size_t vars[MAX_VARIABLES];
static size_t var_count;

static void note_vars(const lp_polynomial_context_t *context, lp_monomial_t *m, void *unused) {
  (void)context, (void)unused;
  for (size_t i = 0; i < m->n; i++) {
    size_t k = 0;
    while (k < var_count && vars[k] != m->p[i].x) k++;
    if (k == var_count) vars[var_count++] = m->p[i].x;
  }
}

static int by_order(const void *x, const void *y, void *order) {
  return lp_variable_order_cmp(order, *(const size_t *)x, *(const size_t *)y);
}

static void write_term(const lp_polynomial_context_t *context, lp_monomial_t *m, void *unused) {
  (void)context, (void)unused;
  gmp_fprintf(out, " %Zd", &m->a);
  for (size_t i = 0; i < m->n; i++) fprintf(out, "*%zu^%zu", m->p[i].x, m->p[i].d);
}

static void write_algebraic(const lp_algebraic_number_t *a) {
  if (!a->f) {
    gmp_fprintf(out, " p %Zd %lu", &a->I.a.a, a->I.a.n);
    return;
  }
  size_t n = lp_upolynomial_degree(a->f) + 1;
  lp_integer_t *c = malloc(n * sizeof *c);
  for (size_t i = 0; i < n; i++) mpz_init(c + i);
  lp_upolynomial_unpack(a->f, c);
  gmp_fprintf(out, " a %Zd %lu %Zd %lu %zu", &a->I.a.a, a->I.a.n, &a->I.b.a, a->I.b.n, n - 1);
  for (size_t i = 0; i < n; i++) gmp_fprintf(out, " %Zd", c + i), mpz_clear(c + i);
  free(c);
}

static void write_value(const lp_value_t *v) {
  switch (v->type) {
    case LP_VALUE_INTEGER: gmp_fprintf(out, " z %Zd", &v->value.z); break;
    case LP_VALUE_DYADIC_RATIONAL: gmp_fprintf(out, " d %Zd %lu", &v->value.dy_q.a, v->value.dy_q.n); break;
    case LP_VALUE_RATIONAL: gmp_fprintf(out, " q %Qd", &v->value.q); break;
    case LP_VALUE_ALGEBRAIC: write_algebraic(&v->value.a); break;
    default: fputs(" n", out);
  }
}

static void write_head(const char *op, size_t root, int condition, int negated, const lp_int_ring_t *ring) {
  if (!out) out = fopen(getenv("LP_TRACE"), "w");
  fprintf(out, "%s %zu %d %d", op, root, condition, negated);
  if (ring) gmp_fprintf(out, " %Zd", &ring->M);
  fputs(" ;", out);
}

static void write_call(const char *op, size_t root, int condition, int negated,
                       const lp_polynomial_t *p, const lp_polynomial_t *q, const lp_assignment_t *m) {
  var_count = 0;
  lp_polynomial_traverse(p, note_vars, NULL);
  if (q) lp_polynomial_traverse(q, note_vars, NULL);
  qsort_r(vars, var_count, sizeof *vars, by_order, lp_polynomial_get_context(p)->var_order);
  write_head(op, root, condition, negated, lp_polynomial_get_context(p)->K);
  for (size_t i = 0; i < var_count; i++) fprintf(out, " %zu", vars[i]);
  fputs(" ;", out);
  lp_polynomial_traverse(p, write_term, NULL);
  fputs(" ;", out);
  if (q) lp_polynomial_traverse(q, write_term, NULL);
  fputs(" ;", out);
  for (size_t i = 0; m && i < var_count; i++) write_value(lp_assignment_get_value(m, vars[i]));
  fputc('\n', out);
  fflush(out);
}

/* Over the integers, ring operations are too small a part of a solver's time to be recorded. */
static void write_modular_call(const char *op, const lp_polynomial_t *p, const lp_polynomial_t *q) {
  if (lp_polynomial_get_context(p)->K) write_call(op, 0, 0, 0, p, q, NULL);
}

static void write_sets(const char *op, const lp_feasibility_set_int_t *a, const lp_feasibility_set_int_t *b) {
  write_head(op, 0, 0, 0, a->K);
  fputs(" ; ; ;", out);
  for (int k = 0; k < 2; k++) {
    const lp_feasibility_set_int_t *set = k ? b : a;
    fprintf(out, " ; %d", set->inverted);
    for (size_t i = 0; i < set->size; i++) gmp_fprintf(out, " %Zd", set->elements + i);
  }
  fputc('\n', out);
  fflush(out);
}

static void leave(int *unused) { (void)unused, depth--; }

/* Records the call unless the library itself made it, and names the real function `real`. */
#define ENTER(function, ...) ENTER_WITH(function, write_call(__VA_ARGS__))
#define ENTER_WITH(function, write)                         \
  static __typeof__(function) *real;                        \
  if (!real) real = dlsym(RTLD_NEXT, #function);            \
  int outer __attribute__((cleanup(leave))) = depth++ == 0; \
  if (outer) write

void lp_polynomial_psc(lp_polynomial_t **r, const lp_polynomial_t *p, const lp_polynomial_t *q) {
  ENTER(lp_polynomial_psc, "psc", 0, 0, 0, p, q, NULL);
  real(r, p, q);
}
void lp_polynomial_resultant(lp_polynomial_t *r, const lp_polynomial_t *p, const lp_polynomial_t *q) {
  ENTER(lp_polynomial_resultant, "resultant", 0, 0, 0, p, q, NULL);
  real(r, p, q);
}
void lp_polynomial_gcd(lp_polynomial_t *r, const lp_polynomial_t *p, const lp_polynomial_t *q) {
  ENTER(lp_polynomial_gcd, "gcd", 0, 0, 0, p, q, NULL);
  real(r, p, q);
}
void lp_polynomial_factor_square_free(const lp_polynomial_t *p, lp_polynomial_t ***f, size_t **e, size_t *n) {
  ENTER(lp_polynomial_factor_square_free, "squarefree", 0, 0, 0, p, NULL, NULL);
  real(p, f, e, n);
}
int lp_polynomial_sgn(const lp_polynomial_t *p, const lp_assignment_t *m) {
  ENTER(lp_polynomial_sgn, "sign", 0, 0, 0, p, NULL, m);
  return real(p, m);
}
int lp_polynomial_constraint_evaluate(const lp_polynomial_t *p, lp_sign_condition_t c, const lp_assignment_t *m) {
  ENTER(lp_polynomial_constraint_evaluate, "holds", 0, c, 0, p, NULL, m);
  return real(p, c, m);
}
void lp_polynomial_roots_isolate(const lp_polynomial_t *p, const lp_assignment_t *m, lp_value_t *r, size_t *n) {
  ENTER(lp_polynomial_roots_isolate, "roots", 0, 0, 0, p, NULL, m);
  real(p, m, r, n);
}
lp_feasibility_set_t *lp_polynomial_constraint_get_feasible_set(const lp_polynomial_t *p, lp_sign_condition_t c, int neg, const lp_assignment_t *m) {
  ENTER(lp_polynomial_constraint_get_feasible_set, "feasible", 0, c, neg, p, NULL, m);
  return real(p, c, neg, m);
}
lp_feasibility_set_t *lp_polynomial_root_constraint_get_feasible_set(const lp_polynomial_t *p, size_t k, lp_sign_condition_t c, int neg, const lp_assignment_t *m) {
  ENTER(lp_polynomial_root_constraint_get_feasible_set, "root_feasible", k, c, neg, p, NULL, m);
  return real(p, k, c, neg, m);
}
int lp_polynomial_root_constraint_evaluate(const lp_polynomial_t *p, size_t k, lp_sign_condition_t c, const lp_assignment_t *m) {
  ENTER(lp_polynomial_root_constraint_evaluate, "root_holds", k, c, 0, p, NULL, m);
  return real(p, k, c, m);
}

/* ---- Prime fields ---- */

int lp_polynomial_constraint_evaluate_Zp(const lp_polynomial_t *p, lp_sign_condition_t c, const lp_assignment_t *m) {
  ENTER(lp_polynomial_constraint_evaluate_Zp, "holds_Zp", 0, c, 0, p, NULL, m);
  return real(p, c, m);
}
void lp_polynomial_evaluate_integer(const lp_polynomial_t *p, const lp_assignment_t *m, lp_integer_t *value) {
  ENTER(lp_polynomial_evaluate_integer, "value_Zp", 0, 0, 0, p, NULL, m);
  real(p, m, value);
}
lp_feasibility_set_int_t *lp_polynomial_constraint_get_feasible_set_Zp(const lp_polynomial_t *p, lp_sign_condition_t c, int neg, const lp_assignment_t *m) {
  ENTER(lp_polynomial_constraint_get_feasible_set_Zp, "feasible_Zp", 0, c, neg, p, NULL, m);
  return real(p, c, neg, m);
}
/* Yices factors each of these, so the replay does both. */
lp_upolynomial_t *lp_polynomial_to_univariate_m(const lp_polynomial_t *p, const lp_assignment_t *m) {
  ENTER(lp_polynomial_to_univariate_m, "factor_Zp", 0, 0, 0, p, NULL, m);
  return real(p, m);
}
lp_feasibility_set_int_t *lp_feasibility_set_int_intersect_with_status(const lp_feasibility_set_int_t *a, const lp_feasibility_set_int_t *b, lp_feasibility_set_int_status_t *status) {
  ENTER_WITH(lp_feasibility_set_int_intersect_with_status, write_sets("intersect_Zp", a, b));
  return real(a, b, status);
}
void lp_polynomial_reduce_degree_Zp(lp_polynomial_t *r, const lp_polynomial_t *p) {
  ENTER_WITH(lp_polynomial_reduce_degree_Zp, write_modular_call("reduce_degree_Zp", p, NULL));
  real(r, p);
}
void lp_polynomial_mul(lp_polynomial_t *r, const lp_polynomial_t *p, const lp_polynomial_t *q) {
  ENTER_WITH(lp_polynomial_mul, write_modular_call("multiply_Zp", p, q));
  real(r, p, q);
}
void lp_polynomial_div(lp_polynomial_t *r, const lp_polynomial_t *p, const lp_polynomial_t *q) {
  ENTER_WITH(lp_polynomial_div, write_modular_call("divide_Zp", p, q));
  real(r, p, q);
}
void lp_polynomial_pdivrem(lp_polynomial_t *d, lp_polynomial_t *r, const lp_polynomial_t *p, const lp_polynomial_t *q) {
  ENTER_WITH(lp_polynomial_pdivrem, write_modular_call("pseudo_divide_Zp", p, q));
  real(d, r, p, q);
}
void lp_polynomial_subres(lp_polynomial_t **r, const lp_polynomial_t *p, const lp_polynomial_t *q) {
  ENTER_WITH(lp_polynomial_subres, write_modular_call("subresultants_Zp", p, q));
  real(r, p, q);
}
