/*
 * Contexts: the ring, the names and the order that polynomials are read in.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"
#include "integer.h"
#include "variable_order.h"

/**
 * Only `lp_polynomial_context_new` can make one, since a cache lies behind these fields. They are for reading.
 */
typedef struct lp_polynomial_context_struct {
  size_t ref_count;
  lp_int_ring_t* K;
  lp_variable_db_t* var_db;
  lp_variable_order_t* var_order;
  /**
   * The ten ids that the context reserved.
   */
  lp_variable_t *var_tmp;
  /**
   * Always 0.
   */
  size_t var_tmp_size;
} lp_polynomial_context_struct;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * A new context, which holds a reference to each argument and reserves ten ids in the database. The caller
 * holds one reference to it.
 */
lp_polynomial_context_t *lp_polynomial_context_new(lp_int_ring_t *ring,
                                                   lp_variable_db_t *db,
                                                   lp_variable_order_t *order);

/**
 * Takes one more reference.
 */
void lp_polynomial_context_attach(lp_polynomial_context_t *context);

/**
 * Gives up one reference; the last one frees the context.
 */
void lp_polynomial_context_detach(lp_polynomial_context_t *context);

/**
 * Whether they have equal rings and the very same order, so that their polynomials can be mixed.
 */
int lp_polynomial_context_equal(const lp_polynomial_context_t *first, const lp_polynomial_context_t *second);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
