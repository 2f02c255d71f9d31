/* Prints the nanoseconds of a solver's typical round (change the order, assign, project, find the feasible set)
 * with as many variables in the database as the argument says, and nine tenths of them in the order. */
#include <stdlib.h>

#include "trace.h"

#define ROUNDS 20000

static void add_term(lp_polynomial_t *p, long coefficient, lp_variable_t x, unsigned exponent) {
  lp_integer_t c;
  lp_integer_construct_from_int(lp_Z, &c, coefficient);
  lp_polynomial_t *term = lp_polynomial_alloc();
  lp_polynomial_construct_simple(term, ctx, &c, x, exponent);
  lp_polynomial_add(p, p, term);
  lp_polynomial_delete(term);
  lp_integer_destruct(&c);
}

static void play_round(long round, lp_variable_t x, lp_variable_t y) {
  lp_variable_order_push(ctx->var_order, x);
  lp_variable_order_push(ctx->var_order, y);
  lp_value_t value;
  lp_value_construct_int(&value, round % 7);
  lp_assignment_set_value(model, x, &value);
  lp_polynomial_t *p = lp_polynomial_new(ctx), *q = lp_polynomial_new(ctx), *r = lp_polynomial_new(ctx);
  add_term(p, 1, y, 2), add_term(p, -round - 1, x, 2), add_term(q, 3, y, 1), add_term(q, round, x, 1);
  lp_polynomial_resultant(r, p, q);
  lp_feasibility_set_delete(lp_polynomial_constraint_get_feasible_set(p, LP_SGN_LT_0, 0, model));
  lp_polynomial_delete(p), lp_polynomial_delete(q), lp_polynomial_delete(r);
  lp_value_destruct(&value);
  lp_assignment_set_value(model, x, NULL);
  lp_variable_order_pop(ctx->var_order);
  lp_variable_order_pop(ctx->var_order);
}

int main(int argc, char **argv) {
  size_t count = argc > 1 ? strtoul(argv[1], NULL, 10) : 1000, unordered = count / 10;
  ctx = lp_polynomial_context_new(lp_Z, lp_variable_db_new(), lp_variable_order_new());
  model = lp_assignment_new(ctx->var_db);
  lp_variable_t last = 0;
  for (size_t i = 0; i < count; i++) {
    last = lp_variable_db_new_variable(ctx->var_db, "x");
    if (i < count - unordered) lp_variable_order_push(ctx->var_order, last);
  }
  uint64_t start = now();
  for (size_t round = 0; round < ROUNDS; round++) {
    size_t first = rand() % unordered, second = (first + 1 + rand() % (unordered - 1)) % unordered;
    play_round(round, last - first, last - second);
  }
  printf("%lu\n", (now() - start) / ROUNDS);
}
