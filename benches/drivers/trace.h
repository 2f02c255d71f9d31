/* Traces: one library call a line, as `op root condition negated modulus ; variables ; p ; q ; values`.
 *
 * modulus    absent over the integers
 * variables  their ids, lowest in the order first; libpoly keeps the ids 0 to 9 for itself
 * p, q       terms such as -3*12^2*14^1, which is -3 x12^2 x14
 * values     one a variable: `n` none, `z 5`, `q 1/3`, `d a n` (a/2^n), `p a n` (the same, as an algebraic
 *            number), `a lo n hi m degree c0 ... cd` (the root of c0 + c1 x + ... in (lo/2^n, hi/2^m))
 *
 * Two sets of residues may follow, each as `; inverted e1 e2 ...`. */
#pragma once

#include <poly/algebraic_number.h>
#include <poly/assignment.h>
#include <poly/feasibility_set.h>
#include <poly/feasibility_set_int.h>
#include <poly/monomial.h>
#include <poly/polynomial.h>
#include <poly/upolynomial.h>
#include <poly/variable_db.h>
#include <poly/variable_order.h>
#include <stdint.h>
#include <string.h>

#define MAX_VARIABLES (1 << 16)

typedef struct {
  const char *op;
  size_t root;
  int condition, negated;
  lp_polynomial_t *p, *q;
  lp_feasibility_set_int_t *sets[2]; /* or null */
} Call;

#define IS(name) (!strcmp(c.op, name))

/* The context, values and variables of the current call. */
extern lp_polynomial_context_t *ctx;
extern lp_assignment_t *model;
extern size_t vars[MAX_VARIABLES];

/* Builds the arguments of each line of the standard input afresh. */
void for_each_call(void (*run)(Call));

/* Nanoseconds of the monotonic clock. */
uint64_t now(void);
