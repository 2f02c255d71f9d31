/*
 * Lists of polynomials in one context, to which the list holds a reference.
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
 * An empty list, for the caller to delete.
 */
lp_polynomial_vector_t *lp_polynomial_vector_new(const lp_polynomial_context_t *context);

/**
 * A copy, for the caller to delete.
 */
lp_polynomial_vector_t *lp_polynomial_vector_copy(const lp_polynomial_vector_t *from);

/**
 * Frees it.
 */
void lp_polynomial_vector_delete(lp_polynomial_vector_t *vector);

/**
 * Exchanges them.
 */
void lp_polynomial_vector_swap(lp_polynomial_vector_t *first, lp_polynomial_vector_t *second);

/**
 * Appends a copy.
 */
void lp_polynomial_vector_push_back(lp_polynomial_vector_t *vector, const lp_polynomial_t *p);

/**
 * Appends `p`, and leaves 0 in it.
 */
void lp_polynomial_vector_push_back_move(lp_polynomial_vector_t *vector, lp_polynomial_t *p);

/**
 * Empties it.
 */
void lp_polynomial_vector_reset(lp_polynomial_vector_t *vector);

/**
 * Its length.
 */
size_t lp_polynomial_vector_size(const lp_polynomial_vector_t *vector);

/**
 * A copy of one polynomial, for the caller to delete.
 */
lp_polynomial_t *lp_polynomial_vector_at(const lp_polynomial_vector_t *vector, size_t index);

/**
 * Its context, borrowed from it.
 */
const lp_polynomial_context_t *lp_polynomial_vector_get_context(const lp_polynomial_vector_t *vector);

/**
 * Prints it, such as `[1*x,2]`.
 */
void lp_polynomial_vector_print(const lp_polynomial_vector_t *vector, FILE *stream);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
