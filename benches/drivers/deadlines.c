/* Runs each call of a trace under deadlines that grow by half until it is done, and prints for each stop the
 * operation and the nanoseconds by which it was late. That is processor time, so a busy machine adds nothing. */
#include <poly/lpx.h>
#include <stdlib.h>
#include <time.h>

#include "trace.h"

#define FIRST_DEADLINE 20e-6
#define LAST_DEADLINE 1.0

static double processor_seconds(void) {
  struct timespec t;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

/* Results are left to the end of the process. */
static lpx_status_t attempt(const lpx_budget_t *budget, Call c) {
  size_t n = lp_polynomial_degree(c.p) + 1, *exponents;
  lp_polynomial_t *results[n], **factors;
  lp_value_t roots[n];
  lp_feasibility_set_t *set;
  int answer;
  for (size_t i = 0; i < n; i++) results[i] = lp_polynomial_new(ctx);
  if (IS("psc")) return lpx_polynomial_psc(budget, results, c.p, c.q);
  if (IS("resultant")) return lpx_polynomial_resultant(budget, results[0], c.p, c.q);
  if (IS("gcd")) return lpx_polynomial_gcd(budget, results[0], c.p, c.q);
  if (IS("squarefree")) return lpx_polynomial_factor_square_free(budget, c.p, &factors, &exponents, &n);
  if (IS("roots")) return lpx_polynomial_roots_isolate(budget, c.p, model, roots, &n);
  if (IS("sign")) return lpx_polynomial_sgn(budget, &answer, c.p, model);
  if (IS("holds")) return lpx_polynomial_constraint_evaluate(budget, &answer, c.p, c.condition, model);
  if (IS("feasible"))
    return lpx_polynomial_constraint_get_feasible_set(budget, &set, c.p, c.condition, c.negated, model);
  if (IS("root_feasible"))
    return lpx_polynomial_root_constraint_get_feasible_set(budget, &set, c.p, c.root, c.condition, c.negated, model);
  return lpx_polynomial_root_constraint_evaluate(budget, &answer, c.p, c.root, c.condition, model);
}

static void run(Call c) {
  if (strstr(c.op, "_Zp")) return;
  for (double seconds = FIRST_DEADLINE; seconds < LAST_DEADLINE; seconds *= 1.5) {
    lpx_budget_t *budget = lpx_budget_new();
    double start = processor_seconds();
    lpx_budget_set_timeout(budget, seconds);
    lpx_status_t status = attempt(budget, c);
    double late = processor_seconds() - start - seconds;
    lpx_budget_delete(budget);
    if (late > 0) printf("%s %.0f\n", c.op, 1e9 * late);
    if (status != LPX_TIMED_OUT) break;
  }
}

int main(void) { for_each_call(run); }
