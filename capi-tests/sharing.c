/* Threads may read the same polynomials, values and assignment, in one context. */
#include "support/check.h"

#include <pthread.h>

enum { THREADS = 4 };

/* Made anew for each round, so that the threads race to fill whatever is computed on first use. */
static struct {
  lp_polynomial_context_t *context;
  lp_polynomial_t *p, *q, *pending;
  lp_upolynomial_t *f;
  lp_value_t *u, *v;
  lp_assignment_t *model;
} shared;
static pthread_barrier_t start;

static void make_shared(long round) {
  shared.context = ctx;
  shared.p = P(format("(z-x)^2*(z^2-x*y-%ld)", round));
  shared.q = P("(z-x)*(y*z^2+x*z-1)");
  shared.f = U(format("(x^2-2)*(x^33-%ld*x-1)", round + 1));
  shared.model = M("x=sqrt2, y=root 0 of x^3-2");
  shared.u = V("root 1 of (x^2-2)*(x^32+x+3)"), shared.v = V("root 1 of 2^300*(x^2-2)-1");
  shared.pending = P("0");
  for (unsigned degree = 1; degree < 40; degree++) {
    lp_monomial_t term;
    lp_monomial_construct(ctx, &term), mpz_set_ui(&term.a, degree), lp_monomial_push(&term, x, degree);
    lp_polynomial_add_monomial(shared.pending, &term), lp_monomial_destruct(&term);
  }
}

/* Returns a description of the results, for the caller to free. */
static char *read_shared(const lpx_budget_t *budget) {
  FILE *text = begin_capture();
  lp_polynomial_t *p = own_polynomial(lp_polynomial_new(shared.context));
  lp_value_t *v = V("0");
  lp_feasibility_set_t *set;
  lp_polynomial_set_external(p);
  /* Calls that are stopped halfway must leave nothing broken for the other threads. */
  lpx_value_mul(budget, v, shared.u, shared.v);
  if (lpx_polynomial_constraint_get_feasible_set(budget, &set, shared.p, LP_SGN_GT_0, 0, shared.model) == LPX_DONE) own_set(set);

  fprintf(text, "%zu %d ", lp_polynomial_hash(shared.pending), lp_polynomial_sgn(shared.pending, shared.model));
  fprintf(text, "%d %a ", lp_value_cmp(shared.u, shared.v), lp_value_to_double(shared.u));
  lp_value_add(v, shared.u, shared.v), lp_value_print(v, text);
  lp_integer_print(lp_upolynomial_lead_coeff(shared.f), text);
  fprintf(text, " %d ", lp_upolynomial_roots_count(shared.f, NULL));
  lp_polynomial_gcd(p, shared.p, shared.q), lp_polynomial_print(p, text);
  lp_polynomial_resultant(p, shared.p, shared.q), lp_polynomial_print(p, text);
  lp_feasibility_set_print(own_set(lp_polynomial_constraint_get_feasible_set(shared.p, LP_SGN_GT_0, 0, shared.model)), text);
  return strdup(end_capture(text));
}

static void *race(void *budget) {
  pthread_barrier_wait(&start);
  char *results = read_shared(budget);
  end_fixture();
  return results;
}

TEST(readers_of_shared_objects_agree_with_a_lone_one) {
  lpx_budget_t *budget = lpx_budget_new();
  pthread_barrier_init(&start, NULL, THREADS);
  for (long round = 0; round < repeat_count(20); round++) {
    pthread_t threads[THREADS];
    make_shared(round);
    char *expected = read_shared(NULL);
    end_fixture(), begin_fixture();
    make_shared(round);
    lpx_budget_set_steps(budget, 17 * round % 400);
    for (int i = 0; i < THREADS; i++) CHECK_INT(pthread_create(&threads[i], NULL, race, budget), 0);
    for (int i = 0; i < THREADS; i++) {
      void *results;
      pthread_join(threads[i], &results);
      CHECK_STRING(results, expected);
    }
    free(expected);
  }
  pthread_barrier_destroy(&start);
  lpx_budget_delete(budget);
}
