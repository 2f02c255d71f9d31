/*
 * Orders of variables. The variables that were pushed come first, in that order; the others follow by id.
 * Changing an order costs nothing for the polynomials that use it.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * A new order with no variable pushed. The caller holds one reference to it.
 */
lp_variable_order_t *lp_variable_order_new(void);

/**
 * Takes one more reference.
 */
void lp_variable_order_attach(lp_variable_order_t *order);

/**
 * Gives up one reference; the last one frees the order.
 */
void lp_variable_order_detach(lp_variable_order_t *order);

/**
 * -1, 0 or 1 as `x` is below, the same as or above `y`. The null variable is the lowest.
 */
int lp_variable_order_cmp(const lp_variable_order_t *order, lp_variable_t x, lp_variable_t y);

/**
 * How many variables are pushed.
 */
size_t lp_variable_order_size(const lp_variable_order_t *order);

/**
 * Pops them all.
 */
void lp_variable_order_clear(lp_variable_order_t *order);

/**
 * Whether the variable is pushed.
 */
int lp_variable_order_contains(lp_variable_order_t *order, lp_variable_t x);

/**
 * Pushes a variable that is not pushed yet.
 */
void lp_variable_order_push(lp_variable_order_t *order, lp_variable_t x);

/**
 * Pops the last variable.
 */
void lp_variable_order_pop(lp_variable_order_t *order);

/**
 * Reverses the pushed variables.
 */
void lp_variable_order_reverse(lp_variable_order_t *order);

/**
 * The last variable pushed.
 */
lp_variable_t lp_variable_order_top(const lp_variable_order_t *order);

/**
 * Prints the pushed variables, such as `[x, y]`.
 */
int lp_variable_order_print(const lp_variable_order_t *order, const lp_variable_db_t *db, FILE *stream);

/**
 * What `lp_variable_order_print` prints, for the caller to free.
 */
char *lp_variable_order_to_string(const lp_variable_order_t *order, const lp_variable_db_t *db);

/**
 * The pushed variables, borrowed from the order.
 */
const lp_variable_list_t *lp_variable_order_get_list(const lp_variable_order_t *order);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

/**
 * The LOWER of two variables in the order, in spite of its name, as in libpoly. A null variable is passed over.
 */
static inline lp_variable_t lp_variable_order_max(const lp_variable_order_t *order, lp_variable_t x,
                                                  lp_variable_t y) {
  int takes_x = y == lp_variable_null || (x != lp_variable_null && lp_variable_order_cmp(order, x, y) < 0);
  return takes_x ? x : y;
}

/**
 * The HIGHER of two variables in the order, in spite of its name, as in libpoly. A null variable is passed over.
 */
static inline lp_variable_t lp_variable_order_min(const lp_variable_order_t *order, lp_variable_t x,
                                                  lp_variable_t y) {
  return lp_variable_order_cmp(order, x, y) > 0 ? x : y;
}
