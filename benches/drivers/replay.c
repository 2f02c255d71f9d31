/* Runs the calls of a trace (standard input) and prints for each: the operation, the nanoseconds
 * spent inside the library call alone, and a digest that any correct library gives alike. */
#include <poly/upolynomial_factors.h>
#include <stdlib.h>

#include "digest.h"
#include "trace.h"

#define TIMED(call)                        \
  do {                                     \
    uint64_t start = now();                \
    call;                                  \
    printf("%s %lu", c.op, now() - start); \
  } while (0)

static void run_solver_call(Call c) {
  size_t n;
  int answer;
  if (IS("psc") || IS("subresultants_Zp")) {
    size_t dp = lp_polynomial_degree(c.p), dq = lp_polynomial_degree(c.q);
    lp_polynomial_t *chain[n = (dp < dq ? dp : dq) + 1];
    for (size_t i = 0; i < n; i++) chain[i] = lp_polynomial_new(ctx);
    if (IS("psc")) TIMED(lp_polynomial_psc(chain, c.p, c.q));
    else TIMED(lp_polynomial_subres(chain, c.p, c.q));
    for (size_t i = 0; i < n; i++) printf(" %lx", fingerprint(chain[i]));
  } else if (IS("resultant") || IS("gcd")) {
    lp_polynomial_t *r = lp_polynomial_new(ctx);
    void (*op)(lp_polynomial_t *, const lp_polynomial_t *, const lp_polynomial_t *) = IS("gcd") ? lp_polynomial_gcd : lp_polynomial_resultant;
    TIMED(op(r, c.p, c.q));
    printf(" %lx", fingerprint(r));
  } else if (IS("squarefree")) {
    lp_polynomial_t **factors;
    size_t *exponents;
    TIMED(lp_polynomial_factor_square_free(c.p, &factors, &exponents, &n));
    print_factors(factors, exponents, n);
  } else if (IS("roots")) {
    lp_value_t roots[lp_polynomial_degree(c.p) + 1];
    TIMED(lp_polynomial_roots_isolate(c.p, model, roots, &n));
    for (size_t i = 0; i < n; i++) print_value(roots + i), lp_value_destruct(roots + i);
  } else if (IS("feasible") || IS("root_feasible")) {
    lp_feasibility_set_t *set;
    if (IS("feasible")) TIMED(set = lp_polynomial_constraint_get_feasible_set(c.p, c.condition, c.negated, model));
    else TIMED(set = lp_polynomial_root_constraint_get_feasible_set(c.p, c.root, c.condition, c.negated, model));
    print_set(set);
  } else {
    if (IS("sign")) TIMED(answer = lp_polynomial_sgn(c.p, model));
    else if (IS("holds")) TIMED(answer = lp_polynomial_constraint_evaluate(c.p, c.condition, model));
    else TIMED(answer = lp_polynomial_root_constraint_evaluate(c.p, c.root, c.condition, model));
    printf(" %d", (answer > 0) - (answer < 0));
  }
}

static void run_ring_operation(Call c) {
  lp_polynomial_t *product = lp_polynomial_new(ctx), *quotient = lp_polynomial_new(ctx);
  if (IS("multiply")) TIMED(lp_polynomial_mul(product, c.p, c.q));
  else {
    lp_polynomial_mul(product, c.p, c.q);
    TIMED(lp_polynomial_div(quotient, product, c.q));
  }
  printf(" %lx %lx", fingerprint(product), fingerprint(quotient));
}

static void run_univariate(Call c) {
  lp_upolynomial_t *f = lp_polynomial_to_univariate(c.p);
  size_t n;
  if (IS("isolate")) {
    lp_algebraic_number_t *roots = malloc(lp_upolynomial_degree(f) * sizeof *roots);
    TIMED(lp_upolynomial_roots_isolate(f, roots, &n));
    for (size_t i = 0; i < n; i++) lp_algebraic_number_destruct(roots + i);
    free(roots);
  } else {
    lp_upolynomial_factors_t *factors;
    TIMED(factors = lp_upolynomial_factor(f));
    n = lp_upolynomial_factors_size(factors);
    lp_upolynomial_factors_destruct(factors, 1);
  }
  printf(" %zu", n);
  lp_upolynomial_delete(f);
}

static void run_algebraic(Call c) {
  const lp_value_t *a = lp_assignment_get_value(model, vars[0]), *b = lp_assignment_get_value(model, vars[1]);
  lp_value_t result;
  lp_value_construct_zero(&result);
  int order = 0;
  if (IS("number_add")) TIMED(lp_value_add(&result, a, b));
  else if (IS("number_multiply")) TIMED(lp_value_mul(&result, a, b));
  else TIMED(order = lp_value_cmp(a, b));
  print_value(&result);
  printf(" %d", (order > 0) - (order < 0));
  lp_value_destruct(&result);
}

static void run_modular_arithmetic(Call c) {
  lp_polynomial_t *result = lp_polynomial_new(ctx), *remainder = lp_polynomial_new(ctx);
  if (IS("multiply_Zp")) TIMED(lp_polynomial_mul(result, c.p, c.q));
  else if (IS("divide_Zp")) TIMED(lp_polynomial_div(result, c.p, c.q));
  else if (IS("pseudo_divide_Zp")) TIMED(lp_polynomial_pdivrem(result, remainder, c.p, c.q));
  else TIMED(lp_polynomial_reduce_degree_Zp(result, c.p));
  printf(" %lx %lx", fingerprint(result), fingerprint(remainder));
}

static void run_modular_query(Call c) {
  if (IS("holds_Zp")) {
    int answer;
    TIMED(answer = lp_polynomial_constraint_evaluate_Zp(c.p, c.condition, model));
    printf(" %d", answer != 0);
  } else if (IS("value_Zp")) {
    mpz_t value;
    mpz_init(value);
    TIMED(lp_polynomial_evaluate_integer(c.p, model, value));
    gmp_printf(" %Zd", value);
    mpz_clear(value);
  } else if (IS("factor_Zp")) {
    lp_upolynomial_t *f;
    lp_upolynomial_factors_t *factors;
    TIMED(factors = lp_upolynomial_factor(f = lp_polynomial_to_univariate_m(c.p, model)));
    printf(" %zu", lp_upolynomial_factors_size(factors));
    lp_upolynomial_factors_destruct(factors, 1);
    lp_upolynomial_delete(f);
  } else {
    lp_feasibility_set_int_t *set;
    lp_feasibility_set_int_status_t status;
    if (IS("intersect_Zp")) TIMED(set = lp_feasibility_set_int_intersect_with_status(c.sets[0], c.sets[1], &status));
    else TIMED(set = lp_polynomial_constraint_get_feasible_set_Zp(c.p, c.condition, c.negated, model));
    print_residues(set);
  }
}

static void run(Call c) {
  if (IS("multiply_Zp") || IS("divide_Zp") || IS("pseudo_divide_Zp") || IS("reduce_degree_Zp")) run_modular_arithmetic(c);
  else if (IS("holds_Zp") || IS("value_Zp") || IS("factor_Zp") || IS("feasible_Zp") || IS("intersect_Zp")) run_modular_query(c);
  else if (IS("multiply") || IS("divide")) run_ring_operation(c);
  else if (IS("isolate") || IS("factor")) run_univariate(c);
  else if (IS("number_add") || IS("number_multiply") || IS("number_compare")) run_algebraic(c);
  else run_solver_call(c);
  putchar('\n');
}

int main(void) { for_each_call(run); }
